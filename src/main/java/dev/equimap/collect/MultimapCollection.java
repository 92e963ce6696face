package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingCollection;
import com.google.common.collect.Iterators;
import dev.equimap.table.core.ElementTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.HalvingSpliterator;
import dev.equimap.table.view.MembershipTest;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The values or the entries of Guava's multimap, which may repeat, removed by an equivalence. */
final class MultimapCollection<E extends @Nullable Object> extends ForwardingCollection<E> {
  private final Collection<E> delegate;
  private final Equivalence<Object> equivalence;

  /** The same for all objects that stand for one view. */
  private final Object viewId;

  MultimapCollection(Collection<E> delegate, Equivalence<Object> equivalence, Object viewId) {
    this.delegate = delegate;
    this.equivalence = equivalence;
    this.viewId = viewId;
  }

  @Override
  protected Collection<E> delegate() {
    return delegate;
  }

  @Override
  public boolean remove(@Nullable Object element) {
    // Asking first also sorts out an element of the wrong type.
    if (!contains(element)) {
      return false;
    }
    Iterator<E> iterator = iterator();
    var unused = Iterators.find(iterator, each -> equivalence.equivalent(element, each));
    iterator.remove();
    return true;
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return Keys.isNatural(equivalence)
        ? delegate.removeAll(elements)
        : removeIf(MembershipTest.of(this, new ElementTable<>(equivalence), elements, true));
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return Keys.isNatural(equivalence)
        ? delegate.retainAll(elements)
        : removeIf(MembershipTest.of(this, new ElementTable<>(equivalence), elements, false));
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, 0);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof MultimapCollection<?> other && viewId.equals(other.viewId);
  }

  @Override
  public int hashCode() {
    return viewId.hashCode();
  }
}
