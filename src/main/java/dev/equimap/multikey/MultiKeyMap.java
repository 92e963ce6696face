package dev.equimap.multikey;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.hash.HashStats;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.jackson.JsonEntry;
import dev.equimap.table.jackson.JsonMultiKeyMap;
import dev.equimap.table.jackson.JsonPath;
import dev.equimap.table.jackson.NoMerging;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.key.KeyShape;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.NeedsAModule;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.view.MapContract;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A map whose key has a fixed number of parts, which are passed one by one. No key object is made
 * or stored.
 *
 * <pre>{@code
 * MultiKeyMap<String, Integer> stock = MultiKeyMap.withArity(3);
 * stock.put("Oslo", "tea", "green", 12);
 * stock.get("Oslo", "tea", "green");  // 12
 * }</pre>
 *
 * <p>There are methods for two to five parts, and {@link #asMap} serves every arity. Passing
 * another number of parts than the map's is an {@code IllegalArgumentException}. For parts of
 * different types, prefer {@link MultiKeyMap2}, {@link MultiKeyMap3} or {@link MultiKeyMap4}. To
 * find all keys that start with some parts, use {@link dev.equimap.nested.NestedKeyMap
 * NestedKeyMap}.
 *
 * <p>Order is insertion order, and null is an ordinary part and value. Cost, failures and threads
 * are as in {@link dev.equimap.collect.EquivalenceHashMap EquivalenceHashMap}. This is not a {@code
 * Map}, because {@code remove(a, b)} would clash with {@code Map.remove(key, value)}.
 *
 * @param <K> the type of key parts
 */
public final class MultiKeyMap<K extends @Nullable Object, V extends @Nullable Object>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** No field is part of the serial form. */
  @Serial
  @SuppressWarnings("unused") // Serialization reads it.
  private static final ObjectStreamField[] serialPersistentFields = {};

  @JsonIgnore
  @SuppressWarnings("unused") // Gson and Kryo read it.
  private Collection<Object> needsAModule = NeedsAModule.INSTANCE;

  private transient PartsTable<List<K>, V> table;

  private MultiKeyMap(PartsTable<List<K>, V> table) {
    this.table = table;
  }

  /**
   * {@return an empty map whose parts are compared by {@code equals}}
   *
   * @param <K> the type of key parts
   * @param arity the number of parts in a key
   * @throws IllegalArgumentException if that is below 2 or above 65,535
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      MultiKeyMap<K, V> withArity(int arity) {
    return withEquivalences(
        Collections.nCopies(PartsTable.checkArity(arity), Equivalence.equals()));
  }

  /**
   * {@return an empty map with one part for each equivalence}
   *
   * @param <K> the type of key parts
   * @param equivalences what compares each part
   * @throws IllegalArgumentException if there are fewer than 2 or more than 65,535
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      MultiKeyMap<K, V> withEquivalences(
          List<? extends Equivalence<? super @NonNull K>> equivalences) {
    return new MultiKeyMap<>(new PartsTable<List<K>, V>(KeyShape.list(), equivalences));
  }

  /** {@return the value of a key, or null if it is absent} */
  public @Nullable V get(@Nullable Object a, @Nullable Object b) {
    return table().getOrDefault(2, a, b, null, null, null, null);
  }

  /** {@return the value of a key, or null if it is absent} */
  public @Nullable V get(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return table().getOrDefault(3, a, b, c, null, null, null);
  }

  /** {@return the value of a key, or null if it is absent} */
  public @Nullable V get(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return table().getOrDefault(4, a, b, c, d, null, null);
  }

  /** {@return the value of a key, or null if it is absent} */
  public @Nullable V get(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    return table().getOrDefault(5, a, b, c, d, e, null);
  }

  /**
   * {@return the value of a key, or the default if it is absent}
   *
   * @param defaultValue the result for an absent key
   */
  public @Nullable V getOrDefault(
      @Nullable Object a, @Nullable Object b, @Nullable V defaultValue) {
    return table().getOrDefault(2, a, b, null, null, null, defaultValue);
  }

  /**
   * {@return the value of a key, or the default if it is absent}
   *
   * @param defaultValue the result for an absent key
   */
  public @Nullable V getOrDefault(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable V defaultValue) {
    return table().getOrDefault(3, a, b, c, null, null, defaultValue);
  }

  /**
   * {@return the value of a key, or the default if it is absent}
   *
   * @param defaultValue the result for an absent key
   */
  public @Nullable V getOrDefault(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable V defaultValue) {
    return table().getOrDefault(4, a, b, c, d, null, defaultValue);
  }

  /**
   * {@return the value of a key, or the default if it is absent}
   *
   * @param defaultValue the result for an absent key
   */
  public @Nullable V getOrDefault(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable V defaultValue) {
    return table().getOrDefault(5, a, b, c, d, e, defaultValue);
  }

  /** {@return whether a key is present} */
  public boolean containsKey(@Nullable Object a, @Nullable Object b) {
    return table().containsKey(2, a, b, null, null, null);
  }

  /** {@return whether a key is present} */
  public boolean containsKey(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return table().containsKey(3, a, b, c, null, null);
  }

  /** {@return whether a key is present} */
  public boolean containsKey(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return table().containsKey(4, a, b, c, d, null);
  }

  /** {@return whether a key is present} */
  public boolean containsKey(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    return table().containsKey(5, a, b, c, d, e);
  }

  /**
   * Maps a key to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, K b, V value) {
    return table().put(2, a, b, null, null, null, value);
  }

  /**
   * Maps a key to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, K b, K c, V value) {
    return table().put(3, a, b, c, null, null, value);
  }

  /**
   * Maps a key to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, K b, K c, K d, V value) {
    return table().put(4, a, b, c, d, null, value);
  }

  /**
   * Maps a key to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, K b, K c, K d, K e, V value) {
    return table().put(5, a, b, c, d, e, value);
  }

  /**
   * Maps a key to a value, if it is absent or mapped to null.
   *
   * @return the old value, or null
   */
  public @Nullable V putIfAbsent(K a, K b, V value) {
    return table().putIfAbsent(2, a, b, null, null, null, value);
  }

  /**
   * Maps a key to a value, if it is absent or mapped to null.
   *
   * @return the old value, or null
   */
  public @Nullable V putIfAbsent(K a, K b, K c, V value) {
    return table().putIfAbsent(3, a, b, c, null, null, value);
  }

  /**
   * Maps a key to a value, if it is absent or mapped to null.
   *
   * @return the old value, or null
   */
  public @Nullable V putIfAbsent(K a, K b, K c, K d, V value) {
    return table().putIfAbsent(4, a, b, c, d, null, value);
  }

  /**
   * Maps a key to a value, if it is absent or mapped to null.
   *
   * @return the old value, or null
   */
  public @Nullable V putIfAbsent(K a, K b, K c, K d, K e, V value) {
    return table().putIfAbsent(5, a, b, c, d, e, value);
  }

  /**
   * Maps a key to a new value, if it is absent or mapped to null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain MultiKeyMap2#computeIfAbsent how to memoize a recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, K b, Supplier<? extends V> supplier) {
    return table().computeIfAbsent(2, a, b, null, null, null, supplier);
  }

  /**
   * Maps a key to a new value, if it is absent or mapped to null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain MultiKeyMap2#computeIfAbsent how to memoize a recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, K b, K c, Supplier<? extends V> supplier) {
    return table().computeIfAbsent(3, a, b, c, null, null, supplier);
  }

  /**
   * Maps a key to a new value, if it is absent or mapped to null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain MultiKeyMap2#computeIfAbsent how to memoize a recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, K b, K c, K d, Supplier<? extends V> supplier) {
    return table().computeIfAbsent(4, a, b, c, d, null, supplier);
  }

  /**
   * Maps a key to a new value, if it is absent or mapped to null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain MultiKeyMap2#computeIfAbsent how to memoize a recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, K b, K c, K d, K e, Supplier<? extends V> supplier) {
    return table().computeIfAbsent(5, a, b, c, d, e, supplier);
  }

  /**
   * Replaces the value of a key by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the key
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, K b, UnaryOperator<@Nullable V> operator) {
    return table().compute(2, a, b, null, null, null, operator);
  }

  /**
   * Replaces the value of a key by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the key
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, K b, K c, UnaryOperator<@Nullable V> operator) {
    return table().compute(3, a, b, c, null, null, operator);
  }

  /**
   * Replaces the value of a key by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the key
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, K b, K c, K d, UnaryOperator<@Nullable V> operator) {
    return table().compute(4, a, b, c, d, null, operator);
  }

  /**
   * Replaces the value of a key by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the key
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, K b, K c, K d, K e, UnaryOperator<@Nullable V> operator) {
    return table().compute(5, a, b, c, d, e, operator);
  }

  /**
   * Maps a key to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the key
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a, K b, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table().merge(2, a, b, null, null, null, value, function);
  }

  /**
   * Maps a key to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the key
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a, K b, K c, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table().merge(3, a, b, c, null, null, value, function);
  }

  /**
   * Maps a key to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the key
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a,
      K b,
      K c,
      K d,
      V value,
      BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table().merge(4, a, b, c, d, null, value, function);
  }

  /**
   * Maps a key to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the key
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a,
      K b,
      K c,
      K d,
      K e,
      V value,
      BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table().merge(5, a, b, c, d, e, value, function);
  }

  /**
   * Removes a key.
   *
   * @return its value, or null
   */
  public @Nullable V remove(@Nullable Object a, @Nullable Object b) {
    return table().removeAt(table().rowOf(2, a, b, null, null, null));
  }

  /**
   * Removes a key.
   *
   * @return its value, or null
   */
  public @Nullable V remove(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return table().removeAt(table().rowOf(3, a, b, c, null, null));
  }

  /**
   * Removes a key.
   *
   * @return its value, or null
   */
  public @Nullable V remove(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return table().removeAt(table().rowOf(4, a, b, c, d, null));
  }

  /**
   * Removes a key.
   *
   * @return its value, or null
   */
  public @Nullable V remove(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    return table().removeAt(table().rowOf(5, a, b, c, d, e));
  }

  /**
   * Returns a live, writable view with whole keys, which are made as they are read. A null key or
   * one of another length is absent to its queries and refused by its writes. It is not
   * serializable.
   *
   * @return the view
   */
  public Map<List<K>, V> asMap() {
    return table();
  }

  /**
   * Returns a live view of the entries of {@link #asMap} that have this part, in order. Putting a
   * key without it is an {@code IllegalArgumentException}. Unless the part is {@linkplain
   * #indexPart indexed}, counting or iterating the view scans the map. Its iterators fail if any
   * key of the map is added or removed.
   *
   * @param position 0 for the first part, 1 for the second, and so on
   * @param part what that part must be
   * @return the view
   * @throws IndexOutOfBoundsException if the keys have no such part
   * @since 1.1
   */
  public Map<List<K>, V> where(int position, K part) {
    return new PartView<>(table(), position, part);
  }

  /**
   * Indexes a part, so that a view from {@link #where} costs what the view holds, and not a scan of
   * the map. The index costs each write amortized constant time, and each entry at least 12 bytes.
   * {@link #copy} keeps it, and a serialized map does not. Indexing a part again does nothing.
   *
   * @param position 0 for the first part, 1 for the second, and so on
   * @throws IndexOutOfBoundsException if the keys have no such part
   * @since 1.1
   */
  public void indexPart(int position) {
    table().indexPart(position);
  }

  /**
   * Returns a new set of the parts at one position, under their equivalence. Each is spelled as it
   * first occurs, in insertion order as long as nothing was removed. It scans the map, unless the
   * part is {@linkplain #indexPart indexed}.
   *
   * @param position 0 for the first part, 1 for the second, and so on
   * @return the set
   * @throws IndexOutOfBoundsException if the keys have no such part
   * @since 1.2
   */
  public EquivalenceHashSet<K> distinct(int position) {
    return DistinctParts.<K>of(table(), position);
  }

  /**
   * {@return a live view of the values, in order}
   *
   * @since 1.2
   */
  public Collection<V> values() {
    return asMap().values();
  }

  /**
   * {@return what compares each part, in their order}
   *
   * @since 1.2
   */
  public List<Equivalence<? super @NonNull K>> equivalences() {
    return List.copyOf(table().equivalences());
  }

  /**
   * Puts all entries of another map, in its order.
   *
   * @param other the map to read
   * @throws IllegalArgumentException if its arity is another
   */
  public void putAll(MultiKeyMap<? extends K, ? extends V> other) {
    checkArgument(
        other.arity() == arity(), "keys of this map have %s parts, not %s", arity(), other.arity());
    table().putAll(Keys.<Map<List<K>, V>>cast(other.table()));
  }

  /** {@return a copy with the same equivalences, indexes, parts and values} */
  public MultiKeyMap<K, V> copy() {
    return new MultiKeyMap<>(table().copy());
  }

  /** {@return the number of keys} */
  public int size() {
    return table().size();
  }

  /** {@return whether there are no keys} */
  public boolean isEmpty() {
    return table().isEmpty();
  }

  /** Removes all keys. */
  public void clear() {
    table().clear();
  }

  /**
   * Makes room for this many keys in all, so that the map does not grow until it has more.
   *
   * @throws IllegalArgumentException if the number is negative, or more than a map can hold
   * @since 1.2
   */
  public void ensureCapacity(int expectedSize) {
    table().ensureCapacity(expectedSize);
  }

  /**
   * Gives back spare room, which removal and {@code clear} keep. Open iterators may then fail.
   *
   * @since 1.1
   */
  public void trimToSize() {
    table().trimToSize();
  }

  /** {@return the number of parts in a key} */
  public int arity() {
    return table().arity();
  }

  /** {@return a snapshot of the keys whose hash has changed since they were stored} */
  public List<List<K>> mutatedKeys() {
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

  /** Returns whether an object is a {@code MultiKeyMap} with an equal {@link #asMap} view. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof MultiKeyMap<?, ?> other && table().equals(other.table());
  }

  /** Returns the hash code of {@link #asMap}, which is built from the equivalences' hashes. */
  @Override
  public int hashCode() {
    return table().hashCode();
  }

  /** Prints the entries as a map does. */
  @Override
  public String toString() {
    return MapContract.toString(table(), this);
  }

  private PartsTable<List<K>, V> table() {
    return Construction.checked(table);
  }

  @JsonValue
  JsonMultiKeyMap<K, V> toJson() {
    return new JsonMultiKeyMap<K, V>(arity(), JsonEntry.allOf(asMap(), JsonPath<K, V>::new));
  }

  @ReadsWholeForm
  static <K extends @Nullable Object, V extends @Nullable Object> MultiKeyMap<K, V> fromJson(
      JsonMultiKeyMap<K, V> json) {
    MultiKeyMap<K, V> map = withArity(json.arity());
    JsonEntry.putAll(json.entries(), JsonPath::key, map.asMap());
    return map;
  }

  @NoMerging.Factory
  @SuppressWarnings("DoNotCallSuggester")
  static MultiKeyMap<?, ?> neverCalled(@NoMerging.Unused Object unused) {
    throw NoMerging.refusal();
  }

  @JsonUnwrapped
  @SuppressWarnings("unused") // Jackson finds it.
  private void setNoMerging(NoMerging never) {}

  /**
   * Writes the map.
   *
   * @throws IOException if the equivalences or the contents cannot be written
   * @serialData the format version (int 1), the arity (int), each part's equivalence, the number of
   *     entries (int), then the parts and the value of each, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    SerialForm.writeEquivalences(out, table().equivalences());
    SerialForm.writeRows(out, table());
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
    needsAModule = NeedsAModule.INSTANCE;
    SerialForm.readVersion(in);
    table =
        new PartsTable<>(KeyShape.list(), SerialForm.readEquivalences(in, 2, PartsTable.MAX_ARITY));
    SerialForm.readRows(in, table());
  }
}
