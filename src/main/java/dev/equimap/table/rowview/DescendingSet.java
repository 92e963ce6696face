package dev.equimap.table.rowview;

import dev.equimap.table.core.KeyTable;
import dev.equimap.table.view.Origin;
import dev.equimap.table.view.SetView;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set from its last element to its first. As in the JDK, {@code add} goes to the set. */
public abstract class DescendingSet<E extends @Nullable Object> extends SetView<E> {
  private final Set<E> set;
  private final KeyTable<E, E> table;

  protected DescendingSet(Set<E> set, KeyTable<E, E> table) {
    super(table.keyEquivalence());
    this.set = set;
    this.table = table;
  }

  @Override
  protected Origin origin() {
    return table.origin();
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
    return table.<E>descendingIterator(table::keyAt);
  }
}
