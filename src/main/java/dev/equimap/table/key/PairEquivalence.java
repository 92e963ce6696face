package dev.equimap.table.key;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import java.util.function.Function;

/** Compares entries by their two halves, and hashes them by the formula of {@code Map.Entry}. */
public final class PairEquivalence<T> extends Equivalence<T> implements KeyedHashing<T> {
  private final Function<T, ?> key;
  private final Equivalence<Object> keys;
  private final Function<T, ?> value;
  private final Equivalence<Object> values;

  private PairEquivalence(
      Function<T, ?> key,
      Equivalence<Object> keys,
      Function<T, ?> value,
      Equivalence<Object> values) {
    this.key = key;
    this.keys = keys;
    this.value = value;
    this.values = values;
  }

  /** Returns natural equality if both halves have that. */
  public static <T> Equivalence<Object> of(
      Function<T, ?> key,
      Equivalence<Object> keys,
      Function<T, ?> value,
      Equivalence<Object> values) {
    return Keys.isNatural(keys) && Keys.isNatural(values)
        ? Equivalence.equals()
        : Keys.erase(new PairEquivalence<>(key, keys, value, values));
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    return keys.equivalent(key.apply(a), key.apply(b))
        && values.equivalent(value.apply(a), value.apply(b));
  }

  @Override
  protected int doHash(T pair) {
    return keys.hash(key.apply(pair)) ^ values.hash(value.apply(pair));
  }

  @Override
  public void hashInto(T pair, KeyedHasher hasher) {
    hasher.<Object>put(key.apply(pair), keys).<Object>put(value.apply(pair), values);
  }
}
