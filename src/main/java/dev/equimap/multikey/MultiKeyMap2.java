package dev.equimap.multikey;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import com.google.common.collect.Table;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.hash.HashStats;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.jackson.JsonEntry;
import dev.equimap.table.jackson.JsonParts;
import dev.equimap.table.jackson.NoMerging;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.NeedsAModule;
import dev.equimap.table.serial.SerialForm;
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
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A {@link MultiKeyMap} whose two parts each have their own type and equivalence.
 *
 * <pre>{@code
 * MultiKeyMap2<String, LocalDate, Double> rates = MultiKeyMap2.create();
 * rates.put("EUR", today, 1.08);
 * rates.get("EUR", today);
 * }</pre>
 *
 * <p>Order is insertion order, null is an ordinary part and value, and no key object is made or
 * stored. Under natural equality, a large map may hold a boxed number or a date of another key in
 * place of an equal one.
 */
public final class MultiKeyMap2<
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

  private transient PartsTable<Key2<A, B>, V> table;

  private MultiKeyMap2(PartsTable<Key2<A, B>, V> table) {
    this.table = table;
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
      MultiKeyMap2<A, B, V> create() {
    return create(Equivalence.equals(), Equivalence.equals());
  }

  /**
   * {@return an empty map with an equivalence for each part}
   *
   * @param first what compares the first part
   * @param second what compares the second part
   */
  public static <A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
      MultiKeyMap2<A, B, V> create(
          Equivalence<? super @NonNull A> first, Equivalence<? super @NonNull B> second) {
    return new MultiKeyMap2<>(
        new PartsTable<Key2<A, B>, V>(RecordShape.get(), List.of(first, second)));
  }

  /**
   * Collects a stream into a map. A repeated key is an {@code IllegalStateException} that names it.
   *
   * @param <T> the type of stream elements
   * @param first gives an element's first part
   * @param second gives an element's second part
   * @param value gives an element's value
   * @return the collector
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, MultiKeyMap2<A, B, V>> collector(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Function<? super T, ? extends V> value) {
    return TableCollectors.<T, Key2<A, B>, V, MultiKeyMap2<A, B, V>>toMap(
        MultiKeyMap2::create, map -> map.table(), keys(first, second), value, null);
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
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, MultiKeyMap2<A, B, V>> collector(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> merge) {
    return collector(first, second, value, merge, MultiKeyMap2::create);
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
   */
  public static <
          T extends @Nullable Object,
          A extends @Nullable Object,
          B extends @Nullable Object,
          V extends @Nullable Object>
      Collector<T, ?, MultiKeyMap2<A, B, V>> collector(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> merge,
          Supplier<MultiKeyMap2<A, B, V>> factory) {
    return TableCollectors.<T, Key2<A, B>, V, MultiKeyMap2<A, B, V>>toMap(
        factory, map -> map.table(), keys(first, second), value, requireNonNull(merge));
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
      Collector<T, ?, MultiKeyMap2<A, B, V>> groupingBy(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Collector<? super T, ?, V> downstream) {
    return groupingBy(first, second, downstream, MultiKeyMap2::create);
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
      Collector<T, ?, MultiKeyMap2<A, B, V>> groupingBy(
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second,
          Collector<? super T, ?, V> downstream,
          Supplier<MultiKeyMap2<A, B, V>> mapFactory) {
    return TableCollectors.<T, Key2<A, B>, V, MultiKeyMap2<A, B, V>>groupingBy(
        mapFactory, map -> map.table(), keys(first, second), downstream);
  }

  private static <
          T extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
      Function<T, Key2<A, B>> keys(
          Function<? super T, ? extends A> first, Function<? super T, ? extends B> second) {
    requireNonNull(first);
    requireNonNull(second);
    return item -> new Key2<A, B>(first.apply(item), second.apply(item));
  }

  /** {@return the value of a key, or null if it is absent} */
  public @Nullable V get(A a, B b) {
    return table().getOrDefault(a, b, null);
  }

  /**
   * {@return the value of a key, or the default if it is absent}
   *
   * @param defaultValue the result for an absent key
   */
  public @Nullable V getOrDefault(A a, B b, @Nullable V defaultValue) {
    return table().getOrDefault(a, b, defaultValue);
  }

  /** {@return whether a key is present} */
  public boolean containsKey(A a, B b) {
    return table().containsKey(2, a, b, null, null, null);
  }

  /**
   * Maps a key to a value.
   *
   * @return the old value, or null
   */
  public @Nullable V put(A a, B b, V value) {
    return table().put(2, a, b, null, null, null, value);
  }

  /**
   * Maps a key to a value, if it is absent or mapped to null.
   *
   * @return the old value, or null
   */
  public @Nullable V putIfAbsent(A a, B b, V value) {
    return table().putIfAbsent(2, a, b, null, null, null, value);
  }

  /**
   * Maps a key to a new value, if it is absent or mapped to null.
   *
   * <p>A supplier that adds or removes keys of this map gets a {@code
   * ConcurrentModificationException}. So memoize a recursion with {@code get} and {@code put}:
   *
   * <pre>{@code
   * long paths(int x, int y) {
   *   Long known = memo.get(x, y);
   *   if (known == null) {
   *     known = x == 0 || y == 0 ? 1 : paths(x - 1, y) + paths(x, y - 1);
   *     memo.put(x, y, known);
   *   }
   *   return known;
   * }
   * }</pre>
   *
   * @param supplier makes the value; if it returns null, nothing changes
   * @return the old or the new value
   */
  public V computeIfAbsent(A a, B b, Supplier<? extends V> supplier) {
    return table().computeIfAbsent(2, a, b, null, null, null, supplier);
  }

  /**
   * Replaces the value of a key by an operator's result, as {@link Map#compute} does.
   *
   * @param operator takes the value, or null if there is none; a null result removes the key
   * @return the new value, or null
   * @since 1.2
   */
  public @Nullable V compute(A a, B b, UnaryOperator<@Nullable V> operator) {
    return table().compute(2, a, b, null, null, null, operator);
  }

  /**
   * Maps a key to a value, or combines that with the value it has, as {@link Map#merge} does.
   *
   * @param value the value, not null
   * @param function takes the old and the given value; null removes the key
   * @return the new value, or null
   */
  public @Nullable V merge(
      A a, B b, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table().merge(2, a, b, null, null, null, value, function);
  }

  /**
   * Removes a key.
   *
   * @return its value, or null
   */
  public @Nullable V remove(A a, B b) {
    return table().removeAt(table().rowOf(2, a, b, null, null, null));
  }

  /**
   * Hands each entry to an action, in order, and makes no key objects.
   *
   * @param action must not add or remove keys
   */
  public void forEach(EntryConsumer<? super A, ? super B, ? super V> action) {
    requireNonNull(action);
    table()
        .forEachRow(
            row ->
                action.accept(
                    table().<A>partAt(row, 0), table().<B>partAt(row, 1), table().valueAt(row)));
  }

  /**
   * Returns a live, writable view with whole keys, which are made as they are read. A null key is
   * absent to its queries and refused by its writes. It is not serializable.
   *
   * @return the view
   */
  public Map<Key2<A, B>, V> asMap() {
    return table();
  }

  /**
   * Returns a live, writable view as Guava's table. The first part is the row, and the second the
   * column. All its views follow the two equivalences.
   *
   * <pre>{@code
   * rates.asTable().row("EUR").get(2026);
   * }</pre>
   *
   * <p>The first use of the rows or the columns {@linkplain #indexPart indexes} that part, in one
   * pass. A row or a column then costs what it holds. {@code get}, {@code put} and {@code cellSet}
   * build no index. Threads that only read need no lock.
   *
   * <p>A loop over the rows may add and remove cells, as long as no row comes or goes. A loop over
   * one row may change any other, and the function of a row's {@code computeIfAbsent} or its kin
   * may change any cell. The same holds for columns. Cells are in insertion order, not row by row,
   * and are snapshots. The view takes null, and is not serializable.
   *
   * @return the view
   * @since 1.2
   */
  public Table<A, B, V> asTable() {
    return new TableView<>(table());
  }

  /**
   * Returns a live view of the entries of {@link #asMap} that have this first part, in order.
   * Putting a key without it is an {@code IllegalArgumentException}. Unless the part is {@linkplain
   * #indexPart indexed}, counting or iterating the view scans the map. Its iterators fail if any
   * key of the map is added or removed.
   *
   * @return the view
   * @since 1.1
   */
  public Map<Key2<A, B>, V> whereFirst(A a) {
    return new PartView<>(table(), 0, a);
  }

  /**
   * As {@link #whereFirst}, for the second part.
   *
   * @return the view
   * @since 1.1
   */
  public Map<Key2<A, B>, V> whereSecond(B b) {
    return new PartView<>(table(), 1, b);
  }

  /**
   * Indexes a part, so that a view such as {@link #whereFirst} costs what the view holds, and not a
   * scan of the map. The index costs each write amortized constant time, and each entry at least 12
   * bytes. {@link #copy} keeps it, and a serialized map does not. Indexing a part again does
   * nothing.
   *
   * @param position 0 for the first part, 1 for the second, and so on
   * @throws IndexOutOfBoundsException if the keys have no such part
   * @since 1.1
   */
  public void indexPart(int position) {
    table().indexPart(position);
  }

  /**
   * Returns a new set of the first parts, under their equivalence. Each is spelled as it first
   * occurs, in insertion order as long as nothing was removed. It scans the map, unless the part is
   * {@linkplain #indexPart indexed}.
   *
   * @return the set
   * @since 1.2
   */
  public EquivalenceHashSet<A> distinctFirst() {
    return DistinctParts.<A>of(table(), 0);
  }

  /**
   * As {@link #distinctFirst}, for the second part.
   *
   * @return the set
   * @since 1.2
   */
  public EquivalenceHashSet<B> distinctSecond() {
    return DistinctParts.<B>of(table(), 1);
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
    return List.copyOf(table().equivalences());
  }

  /**
   * Puts all entries of another map, in its order.
   *
   * @param other the map to read
   */
  public void putAll(MultiKeyMap2<? extends A, ? extends B, ? extends V> other) {
    table().putAll(Keys.<Map<Key2<A, B>, V>>cast(other.table()));
  }

  /** {@return a copy with the same equivalences, indexes, parts and values} */
  public MultiKeyMap2<A, B, V> copy() {
    return new MultiKeyMap2<>(table().copy());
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
  public List<Key2<A, B>> mutatedKeys() {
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

  /** Returns whether an object is a {@code MultiKeyMap2} with an equal {@link #asMap} view. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof MultiKeyMap2<?, ?, ?> other && table().equals(other.table());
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

  private PartsTable<Key2<A, B>, V> table() {
    return Construction.checked(table);
  }

  @JsonValue
  List<JsonParts.Two<A, B, V>> toJson() {
    return JsonEntry.allOf(
        asMap(), (key, value) -> new JsonParts.Two<A, B, V>(key.first(), key.second(), value));
  }

  @ReadsWholeForm
  static <A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
      MultiKeyMap2<A, B, V> fromJson(Iterable<JsonParts.Two<A, B, V>> entries) {
    MultiKeyMap2<A, B, V> map = create();
    JsonEntry.putAll(entries, entry -> new Key2<A, B>(entry.first(), entry.second()), map.asMap());
    return map;
  }

  @NoMerging.Factory
  @SuppressWarnings("DoNotCallSuggester")
  static MultiKeyMap2<?, ?, ?> neverCalled(@NoMerging.Unused Object unused) {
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
    table = new PartsTable<>(RecordShape.get(), SerialForm.readEquivalences(in, 2, 2));
    SerialForm.readRows(in, table());
  }
}
