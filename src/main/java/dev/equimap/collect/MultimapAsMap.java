package dev.equimap.collect;

import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.MapView;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a multimap by key. Keys can be removed here, and not put. */
final class MultimapAsMap<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, Collection<V>> {
  private final EquivalenceMultimap<K, V> multimap;
  private final KeyTable<K, Collection<V>> table;

  MultimapAsMap(EquivalenceMultimap<K, V> multimap) {
    this.multimap = multimap;
    this.table = multimap.table();
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return multimap.keyEquivalence();
  }

  @Override
  public <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return new KeyTable<>(keyEquivalence());
  }

  @Override
  public Object viewId() {
    return multimap.idOf("asMap");
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean isEmpty() {
    return table.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table.containsKey(key);
  }

  @Override
  public @Nullable Collection<V> remove(@Nullable Object key) {
    Collection<V> values = multimap.removeKey(key);
    return values.isEmpty() ? null : values;
  }

  @Override
  public void clear() {
    multimap.clear();
  }

  @Override
  public @Nullable Collection<V> get(@Nullable Object key) {
    int row = table.rowOf(key);
    return row == ABSENT ? null : multimap.viewOf(Keys.cast(key), row);
  }

  @Override
  public boolean containsValue(@Nullable Object values) {
    return Iterators.contains(valueIterator(), values);
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object values) {
    return rowOf(key, values) != ABSENT;
  }

  @SuppressWarnings("UndefinedEquals") // The values are a list or a set.
  private int rowOf(@Nullable Object key, @Nullable Object values) {
    int row = table.rowOf(key);
    return row != ABSENT && multimap.viewOf(Keys.cast(key), row).equals(values) ? row : ABSENT;
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object values) {
    return multimap.removeRow(rowOf(key, values));
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return multimap.removeRow(table.rowOf(key));
  }

  @Override
  public @Nullable Collection<V> put(K key, Collection<V> values) {
    throw new UnsupportedOperationException("put values through the multimap");
  }

  @Override
  public void putAll(Map<? extends K, ? extends Collection<V>> map) {
    map.forEach(this::put);
  }

  @Override
  public Iterator<K> keyIterator() {
    return multimap.<K>keyIterator((key, row) -> key);
  }

  @Override
  public Iterator<Collection<V>> valueIterator() {
    return multimap.keyIterator(multimap::viewOf);
  }

  @Override
  public Iterator<Entry<K, Collection<V>>> entryIterator() {
    return multimap.keyIterator((key, row) -> Maps.immutableEntry(key, multimap.viewOf(key, row)));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return MapContract.equal(this, object);
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
