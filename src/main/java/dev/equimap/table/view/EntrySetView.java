package dev.equimap.table.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Spliterator;
import java.util.function.Predicate;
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
  protected Origin origin() {
    return map.origin();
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

  // Values are not hashed, because a map never does that to find one.
  @Override
  Predicate<Entry<K, V>> membershipTest(Collection<?> elements, boolean wanted) {
    Map<@Nullable Object, List<@Nullable Object>> offered = newScratchMap();
    map.forEach((key, value) -> offered.put(key, new ArrayList<>()));
    for (Object element : elements) {
      if (element instanceof Entry<?, ?> entry) {
        List<@Nullable Object> values = offered.get(entry.getKey());
        if (values != null) {
          values.add(entry.getValue());
        }
      }
    }
    return entry -> {
      List<@Nullable Object> values = offered.get(entry.getKey());
      return values != null && values.contains(entry.getValue()) == wanted;
    };
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return element instanceof Entry<?, ?> entry
        && map.containsMapping(entry.getKey(), entry.getValue());
  }

  @Override
  public boolean add(Entry<K, V> entry) {
    return map.addEntry(entry);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    checkWritable();
    return element instanceof Entry<?, ?> entry
        && map.removeMapping(entry.getKey(), entry.getValue());
  }

  @Override
  public boolean removeIf(Predicate<? super Entry<K, V>> filter) {
    checkWritable();
    return map.removeEntriesIf(filter);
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
