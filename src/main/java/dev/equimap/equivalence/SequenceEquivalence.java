package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Iterables whose elements are equivalent, in order. */
@SuppressWarnings("serial")
final class SequenceEquivalence<E extends @Nullable Object>
    extends CatalogueEntry<Iterable<? extends E>> {
  private final Equivalence<Object> element;

  SequenceEquivalence(Equivalence<? super @NonNull E> element) {
    super("sequence", element);
    this.element = Keys.erase(element);
  }

  @Override
  protected boolean doEquivalent(Iterable<? extends E> a, Iterable<? extends E> b) {
    return Elements.sameSequence(a, b, element);
  }

  @Override
  protected int doHash(Iterable<? extends E> values) {
    return Keys.hashAll(element, values);
  }

  @Override
  public void hashInto(Iterable<? extends E> values, KeyedHasher hasher) {
    Elements.sequenceInto(values, element, hasher);
  }
}
