package dev.equimap.collect;

import dev.equimap.table.rowview.DescendingMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reversed view of a linked map. */
@SuppressWarnings("MissingOverride") // From Java 21 on, the methods of the ends override.
final class ReversedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends DescendingMap<K, V> implements MapSequence<K, V> {
  private final LinkedEquivalenceHashMap<K, V> map;

  private ReversedMap(LinkedEquivalenceHashMap<K, V> map) {
    super(map, map.table());
    this.map = map;
  }

  /** Returns the reverse of a linked map, or of such a view. */
  static <K extends @Nullable Object, V extends @Nullable Object> MapSequence<K, V> of(
      Map<K, V> map) {
    return map instanceof ReversedMap<K, V> view
        ? view.map
        : new ReversedMap<>((LinkedEquivalenceHashMap<K, V>) map);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isViewOf(Map<?, ?> other) {
    return map == other;
  }

  public @Nullable Entry<K, V> firstEntry() {
    return map.lastEntry();
  }

  public @Nullable Entry<K, V> lastEntry() {
    return map.firstEntry();
  }

  public @Nullable Entry<K, V> pollFirstEntry() {
    return map.pollLastEntry();
  }

  public @Nullable Entry<K, V> pollLastEntry() {
    return map.pollFirstEntry();
  }

  public @Nullable V putFirst(K key, V value) {
    return map.putLast(key, value);
  }

  public @Nullable V putLast(K key, V value) {
    return map.putFirst(key, value);
  }
}
