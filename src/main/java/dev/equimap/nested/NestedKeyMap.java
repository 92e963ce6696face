package dev.equimap.nested;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.table.jackson.JsonEntry;
import dev.equimap.table.jackson.JsonPath;
import dev.equimap.table.jackson.NoMerging;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.NeedsAModule;
import dev.equimap.table.view.MapContract;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A map whose keys are paths of any length, stored as a tree of hash tables. Every branch has a
 * live view.
 *
 * <pre>{@code
 * NestedKeyMap<String, Integer> sales = NestedKeyMap.create();
 * sales.put("north", "2026", "tea", 12);
 * sales.at("north").at("2027").put("tea", 15);
 * sales.at("north").size();  // 2
 * sales.at("north").keys();  // [2026, 2027]
 * }</pre>
 *
 * <p><b>Branches.</b> Writing creates them, reading never does, and an emptied one disappears. A
 * view stays valid whether or not its branch exists. A value may sit at any node. In that node's
 * view it has the empty path, and counts in {@link #size} and {@link #clear}.
 *
 * <p>A list passed to {@code get} is one part. For a whole path in a list, use {@link #asMap}.
 *
 * <p><b>Order</b> is by branch, then by insertion, with a node's own value before those below it.
 * Null is an ordinary part and value.
 *
 * <p><b>Cost.</b> A call takes one hash look-up for each part of the path from the root. Iterating
 * a branch costs what it holds, and fails fast only if that branch changes. Failures and threads
 * are as in {@link dev.equimap.collect.EquivalenceHashMap EquivalenceHashMap}. If you never look up
 * by prefix, {@link dev.equimap.multikey.MultiKeyMap MultiKeyMap} is smaller and faster.
 *
 * <p><b>A loop over {@link #keys}</b> may write below any of those keys. It may empty any of their
 * branches, and then skips those that it has not reached. It may empty and refill the current
 * branch, but refilling another one counts as adding a key, and fails. A stream cannot skip a key,
 * because it has reported its size, and fails instead.
 *
 * @param <K> the type of path parts
 */
public final class NestedKeyMap<K extends @Nullable Object, V extends @Nullable Object>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** No field is part of the serial form. */
  @Serial
  @SuppressWarnings("unused") // Serialization reads it.
  private static final ObjectStreamField[] serialPersistentFields = {};

  @JsonIgnore
  @SuppressWarnings("unused") // Gson and Kryo read it.
  private Collection<Object> needsAModule = NeedsAModule.INSTANCE;

  private transient Subtree subtree;

  private NestedKeyMap(Subtree subtree) {
    this.subtree = subtree;
  }

  /**
   * {@return an empty map whose parts are compared by {@code equals}}
   *
   * @param <K> the type of path parts
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      NestedKeyMap<K, V> create() {
    return create(Equivalence.equals());
  }

  /**
   * {@return an empty map}
   *
   * @param <K> the type of path parts
   * @param equivalence what compares the parts at every level
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> NestedKeyMap<K, V> create(
      Equivalence<? super @NonNull K> equivalence) {
    return new NestedKeyMap<>(Subtree.newTree(List.of(equivalence)));
  }

  /** {@return the value of a path, or null if it has none} */
  public @Nullable V get(@Nullable Object a) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a), null);
  }

  /** {@return the value of a path, or null if it has none} */
  public @Nullable V get(@Nullable Object a, @Nullable Object b) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b), null);
  }

  /** {@return the value of a path, or null if it has none} */
  public @Nullable V get(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b, c), null);
  }

  /** {@return the value of a path, or null if it has none} */
  public @Nullable V get(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b, c, d), null);
  }

  /**
   * {@return the value of a path, or the default if it has none} The last argument is always the
   * default, never a part. For a path in a list, use {@link #asMap}.
   *
   * @param defaultValue the result for a path without a value
   * @since 1.1
   */
  public @Nullable V getOrDefault(@Nullable Object a, @Nullable V defaultValue) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a), defaultValue);
  }

  /**
   * {@return the value of a path, or the default if it has none} The last argument is always the
   * default, never a part. For a path in a list, use {@link #asMap}.
   *
   * @param defaultValue the result for a path without a value
   * @since 1.1
   */
  public @Nullable V getOrDefault(
      @Nullable Object a, @Nullable Object b, @Nullable V defaultValue) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b), defaultValue);
  }

  /**
   * {@return the value of a path, or the default if it has none} The last argument is always the
   * default, never a part. For a path in a list, use {@link #asMap}.
   *
   * @param defaultValue the result for a path without a value
   * @since 1.1
   */
  public @Nullable V getOrDefault(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable V defaultValue) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b, c), defaultValue);
  }

  /**
   * {@return the value of a path, or the default if it has none} The last argument is always the
   * default, never a part. For a path in a list, use {@link #asMap}.
   *
   * @param defaultValue the result for a path without a value
   * @since 1.1
   */
  public @Nullable V getOrDefault(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable V defaultValue) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b, c, d), defaultValue);
  }

  /** {@return whether a path has a value} */
  public boolean containsKey(@Nullable Object a) {
    return Slots.hasValue(subtree().slot(a));
  }

  /** {@return whether a path has a value} */
  public boolean containsKey(@Nullable Object a, @Nullable Object b) {
    return Slots.hasValue(subtree().slot(a, b));
  }

  /** {@return whether a path has a value} */
  public boolean containsKey(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return Slots.hasValue(subtree().slot(a, b, c));
  }

  /** {@return whether a path has a value} */
  public boolean containsKey(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return Slots.hasValue(subtree().slot(a, b, c, d));
  }

  /**
   * Maps a path to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, V value) {
    return subtree().<V>update(new @Nullable Object[] {a}).put(value);
  }

  /**
   * Maps a path to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, K b, V value) {
    return subtree().<V>update(a, b).put(value);
  }

  /**
   * Maps a path to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, K b, K c, V value) {
    return subtree().<V>update(a, b, c).put(value);
  }

  /**
   * Maps a path to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(K a, K b, K c, K d, V value) {
    return subtree().<V>update(a, b, c, d).put(value);
  }

  /**
   * Maps a path to a value, if it has none or is mapped to null.
   *
   * @return the old value, or null
   * @since 1.1
   */
  public @Nullable V putIfAbsent(K a, V value) {
    return subtree().<V>update(new @Nullable Object[] {a}).putIfAbsent(value);
  }

  /**
   * Maps a path to a value, if it has none or is mapped to null.
   *
   * @return the old value, or null
   * @since 1.1
   */
  public @Nullable V putIfAbsent(K a, K b, V value) {
    return subtree().<V>update(a, b).putIfAbsent(value);
  }

  /**
   * Maps a path to a value, if it has none or is mapped to null.
   *
   * @return the old value, or null
   * @since 1.1
   */
  public @Nullable V putIfAbsent(K a, K b, K c, V value) {
    return subtree().<V>update(a, b, c).putIfAbsent(value);
  }

  /**
   * Maps a path to a value, if it has none or is mapped to null.
   *
   * @return the old value, or null
   * @since 1.1
   */
  public @Nullable V putIfAbsent(K a, K b, K c, K d, V value) {
    return subtree().<V>update(a, b, c, d).putIfAbsent(value);
  }

  /**
   * Maps a path to a new value, if it has none or null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain dev.equimap.multikey.MultiKeyMap2#computeIfAbsent how to memoize a
   *     recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, Supplier<? extends V> supplier) {
    return subtree().<V>update(new @Nullable Object[] {a}).computeIfAbsent(supplier);
  }

  /**
   * Maps a path to a new value, if it has none or null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain dev.equimap.multikey.MultiKeyMap2#computeIfAbsent how to memoize a
   *     recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, K b, Supplier<? extends V> supplier) {
    return subtree().<V>update(a, b).computeIfAbsent(supplier);
  }

  /**
   * Maps a path to a new value, if it has none or null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain dev.equimap.multikey.MultiKeyMap2#computeIfAbsent how to memoize a
   *     recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, K b, K c, Supplier<? extends V> supplier) {
    return subtree().<V>update(a, b, c).computeIfAbsent(supplier);
  }

  /**
   * Maps a path to a new value, if it has none or null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain dev.equimap.multikey.MultiKeyMap2#computeIfAbsent how to memoize a
   *     recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(K a, K b, K c, K d, Supplier<? extends V> supplier) {
    return subtree().<V>update(a, b, c, d).computeIfAbsent(supplier);
  }

  /**
   * Replaces the value of a path by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the value
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, UnaryOperator<@Nullable V> operator) {
    return subtree().<V>update(new @Nullable Object[] {a}).compute(operator);
  }

  /**
   * Replaces the value of a path by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the value
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, K b, UnaryOperator<@Nullable V> operator) {
    return subtree().<V>update(a, b).compute(operator);
  }

  /**
   * Replaces the value of a path by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the value
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, K b, K c, UnaryOperator<@Nullable V> operator) {
    return subtree().<V>update(a, b, c).compute(operator);
  }

  /**
   * Replaces the value of a path by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the value
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(K a, K b, K c, K d, UnaryOperator<@Nullable V> operator) {
    return subtree().<V>update(a, b, c, d).compute(operator);
  }

  /**
   * Maps a path to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the value
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return subtree().<V>update(new @Nullable Object[] {a}).merge(value, function);
  }

  /**
   * Maps a path to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the value
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a, K b, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return subtree().<V>update(a, b).merge(value, function);
  }

  /**
   * Maps a path to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the value
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a, K b, K c, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return subtree().<V>update(a, b, c).merge(value, function);
  }

  /**
   * Maps a path to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the value
   * @return the new value, or null
   */
  public @Nullable V merge(
      K a,
      K b,
      K c,
      K d,
      V value,
      BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return subtree().<V>update(a, b, c, d).merge(value, function);
  }

  /**
   * Removes the value of a path, and none below it.
   *
   * @return that value, or null
   */
  public @Nullable V remove(@Nullable Object a) {
    return subtree().<V>remove(new @Nullable Object[] {a});
  }

  /**
   * Removes the value of a path, and none below it.
   *
   * @return that value, or null
   */
  public @Nullable V remove(@Nullable Object a, @Nullable Object b) {
    return subtree().<V>remove(a, b);
  }

  /**
   * Removes the value of a path, and none below it.
   *
   * @return that value, or null
   */
  public @Nullable V remove(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return subtree().<V>remove(a, b, c);
  }

  /**
   * Removes the value of a path, and none below it.
   *
   * @return that value, or null
   */
  public @Nullable V remove(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return subtree().<V>remove(a, b, c, d);
  }

  /**
   * {@return a live view of a branch, which need not exist}
   *
   * @param part what leads to the branch
   */
  public NestedKeyMap<K, V> at(K part) {
    return new NestedKeyMap<>(subtree().at(part));
  }

  /**
   * {@return a live view of the branch at the end of a path, which need not exist}
   *
   * @param path the parts, which are copied
   */
  public NestedKeyMap<K, V> atPath(List<? extends K> path) {
    Subtree end = subtree();
    for (K part : path) {
      end = end.at(part);
    }
    return new NestedKeyMap<>(end);
  }

  /**
   * Finds the longest start of a path that has a value, as a router does. The empty path and the
   * whole path both count.
   *
   * @return the entry of {@link #asMap}, with the stored spellings, or null if there is none
   */
  public Map.@Nullable Entry<List<K>, V> longestPrefix(List<? extends K> path) {
    return paths().longestPrefix(path);
  }

  /**
   * Returns a live set of the parts that lead on from here. Removing one removes its branch. A loop
   * over it may write below any of them, and skips a branch that it has emptied.
   *
   * @return the view
   */
  public Set<K> keys() {
    return new NextKeys<>(subtree());
  }

  /**
   * Returns a live, writable view of all values, with whole paths as keys. A null key is absent to
   * its queries and refused by its writes. It is not serializable.
   *
   * @return the view
   */
  public Map<List<K>, V> asMap() {
    return paths();
  }

  private PathMap<List<K>, V> paths() {
    return new PathMap<>(subtree(), PathShape.LIST);
  }

  /**
   * Returns a new set of the parts at one position, under their equivalence. Each is spelled as it
   * first occurs, in the map's order. It costs the size of the tree down to that level.
   *
   * @param position 0 for the first part, 1 for the second, and so on; shorter paths add nothing
   * @return the set
   * @throws IndexOutOfBoundsException if the position is negative
   * @since 1.2
   */
  public EquivalenceHashSet<K> distinct(int position) {
    return subtree().<K>distinct(position);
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
   * {@return a list of the one equivalence, which compares the parts at every level}
   *
   * @since 1.2
   */
  public List<Equivalence<? super @NonNull K>> equivalences() {
    return List.copyOf(subtree().equivalencesBelow());
  }

  /**
   * Puts all entries of another map, in its order.
   *
   * @param other the map to read, which may be a view of this one
   */
  public void putAll(NestedKeyMap<? extends K, ? extends V> other) {
    asMap().putAll(Keys.<Map<List<K>, V>>cast(other.asMap()));
  }

  /** {@return an independent map with the same equivalences, parts and values, also of a view} */
  public NestedKeyMap<K, V> copy() {
    return new NestedKeyMap<>(subtree().copy());
  }

  /** {@return the number of values, which is kept and not counted} */
  public int size() {
    return subtree().size();
  }

  /** {@return whether there are no values} */
  public boolean isEmpty() {
    return size() == 0;
  }

  /** Removes all values. */
  public void clear() {
    subtree().clear();
  }

  /**
   * Gives back the spare room that removal keeps, here and below. Open iterators may then fail.
   *
   * @since 1.1
   */
  public void trimToSize() {
    subtree().trimToSize();
  }

  /** Returns whether an object is a {@code NestedKeyMap} with an equal {@link #asMap} view. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof NestedKeyMap<?, ?> other
        && (other == this || asMap().equals(other.asMap()));
  }

  /** Returns the hash code of {@link #asMap}, which is built from the equivalences' hashes. */
  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  /** Prints the entries as a map does. */
  @Override
  public String toString() {
    return MapContract.toString(asMap(), this);
  }

  private Subtree subtree() {
    return Construction.checked(subtree);
  }

  @JsonValue
  List<JsonPath<K, V>> toJson() {
    return JsonEntry.allOf(asMap(), JsonPath<K, V>::new);
  }

  @ReadsWholeForm
  static <K extends @Nullable Object, V extends @Nullable Object> NestedKeyMap<K, V> fromJson(
      Iterable<JsonPath<K, V>> entries) {
    NestedKeyMap<K, V> map = create();
    JsonEntry.putAll(entries, JsonPath::key, map.asMap());
    return map;
  }

  @NoMerging.Factory
  @SuppressWarnings("DoNotCallSuggester")
  static NestedKeyMap<?, ?> neverCalled(@NoMerging.Unused Object unused) {
    throw NoMerging.refusal();
  }

  @JsonUnwrapped
  @SuppressWarnings("unused") // Jackson finds it.
  private void setNoMerging(NoMerging never) {}

  /**
   * Writes the map.
   *
   * @throws IOException if this is a view, or the equivalences or the contents cannot be written
   * @serialData the format version (int 1), the number of equivalences (int 1), each of them, the
   *     number of values (int), then for each value, in order: how many parts its path shares with
   *     the one before (int), how many more it has (int), those parts, and the value
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    TreeSerialForm.write(out, subtree());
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
    subtree = TreeSerialForm.readEmptyTree(in, 1);
    TreeSerialForm.readContents(in, subtree(), TreeSerialForm.ANY_LENGTH);
  }
}
