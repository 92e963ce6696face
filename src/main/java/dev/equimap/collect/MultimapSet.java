package dev.equimap.collect;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.HalvingSpliterator;
import dev.equimap.table.view.SetView;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A set from Guava's multimap, with the bulk operations and the equality of our own views. */
final class MultimapSet<E extends @Nullable Object> extends SetView<E> {
  private final Set<E> delegate;
  private final Object viewId;

  MultimapSet(Set<E> delegate, Equivalence<Object> equivalence, Object viewId) {
    super(equivalence);
    this.delegate = delegate;
    this.viewId = viewId;
  }

  @Override
  protected <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return new KeyTable<>(equivalence);
  }

  @Override
  protected Object viewId() {
    return viewId;
  }

  @Override
  public int size() {
    return delegate.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return delegate.contains(element);
  }

  @Override
  public boolean add(E element) {
    return delegate.add(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return delegate.remove(element);
  }

  @Override
  public void clear() {
    delegate.clear();
  }

  @Override
  public Iterator<E> iterator() {
    return delegate.iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Keys.distinctFlag(equivalence));
  }
}
