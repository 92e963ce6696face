package dev.equimap.collect;

import com.google.common.base.Equivalence;
import dev.equimap.hash.HashStats;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.core.Rows;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.Capacity;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.OwnCollections;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A hash map whose keys are compared by an {@link Equivalence}. Without one it uses {@code equals},
 * and can replace a {@code HashMap}.
 *
 * <pre>{@code
 * Map<String, String> headers = new EquivalenceHashMap<>(Equivalences.caseInsensitive());
 * headers.put("Accept", "text/html");
 * headers.put("ACCEPT", "image/png");  // {Accept=image/png}
 * }</pre>
 *
 * <p><b>Order</b> is insertion order. Putting to a present key keeps its place and its first
 * spelling.
 *
 * <p><b>The equivalence</b> decides in every method and view; values are compared by {@code
 * equals}. Null is an ordinary key and value, and is never handed to the equivalence. In a method
 * that takes an {@code Object}, a key of a type that the equivalence cannot take is absent.
 *
 * <p><b>Cost.</b> A call hashes its key once and takes amortized constant time. A look-up allocates
 * nothing, unless the equivalence does, or the key is of the wrong type or shares its hash with
 * many others. The map holds at most 2<sup>29</sup> keys.
 *
 * <p><b>Keys chosen to collide</b> cost O(log n) each if the map can order them. Under natural
 * equality, it can order the JDK's values, {@link dev.equimap.hash.KeyedHashable KeyedHashable}
 * keys, and keys whose own class declares {@code Comparable}. Any other equivalence must be a
 * {@link dev.equimap.hash.KeyedHashing KeyedHashing}.
 *
 * <p><b>Entries</b> can be kept. Each reads and writes its mapping for as long as that lasts, and
 * afterwards holds the last value that it saw, even if the key is put again.
 *
 * <p><b>Failures.</b> A call that throws changes nothing, except that a bulk call keeps what it did
 * before. Iterators fail fast, and so do {@code compute} and its kin if the function adds or
 * removes keys.
 *
 * <p><b>Threads.</b> Many may read a safely published map. If any thread writes, all need a lock.
 * Without it, {@code get}, {@code getOrDefault} and {@code containsKey} may miss a key during a
 * write, and two writers can leave a key with the value of another for good. Or use a {@link
 * ConcurrentEquivalenceHashMap}.
 *
 * <p><b>Subclasses</b> can fix an equivalence in their constructor. Views and bulk methods do not
 * call an overridden {@code put} or {@code remove}. For {@code removeEldestEntry} and access order,
 * use {@link LinkedEquivalenceHashMap}.
 */
public class EquivalenceHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    OwnCollections.registerMap(EquivalenceHashMap.class);
  }

  private transient KeyTable<K, V> table;

  /** Makes an empty map with natural equality. */
  public EquivalenceHashMap() {
    this(Equivalence.equals());
  }

  /**
   * Makes an empty map with natural equality.
   *
   * @param expectedSize how many keys it takes without growing
   * @throws IllegalArgumentException if that is negative or above 2<sup>29</sup>
   */
  public EquivalenceHashMap(int expectedSize) {
    this(Equivalence.equals(), expectedSize);
  }

  /**
   * Makes an empty map with natural equality, from the arguments that {@code HashMap} takes.
   *
   * @param expectedSize how many keys it takes without growing
   * @param loadFactor checked, and otherwise ignored
   * @throws IllegalArgumentException if the size is out of range or the factor is not positive
   */
  public EquivalenceHashMap(int expectedSize, float loadFactor) {
    this(expectedSize);
    Capacity.checkLoadFactor(loadFactor);
  }

  /**
   * Makes a map with natural equality, whatever equality the given map has. {@link #clone} keeps an
   * equivalence.
   *
   * @param map the entries to start with
   */
  public EquivalenceHashMap(Map<? extends K, ? extends V> map) {
    this(Equivalence.equals(), map);
  }

  /**
   * Makes an empty map.
   *
   * @param equivalence what compares keys
   */
  @SuppressWarnings("this-escape") // Only this package can override newTable.
  public EquivalenceHashMap(Equivalence<? super @NonNull K> equivalence) {
    table = newTable(equivalence);
  }

  /**
   * Makes an empty map.
   *
   * @param equivalence what compares keys
   * @param expectedSize how many keys it takes without growing
   * @throws IllegalArgumentException if that is negative or above 2<sup>29</sup>
   */
  public EquivalenceHashMap(Equivalence<? super @NonNull K> equivalence, int expectedSize) {
    this(equivalence);
    table().ensureCapacity(expectedSize);
  }

  /**
   * Makes a map with the given entries. Of equivalent keys, the first spelling and the last value
   * are kept.
   *
   * @param equivalence what compares keys
   * @param map the entries to start with
   */
  public EquivalenceHashMap(
      Equivalence<? super @NonNull K> equivalence, Map<? extends K, ? extends V> map) {
    this(equivalence);
    KeyTable<? extends K, ? extends V> source = tableOf(map);
    if (source == null || !table().tryToCopy(source)) {
      table().putAll(map);
    }
  }

  /** Returns the table of one of our maps. A subclass may show other entries than that holds. */
  private static <K extends @Nullable Object, V extends @Nullable Object>
      @Nullable KeyTable<K, V> tableOf(Map<K, V> map) {
    if (map instanceof ImmutableEquivalenceMap<K, V> immutable) {
      return immutable.table();
    }
    return map instanceof EquivalenceHashMap<K, V> mutable
            && (mutable.getClass() == EquivalenceHashMap.class
                || mutable.getClass() == LinkedEquivalenceHashMap.class)
        ? mutable.table()
        : null;
  }

  /** {@return what compares the keys} */
  public Equivalence<? super @NonNull K> equivalence() {
    return table().keyEquivalence();
  }

  /**
   * {@return the stored spelling of a key, or null if it is absent}
   *
   * @param key any spelling of the key
   */
  public @Nullable K getKey(@Nullable Object key) {
    int row = table().rowOf(key);
    return row == Rows.ABSENT ? null : table().keyAt(row);
  }

  /** {@return the oldest entry, or null if the map is empty} */
  public @Nullable Entry<K, V> firstEntry() {
    return table().entryAt(table().firstRow());
  }

  /** {@return the newest entry, or null if the map is empty} */
  public @Nullable Entry<K, V> lastEntry() {
    return table().entryAt(table().lastRow());
  }

  /**
   * Maps a key to a value and makes it the newest, in amortized constant time. A key that is
   * present keeps its spelling, and its entries stay live. Moving a key fails open iterators.
   *
   * @return the old value, or null
   * @since 1.1
   */
  public @Nullable V putLast(K key, V value) {
    return table().putLast(key, value);
  }

  /**
   * Removes the oldest entry, in amortized constant time.
   *
   * @return a detached copy of that entry, or null if the map is empty
   */
  public @Nullable Entry<K, V> pollFirstEntry() {
    return poll(table().firstRow());
  }

  /**
   * Removes the newest entry, in amortized constant time.
   *
   * @return a detached copy of that entry, or null if the map is empty
   */
  public @Nullable Entry<K, V> pollLastEntry() {
    return poll(table().lastRow());
  }

  private @Nullable Entry<K, V> poll(int row) {
    return row == Rows.ABSENT
        ? null
        : new SimpleEntry<>(table().keyAt(row), Keys.<V>cast(table().removeAt(row)));
  }

  /**
   * Makes room, so that puts need not grow the map until it holds this many keys. Removals after
   * this call do not always give their room back.
   *
   * @param expectedSize the number of keys in all
   * @throws IllegalArgumentException if that is negative or above 2<sup>29</sup>
   */
  public void ensureCapacity(int expectedSize) {
    table().ensureCapacity(expectedSize);
  }

  /** Gives back spare room, which removal and {@code clear} keep. Open iterators may then fail. */
  public void trimToSize() {
    table().trimToSize();
  }

  /**
   * Lists the keys whose hash has changed since they were stored. Look-ups miss them until {@link
   * #rehash}, but iterators still reach them and can remove them.
   *
   * @return an unmodifiable snapshot, in the map's order
   */
  public List<K> mutatedKeys() {
    return Rehashing.mutatedKeys(table());
  }

  /**
   * Stores every key under its present hash, keeping the order.
   *
   * @throws IllegalStateException if two keys have become equivalent; nothing changes then
   */
  public void rehash() {
    Rehashing.rehash(table());
  }

  /** {@return how well the stored keys hash, found in O(n log n) time} */
  public HashStats stats() {
    return Rehashing.stats(table());
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table().containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return table().containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return table().get(key);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    return table().getOrDefault(key, defaultValue);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return table().put(key, value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    table().putAll(map);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return table().putIfAbsent(key, value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return table().remove(key);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return table().remove(key, value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return table().replace(key, value);
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return table().replace(key, oldValue, newValue);
  }

  /**
   * {@inheritDoc}
   *
   * <p>A function that adds or removes keys of this map gets a {@code
   * ConcurrentModificationException}. So memoize a recursion with {@code get} and {@code put}:
   *
   * <pre>{@code
   * long fibonacci(int n) {
   *   Long known = memo.get(n);
   *   if (known == null) {
   *     known = n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
   *     memo.put(n, known);
   *   }
   *   return known;
   * }
   * }</pre>
   */
  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    return table().computeIfAbsent(key, function);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    return table().computeIfPresent(key, function);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return table().compute(key, function);
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table().merge(key, value, function);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table().forEach(action);
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    table().replaceAll(function);
  }

  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public Set<K> keySet() {
    return table().keySet();
  }

  @Override
  public Collection<V> values() {
    return table().values();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return table().entrySet();
  }

  /**
   * Compares with another map. Two maps of one size are equal when each contains all entries of the
   * other, each by its own rules. Under natural equality, a map from outside this library gets the
   * answer that {@code HashMap} would give.
   */
  @Override
  public boolean equals(@Nullable Object object) {
    return object == this || MapContract.equal(table(), object);
  }

  /**
   * Returns {@link Map#hashCode}, but with the equivalence's hash of each key. Equal maps with one
   * equivalence agree. A map with a custom one may equal a {@code HashMap} and hash differently.
   */
  @Override
  public int hashCode() {
    return MapContract.hashCode(table());
  }

  /** {@return a copy with the same equivalence, keys and values} */
  @Override
  public EquivalenceHashMap<K, V> clone() {
    try {
      @SuppressWarnings("unchecked") // A clone has the class of its original.
      EquivalenceHashMap<K, V> clone = (EquivalenceHashMap<K, V>) super.clone();
      clone.table = newTable(table().keyEquivalence());
      clone.table.copyRowsFrom(table());
      return clone;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  final KeyTable<K, V> table() {
    return Construction.checked(table);
  }

  KeyTable<K, V> newTable(Equivalence<?> equivalence) {
    return new KeyTable<>(equivalence);
  }

  /**
   * Writes the map.
   *
   * @throws IOException if the equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalence, the number of entries (int), then each
   *     key and its value, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeTable(out, table());
  }

  /**
   * Reads what {@code writeObject} wrote.
   *
   * @throws IOException if the stream is damaged or of an unknown version
   * @throws ClassNotFoundException if a class of the contents is missing
   */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.readVersion(in);
    table = newTable(SerialForm.readEquivalence(in));
    afterReading(SerialForm.readRows(in, table()));
  }

  /** Tells the linked map how many entries the stream had. */
  void afterReading(int count) {}

  /**
   * Refuses a stream that has only a subclass's data.
   *
   * @throws InvalidObjectException always
   */
  @Serial
  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("the stream has no contents for this collection");
  }
}
