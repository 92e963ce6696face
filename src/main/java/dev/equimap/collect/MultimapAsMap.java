package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.ViewableMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of a multimap by key. Keys can be removed here, and not put. */
final class MultimapAsMap<K extends @Nullable Object, V extends @Nullable Object>
    implements ViewableMap<K, Collection<V>> {
  private final EquivalenceMultimap<K, V> multimap;
  private final Map<K, Collection<V>> delegate;

  MultimapAsMap(EquivalenceMultimap<K, V> multimap) {
    this.multimap = multimap;
    this.delegate = multimap.delegate().asMap();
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
    return delegate.size();
  }

  @Override
  public boolean isEmpty() {
    return delegate.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return delegate.containsKey(key);
  }

  @Override
  public @Nullable Collection<V> remove(@Nullable Object key) {
    return delegate.remove(key);
  }

  @Override
  public void clear() {
    delegate.clear();
  }

  @Override
  public @Nullable Collection<V> get(@Nullable Object key) {
    Collection<V> values = delegate.get(key);
    return values == null ? null : multimap.viewOf(Keys.cast(key), values);
  }

  @Override
  public boolean containsValue(@Nullable Object values) {
    return Iterators.contains(valueIterator(), values);
  }

  @Override
  @SuppressWarnings("UndefinedEquals") // The values are a list or a set.
  public boolean containsMapping(@Nullable Object key, @Nullable Object values) {
    Collection<V> present = get(key);
    return present != null && Objects.equals(present, values);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object values) {
    return containsMapping(key, values) && removeKey(key);
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return delegate.keySet().remove(key);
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
    return delegate.keySet().iterator();
  }

  @Override
  public Iterator<Collection<V>> valueIterator() {
    return Iterators.transform(entryIterator(), Entry::getValue);
  }

  @Override
  public Iterator<Entry<K, Collection<V>>> entryIterator() {
    return Iterators.transform(
        delegate.entrySet().iterator(),
        entry ->
            Maps.immutableEntry(entry.getKey(), multimap.viewOf(entry.getKey(), entry.getValue())));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return MapContract.equal(this, object);
  }

  @Override
  public int hashCode() {
    return MapContract.hashCode(this);
  }

  @Override
  public String toString() {
    return delegate.toString();
  }
}
