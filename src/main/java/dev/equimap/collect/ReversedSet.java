package dev.equimap.collect;

import dev.equimap.table.key.Keys;
import dev.equimap.table.view.HalvingSpliterator;
import dev.equimap.table.view.SetView;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A linked set from its last element to its first. As in the JDK, {@code add} goes to the set. */
@SuppressWarnings("MissingOverride") // From Java 21 on, the methods of the ends override.
final class ReversedSet<E extends @Nullable Object> extends SetView<E> implements SetSequence<E> {
  private final LinkedEquivalenceHashSet<E> set;

  private ReversedSet(LinkedEquivalenceHashSet<E> set) {
    super(set.table().keyEquivalence());
    this.set = set;
  }

  /** Returns the reverse of a linked set, or of such a view. */
  static <E extends @Nullable Object> SetSequence<E> of(Set<E> set) {
    return set instanceof ReversedSet<E> view
        ? view.set
        : new ReversedSet<>((LinkedEquivalenceHashSet<E>) set);
  }

  @Override
  protected <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return set.table().newScratchMap();
  }

  @Override
  protected Object viewId() {
    return set.table().viewId();
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return set.contains(element);
  }

  @Override
  public boolean add(E element) {
    return set.add(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return set.remove(element);
  }

  @Override
  public void clear() {
    set.clear();
  }

  @Override
  public Iterator<E> iterator() {
    return set.table().<E>descendingIterator(set.table()::keyAt);
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Keys.distinctFlag(equivalence));
  }

  public void addFirst(E element) {
    set.addLast(element);
  }

  public void addLast(E element) {
    set.addFirst(element);
  }

  public E getFirst() {
    return set.getLast();
  }

  public E getLast() {
    return set.getFirst();
  }

  public E removeFirst() {
    return set.removeLast();
  }

  public E removeLast() {
    return set.removeFirst();
  }
}
