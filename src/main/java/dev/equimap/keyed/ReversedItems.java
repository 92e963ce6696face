package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkPositionIndex;
import static com.google.common.base.Preconditions.checkPositionIndexes;

import com.google.common.collect.ForwardingList;
import com.google.common.collect.Lists;
import dev.equimap.table.view.FailFastIterator;
import dev.equimap.table.view.HalvingSpliterator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of items from last to first. It hands each bulk call to that list whole, so that the call
 * is all or nothing.
 */
final class ReversedItems<E> extends ForwardingList<E> implements RandomAccess {
  private final List<E> forward;

  ReversedItems(List<E> forward) {
    this.forward = forward;
  }

  @Override
  protected List<E> delegate() {
    return Lists.reverse(forward);
  }

  /** Returns the list itself. From Java 21 on, this overrides the method of {@code List}. */
  @SuppressWarnings("MissingOverride")
  public List<E> reversed() {
    return forward;
  }

  @Override
  public boolean addAll(Collection<? extends E> items) {
    return addAll(size(), items);
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> items) {
    return forward.addAll(
        size() - checkPositionIndex(index, size()), Lists.reverse(new ArrayList<>(items)));
  }

  @Override
  public boolean containsAll(Collection<?> items) {
    return forward.containsAll(items);
  }

  @Override
  public boolean removeAll(Collection<?> items) {
    return forward.removeAll(items);
  }

  @Override
  public boolean retainAll(Collection<?> items) {
    return forward.retainAll(items);
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return forward.removeIf(filter);
  }

  @Override
  public void replaceAll(UnaryOperator<E> operator) {
    forward.replaceAll(operator);
  }

  @Override
  public void sort(@Nullable Comparator<? super E> order) {
    forward.sort(Collections.reverseOrder(order));
  }

  @Override
  public List<E> subList(int from, int to) {
    checkPositionIndexes(from, to, size());
    return new ReversedItems<>(forward.subList(size() - to, size() - from));
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    FailFastIterator<?> watcher = (FailFastIterator<?>) forward.iterator();
    iterator().forEachRemaining(action);
    watcher.checkUnchanged();
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Spliterator.NONNULL);
  }
}
