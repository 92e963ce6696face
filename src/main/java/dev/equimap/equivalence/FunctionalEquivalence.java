package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;

/** What two functions say. Its content is opaque, so its keyed hash is no better than its hash. */
@SuppressWarnings("serial")
final class FunctionalEquivalence<T> extends CatalogueEntry<T> {
  private final BiPredicate<? super T, ? super T> test;
  private final ToIntFunction<? super T> hash;

  FunctionalEquivalence(BiPredicate<? super T, ? super T> test, ToIntFunction<? super T> hash) {
    super("of", test, hash);
    this.test = test;
    this.hash = hash;
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    return test.test(a, b);
  }

  @Override
  protected int doHash(T value) {
    return hash.applyAsInt(value);
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    hasher.putLong(hash(value));
  }
}
