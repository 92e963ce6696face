package dev.equimap.table.view;

import java.util.Iterator;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The live entries of a map. */
final class EntrySetView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<Entry<K, V>> {
  private final ViewableMap<K, V> map;

  EntrySetView(ViewableMap<K, V> map) {
    super(map.keyEquivalence());
    this.map = map;
  }

  @Override
  protected <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return map.newScratchMap();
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
  @Nullable Object keyOf(@Nullable Object element) {
    return element instanceof Entry<?, ?> entry ? entry.getKey() : null;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return element instanceof Entry<?, ?> entry
        && map.containsMapping(entry.getKey(), entry.getValue());
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return element instanceof Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
  }

  @Override
  public Iterator<Entry<K, V>> iterator() {
    return map.entryIterator();
  }

  @Override
  public Spliterator<Entry<K, V>> spliterator() {
    return map.entrySpliterator();
  }

  @Override
  public int hashCode() {
    return MapContract.hashCode(map);
  }
}
