package dev.equimap.table.core;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.index.Cursor;
import dev.equimap.table.key.KeyShape;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The table of a multi-key map. It takes the parts of a key one by one, and keeps indexes on them.
 *
 * <p>The methods that take the parts as separate arguments take five of them, and a count of how
 * many are used. So each is written once.
 *
 * @param <K> the type of a whole key
 */
public final class PartsTable<K, V extends @Nullable Object> extends CompositeTable<K, V> {
  // JDK 17 would work these out at every call.
  private static final long FACTOR_A = Mix.partFactor(0);
  private static final long FACTOR_B = Mix.partFactor(1);
  private static final long FACTOR_C = Mix.partFactor(2);
  private static final long FACTOR_D = Mix.partFactor(3);
  private static final long FACTOR_E = Mix.partFactor(4);

  /**
   * Guards only the step that publishes a finished index. Users can reach the table's own monitor.
   */
  private static final Object PUBLISHING = new Object();

  /**
   * Null while no part is indexed, which is all that such a table ever checks. Threads that only
   * read may race to add an index.
   */
  private volatile @Nullable PartIndexes partIndexes;

  /** Makes a table with one part for each equivalence. */
  public PartsTable(KeyShape<K> shape, List<? extends Equivalence<?>> equivalences) {
    super(shape, equivalences);
  }

  @Override
  PartsTable<K, V> emptyCopy() {
    return new PartsTable<>(shape, equivalences());
  }

  /** Returns a table with the same rows and indexes. Only the indexes need user code. */
  public PartsTable<K, V> copy() {
    PartsTable<K, V> copy = emptyCopy();
    copy.copyRowsFrom(this);
    copy.partIndexes = partIndexes == null ? null : partIndexes.over(copy);
    return copy;
  }

  // Indexes on parts

  /** Returns the index on a part. If there is none, this builds one, which then stays. */
  public PartIndex indexPart(int position) {
    PartIndex known = partIndex(checkPosition(position));
    return known == null ? publish(new PartIndex(this, position)) : known;
  }

  /** Returns the new index, or the one that another thread has built meanwhile. */
  private PartIndex publish(PartIndex built) {
    synchronized (PUBLISHING) {
      PartIndex other = partIndex(built.position);
      if (other == null) {
        partIndexes = PartIndexes.plus(partIndexes, built);
      }
      return other == null ? built : other;
    }
  }

  /** Returns the index on a part, or null. */
  public @Nullable PartIndex partIndex(int position) {
    PartIndexes indexes = partIndexes;
    return indexes == null ? null : indexes.on(position);
  }

  @Override
  public int add(K key, int hash, V value) {
    return partIndexes == null
        ? super.add(key, hash, value)
        : partIndexes.add(this, key, hash, value);
  }

  @Override
  public void removeRow(int row) {
    if (partIndexes != null) {
      partIndexes.remove(row, this);
    }
    super.removeRow(row);
  }

  /** Removes rows, and returns whether there were any. */
  public boolean removeRows(int[] rows) {
    for (int row : rows) {
      removeRow(row);
    }
    return rows.length > 0;
  }

  @Override
  public void clear() {
    super.clear();
    if (partIndexes != null) {
      partIndexes.clear();
    }
  }

  @Override
  public void adopt(Table<K> other) {
    PartIndexes old = partIndexes;
    if (old != null) {
      partIndexes = old.over((PartsTable<?, ?>) other);
      // This fails their open iterators.
      old.clear();
    }
    super.adopt(other);
  }

  // Parts as separate arguments

  /** As {@link java.util.Map#getOrDefault}. */
  public @Nullable V getOrDefault(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable V fallback) {
    int removals = removals();
    @Nullable Object[] cells = UnlockedRead.begin(this);
    try {
      int row = find(hash(count, a, b, c, d, e), count, a, b, c, d, e);
      return row == ABSENT
          ? fallback
          : UnlockedRead.<V>valueAt(this, row * (count + 1) + count, removals, cells);
    } catch (RuntimeException failure) {
      return UnlockedRead.shouldRetry(failure, this, removals, cells)
          ? UnlockedRead.get(this, shape.pack(array(a, b, c, d, e), 0, count), fallback)
          : fallback;
    }
  }

  /**
   * As {@link #getOrDefault(int, Object, Object, Object, Object, Object, Object)} for two parts. It
   * is small enough to be inlined, so that a caller with ints need not box them.
   */
  public @Nullable V getOrDefault(@Nullable Object a, @Nullable Object b, @Nullable V fallback) {
    return a instanceof Integer x && b instanceof Integer y
        ? getByInts(x, y, fallback)
        : getOrDefault(2, a, b, null, null, null, fallback);
  }

  /** Settles nearly all look-ups at the first match. Only the others box the ints again. */
  private @Nullable V getByInts(int x, int y, @Nullable V fallback) {
    if (isNatural()) {
      int removals = removals();
      @Nullable Object[] cells = UnlockedRead.begin(this);
      int row = firstMatch(Mix.finishParts(FACTOR_A * x + FACTOR_B * y));
      int offset = 3 * row;
      if (row == ABSENT) {
        return fallback;
      } else if (row >= 0
          && offset < cells.length
          && cells[offset] instanceof Integer first
          && first == x
          && cells[offset + 1] instanceof Integer second
          && second == y) {
        V value = Keys.cast(cells[offset + 2]);
        if (UnlockedRead.isValid(this, removals, cells)) {
          return value;
        }
      }
    }
    return getOrDefault(2, x, y, null, null, null, fallback);
  }

  /** As {@link java.util.Map#containsKey}. */
  public boolean containsKey(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    return isValue(getOrDefault(count, a, b, c, d, e, noValue()));
  }

  /** Returns the row of a key, or {@link #ABSENT}. */
  public int rowOf(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    try {
      return find(hash(count, a, b, c, d, e), count, a, b, c, d, e);
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(keyEquivalence(), wrongType);
      return ABSENT;
    }
  }

  /** As {@link java.util.Map#put}. */
  public @Nullable V put(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      V value) {
    long place = placeOf(count, a, b, c, d, e);
    return isAbsent(place) ? insertAt(place, count, a, b, c, d, e, value) : putAt(place, value);
  }

  /** As {@link java.util.Map#putIfAbsent}. */
  public @Nullable V putIfAbsent(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      V value) {
    long place = placeOf(count, a, b, c, d, e);
    return isAbsent(place)
        ? insertAt(place, count, a, b, c, d, e, value)
        : putIfAbsentAt(place, value);
  }

  /** As {@link java.util.Map#computeIfAbsent}. The result is null only if the supplier's was. */
  public V computeIfAbsent(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      Supplier<? extends V> supplier) {
    long place = placeOf(count, a, b, c, d, e);
    V value =
        this.<Supplier<? extends V>>computeIfAbsentAt(
            place, requireNonNull(supplier), Supplier::get);
    return Keys.<V>cast(insertIfComputed(place, count, a, b, c, d, e, value));
  }

  /** As {@link java.util.Map#compute}. */
  public @Nullable V compute(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      UnaryOperator<@Nullable V> operator) {
    long place = placeOf(count, a, b, c, d, e);
    V value =
        this.<UnaryOperator<@Nullable V>>computeAt(
            place, operator, (function, old) -> function.apply(old));
    return insertIfComputed(place, count, a, b, c, d, e, value);
  }

  /** As {@link java.util.Map#merge}. */
  public @Nullable V merge(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      V value,
      BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    long place = placeOf(count, a, b, c, d, e);
    return insertIfComputed(place, count, a, b, c, d, e, mergeAt(place, value, function));
  }

  private long placeOf(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    int hash = hash(count, a, b, c, d, e);
    return Mix.pair(hash, find(hash, count, a, b, c, d, e));
  }

  private @Nullable V insertIfComputed(
      long place,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable V value) {
    if (isAbsent(place) && value != null) {
      insertAt(place, count, a, b, c, d, e, value);
    }
    return value;
  }

  private int hash(
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    if (count != arity()) {
      throw wrongLength(KeyShape.list().pack(array(a, b, c, d, e), 0, count), count);
    }
    long sum = FACTOR_A * partHash(0, a) + FACTOR_B * partHash(1, b);
    sum += count > 2 ? FACTOR_C * partHash(2, c) : 0;
    sum += count > 3 ? FACTOR_D * partHash(3, d) : 0;
    sum += count > 4 ? FACTOR_E * partHash(4, e) : 0;
    return Mix.finishParts(sum);
  }

  private int find(
      int hash,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    int row = firstMatch(hash);
    boolean settled = row >= 0 ? matches(row, hash, count, a, b, c, d, e) : row == ABSENT;
    return settled ? row : search(hash, row, count, a, b, c, d, e);
  }

  private int search(
      int hash,
      int rejectedRow,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    long cursor = Cursor.START;
    while ((cursor = nextCandidate(hash, cursor)) != Cursor.END) {
      int row = Cursor.row(cursor);
      if (row != rejectedRow && matches(row, hash, count, a, b, c, d, e)) {
        return row;
      }
    }
    return treeHasHash(hash) ? findInTree(keyIn(array(a, b, c, d, e), 0), hash) : ABSENT;
  }

  private boolean matches(
      int row,
      int hash,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    int offset = row * (count + 1);
    return hashes[row] == hash
        && partMatches(offset, 0, a)
        && partMatches(offset, 1, b)
        && (count <= 2 || partMatches(offset, 2, c))
        && (count <= 3 || partMatches(offset, 3, d))
        && (count <= 4 || partMatches(offset, 4, e));
  }

  /** Adds an absent key, and returns null. */
  private @Nullable V insertAt(
      long place,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      V value) {
    int hash = hashIn(place);
    if (partIndexes != null) {
      add(keyIn(array(a, b, c, d, e), 0), hash, value);
      return null;
    }
    InsertionPoint insertionPoint =
        belongsInTree(hash) ? insertionPointFor(keyIn(array(a, b, c, d, e), 0), hash) : null;
    int row = prepareRow();
    int offset = row * (count + 1);
    if (sharesNextKey()) {
      storeShared(offset, count, a, b, c, d, e);
    } else {
      store(offset, count, a, b, c, d, e);
    }
    cells[offset + count] = value;
    addRow(row, hash, insertionPoint);
    return null;
  }

  private void storeShared(
      int offset,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    store(offset, count, shared(0, a), shared(1, b), shared(2, c), shared(3, d), shared(4, e));
  }

  private void store(
      int offset,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    cells[offset] = a;
    cells[offset + 1] = b;
    if (count > 2) {
      cells[offset + 2] = c;
    }
    if (count > 3) {
      cells[offset + 3] = d;
    }
    if (count > 4) {
      cells[offset + 4] = e;
    }
  }

  private static @Nullable Object[] array(@Nullable Object... parts) {
    return parts;
  }
}
