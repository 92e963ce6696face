package dev.equimap.table;

import com.google.common.base.Equivalence;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The live keys of a map. */
final class KeySetView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<K, V, K> {
  KeySetView(ViewableMap<K, V> map) {
    super(map);
  }

  @Override
  @Nullable Object keyOf(@Nullable Object element) {
    return element;
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return map.containsKey(key);
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return map.removeKey(key);
  }

  @Override
  public Iterator<K> iterator() {
    return map.keyIterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return map.keySpliterator();
  }

  @Override
  public int hashCode() {
    Equivalence<Object> equivalence = map.keyEquivalence();
    int sum = 0;
    for (K key : this) {
      sum += Keys.hash(equivalence, key);
    }
    return sum;
  }
}
