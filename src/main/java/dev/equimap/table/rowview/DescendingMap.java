package dev.equimap.table.rowview;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.view.MapView;
import dev.equimap.table.view.Origin;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A map from its last entry to its first. Calls with a key go to the map, so that they access and
 * evict as they do there.
 */
public abstract class DescendingMap<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> {
  private final Map<K, V> map;
  private final KeyTable<K, V> table;

  protected DescendingMap(Map<K, V> map, KeyTable<K, V> table) {
    this.map = map;
    this.table = table;
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return map.containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return map.containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return map.get(key);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return map.put(key, value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> other) {
    map.putAll(other);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return map.remove(key);
  }

  @Override
  public void clear() {
    map.clear();
  }

  // The defaults of these would access a key twice, or where the map does not.

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return map.getOrDefault(key, fallback);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return map.putIfAbsent(key, value);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return map.remove(key, value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return map.replace(key, value);
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return map.replace(key, oldValue, newValue);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    return map.computeIfAbsent(key, function);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    return map.computeIfPresent(key, function);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return map.compute(key, function);
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return map.merge(key, value, function);
  }

  // Views

  @Override
  public Equivalence<Object> keyEquivalence() {
    return table.keyEquivalence();
  }

  @Override
  public Origin origin() {
    return table.origin().view("reversed");
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return table.containsMapping(key, value);
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return table.removeKey(key);
  }

  @Override
  public Iterator<K> keyIterator() {
    return table.<K>descendingIterator(table::keyAt);
  }

  @Override
  public Iterator<V> valueIterator() {
    return table.<V>descendingIterator(table::valueAt);
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return table.descendingIterator(row -> requireNonNull(table.entryAt(row)));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object == this || map.equals(object);
  }

  @Override
  public int hashCode() {
    return map.hashCode();
  }
}
