package dev.equimap.table.core;

import static java.util.Objects.requireNonNull;

import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import dev.equimap.table.view.Accumulator;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.ViewableMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table with the operations of a {@link Map}. Each hashes its key once and searches once, and
 * runs all user code before it changes anything.
 *
 * @param <K> the type of a whole key
 */
public abstract class MapTable<K extends @Nullable Object, V extends @Nullable Object>
    extends Table<K> implements ViewableMap<K, V>, Accumulator<K, V> {
  /** The width of a row that holds one key and its value. */
  static final int MAP_WIDTH = 2;

  /** The fallback with which {@code containsKey} calls {@code getOrDefault}. */
  private static final Object NO_VALUE = new Object();

  MapTable(int width) {
    super(width);
  }

  // Rows

  /** Returns the row of any object, or {@link #ABSENT}, also if it cannot be a key. */
  public final int rowOf(@Nullable Object object) {
    K key = Keys.cast(object);
    try {
      return hasShapeOfKey(object) ? find(key, hash(key)) : ABSENT;
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(keyEquivalence(), wrongType);
      return ABSENT;
    }
  }

  /** Returns false for an object that {@link #hash} would refuse whatever the equivalence. */
  abstract boolean hasShapeOfKey(@Nullable Object object);

  /**
   * Returns the row of the mapping with this id, or {@link #ABSENT} if it has been removed. The key
   * and the row that the mapping had only help to find it.
   */
  public final int rowOfMapping(int id, K key, int formerRow) {
    int row = hasId(formerRow, id) ? formerRow : searchId(id);
    if (hasId(row, id)) {
      return isRemoved(row) ? ABSENT : row;
    }
    // Stored ids may be out of order, so that the search by id missed the row.
    return storesIds() ? rowWithId(id, key) : ABSENT;
  }

  /** Returns the row of a key if it has this id, or else {@link #ABSENT}. */
  final int rowWithId(int id, K key) {
    int row = rowOf(key);
    return row != ABSENT && idAt(row) == id ? row : ABSENT;
  }

  final @Nullable Object firstCellAt(int row) {
    return width() == MAP_WIDTH ? cells[MAP_WIDTH * row] : cells[row * width()];
  }

  /** Returns the value of a row. */
  public final V valueAt(int row) {
    // With a constant width, a loop over a map needs no bounds checks. That makes it 1.5 times
    // as fast in the benchmark.
    return width() == MAP_WIDTH ? cell(MAP_WIDTH * row + 1) : cell(row * width() + valueColumn);
  }

  /** Returns the value of a row, or the fallback for {@link #ABSENT}. */
  public final @Nullable V valueOr(int row, @Nullable V fallback) {
    return row == ABSENT ? fallback : valueAt(row);
  }

  /** Replaces the value of a row, and returns the old one. */
  public V setValueAt(int row, V value) {
    V old = valueAt(row);
    cells[row * width() + valueColumn] = value;
    return old;
  }

  /** Removes a row unless it is {@link #ABSENT}, and returns its value or null. */
  public final @Nullable V removeAt(int row) {
    if (row == ABSENT) {
      return null;
    }
    V old = valueAt(row);
    removeRow(row);
    return old;
  }

  /** Returns a live entry for a row, or null for {@link #ABSENT}. */
  public final @Nullable Entry<K, V> entryAt(int row) {
    return row == ABSENT ? null : new RowEntry<>(this, row);
  }

  /** Adds a key that is absent, and returns its row. */
  public int add(K key, int hash, V value) {
    return add(key, hash, insertionPointFor(key, hash), value);
  }

  /** As {@link #addRow(Object, int, InsertionPoint, Object)}, with the type of the value. */
  public final int add(K key, int hash, @Nullable InsertionPoint insertionPoint, V value) {
    return addRow(key, hash, insertionPoint, value);
  }

  // Queries

  @Override
  public final @Nullable V get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return UnlockedRead.get(this, key, fallback);
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return isValue(getOrDefault(key, noValue()));
  }

  /** Returns a fallback that is no value of any map. */
  final V noValue() {
    return Keys.cast(NO_VALUE);
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean isValue(@Nullable Object result) {
    return result != NO_VALUE;
  }

  @Override
  public final boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return hasValue(rowOf(key), value);
  }

  @Override
  public final boolean containsValue(@Nullable Object value) {
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
      if (hasValue(row, value)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final boolean findsEveryKey() {
    int row = firstRow();
    while (row != ABSENT && rowOf(keyAt(row)) == row) {
      row = rowAfter(row);
    }
    return row == ABSENT;
  }

  /** Returns whether a row, which may be {@link #ABSENT}, has an equal value. */
  public boolean hasValue(int row, @Nullable Object value) {
    return row != ABSENT && Objects.equals(value, valueAt(row));
  }

  // A place is what a search for a write finds: the key's hash, and its row or ABSENT. It is a
  // long, so that it allocates nothing.

  /** Hashes a key, and searches for it. */
  public final long placeOf(K key) {
    int hash = hash(key);
    return Mix.pair(hash, find(key, hash));
  }

  public static int rowIn(long place) {
    return (int) place;
  }

  public static int hashIn(long place) {
    return (int) (place >>> Integer.SIZE);
  }

  public static boolean isAbsent(long place) {
    return rowIn(place) == ABSENT;
  }

  /** Called by the operations of a map before they use or replace the value of a row. */
  void access(int row) {}

  /** Called by the operations of a map to add a key. */
  void insert(K key, int hash, V value) {
    add(key, hash, value);
  }

  // What each operation does at a place. If the key is absent, the caller then adds it, because
  // only the caller knows whether it has a whole key or its parts.

  final @Nullable V putAt(long place, V value) {
    if (isAbsent(place)) {
      return null;
    }
    access(rowIn(place));
    return setValueAt(rowIn(place), value);
  }

  final @Nullable V putIfAbsentAt(long place, V value) {
    V old = valueOr(rowIn(place), null);
    return old == null ? putAt(place, value) : accessed(place, old);
  }

  private V accessed(long place, V value) {
    access(rowIn(place));
    return value;
  }

  final <T extends @Nullable Object> @Nullable V computeIfAbsentAt(
      long place, T argument, Function<? super T, ? extends @Nullable V> function) {
    V old = valueOr(rowIn(place), null);
    if (old != null) {
      return accessed(place, old);
    }
    int expectedModCount = modCount();
    V value = function.apply(argument);
    checkUnchangedByFunction(expectedModCount);
    if (value != null) {
      putAt(place, value);
    }
    return value;
  }

  final <T extends @Nullable Object> @Nullable V computeAt(
      long place,
      T argument,
      BiFunction<? super T, ? super @Nullable V, ? extends @Nullable V> function) {
    int expectedModCount = modCount();
    return remap(place, function.apply(argument, valueOr(rowIn(place), null)), expectedModCount);
  }

  final @Nullable V mergeAt(
      long place, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value);
    requireNonNull(function);
    int expectedModCount = modCount();
    V old = valueOr(rowIn(place), null);
    return remap(place, old == null ? value : function.apply(old, value), expectedModCount);
  }

  /** Stores what a function returned: null removes the key. */
  private @Nullable V remap(long place, @Nullable V value, int expectedModCount) {
    checkUnchangedByFunction(expectedModCount);
    if (value == null) {
      removeAt(rowIn(place));
    } else {
      putAt(place, value);
    }
    return value;
  }

  /** Adds an absent key, and returns null. */
  private @Nullable V insertAt(long place, K key, V value) {
    insert(key, hashIn(place), value);
    return null;
  }

  /** Adds a key for which a function has computed a value, if it is absent. Returns that value. */
  private @Nullable V insertIfComputed(long place, K key, @Nullable V value) {
    if (isAbsent(place) && value != null) {
      insertAt(place, key, value);
    }
    return value;
  }

  // Writes

  @Override
  public final @Nullable V put(K key, V value) {
    long place = placeOf(key);
    return isAbsent(place) ? insertAt(place, key, value) : putAt(place, value);
  }

  /** As {@link #put}, and moves a key that is present to the end. */
  public final @Nullable V putLast(K key, V value) {
    long place = placeOf(key);
    if (isAbsent(place)) {
      return insertAt(place, key, value);
    }
    moveToEnd(rowIn(place));
    return setValueAt(rowIn(place), value);
  }

  @Override
  public final void putAll(Map<? extends K, ? extends V> map) {
    expect(map.size());
    for (Entry<? extends K, ? extends V> entry : map.entrySet()) {
      put(entry.getKey(), entry.getValue());
    }
  }

  @Override
  public final @Nullable V putIfAbsent(K key, V value) {
    long place = placeOf(key);
    return isAbsent(place) ? insertAt(place, key, value) : putIfAbsentAt(place, value);
  }

  @Override
  public final @Nullable V remove(@Nullable Object key) {
    return removeAt(rowOf(key));
  }

  @Override
  public final boolean removeKey(@Nullable Object key) {
    int row = rowOf(key);
    removeAt(row);
    return row != ABSENT;
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object value) {
    int row = rowOf(key);
    if (!hasValue(row, value)) {
      return false;
    }
    removeRow(row);
    return true;
  }

  @Override
  public final @Nullable V replace(K key, V value) {
    return putAt(placeOf(key), value);
  }

  @Override
  public final boolean replace(K key, V oldValue, V newValue) {
    long place = placeOf(key);
    if (!hasValue(rowIn(place), oldValue)) {
      return false;
    }
    putAt(place, newValue);
    return true;
  }

  @Override
  public final @Nullable V computeIfAbsent(
      K key, Function<? super K, ? extends @Nullable V> function) {
    long place = placeOf(key);
    return insertIfComputed(
        place, key, this.<K>computeIfAbsentAt(place, key, requireNonNull(function)));
  }

  @Override
  public final @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    long place = placeOf(key);
    V old = valueOr(rowIn(place), null);
    int expectedModCount = modCount();
    return old == null ? null : remap(place, function.apply(key, old), expectedModCount);
  }

  @Override
  public final @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    long place = placeOf(key);
    return insertIfComputed(place, key, this.<K>computeAt(place, key, function));
  }

  @Override
  public final @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    long place = placeOf(key);
    return insertIfComputed(place, key, mergeAt(place, value, function));
  }

  @Override
  public final void accumulate(K key, V value, @Nullable BinaryOperator<V> function) {
    long place = placeOf(key);
    int expectedModCount = modCount();
    if (isAbsent(place)) {
      insertAt(place, key, value);
    } else if (function != null) {
      remap(place, function.apply(valueAt(rowIn(place)), value), expectedModCount);
    } else {
      throw new IllegalStateException(Keys.duplicate(key, keyAt(rowIn(place))));
    }
  }

  // Traversal

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    requireNonNull(action);
    forEachRow(row -> action.accept(keyAt(row), valueAt(row)));
  }

  @Override
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireNonNull(function);
    int expectedModCount = modCount();
    forEachRow(
        row -> {
          V value = function.apply(keyAt(row), valueAt(row));
          checkUnchangedByFunction(expectedModCount);
          setValueAt(row, value);
        });
  }

  // Each iterator has a class of its own, so that the compiler can inline all of a loop over it.

  @Override
  public final Iterator<K> keyIterator() {
    return new RowIterator<K>(this) {
      @Override
      public K next() {
        return keyAt(nextRow());
      }
    };
  }

  @Override
  public final Iterator<V> valueIterator() {
    return new RowIterator<V>(this) {
      @Override
      public V next() {
        return valueAt(nextRow());
      }
    };
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return new RowIterator<Entry<K, V>>(this) {
      @Override
      public Entry<K, V> next() {
        return new RowEntry<>(MapTable.this, nextRow());
      }
    };
  }

  /** Iterates from the last row to the first. */
  public final <T extends @Nullable Object> Iterator<T> descendingIterator(IntFunction<T> reader) {
    return new RowIterator<T>(this, lastRow()) {
      @Override
      protected int rowAfter(int row) {
        return rowBefore(row);
      }

      @Override
      public T next() {
        return reader.apply(nextRow());
      }
    };
  }

  @Override
  public final Spliterator<K> keySpliterator() {
    return new RowSpliterator<>(this, this::keyAt, Keys.distinctFlag(keyEquivalence()));
  }

  @Override
  public final Spliterator<V> valueSpliterator() {
    return new RowSpliterator<>(this, this::valueAt, 0);
  }

  @Override
  public final Spliterator<Entry<K, V>> entrySpliterator() {
    return new RowSpliterator<>(
        this, row -> new RowEntry<>(this, row), Keys.distinctFlag(keyEquivalence()));
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    return object == this || MapContract.equal(this, object);
  }

  @Override
  public final int hashCode() {
    return MapContract.hashCode(this);
  }

  @Override
  public final String toString() {
    return MapContract.toString(this, this);
  }
}
