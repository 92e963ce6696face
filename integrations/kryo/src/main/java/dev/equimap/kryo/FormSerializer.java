package dev.equimap.kryo;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.function.Supplier;

/** Handles a class by its serial form. */
class FormSerializer extends Serializer<Object> {
  /** The class that defines the form. */
  final Class<?> baseClass;

  private final Forms forms;
  private final Supplier<?> blanks;

  /** The supplier makes a new instance at each call, whose contents reading then replaces. */
  FormSerializer(Forms forms, Supplier<?> blanks) {
    this.baseClass = requireNonNull(blanks.get()).getClass();
    this.forms = forms;
    this.blanks = blanks;
  }

  @Override
  public void write(Kryo kryo, Output output, Object object) {
    forms.write(kryo, output, baseClass, object);
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    Object blank = newBlank(kryo, type);
    forms.read(kryo, input, baseClass, blank);
    return blank;
  }

  @Override
  public final Object copy(Kryo kryo, Object original) {
    Object blank = newBlank(kryo, original.getClass());
    forms.copy(kryo, baseClass, original, blank);
    return blank;
  }

  private Object newBlank(Kryo kryo, Class<?> type) {
    Object blank = requireNonNull(type == baseClass ? blanks.get() : kryo.newInstance(type));
    // Before the contents, which may refer back to it.
    kryo.reference(blank);
    return blank;
  }
}
