package dev.equimap.collect;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingMap;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.ViewableMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A linked map from its last entry to its first. Calls with a key go to the map, so that they
 * access and evict as they do there.
 */
@SuppressWarnings("MissingOverride") // From Java 21 on, the methods of the ends override.
final class ReversedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ForwardingMap<K, V> implements ViewableMap<K, V>, MapSequence<K, V> {
  private final LinkedEquivalenceHashMap<K, V> map;

  private ReversedMap(LinkedEquivalenceHashMap<K, V> map) {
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

  @Override
  protected Map<K, V> delegate() {
    return map;
  }

  // The ends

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
    return map.table().keyEquivalence();
  }

  @Override
  public <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return map.table().newScratchMap();
  }

  @Override
  public Object viewId() {
    return List.of(map.table().viewId(), "reversed");
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return map.table().containsMapping(key, value);
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return map.table().removeKey(key);
  }

  @Override
  public Set<K> keySet() {
    return ViewableMap.super.keySet();
  }

  @Override
  public Collection<V> values() {
    return ViewableMap.super.values();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return ViewableMap.super.entrySet();
  }

  @Override
  public Iterator<K> keyIterator() {
    return map.table().<K>descendingIterator(map.table()::keyAt);
  }

  @Override
  public Iterator<V> valueIterator() {
    return map.table().<V>descendingIterator(map.table()::valueAt);
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return map.table().descendingIterator(row -> requireNonNull(map.table().entryAt(row)));
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    requireNonNull(action);
    entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireNonNull(function);
    entrySet().forEach(entry -> entry.setValue(function.apply(entry.getKey(), entry.getValue())));
  }

  @Override
  public String toString() {
    return MapContract.toString(this, this);
  }
}
