package dev.equimap.nested;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.multikey.Key2;
import dev.equimap.table.jackson.JsonEntry;
import dev.equimap.table.jackson.JsonParts;
import dev.equimap.table.jackson.NoMerging;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.NeedsAModule;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.TableCollectors;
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
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A {@link NestedKeyMap} whose paths have two parts, each with its own type and equivalence.
 *
 * <pre>{@code
 * NestedKeyMap2<String, Integer, Double> rainfall = NestedKeyMap2.create();
 * rainfall.put("Oslo", 2026, 763.0);
 * Map<Integer, Double> oslo = rainfall.at("Oslo");
 * }</pre>
 *
 * <p>Writing creates branches, reading never does, and an emptied one disappears. Order is by
 * branch, then by insertion. Null is an ordinary part and value.
 */
public final class NestedKeyMap2<
        A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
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

  NestedKeyMap2(Subtree subtree) {
    this.subtree = subtree;
  }

  /** Receives the parts and the value of an entry. */
  @FunctionalInterface
  public interface EntryConsumer<
      A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object> {
    /** Takes one entry. */
    void accept(A a, B b, V value);
  }

  /** {@return an empty map whose parts are compared by {@code equals}} */
  public static <A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
      NestedKeyMap2<A, B, V> create() {
    return create(Equivalence.equals(), Equivalence.equals());
  }

  /**
   * {@return an empty map with an equivalence for each part}
   *
   * @param first what compares the first part
   * @param second what compares the second part
   */
  public static <A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
      NestedKeyMap2<A, B, V> create(
          Equivalence<? super @NonNull A> first, Equivalence<? super @NonNull B> second) {
    return new NestedKeyMap2<>(Subtree.newTree(List.of(first, second)));
  }

  /**
   * Collects a stream into a map. A repeated key is an {@code IllegalStateException} that names it.
   *
   * @param <T> the type of stream elements
   * @param first gives an element's first part
   * @param second gives an element's second part
   * @param value gives an element's value
   * @return the collector
   * @since 1.2
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, NestedKeyMap2<A, B, V>> collector(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Function<? super T, ? extends V> value) {
    return TableCollectors.<T, Key2<A, B>, V, NestedKeyMap2<A, B, V>>toMap(
        NestedKeyMap2::create, map -> map.paths(), keys(first, second), value, null);
  }

  /**
   * Collects a stream into a map, combining the values of a repeated key.
   *
   * @param <T> the type of stream elements
   * @param first gives an element's first part
   * @param second gives an element's second part
   * @param value gives an element's value
   * @param merge takes the earlier and the later value; null removes the key
   * @return the collector
   * @since 1.2
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, NestedKeyMap2<A, B, V>> collector(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> merge) {
    return collector(first, second, value, merge, NestedKeyMap2::create);
  }

  /**
   * Collects a stream into a map with any equivalences, combining the values of a repeated key.
   *
   * @param <T> the type of stream elements
   * @param first gives an element's first part
   * @param second gives an element's second part
   * @param value gives an element's value
   * @param merge takes the earlier and the later value; null removes the key
   * @param factory makes a new, empty map at each call
   * @return the collector
   * @since 1.2
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, NestedKeyMap2<A, B, V>> collector(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> merge,
          Supplier<NestedKeyMap2<A, B, V>> factory) {
    return TableCollectors.<T, Key2<A, B>, V, NestedKeyMap2<A, B, V>>toMap(
        factory, map -> map.paths(), keys(first, second), value, requireNonNull(merge));
  }

  /**
   * Groups the elements of a stream by their parts, and collects each group. It keeps encounter
   * order, on a parallel stream too.
   *
   * @param <T> the type of stream elements
   * @param first gives an element's first part
   * @param second gives an element's second part
   * @param downstream collects one group
   * @return the collector
   * @since 1.2
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, NestedKeyMap2<A, B, V>> groupingBy(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Collector<? super T, ?, V> downstream) {
    return groupingBy(first, second, downstream, NestedKeyMap2::create);
  }

  /**
   * Groups the elements of a stream in a map with any equivalences, and collects each group.
   *
   * @param <T> the type of stream elements
   * @param first gives an element's first part
   * @param second gives an element's second part
   * @param downstream collects one group
   * @param mapFactory makes a new, empty map at each call
   * @return the collector
   * @since 1.2
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, NestedKeyMap2<A, B, V>> groupingBy(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Collector<? super T, ?, V> downstream,
          Supplier<NestedKeyMap2<A, B, V>> mapFactory) {
    return TableCollectors.<T, Key2<A, B>, V, NestedKeyMap2<A, B, V>>groupingBy(
        mapFactory, map -> map.paths(), keys(first, second), downstream);
  }

  private static <
          T extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
      Function<T, Key2<A, B>> keys(
          Function<? super T, ? extends A> first, Function<? super T, ? extends B> second) {
    requireNonNull(first);
    requireNonNull(second);
    return item -> new Key2<A, B>(first.apply(item), second.apply(item));
  }

  /** {@return the value of a path, or null if it has none} */
  public @Nullable V get(A a, B b) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b), null);
  }

  /**
   * {@return the value of a path, or the default if it has none}
   *
   * @param defaultValue the result for a path without a value
   * @since 1.1
   */
  public @Nullable V getOrDefault(A a, B b, @Nullable V defaultValue) {
    return Slots.<@Nullable V>valueOr(subtree().slot(a, b), defaultValue);
  }

  /** {@return whether a path has a value} */
  public boolean containsKey(A a, B b) {
    return Slots.hasValue(subtree().slot(a, b));
  }

  /**
   * Maps a path to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(A a, B b, V value) {
    return subtree().<V>update(a, b).put(value);
  }

  /**
   * Maps a path to a value, if it has none or is mapped to null.
   *
   * @return the old value, or null
   * @since 1.1
   */
  public @Nullable V putIfAbsent(A a, B b, V value) {
    return subtree().<V>update(a, b).putIfAbsent(value);
  }

  /**
   * Maps a path to a new value, if it has none or null.
   *
   * @param supplier makes the value; if it returns null, nothing changes. It must not add or remove
   *     keys: see {@linkplain dev.equimap.multikey.MultiKeyMap2#computeIfAbsent how to memoize a
   *     recursion}.
   * @return the old or the new value
   */
  public V computeIfAbsent(A a, B b, Supplier<? extends V> supplier) {
    return subtree().<V>update(a, b).computeIfAbsent(supplier);
  }

  /**
   * Replaces the value of a path by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the value
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(A a, B b, UnaryOperator<@Nullable V> operator) {
    return subtree().<V>update(a, b).compute(operator);
  }

  /**
   * Maps a path to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the value
   * @return the new value, or null
   */
  public @Nullable V merge(
      A a, B b, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return subtree().<V>update(a, b).merge(value, function);
  }

  /**
   * Removes the value of a path.
   *
   * @return that value, or null
   */
  public @Nullable V remove(A a, B b) {
    return subtree().<V>remove(a, b);
  }

  /** {@return a live, writable view of a branch, which need not exist} */
  public Map<B, V> at(A a) {
    return new PathMap<>(subtree().at(a), PathShape.SINGLE);
  }

  /**
   * Hands each entry to an action, in order.
   *
   * @param action must not add or remove values
   */
  public void forEach(EntryConsumer<? super A, ? super B, ? super V> action) {
    requireNonNull(action);
    asMap().forEach((key, value) -> action.accept(key.first(), key.second(), value));
  }

  /**
   * Returns a live set of the parts that lead on from here. Removing one removes its branch. A loop
   * over it may write below any of them, and skips a branch that it has emptied.
   *
   * @return the view
   */
  public Set<A> keys() {
    return new NextKeys<>(subtree());
  }

  /**
   * Returns a live, writable view of all values, with whole paths as keys. A null key is absent to
   * its queries and refused by its writes. It is not serializable.
   *
   * @return the view
   */
  public Map<Key2<A, B>, V> asMap() {
    return paths();
  }

  private PathMap<Key2<A, B>, V> paths() {
    return new PathMap<>(subtree(), PathShape.PAIR);
  }

  /**
   * Returns a new set of the first parts, under their equivalence. Each is spelled as it first
   * occurs, in the map's order. It costs the size of the tree down to that level.
   *
   * @return the set
   * @since 1.2
   */
  public EquivalenceHashSet<A> distinctFirst() {
    return subtree().<A>distinct(0);
  }

  /**
   * As {@link #distinctFirst}, for the second part.
   *
   * @return the set
   * @since 1.2
   */
  public EquivalenceHashSet<B> distinctSecond() {
    return subtree().<B>distinct(1);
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
  public List<Equivalence<?>> equivalences() {
    return List.copyOf(subtree().equivalencesBelow());
  }

  /**
   * Puts all entries of another map, in its order.
   *
   * @param other the map to read, which may be a view of this one
   */
  public void putAll(NestedKeyMap2<? extends A, ? extends B, ? extends V> other) {
    asMap().putAll(Keys.<Map<Key2<A, B>, V>>cast(other.asMap()));
  }

  /** {@return an independent map with the same equivalences, parts and values, also of a view} */
  public NestedKeyMap2<A, B, V> copy() {
    return new NestedKeyMap2<>(subtree().copy());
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

  /** Returns whether an object is a {@code NestedKeyMap2} with an equal {@link #asMap} view. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof NestedKeyMap2<?, ?, ?> other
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
  List<JsonParts.Two<A, B, V>> toJson() {
    return JsonEntry.allOf(
        asMap(), (key, value) -> new JsonParts.Two<A, B, V>(key.first(), key.second(), value));
  }

  @ReadsWholeForm
  static <A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
      NestedKeyMap2<A, B, V> fromJson(Iterable<JsonParts.Two<A, B, V>> entries) {
    NestedKeyMap2<A, B, V> map = create();
    JsonEntry.putAll(entries, entry -> new Key2<A, B>(entry.first(), entry.second()), map.asMap());
    return map;
  }

  @NoMerging.Factory
  @SuppressWarnings("DoNotCallSuggester")
  static NestedKeyMap2<?, ?, ?> neverCalled(@NoMerging.Unused Object unused) {
    throw NoMerging.refusal();
  }

  @JsonUnwrapped
  @SuppressWarnings("unused") // Jackson finds it.
  private void setNoMerging(NoMerging never) {}

  /**
   * Writes the map.
   *
   * @throws IOException if this is a view, or the equivalences or the contents cannot be written
   * @serialData the format version (int 1), the number of equivalences (int 2), each of them, the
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
    subtree = TreeSerialForm.readEmptyTree(in, 2);
    TreeSerialForm.readContents(in, subtree(), 2);
  }
}
