package dev.equimap.collect;

import dev.equimap.table.rowview.DescendingSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reversed view of a linked set. */
@SuppressWarnings("MissingOverride") // From Java 21 on, the methods of the ends override.
final class ReversedSet<E extends @Nullable Object> extends DescendingSet<E>
    implements SetSequence<E> {
  private final LinkedEquivalenceHashSet<E> set;

  private ReversedSet(LinkedEquivalenceHashSet<E> set) {
    super(set, set.table());
    this.set = set;
  }

  /** Returns the reverse of a linked set, or of such a view. */
  static <E extends @Nullable Object> SetSequence<E> of(Set<E> set) {
    return set instanceof ReversedSet<E> view
        ? view.set
        : new ReversedSet<>((LinkedEquivalenceHashSet<E>) set);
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
