package dev.equimap.collect;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.HalvingSpliterator;
import dev.equimap.table.view.SetView;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Makes a view of a multimap a set, with the bulk operations and the equality of all our sets. */
final class MultimapSet<E extends @Nullable Object> extends SetView<E> {
  private final Collection<E> elements;
  private final Object viewId;

  MultimapSet(Collection<E> elements, Equivalence<Object> equivalence, Object viewId) {
    super(equivalence);
    this.elements = elements;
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
    return elements.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return elements.contains(element);
  }

  @Override
  public boolean add(E element) {
    return elements.add(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return elements.remove(element);
  }

  @Override
  public void clear() {
    elements.clear();
  }

  @Override
  public Iterator<E> iterator() {
    return elements.iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Keys.distinctFlag(equivalence));
  }
}
