package dev.equimap.collect;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Equivalence;
import dev.equimap.table.concurrent.ConcurrentTable;
import dev.equimap.table.rows.Capacity;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.OwnCollections;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ConcurrentHashMap} whose keys are compared by an {@link Equivalence}.
 *
 * <pre>{@code
 * ConcurrentMap<String, Integer> hits = new ConcurrentEquivalenceHashMap<>(Equivalences.caseInsensitive());
 * hits.merge("/Home", 1, Integer::sum);  // from any thread
 * }</pre>
 *
 * <p>It has the guarantees of {@code ConcurrentHashMap}, on which it stands. Keys and values may
 * not be null, and there is no order. {@code compute} and its kin are atomic, and their functions
 * must not write to the map. The {@code removeIf} of the values and of the entries spares a mapping
 * whose value changed after it was tested. Iterators are weakly consistent, and an entry is a
 * snapshot whose {@code setValue} writes through. Adding to the entry set puts.
 *
 * <p>The equivalence decides in every method and view, as in {@link EquivalenceHashMap}, and must
 * be safe to call from many threads. A present key keeps its first spelling. Keys of one class that
 * were chosen to collide cost O(log n) each, on the same terms as there. Under natural equality it
 * gives {@code ConcurrentHashMap}'s answers for equal keys of any classes, so a map with keys of
 * several classes may be as slow as that is. The defence ends for the whole map once a colliding
 * key is a list, an entry or a JDK value with an {@code equals} of your own, and is not {@code
 * KeyedHashable}. It also ends once colliding keys mix {@code KeyedHashable} objects with others
 * that might equal them.
 *
 * <p>With an equivalence, each call wraps its key in a small object. Under natural equality,
 * strings, {@code Long}s, {@code Integer}s and enums are never wrapped. The first other key that is
 * put decides for all the rest: they are wrapped if it is a list, a date, a {@code KeyedHashable}
 * or a similar key that needs the wrapper to stay fast when it collides. Such keys are not defended
 * in a map whose first key needed none, and a {@code Comparable} class of yours is not in the
 * opposite case.
 *
 * <p>The class is open so that a subclass can fix the equivalence in its constructor, which
 * frameworks that create maps need. Views and bulk methods do not call an overridden {@code put} or
 * {@code remove}.
 *
 * @since 1.1
 */
public class ConcurrentEquivalenceHashMap<K, V> implements ConcurrentMap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    OwnCollections.registerMap(ConcurrentEquivalenceHashMap.class);
  }

  private final transient ConcurrentTable<K, V> table;

  /** Takes the place of the table in a collection that was read from a stream. */
  private transient @Nullable ConcurrentTable<K, V> readTable;

  /** Makes an empty map with natural equality. */
  public ConcurrentEquivalenceHashMap() {
    this(Equivalence.equals());
  }

  /**
   * Makes an empty map with natural equality.
   *
   * @param expectedSize how many keys it takes without growing
   * @throws IllegalArgumentException if that is negative
   */
  public ConcurrentEquivalenceHashMap(int expectedSize) {
    this(Equivalence.equals(), expectedSize);
  }

  /**
   * Makes an empty map with natural equality, from the arguments that {@code ConcurrentHashMap}
   * takes.
   *
   * @param expectedSize how many keys it takes without growing
   * @param loadFactor checked, and otherwise ignored
   * @throws IllegalArgumentException if the size is negative or the factor is not positive
   * @since 1.2
   */
  public ConcurrentEquivalenceHashMap(int expectedSize, float loadFactor) {
    this(expectedSize, loadFactor, 1);
  }

  /**
   * Makes an empty map with natural equality, from the arguments that {@code ConcurrentHashMap}
   * takes.
   *
   * @param expectedSize how many keys it takes without growing
   * @param loadFactor checked, and otherwise ignored
   * @param concurrencyLevel how many threads will write; it makes room for at least that many keys
   * @throws IllegalArgumentException if the size is negative, or the factor or the level not
   *     positive
   * @since 1.2
   */
  public ConcurrentEquivalenceHashMap(int expectedSize, float loadFactor, int concurrencyLevel) {
    this(expectedSize < 0 ? expectedSize : Math.max(expectedSize, concurrencyLevel));
    Capacity.checkLoadFactor(loadFactor);
    checkArgument(
        concurrencyLevel > 0,
        "the concurrency level must be positive, but was %s",
        concurrencyLevel);
  }

  /**
   * Makes a map with natural equality, whatever equality the given map has.
   *
   * @param map the entries to start with
   */
  public ConcurrentEquivalenceHashMap(Map<? extends K, ? extends V> map) {
    this(Equivalence.equals(), map);
  }

  /**
   * Makes an empty map.
   *
   * @param equivalence what compares keys
   */
  public ConcurrentEquivalenceHashMap(Equivalence<? super K> equivalence) {
    table = new ConcurrentTable<>(equivalence);
  }

  /**
   * Makes an empty map.
   *
   * @param equivalence what compares keys
   * @param expectedSize how many keys it takes without growing
   * @throws IllegalArgumentException if that is negative
   */
  public ConcurrentEquivalenceHashMap(Equivalence<? super K> equivalence, int expectedSize) {
    table = new ConcurrentTable<>(equivalence, expectedSize);
  }

  /**
   * Makes a map with the given entries. Of equivalent keys, the first spelling and the last value
   * are kept.
   *
   * @param equivalence what compares keys
   * @param map the entries to start with
   */
  public ConcurrentEquivalenceHashMap(
      Equivalence<? super K> equivalence, Map<? extends K, ? extends V> map) {
    this(equivalence, map.size());
    table.putAll(map);
  }

  /**
   * {@return an empty, serializable set with the guarantees of this map}
   *
   * @param equivalence what compares the elements, which may not be null
   */
  public static <E> Set<E> newKeySet(Equivalence<? super E> equivalence) {
    return new ConcurrentKeySet<>(new ConcurrentTable<>(equivalence));
  }

  /**
   * {@return an empty, serializable set with natural equality and the guarantees of this map}
   *
   * @since 1.2
   */
  public static <E> Set<E> newKeySet() {
    return newKeySet(Equivalence.equals());
  }

  /**
   * {@return an empty, serializable set with natural equality and the guarantees of this map}
   *
   * @param expectedSize how many elements it takes without growing
   * @throws IllegalArgumentException if that is negative
   * @since 1.2
   */
  public static <E> Set<E> newKeySet(int expectedSize) {
    return new ConcurrentKeySet<>(new ConcurrentTable<>(Equivalence.equals(), expectedSize));
  }

  /**
   * {@return the number of keys, which unlike {@link #size} may be above {@code Integer.MAX_VALUE}}
   * It is an estimate while other threads write.
   *
   * @since 1.2
   */
  public long mappingCount() {
    return table().mappingCount();
  }

  /** {@return what compares the keys} */
  public Equivalence<? super K> equivalence() {
    return table().keyEquivalence();
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean isEmpty() {
    return table().isEmpty();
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
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table().forEach(action);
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

  /** Compares with another map, as {@link EquivalenceHashMap#equals} does. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object == this || MapContract.equal(table(), object);
  }

  /** Returns what {@link EquivalenceHashMap#hashCode} would for these entries. */
  @Override
  public int hashCode() {
    return MapContract.hashCode(table());
  }

  @Override
  public String toString() {
    return MapContract.toString(table(), this);
  }

  private ConcurrentTable<K, V> table() {
    return Construction.readOrConstructed(readTable, table);
  }

  /**
   * Writes the map.
   *
   * @throws IOException if an equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalence, the number of entries (int), then each
   *     key and its value
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    ConcurrentSerialForm.write(out, table());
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
    readTable = ConcurrentSerialForm.readEmptyTable(in);
    ConcurrentSerialForm.readContents(in, table());
  }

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
