package dev.equimap.multikey;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import com.google.common.primitives.Ints;
import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.core.RowIterator;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.MapView;
import dev.equimap.table.view.Origin;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a multi-key map that have one part. It uses an index on that part, or else scans.
 */
final class PartView<K, V extends @Nullable Object> extends MapView<K, V> {
  private final PartsTable<K, V> table;
  private final int position;
  private final @Nullable Object part;

  PartView(PartsTable<K, V> table, int position, @Nullable Object part) {
    this.table = table;
    this.position = table.checkPosition(position);
    this.part = part;
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return table.keyEquivalence();
  }

  @Override
  public Origin origin() {
    return table.origin().view(position).at(table.equivalenceAt(position), part);
  }

  // Queries

  private int rowOf(@Nullable Object key) {
    int row = table.rowOf(key);
    return row != ABSENT && table.rowHasPart(row, position, part) ? row : ABSENT;
  }

  @Override
  public int size() {
    PartIndex index = table.partIndex(position);
    return index == null ? Iterators.size(valueIterator()) : index.count(part);
  }

  @Override
  public boolean isEmpty() {
    return !valueIterator().hasNext();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return table.valueOr(rowOf(key), null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return table.valueOr(rowOf(key), fallback);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return rowOf(key) != ABSENT;
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return table.hasValue(rowOf(key), value);
  }

  // Writes

  private boolean matches(K key) {
    return Keys.equivalent(table.equivalenceAt(position), part, table.partOf(key, position));
  }

  private K checkMatches(K key) {
    if (!matches(key)) {
      throw new IllegalArgumentException(
          "part " + position + " of " + Keys.describe(key) + " is not " + Keys.describe(part));
    }
    return key;
  }

  @Override
  public @Nullable V put(K key, V value) {
    return table.put(checkMatches(key), value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    map.keySet().forEach(this::checkMatches);
    map.forEach(table::put);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return table.putIfAbsent(checkMatches(key), value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return matches(key) ? table.replace(key, value) : null;
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return matches(key) && table.replace(key, oldValue, newValue);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    return table.computeIfAbsent(checkMatches(key), function);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    return matches(key) ? table.computeIfPresent(key, function) : null;
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return table.compute(checkMatches(key), function);
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table.merge(checkMatches(key), value, function);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return table.removeAt(rowOf(key));
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    int row = rowOf(key);
    return table.hasValue(row, value) && removeRow(row);
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return removeRow(rowOf(key));
  }

  private boolean removeRow(int row) {
    table.removeAt(row);
    return row != ABSENT;
  }

  @Override
  public void clear() {
    // All user code runs before the first removal.
    table.removeRows(Ints.toArray(ImmutableList.copyOf(this.<Integer>iterator(row -> row))));
  }

  // Traversal

  @Override
  public Iterator<K> keyIterator() {
    return this.<K>iterator(table::keyAt);
  }

  @Override
  public Iterator<V> valueIterator() {
    return this.<V>iterator(table::valueAt);
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return iterator(row -> requireNonNull(table.entryAt(row)));
  }

  private <T extends @Nullable Object> Iterator<T> iterator(IntFunction<T> reader) {
    PartIndex index = table.partIndex(position);
    return new RowIterator<T>(table, index == null ? scanAfter(ABSENT) : index.firstRow(part)) {
      @Override
      public T next() {
        return reader.apply(nextRow());
      }

      @Override
      protected int rowAfter(int row) {
        return index == null ? scanAfter(row) : index.rowAfter(row);
      }
    };
  }

  private int scanAfter(int row) {
    int candidate = table.rowAfter(row);
    while (candidate != ABSENT && !table.rowHasPart(candidate, position, part)) {
      candidate = table.rowAfter(candidate);
    }
    return candidate;
  }
}
