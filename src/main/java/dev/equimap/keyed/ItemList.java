package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkPositionIndex;
import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.equimap.table.key.Keys;
import dev.equimap.table.view.HalvingSpliterator;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The list operations of a {@link KeyedCollection} or a range of it, each all or nothing. */
abstract class ItemList<E> extends AbstractList<E> implements RandomAccess {
  ItemList() {}

  abstract IndexedStore<?, E> store();

  /** Returns the position of the first item in the whole list. */
  abstract int offset();

  /** Tells a range that it has changed the list itself, and by how many items. */
  abstract void resized(int change);

  private int rowAt(int index) {
    return store().rowAt(offset() + checkElementIndex(index, size()));
  }

  private int[] rows(int from, int to) {
    return store().rowsAt(offset() + from, offset() + to);
  }

  @Override
  public E get(int index) {
    return store().itemIn(rowAt(index));
  }

  @Override
  public E set(int index, E item) {
    int row = rowAt(index);
    E old = store().itemIn(row);
    store().insertOrReplace(item, row);
    return old;
  }

  @Override
  public void add(int index, E item) {
    if (offset() + checkPositionIndex(index, size()) == store().table.size()) {
      store().insertOrReplace(item, ABSENT);
      resized(1);
    } else {
      addAll(index, Collections.singletonList(item));
    }
  }

  @Override
  public boolean addAll(Collection<? extends E> items) {
    return addAll(size(), items);
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> items) {
    List<E> copy = new ArrayList<>(items);
    store().insert(offset() + checkPositionIndex(index, size()), copy);
    resized(copy.size());
    return !copy.isEmpty();
  }

  @Override
  public E remove(int index) {
    E item = store().remove(rowAt(index));
    resized(-1);
    return item;
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    requireNonNull(filter);
    int expectedVersion = store().version();
    IntStream.Builder chosen = IntStream.builder();
    for (int row : rows(0, size())) {
      if (filter.test(store().itemIn(row))) {
        chosen.add(row);
      }
      store().checkVersion(expectedVersion);
    }
    return removeRows(chosen.build().toArray());
  }

  @Override
  public boolean containsAll(Collection<?> items) {
    return Membership.containsAll(this, items);
  }

  @Override
  public boolean removeAll(Collection<?> items) {
    return removeIf(Membership.of(items)::contains);
  }

  @Override
  public boolean retainAll(Collection<?> items) {
    return removeIf(Predicate.not(Membership.of(items)::contains));
  }

  @Override
  protected void removeRange(int from, int to) {
    removeRows(rows(from, to));
  }

  private boolean removeRows(int[] rows) {
    boolean changed = store().removeAll(rows);
    resized(-rows.length);
    return changed;
  }

  @Override
  public void replaceAll(UnaryOperator<E> operator) {
    store().replaceAll(offset(), offset() + size(), requireNonNull(operator));
  }

  @Override
  public void sort(@Nullable Comparator<? super E> order) {
    Comparator<? super E> natural = Keys.cast(Comparator.<String>naturalOrder());
    store().sort(offset(), offset() + size(), order == null ? natural : order);
    resized(0);
  }

  @Override
  public Iterator<E> iterator() {
    return listIterator();
  }

  @Override
  public ListIterator<E> listIterator(int index) {
    return new ItemIterator<>(this, checkPositionIndex(index, size()));
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Spliterator.NONNULL);
  }

  @Override
  public List<E> subList(int from, int to) {
    // IllegalArgumentException for crossed ends, as in ArrayList.
    checkPositionIndex(from, from <= to ? size() : Integer.MAX_VALUE);
    checkArgument(from <= checkPositionIndex(to, size()), "from (%s) is after to (%s)", from, to);
    return new ItemRange<>(this, offset() + from, to - from);
  }

  /**
   * Returns a live view from the last item to the first, whose changes are all or nothing too. From
   * Java 21 on, this overrides the method of {@code List}.
   *
   * @since 1.2
   */
  @SuppressWarnings("MissingOverride")
  public List<E> reversed() {
    return new ReversedItems<>(this);
  }
}
