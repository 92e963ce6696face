package dev.equimap.table.view;

import static java.util.Objects.requireNonNull;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
  public boolean addAll(Collection<? extends V> values) {
    map.checkWritable();
    return super.addAll(values);
  }

  @Override
  public boolean remove(@Nullable Object value) {
    map.checkWritable();
    return super.remove(value);
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    map.checkWritable();
    return removeIf(values::contains);
  }

  @Override
  public boolean retainAll(Collection<?> values) {
    map.checkWritable();
    requireNonNull(values);
    return removeIf(value -> !values.contains(value));
  }

  @Override
  public boolean removeIf(Predicate<? super V> filter) {
    map.checkWritable();
    return map.removeValuesIf(filter);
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
    return object instanceof ValuesView<?> other && other.map.origin().equals(map.origin());
  }

  @Override
  public int hashCode() {
    return map.origin().hashCode();
  }
}
