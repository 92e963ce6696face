package dev.equimap.table.multi;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.TableWithoutCompareTo;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.FailFastIterator;
import dev.equimap.table.view.HalvingSpliterator;
import dev.equimap.table.view.MembershipTest;
import java.util.AbstractCollection;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A live view with one element for each entry of a multimap, so elements may repeat. */
abstract class MultimapCollection<
        K extends @Nullable Object, V extends @Nullable Object, E extends @Nullable Object>
    extends AbstractCollection<E> {
  final AbstractMultimap<K, V> multimap;
  private final Equivalence<Object> equivalence;
  private final BiFunction<K, V, E> element;

  MultimapCollection(
      AbstractMultimap<K, V> multimap,
      Equivalence<Object> equivalence,
      BiFunction<K, V, E> element) {
    this.multimap = multimap;
    this.equivalence = equivalence;
    this.element = element;
  }

  @Override
  public abstract boolean contains(@Nullable Object element);

  @Override
  public abstract boolean remove(@Nullable Object element);

  @Override
  public final int size() {
    return multimap.size();
  }

  @Override
  public final void clear() {
    multimap.clear();
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return removeByMembership(elements, true);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return removeByMembership(elements, false);
  }

  private boolean removeByMembership(Collection<?> elements, boolean wanted) {
    requireNonNull(elements);
    if (Keys.isNatural(equivalence)) {
      return removeIf(each -> elements.contains(each) == wanted);
    }
    Predicate<E> asking = MembershipTest.<E>byAsking(elements, equivalence, wanted);
    Predicate<E> test =
        asking != null
            ? asking
            : MembershipTest.of(this, new TableWithoutCompareTo<>(equivalence), elements, wanted);
    // The argument may be a view of this multimap, so all is decided before the first removal.
    BitSet chosen = new BitSet();
    int[] position = {0};
    forEach(each -> chosen.set(position[0]++, test.test(each)));
    position[0] = 0;
    return removeIf(each -> chosen.get(position[0]++));
  }

  @Override
  public final Iterator<E> iterator() {
    return new MultimapIterator<>(multimap, element);
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    FailFastIterator.forEach(this, action);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, 0);
  }

  // Views are made on each call, yet each must equal itself.
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object object) {
    return object instanceof MultimapCollection<?, ?, ?> other
        && other.getClass() == getClass()
        && other.multimap == multimap;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(multimap);
  }
}
