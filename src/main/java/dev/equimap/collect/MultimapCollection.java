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

  private MultimapCollection(Collection<E> delegate, Equivalence<Object> equivalence) {
    this.delegate = delegate;
    this.equivalence = equivalence;
  }

  static <E extends @Nullable Object> Collection<E> of(
      Collection<E> delegate, Equivalence<Object> equivalence) {
    return Keys.isNatural(equivalence) ? delegate : new MultimapCollection<>(delegate, equivalence);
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
    return removeIf(MembershipTest.of(this, new ElementTable<>(equivalence), elements, true));
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return removeIf(MembershipTest.of(this, new ElementTable<>(equivalence), elements, false));
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, 0);
  }
}
