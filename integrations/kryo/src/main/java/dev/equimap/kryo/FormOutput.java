package dev.equimap.kryo;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The stream that a {@code writeObject} method gets. It has just what the library's forms use. */
final class FormOutput extends ObjectOutputStream {
  private final IntConsumer numbers;
  private final Consumer<@Nullable Object> objects;

  FormOutput(IntConsumer numbers, Consumer<@Nullable Object> objects) throws IOException {
    this.numbers = numbers;
    this.objects = objects;
  }

  /** No form has fields. */
  @Override
  public void defaultWriteObject() {}

  @Override
  public void writeInt(int number) {
    numbers.accept(number);
  }

  @Override
  public void writeUTF(String text) {
    objects.accept(text);
  }

  @Override
  protected void writeObjectOverride(@Nullable Object object) {
    objects.accept(object);
  }
}
