package dev.equimap.collect;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An {@link EquivalenceHashMap} that can replace a {@code LinkedHashMap}: it offers access order,
 * calls {@link #removeEldestEntry}, and is a {@code SequencedMap} on Java 21 and later.
 *
 * <pre>{@code
 * Map<String, Page> pages = LinkedEquivalenceHashMap.lru(Equivalences.caseInsensitive(), 1_000);
 * pages.computeIfAbsent("/Home", this::render);  // drops the least recently used page if full
 * }</pre>
 *
 * <p><b>Access order.</b> As in {@code LinkedHashMap}, these move a key that is present to the end:
 * {@code get}, {@code getOrDefault}, {@code put}, {@code putAll} and {@code putIfAbsent}; {@code
 * replace} if it replaces; and {@code merge} and the {@code compute} methods if they return a
 * value. No other method does, and no view. A move takes amortized constant time, and fails open
 * iterators. So in access order <b>a read writes</b>, and threads that only call {@code get} need a
 * lock too.
 *
 * <p>If you need none of this, {@link EquivalenceHashMap} keeps insertion order as well. Nulls,
 * cost, entries and failures are as they are there.
 *
 * @since 1.2
 */
public class LinkedEquivalenceHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends EquivalenceHashMap<K, V> implements MapSequence<K, V> {
  @Serial private static final long serialVersionUID = 1;

  private transient boolean accessOrder;

  /** Zero for no bound, as in a subclass that was stored before it extended this class. */
  private transient int maximumSize;

  /** Makes an empty map with natural equality, in insertion order. */
  public LinkedEquivalenceHashMap() {}

  /** As {@link EquivalenceHashMap#EquivalenceHashMap(int)}, in insertion order. */
  public LinkedEquivalenceHashMap(int expectedSize) {
    super(expectedSize);
  }

  /** As {@link EquivalenceHashMap#EquivalenceHashMap(int, float)}, in insertion order. */
  public LinkedEquivalenceHashMap(int expectedSize, float loadFactor) {
    super(expectedSize, loadFactor);
  }

  /**
   * Makes an empty map with natural equality, from the arguments that {@code LinkedHashMap} takes.
   *
   * @param expectedSize how many keys it takes without growing
   * @param loadFactor checked, and otherwise ignored
   * @param accessOrder true for access order, and false for insertion order
   * @throws IllegalArgumentException if the size is out of range or the factor is not positive
   */
  public LinkedEquivalenceHashMap(int expectedSize, float loadFactor, boolean accessOrder) {
    super(expectedSize, loadFactor);
    this.accessOrder = accessOrder;
  }

  /**
   * As {@link EquivalenceHashMap#EquivalenceHashMap(Map)}, in insertion order. It evicts nothing.
   */
  public LinkedEquivalenceHashMap(Map<? extends K, ? extends V> map) {
    super(map);
  }

  /** Makes an empty map in insertion order. */
  public LinkedEquivalenceHashMap(Equivalence<? super @NonNull K> equivalence) {
    super(equivalence);
  }

  /** As {@link EquivalenceHashMap#EquivalenceHashMap(Equivalence, int)}, in insertion order. */
  public LinkedEquivalenceHashMap(Equivalence<? super @NonNull K> equivalence, int expectedSize) {
    super(equivalence, expectedSize);
  }

  /**
   * Makes an empty map.
   *
   * @param equivalence what compares keys
   * @param expectedSize how many keys it takes without growing
   * @param accessOrder true for access order, and false for insertion order
   * @throws IllegalArgumentException if the size is negative or above 2<sup>29</sup>
   */
  public LinkedEquivalenceHashMap(
      Equivalence<? super @NonNull K> equivalence, int expectedSize, boolean accessOrder) {
    super(equivalence, expectedSize);
    this.accessOrder = accessOrder;
  }

  /**
   * As {@link EquivalenceHashMap#EquivalenceHashMap(Equivalence, Map)}, in insertion order. It
   * evicts nothing.
   */
  public LinkedEquivalenceHashMap(
      Equivalence<? super @NonNull K> equivalence, Map<? extends K, ? extends V> map) {
    super(equivalence, map);
  }

  /** As {@link #lru(Equivalence, int)}, with natural equality. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      LinkedEquivalenceHashMap<K, V> lru(int maximumSize) {
    return LinkedEquivalenceHashMap.<K, V>lru(Equivalence.equals(), maximumSize);
  }

  /**
   * Makes an empty cache in access order, which drops the least recently used key when it would
   * hold too many. It takes memory only as it fills. Its clones and its serialized copies keep the
   * bound.
   *
   * @param equivalence what compares keys
   * @param maximumSize the most keys that it holds
   * @return the cache
   * @throws IllegalArgumentException if that size is below 1
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      LinkedEquivalenceHashMap<K, V> lru(
          Equivalence<? super @NonNull K> equivalence, int maximumSize) {
    checkArgument(maximumSize >= 1, "the maximum size must be at least 1, but was %s", maximumSize);
    LinkedEquivalenceHashMap<K, V> cache =
        new LinkedEquivalenceHashMap<K, V>(equivalence, 0, /* accessOrder= */ true);
    cache.maximumSize = maximumSize;
    return cache;
  }

  /**
   * Says whether to remove the first entry. It is called after each new key has been added, but not
   * by a constructor, by {@code clone} or by deserialization. It may remove entries itself, and
   * should then return false. If it throws, the new key stays.
   *
   * @param eldest the first entry, which is live. It is the new one if the map was empty, or if
   *     that came through {@link #putFirst}.
   * @return whether the map should remove that key; unless overridden, only in a full {@link #lru}
   */
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return isOverfull();
  }

  private void afterAdding() {
    // Only a subclass or a cache can want to evict, and only a subclass needs the entry.
    if (getClass() != LinkedEquivalenceHashMap.class) {
      offerEldestEntry();
    } else if (isOverfull()) {
      table().removeRow(table().firstRow());
    }
  }

  private boolean isOverfull() {
    return maximumSize > 0 && table().size() > maximumSize;
  }

  private void offerEldestEntry() {
    int row = table().firstRow();
    int modCount = table().modCount();
    Map.Entry<K, V> eldest = requireNonNull(table().entryAt(row));
    if (removeEldestEntry(eldest)) {
      table().removeAt(table().modCount() == modCount ? row : table().rowOf(eldest.getKey()));
    }
  }

  /** Records an access of a row, which may be ABSENT, and returns that row. */
  private int access(int row) {
    if (accessOrder && row != ABSENT) {
      table().moveToEnd(row);
    }
    return row;
  }

  private @Nullable V add(K key, int hash, V value) {
    if (maximumSize > 0) {
      table().addToCache(key, hash, value, maximumSize);
    } else {
      table().add(key, hash, value);
      afterAdding();
    }
    return null;
  }

  /** Keeps the table of a cache from growing beyond its bound, for a call that may add a key. */
  private void expectNewKey() {
    if (maximumSize > 0) {
      table().expectCache(maximumSize);
    }
  }

  /** Finishes a call that ran a function, for a key that was in this row or was absent. */
  private @Nullable V afterComputing(int row, @Nullable V result) {
    if (result != null && row == ABSENT) {
      afterAdding();
    } else if (result != null) {
      access(row);
    }
    return result;
  }

  // The ends

  /**
   * Maps a key to a value and makes it the first, in amortized constant time. A key that is present
   * keeps its spelling. As in {@code LinkedHashMap}, a full cache evicts a new key at once.
   *
   * @return the old value, or null
   */
  @SuppressWarnings("MissingOverride") // From Java 21 on.
  public @Nullable V putFirst(K key, V value) {
    int hash = table().hash(key);
    int row = table().find(key, hash);
    if (row != ABSENT) {
      table().moveToFront(row);
      return table().setValueAt(row, value);
    }
    expectNewKey();
    table().addFirst(key, hash, value);
    afterAdding();
    return null;
  }

  @Override
  public @Nullable V putLast(K key, V value) {
    int before = table().size();
    expectNewKey();
    V old = super.putLast(key, value);
    if (table().size() > before) {
      afterAdding();
    }
    return old;
  }

  /** {@return an unmodifiable snapshot of the first entry, or null if the map is empty} */
  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return snapshot(super.firstEntry());
  }

  /** {@return an unmodifiable snapshot of the last entry, or null if the map is empty} */
  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return snapshot(super.lastEntry());
  }

  /** Removes the first entry, and returns an unmodifiable snapshot of it, or null. */
  @Override
  public @Nullable Entry<K, V> pollFirstEntry() {
    return snapshot(super.pollFirstEntry());
  }

  /** Removes the last entry, and returns an unmodifiable snapshot of it, or null. */
  @Override
  public @Nullable Entry<K, V> pollLastEntry() {
    return snapshot(super.pollLastEntry());
  }

  private @Nullable Entry<K, V> snapshot(@Nullable Entry<K, V> entry) {
    return entry == null ? null : new SimpleImmutableEntry<>(entry);
  }

  // The calls that access or add a key

  @Override
  public @Nullable V get(@Nullable Object key) {
    return accessOrder ? table().valueOr(access(table().rowOf(key)), null) : table().get(key);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    return accessOrder
        ? table().valueOr(access(table().rowOf(key)), defaultValue)
        : table().getOrDefault(key, defaultValue);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return putAndEvict(key, value);
  }

  private @Nullable V putAndEvict(K key, V value) {
    int hash = table().hash(key);
    int row = table().find(key, hash);
    return row == ABSENT ? add(key, hash, value) : table().setValueAt(access(row), value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    // No room is made in advance, because a cache would never use it.
    for (Entry<? extends K, ? extends V> entry : map.entrySet()) {
      putAndEvict(entry.getKey(), entry.getValue());
    }
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    int hash = table().hash(key);
    int row = table().find(key, hash);
    return row == ABSENT ? add(key, hash, value) : table().putIfNullAt(access(row), value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    int row = table().find(key, table().hash(key));
    return row == ABSENT ? null : table().setValueAt(access(row), value);
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    int row = table().find(key, table().hash(key));
    if (!table().hasValue(row, oldValue)) {
      return false;
    }
    table().setValueAt(access(row), newValue);
    return true;
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    int hash = table().hash(key);
    int row = table().find(key, hash);
    if (row != ABSENT) {
      return afterComputing(row, table().computeIfAbsentAt(row, key, hash, function));
    }
    // This is how most caches are filled, so it adds as put does.
    int modCount = table().modCount();
    V value = function.apply(key);
    table().checkUnchangedByFunction(modCount);
    if (value != null) {
      add(key, hash, value);
    }
    return value;
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    int row = table().find(key, table().hash(key));
    return afterComputing(row, table().computeIfPresentAt(row, key, function));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    int hash = table().hash(key);
    int row = table().find(key, hash);
    expectNewKey();
    return afterComputing(row, table().computeAt(row, key, hash, function));
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    int hash = table().hash(key);
    int row = table().find(key, hash);
    expectNewKey();
    return afterComputing(row, table().mergeAt(row, key, hash, value, function));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    // In access order, asking its own reversed view for each key would move them.
    return super.equals(
        object instanceof ReversedMap<?, ?> view && view.isViewOf(this) ? this : object);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** {@return a copy with the same equivalence, entries, kind of order and bound} */
  @Override
  public LinkedEquivalenceHashMap<K, V> clone() {
    return (LinkedEquivalenceHashMap<K, V>) super.clone();
  }

  /**
   * Writes what this class adds to the form of its superclass.
   *
   * @throws IOException if the stream fails
   * @serialData the format version (int 1), 1 for access order or else 0 (int), and the maximum
   *     size (int), which is 0 if there is none
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeInt(accessOrder ? 1 : 0);
    out.writeInt(maximumSize);
  }

  /**
   * Reads what {@code writeObject} wrote.
   *
   * @throws IOException if the stream is damaged or of an unknown version
   * @throws ClassNotFoundException never
   */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.readVersion(in);
    accessOrder = SerialForm.readInt(in, "the kind of order", 0, 1) == 1;
    maximumSize = SerialForm.readInt(in, "the maximum size", 0, Integer.MAX_VALUE);
    if (isOverfull()) {
      throw new InvalidObjectException(
          "a cache of at most " + maximumSize + " keys has " + table().size());
    }
  }
}
