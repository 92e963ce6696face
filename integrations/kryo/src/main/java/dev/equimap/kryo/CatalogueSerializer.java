package dev.equimap.kryo;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.equimap.equivalence.Equivalences;
import java.util.List;
import java.util.stream.Stream;

/**
 * Handles what {@link Equivalences} makes. Its form is the name and the arguments of its factory.
 */
final class CatalogueSerializer extends Serializer<Object> {
  private static final Class<?> ENTRY =
      requireNonNull(Equivalences.deep().getClass().getSuperclass());
  private static final Class<?> FORM = formOf(Equivalences.deep()).getClass();

  private final Forms forms;

  CatalogueSerializer(Forms forms) {
    this.forms = forms;
    setImmutable(true);
  }

  /** Returns the classes of the entries and of their form. None of them is public. */
  static List<Class<?>> classes() {
    return Stream.concat(finalSubclasses(ENTRY), Stream.of(FORM)).toList();
  }

  private static Stream<Class<?>> finalSubclasses(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(CatalogueSerializer::finalSubclasses)
        : Stream.of(type);
  }

  /** Returns a new form for an entry, and any other object as it is. */
  static Object formOf(Object object) {
    return ENTRY.isInstance(object)
        ? requireNonNull(SerialMethods.call(ENTRY, "writeReplace", object))
        : object;
  }

  @Override
  public void write(Kryo kryo, Output output, Object entry) {
    forms.write(kryo, output, FORM, formOf(entry));
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    Object form = formOf(Equivalences.deep());
    forms.read(kryo, input, FORM, form);
    return requireNonNull(SerialMethods.call(FORM, "readResolve", form));
  }
}
