package dev.equimap.table.core;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.index.Cursor;
import dev.equimap.table.key.KeyShape;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import dev.equimap.table.key.PartsEquivalence;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A table whose key has several parts, each in a cell of its own. As a map it takes whole keys.
 *
 * <p>The methods that take the parts as separate arguments take five of them, and a count of how
 * many are used. So each is written once.
 *
 * @param <K> the type of a whole key
 */
public final class PartsTable<K, V extends @Nullable Object> extends MapTable<K, V> {
  /** Far more than any key has, and few enough that a row's width cannot overflow. */
  public static final int MAX_ARITY = 65_535;

  private final KeyShape<K> shape;
  private final Equivalence<Object>[] equivalences;
  private final Equivalence<Object> wholeKeys;

  /** Null while no part is indexed, which is all that such a table ever checks. */
  private @Nullable PartIndexes partIndexes;

  /** Makes a table with one part for each equivalence. */
  public PartsTable(KeyShape<K> shape, List<? extends Equivalence<?>> equivalences) {
    super(checkArity(equivalences.size()) + 1);
    List<Equivalence<Object>> erased = equivalences.stream().map(Keys::erase).toList();
    this.shape = shape;
    this.equivalences = PartsEquivalence.toArray(erased);
    this.wholeKeys = PartsEquivalence.of(shape, Arrays.asList(this.equivalences));
  }

  /** Returns the arity if a table can have it. */
  public static int checkArity(int arity) {
    checkArgument(
        arity >= 2 && arity <= MAX_ARITY, "a key has from 2 to %s parts, not %s", MAX_ARITY, arity);
    return arity;
  }

  /** Returns the number of parts in a key. */
  public int arity() {
    return valueColumn;
  }

  /** Returns the equivalence of each part. */
  public List<Equivalence<Object>> equivalences() {
    return List.of(equivalences);
  }

  /** Returns the equivalence of one part. */
  public Equivalence<Object> equivalenceAt(int position) {
    return equivalences[position];
  }

  /** Returns one part of a row's key. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The typed maps know each part's type.
  public <P extends @Nullable Object> P partAt(int row, int position) {
    return cell(row * width() + position);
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

  /** Indexes a part from now on, unless it is indexed already. */
  public void indexPart(int position) {
    if (partIndex(checkPosition(position)) == null) {
      partIndexes = PartIndexes.plus(partIndexes, new PartIndex(this, position));
    }
  }

  /** Returns the index on a part, or null. */
  public @Nullable PartIndex partIndex(int position) {
    return partIndexes == null ? null : partIndexes.on(position);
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

  @Override
  public void clear() {
    super.clear();
    if (partIndexes != null) {
      partIndexes.clear();
    }
  }

  @Override
  public void adopt(Table<K> other) {
    partIndexes = partIndexes == null ? null : partIndexes.over((PartsTable<?, ?>) other);
    super.adopt(other);
  }

  // Whole keys

  @Override
  public Equivalence<Object> keyEquivalence() {
    return wholeKeys;
  }

  @Override
  public K keyAt(int row) {
    return keyIn(cells, row * width());
  }

  @Override
  public K keyIn(@Nullable Object[] cells, int offset) {
    return shape.pack(cells, offset, arity());
  }

  /** Returns the position of a part, and refuses one that the keys do not have. */
  public int checkPosition(int position) {
    if (position < 0 || position >= arity()) {
      throw new IndexOutOfBoundsException(
          "there is no position "
              + position
              + ": keys have "
              + arity()
              + " parts, which count from 0");
    }
    return position;
  }

  /** Returns one part of a whole key, and refuses a key that could not be put. */
  public @Nullable Object partOf(K key, int position) {
    return shape.part(checkLength(key), position);
  }

  @Override
  void storeKey(int row, K key) {
    for (int i = 0; i < arity(); i++) {
      cells[row * width() + i] = shape.part(key, i);
    }
  }

  @Override
  public int hash(K key) {
    checkLength(key);
    long sum = 0;
    for (int i = 0; i < arity(); i++) {
      sum += term(i, shape.part(key, i));
    }
    return Mix.finishParts(sum);
  }

  @Override
  void hashInto(K key, KeyedHasher hasher) {
    for (int i = 0; i < arity(); i++) {
      hasher.put(shape.part(key, i), equivalences[i]);
    }
  }

  @Override
  boolean mayOrderByCompareTo() {
    return false;
  }

  @Override
  public <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return new ElementTable<>(wholeKeys);
  }

  @Override
  boolean matches(int row, K key) {
    for (int i = 0; i < arity(); i++) {
      if (!partMatches(row * width(), i, shape.part(key, i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean hasShapeOfKey(@Nullable Object object) {
    return shape.length(object) == arity();
  }

  /** Returns whether the key of a row has a part. One of the wrong type is in no key. */
  public boolean rowHasPart(int row, int position, @Nullable Object part) {
    try {
      return partMatches(row * width(), position, part);
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(equivalences[position], wrongType);
      return false;
    }
  }

  private long term(int position, @Nullable Object part) {
    return Mix.partTerm(
        position, isNatural() ? Keys.naturalHash(part) : Keys.hash(equivalences[position], part));
  }

  /** Returns whether all parts have natural equality, which spares a look at each equivalence. */
  private boolean isNatural() {
    return Keys.isNatural(wholeKeys);
  }

  private boolean partMatches(int offset, int position, @Nullable Object part) {
    Object stored = cells[offset + position];
    return isNatural()
        ? Keys.equal(part, stored)
        : Keys.equivalent(equivalences[position], part, stored);
  }

  private K checkLength(K key) {
    if (shape.length(requireNonNull(key, "a part may be null, but not the whole key")) != arity()) {
      throw wrongLength(key, shape.length(key));
    }
    return key;
  }

  private IllegalArgumentException wrongLength(Object key, int length) {
    return new IllegalArgumentException(
        "keys of this map have "
            + arity()
            + " parts, but "
            + Keys.describe(key)
            + " has "
            + length);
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
    for (int attempt = 0; attempt < UnlockedRead.MAX_ATTEMPTS; attempt++) {
      int removals = removals();
      @Nullable Object[] cells = UnlockedRead.begin(this);
      try {
        int row = find(hash(count, a, b, c, d, e), count, a, b, c, d, e);
        if (row == ABSENT) {
          break;
        }
        V value = Keys.cast(cells[row * (count + 1) + count]);
        if (UnlockedRead.isValid(this, removals, cells)) {
          return value;
        }
      } catch (RuntimeException failure) {
        if (!UnlockedRead.shouldRetry(failure, this, removals, cells)) {
          break;
        }
      }
    }
    return fallback;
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
      Keys.rethrowIfNatural(wholeKeys, wrongType);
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
    int hash = hash(count, a, b, c, d, e);
    int row = find(hash, count, a, b, c, d, e);
    if (row != ABSENT) {
      return setValueAt(row, value);
    }
    add(hash, count, a, b, c, d, e, value);
    return null;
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
    int hash = hash(count, a, b, c, d, e);
    int row = find(hash, count, a, b, c, d, e);
    if (row != ABSENT) {
      return putIfNullAt(row, value);
    }
    add(hash, count, a, b, c, d, e, value);
    return null;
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
    requireNonNull(supplier);
    int hash = hash(count, a, b, c, d, e);
    int row = find(hash, count, a, b, c, d, e);
    V present = valueOr(row, null);
    if (present != null) {
      return present;
    }
    int expectedModCount = modCount();
    V value = supplier.get();
    checkUnchanged(expectedModCount);
    if (value != null && row != ABSENT) {
      setValueAt(row, value);
    } else if (value != null) {
      add(hash, count, a, b, c, d, e, value);
    }
    return value;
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
    requireNonNull(value);
    requireNonNull(function);
    int hash = hash(count, a, b, c, d, e);
    int row = find(hash, count, a, b, c, d, e);
    if (row != ABSENT) {
      return mergeAt(row, value, function);
    }
    add(hash, count, a, b, c, d, e, value);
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
    long sum = term(0, a) + term(1, b);
    sum += count > 2 ? term(2, c) : 0;
    sum += count > 3 ? term(3, d) : 0;
    sum += count > 4 ? term(4, e) : 0;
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

  private void add(
      int hash,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      V value) {
    if (partIndexes != null) {
      add(keyIn(array(a, b, c, d, e), 0), hash, value);
      return;
    }
    InsertionPoint insertionPoint =
        belongsInTree(hash) ? insertionPointFor(keyIn(array(a, b, c, d, e), 0), hash) : null;
    int row = prepareRow();
    int offset = row * (count + 1);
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
    cells[offset + count] = value;
    addRow(row, hash, insertionPoint);
  }

  private static @Nullable Object[] array(@Nullable Object... parts) {
    return parts;
  }
}
