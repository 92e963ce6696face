package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Mix;
import java.lang.invoke.MethodHandle;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Values with the same primitive field, which is read as 64 bits and never boxed. */
@SuppressWarnings("serial")
final class PrimitiveField<T> extends ComposedEquivalence<T> {
  private final ToLongFunction<? super T> bits;

  /**
   * Makes a handle on the getter itself, which the compiler inlines more surely than {@link #bits}.
   */
  private final Supplier<MethodHandle> handle;

  private PrimitiveField(
      String name, Object getter, ToLongFunction<? super T> bits, Supplier<MethodHandle> handle) {
    super(name, getter);
    this.handle = handle;
    this.bits = bits;
  }

  static <T> PrimitiveField<T> ofInt(ToIntFunction<? super T> getter) {
    return new PrimitiveField<T>(
        "addInt", getter, getter::applyAsInt, () -> Handles.intGetter(getter));
  }

  static <T> PrimitiveField<T> ofLong(ToLongFunction<? super T> getter) {
    return new PrimitiveField<T>("addLong", getter, getter, () -> Handles.toLong(getter));
  }

  static <T> PrimitiveField<T> ofDouble(ToDoubleFunction<? super T> getter) {
    return new PrimitiveField<T>(
        "addDouble",
        getter,
        value -> Double.doubleToLongBits(getter.applyAsDouble(value)),
        () -> Handles.doubleGetter(getter));
  }

  static <T> PrimitiveField<T> ofBoolean(Predicate<? super T> getter) {
    return new PrimitiveField<T>(
        "addBoolean", getter, value -> getter.test(value) ? 1 : 0, () -> Handles.predicate(getter));
  }

  @Override
  boolean testPlainly(T a, T b) {
    return bits.applyAsLong(a) == bits.applyAsLong(b);
  }

  @Override
  int hashPlainly(T value) {
    return hashOfBits(bits.applyAsLong(value));
  }

  private static int hashOfBits(long field) {
    return field == (int) field ? (int) field : Mix.hash(field);
  }

  @Override
  Handles compose() {
    return Handles.ofPrimitive(handle.get(), PrimitiveField::hashOfBits);
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    hasher.putLong(bits.applyAsLong(value));
  }
}
