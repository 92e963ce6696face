package dev.equimap.kryo;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stream that a {@code readObject} method gets. It mirrors {@link FormOutput}. */
final class FormInput extends ObjectInputStream {
  private final IntSupplier numbers;
  private final Supplier<@Nullable Object> objects;
  private final ObjIntConsumer<ObjectInputValidation> validations;

  FormInput(
      IntSupplier numbers,
      Supplier<@Nullable Object> objects,
      ObjIntConsumer<ObjectInputValidation> validations)
      throws IOException {
    this.numbers = numbers;
    this.objects = objects;
    this.validations = validations;
  }

  @Override
  public void defaultReadObject() {}

  @Override
  public int readInt() {
    return numbers.getAsInt();
  }

  @Override
  public String readUTF() throws InvalidObjectException {
    if (objects.get() instanceof String text) {
      return text;
    }
    throw new InvalidObjectException("the stream has no name where one belongs");
  }

  @Override
  protected @Nullable Object readObjectOverride() {
    return objects.get();
  }

  @Override
  public void registerValidation(ObjectInputValidation validation, int priority) {
    validations.accept(validation, priority);
  }
}
