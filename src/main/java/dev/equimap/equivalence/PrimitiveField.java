package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Mix;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Values with the same primitive field, which is read as 64 bits and never boxed. */
@SuppressWarnings("serial")
final class PrimitiveField<T> extends CatalogueEntry<T> {
  private final ToLongFunction<? super T> bits;

  private PrimitiveField(String name, Object getter, ToLongFunction<? super T> bits) {
    super(name, getter);
    this.bits = bits;
  }

  static <T> PrimitiveField<T> ofInt(ToIntFunction<? super T> getter) {
    return new PrimitiveField<T>("addInt", getter, getter::applyAsInt);
  }

  static <T> PrimitiveField<T> ofLong(ToLongFunction<? super T> getter) {
    return new PrimitiveField<T>("addLong", getter, getter);
  }

  static <T> PrimitiveField<T> ofDouble(ToDoubleFunction<? super T> getter) {
    return new PrimitiveField<T>(
        "addDouble", getter, value -> Double.doubleToLongBits(getter.applyAsDouble(value)));
  }

  static <T> PrimitiveField<T> ofBoolean(Predicate<? super T> getter) {
    return new PrimitiveField<T>("addBoolean", getter, value -> getter.test(value) ? 1 : 0);
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    return bits.applyAsLong(a) == bits.applyAsLong(b);
  }

  @Override
  protected int doHash(T value) {
    long field = bits.applyAsLong(value);
    return field == (int) field ? (int) field : Mix.hash(field);
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    hasher.putLong(bits.applyAsLong(value));
  }
}
