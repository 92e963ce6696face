package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Iterables whose elements are equivalent, with counts. */
@SuppressWarnings("serial")
final class MultisetEquivalence<E extends @Nullable Object>
    extends CatalogueEntry<Iterable<? extends E>> {
  private final Equivalence<Object> element;

  MultisetEquivalence(Equivalence<? super @NonNull E> element) {
    super("multiset", element);
    this.element = Keys.erase(element);
  }

  @Override
  protected boolean doEquivalent(Iterable<? extends E> a, Iterable<? extends E> b) {
    return Elements.sameMultiset(a, b, element);
  }

  @Override
  protected int doHash(Iterable<? extends E> values) {
    return Elements.hashMultiset(values, element);
  }

  @Override
  public void hashInto(Iterable<? extends E> values, KeyedHasher hasher) {
    hasher.putUnordered(values, element);
  }
}
