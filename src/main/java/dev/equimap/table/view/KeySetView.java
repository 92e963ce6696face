package dev.equimap.table.view;

import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The live keys of a map. */
final class KeySetView<K extends @Nullable Object, V extends @Nullable Object> extends SetView<K> {
  private final ViewableMap<K, V> map;

  KeySetView(ViewableMap<K, V> map) {
    super(map.keyEquivalence());
    this.map = map;
  }

  @Override
  protected Origin origin() {
    return map.origin();
  }

  @Override
  boolean findsEveryElement() {
    return map.findsEveryKey();
  }

  @Override
  void checkWritable() {
    map.checkWritable();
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
}
