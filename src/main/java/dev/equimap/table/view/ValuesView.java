package dev.equimap.table.view;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live values of a map. */
public final class ValuesView<V extends @Nullable Object> extends AbstractCollection<V> {
  private final ViewableMap<?, V> map;

  ValuesView(ViewableMap<?, V> map) {
    this.map = map;
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return map.containsValue(value);
  }

  @Override
  public Iterator<V> iterator() {
    return map.valueIterator();
  }

  @Override
  public void forEach(Consumer<? super V> action) {
    FailFastIterator.forEach(this, action);
  }

  @Override
  public Spliterator<V> spliterator() {
    return map.valueSpliterator();
  }

  // HashMap returns one cached object, so there map.values().equals(map.values()) holds.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ValuesView<?> other && other.map.viewId().equals(map.viewId());
  }

  @Override
  public int hashCode() {
    return map.viewId().hashCode();
  }
}
