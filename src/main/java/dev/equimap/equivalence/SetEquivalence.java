package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Iterables whose elements are equivalent, as sets. */
@SuppressWarnings("serial")
final class SetEquivalence<E extends @Nullable Object>
    extends CatalogueEntry<Iterable<? extends E>> {
  private final Equivalence<Object> element;

  SetEquivalence(Equivalence<? super @NonNull E> element) {
    super("set", element);
    this.element = Keys.erase(element);
  }

  @Override
  protected boolean doEquivalent(Iterable<? extends E> a, Iterable<? extends E> b) {
    return Elements.sameSet(a, b, element);
  }

  @Override
  protected int doHash(Iterable<? extends E> values) {
    return Elements.hashSet(values, element);
  }

  @Override
  public void hashInto(Iterable<? extends E> values, KeyedHasher hasher) {
    hasher.putUnordered(Elements.distinct(values, element).keySet(), element);
  }
}
