package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkElementIndex;
import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.hash.HashStats;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.core.RowSpliterator;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.Construction;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A list whose items carry their own key, with any number of further indexes that it keeps in step.
 *
 * <pre>{@code
 * KeyedCollection<Integer, User> users = KeyedCollection.create(User::id);
 * Map<String, User> byEmail = users.addUniqueIndex(User::email, Equivalences.caseInsensitive());
 * Map<String, List<User>> byTeam = users.addIndex(User::team);
 * users.add(new User(7, "ada@example.com", "core"));
 * byEmail.get("ADA@example.com");
 * }</pre>
 *
 * <p><b>Keys.</b> A duplicate key in any unique index is an {@code IllegalArgumentException} that
 * names it. Keys may be null, and items may not. {@code contains}, {@code indexOf} and {@code
 * remove(Object)} use the item's own {@code equals}, as in any list.
 *
 * <p><b>Every change is all or nothing</b> across the list and its indexes, bulk calls too. {@link
 * Collections#swap}, {@code shuffle}, {@code reverse} and {@code rotate} pass through a state with
 * a duplicate, so they are refused and change nothing: use {@link #swap} or {@code sort}.
 *
 * <p><b>Cost.</b> Look-up by any key takes constant time. Appending, replacing and removing by key
 * or position take amortized O(log n) time or less. {@code get(int)} and {@link #indexOfKey} take
 * constant time, or O(log n) while removals have left holes. Inserting in the middle takes O(n).
 *
 * <p>Many threads may read a safely published collection; writes need a lock. It is not
 * serializable: store its items, and add them to a new one. {@linkplain dev.equimap.keyed The
 * package} has further rules and costs.
 *
 * @param <K> the type of the primary key
 * @param <E> the type of items
 */
public final class KeyedCollection<K extends @Nullable Object, E> extends ItemList<E>
    implements List<E> {
  private static final String READ_A_LIST =
      "Not even equimap-gson or equimap-kryo can know its key functions: read the items as a List,"
          + " and add them to a new KeyedCollection.";

  private final IndexedStore<K, E> store;

  /** The store's primary table, kept here to save each look-up a load. */
  private final KeyTable<K, E> table;

  private KeyedCollection(IndexedStore<K, E> store) {
    this.store = store;
    table = store.table;
  }

  /**
   * {@return an empty collection whose keys are compared by {@code equals}}
   *
   * @param <K> the type of the primary key
   * @param <E> the type of items
   * @param key gives an item's key
   */
  public static <K extends @Nullable Object, E> KeyedCollection<K, E> create(
      Function<? super E, ? extends K> key) {
    return create(key, Equivalence.equals());
  }

  /**
   * {@return an empty collection}
   *
   * @param <K> the type of the primary key
   * @param <E> the type of items
   * @param key gives an item's key
   * @param equivalence what compares keys
   */
  public static <K extends @Nullable Object, E> KeyedCollection<K, E> create(
      Function<? super E, ? extends K> key, Equivalence<? super @NonNull K> equivalence) {
    return new KeyedCollection<>(new IndexedStore<K, E>(key, equivalence));
  }

  /**
   * {@return a collector, in encounter order, whose keys are compared by {@code equals}}
   *
   * @param <K> the type of the primary key
   * @param <E> the type of items
   * @param key gives an item's key
   */
  public static <K extends @Nullable Object, E> Collector<E, ?, KeyedCollection<K, E>> collector(
      Function<? super E, ? extends K> key) {
    return collector(key, Equivalence.equals());
  }

  /**
   * {@return a collector, in encounter order}
   *
   * @param <K> the type of the primary key
   * @param <E> the type of items
   * @param key gives an item's key
   * @param equivalence what compares keys
   */
  public static <K extends @Nullable Object, E> Collector<E, ?, KeyedCollection<K, E>> collector(
      Function<? super E, ? extends K> key, Equivalence<? super @NonNull K> equivalence) {
    requireNonNull(key);
    requireNonNull(equivalence);
    return Collectors.toCollection(() -> KeyedCollection.<K, E>create(key, equivalence));
  }

  /**
   * {@return the item with a key, or null}
   *
   * @param key the primary key
   */
  public @Nullable E getByKey(K key) {
    return table().get(key);
  }

  /**
   * {@return whether an item has a key}
   *
   * @param key the primary key
   */
  public boolean containsKey(K key) {
    return table().containsKey(key);
  }

  /**
   * {@return the position of the item with a key, or -1}
   *
   * @param key the primary key
   */
  public int indexOfKey(K key) {
    int row = table().rowOf(key);
    return row == ABSENT ? -1 : store().positionOf(row);
  }

  /**
   * Removes the item with a key.
   *
   * @param key the primary key
   * @return that item, or null
   */
  public @Nullable E removeByKey(K key) {
    int row = table().rowOf(key);
    return row == ABSENT ? null : store().remove(row);
  }

  /**
   * Replaces the item that has this one's key, in its place, or else appends this one.
   *
   * @param item the new item
   * @return the replaced item, or null
   * @throws IllegalArgumentException if another item has one of its other unique keys
   */
  public @Nullable E put(E item) {
    return store().put(item);
  }

  /**
   * Changes an item, any of its keys included, and keeps its place.
   *
   * @param key the item's primary key before the change
   * @param operator returns a new item, or changes and returns the one it gets
   * @return the operator's result, or null if no item has the key
   * @throws IllegalArgumentException if another item has one of the new unique keys. The item keeps
   *     its old keys in the indexes; if the operator changed it, {@link #mutatedKeys} lists it.
   */
  public @Nullable E update(K key, UnaryOperator<E> operator) {
    requireNonNull(operator);
    int row = table().find(key, table().hash(key));
    if (row == ABSENT) {
      return null;
    }
    int expectedVersion = store().version();
    E item = operator.apply(store().itemIn(row));
    store().checkVersion(expectedVersion);
    store().insertOrReplace(item, row);
    return item;
  }

  /**
   * Changes several items together, any of their keys included, and keeps their places. They may
   * exchange unique keys. If one change fails, none is made.
   *
   * <pre>{@code
   * tickets.updateAll(byState.getOrDefault("open", List.of()), Ticket::closed);
   * }</pre>
   *
   * <p>For k items this takes O(k log n) time. It rebuilds every index, as {@code replaceAll} does,
   * if one of the keys collides with many, or if a key object that an index holds has been mutated.
   *
   * @param items the items to change, which are found by their primary keys; it may be a live group
   * @param operator as in {@link #update}; it gets each stored item once, in the list's order
   * @throws IllegalArgumentException if one of the items is absent, or if two would have one unique
   *     key
   * @since 1.2
   */
  public void updateAll(Collection<? extends E> items, UnaryOperator<E> operator) {
    store()
        .updateAll(
            requireNonNull(
                items, "items is null; look up a group that may be absent with getOrDefault"),
            requireNonNull(operator));
  }

  /**
   * Exchanges two items, in O(log n) time or less.
   *
   * @param first the position of one
   * @param second the position of the other
   * @throws IndexOutOfBoundsException if either is out of range
   */
  public void swap(int first, int second) {
    store()
        .swap(
            store().rowAt(checkElementIndex(first, size())),
            store().rowAt(checkElementIndex(second, size())));
  }

  /**
   * Returns a live view of the items by primary key, in the list's order. Removing from it removes
   * items; nothing can be put into it.
   *
   * @return the view
   */
  public Map<K, E> asMap() {
    return new PrimaryMap<>(store());
  }

  /**
   * Adds an index whose keys are compared by {@code equals}, and may not repeat.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key; for several parts, return a {@code Key2} or a record
   * @return a live, read-only map, in the list's order
   * @throws IllegalArgumentException if two items have one key; no index is added then
   */
  public <J extends @Nullable Object> Map<J, E> addUniqueIndex(
      Function<? super E, ? extends J> key) {
    return addUniqueIndex(key, Equivalence.equals());
  }

  /**
   * Adds an index whose keys may not repeat.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key
   * @param equivalence what compares those keys
   * @return a live, read-only map, in the list's order
   * @throws IllegalArgumentException if two items have one key; no index is added then
   */
  public <J extends @Nullable Object> Map<J, E> addUniqueIndex(
      Function<? super E, ? extends J> key, Equivalence<? super @NonNull J> equivalence) {
    UniqueIndex<J, E> index = new UniqueIndex<>(store(), key, equivalence, /* isOptional= */ false);
    store().addIndex(index);
    return new IndexMap<>(index.table);
  }

  /**
   * Adds an index that groups the items by keys that are compared by {@code equals}.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key
   * @return the map that {@link #addIndex(Function, Equivalence)} describes
   */
  public <J extends @Nullable Object> Map<J, List<E>> addIndex(
      Function<? super E, ? extends J> key) {
    return addIndex(key, Equivalence.equals());
  }

  /**
   * Adds an index that groups the items. A group keeps the list's order, and disappears when it
   * empties. Groups stand in the order in which they arose; {@code replaceAll} and {@link #rehash}
   * form them afresh.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key
   * @param equivalence what compares those keys
   * @return a live, read-only map of live, read-only lists
   */
  public <J extends @Nullable Object> Map<J, List<E>> addIndex(
      Function<? super E, ? extends J> key, Equivalence<? super @NonNull J> equivalence) {
    return store()
        .addIndex(
            new HashGroupIndex<J, E>(store(), null, key, equivalence, /* severalKeys= */ false))
        .asMap();
  }

  /**
   * Adds a unique index that leaves out the items without a key, and compares keys by {@code
   * equals}.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key, or null
   * @return the map that {@link #addOptionalUniqueIndex(Function, Equivalence)} describes
   * @since 1.1
   */
  public <J> Map<J, E> addOptionalUniqueIndex(Function<? super E, ? extends @Nullable J> key) {
    return addOptionalUniqueIndex(key, Equivalence.equals());
  }

  /**
   * Adds a unique index that leaves out the items without a key, of which there may be many.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key, or null
   * @param equivalence what compares those keys
   * @return a live, read-only map, in the list's order
   * @throws IllegalArgumentException if two items have one key; no index is added then
   * @since 1.1
   */
  public <J> Map<J, E> addOptionalUniqueIndex(
      Function<? super E, ? extends @Nullable J> key, Equivalence<? super J> equivalence) {
    UniqueIndex<@Nullable J, E> index =
        new UniqueIndex<@Nullable J, E>(store(), key, equivalence, /* isOptional= */ true);
    store().addIndex(index);
    return new OptionalIndexMap<J, E>(Keys.cast(index.table), requireNonNull(index.keyed));
  }

  /**
   * Adds an index that groups the items by several keys each, which are compared by {@code equals}.
   *
   * @param <J> the type of the index's keys
   * @param keys gives an item's keys
   * @return the map that {@link #addMultiIndex(Function, Equivalence)} describes
   * @since 1.1
   */
  public <J extends @Nullable Object> Map<J, List<E>> addMultiIndex(
      Function<? super E, ? extends Iterable<? extends J>> keys) {
    return addMultiIndex(keys, Equivalence.equals());
  }

  /**
   * As {@link #addIndex(Function, Equivalence)}, for items that have any number of keys, such as
   * tags. An item is once in the group of each of its keys, even if it repeats one. A null key has
   * a group like any other.
   *
   * @param <J> the type of the index's keys
   * @param keys gives an item's keys; the result may be empty, but not null
   * @param equivalence what compares those keys
   * @return a live, read-only map of live, read-only lists
   * @since 1.1
   */
  public <J extends @Nullable Object> Map<J, List<E>> addMultiIndex(
      Function<? super E, ? extends Iterable<? extends J>> keys,
      Equivalence<? super @NonNull J> equivalence) {
    return store()
        .addIndex(
            new HashGroupIndex<J, E>(store(), null, keys, equivalence, /* severalKeys= */ true))
        .asMap();
  }

  /**
   * Adds an index that groups the items by keys in their natural order.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key, or null
   * @return the map that {@link #addSortedIndex(Function, Comparator)} describes
   * @since 1.2
   */
  public <J extends Comparable<? super J>> NavigableMap<J, List<E>> addSortedIndex(
      Function<? super E, ? extends @Nullable J> key) {
    return new SortedIndexMap<>(store().addIndex(new SortedIndex<J, E>(store(), null, key, null)));
  }

  /**
   * Adds an index for ranges, which groups the items and leaves out those whose key is null. Keys
   * that compare as equal share a group, and a group keeps the list's order.
   *
   * <pre>{@code
   * NavigableMap<LocalDate, List<Ticket>> byDue = tickets.addSortedIndex(Ticket::due);
   * byDue.subMap(monday, monday.plusWeeks(1)).values();
   * }</pre>
   *
   * <p>A range costs O(log n) plus what it holds. The index adds O(log n) comparisons to each
   * insertion and replacement, and none to a removal.
   *
   * @param <J> the type of the index's keys
   * @param key gives an item's key, or null
   * @param comparator orders those keys
   * @return a live, read-only map of live, read-only lists
   * @since 1.2
   */
  public <J> NavigableMap<J, List<E>> addSortedIndex(
      Function<? super E, ? extends @Nullable J> key, Comparator<? super J> comparator) {
    return new SortedIndexMap<>(
        store().addIndex(new SortedIndex<J, E>(store(), null, key, requireNonNull(comparator))));
  }

  /**
   * Lists the items that have had a key changed, in any index, behind the collection's back. Each
   * stays indexed under its old keys until {@link #rehash}, and can still be removed.
   *
   * @return an unmodifiable snapshot of the primary keys that those items are indexed under
   */
  public List<K> mutatedKeys() {
    return store().mutatedKeys();
  }

  /**
   * Indexes every item under its present keys, keeping the order.
   *
   * @throws IllegalStateException if two items now have one unique key; nothing changes then
   */
  public void rehash() {
    store().rehash();
  }

  /**
   * Gives back the spare room of the list and of every index. Open iterators may then fail.
   *
   * @since 1.1
   */
  public void trimToSize() {
    store().trimToSize();
  }

  /** {@return how well the primary keys hash, found in O(n log n) time} */
  public HashStats stats() {
    return Rehashing.stats(table());
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public void clear() {
    store().clear();
  }

  @Override
  public Spliterator<E> spliterator() {
    return new RowSpliterator<>(table(), table()::valueAt, Spliterator.NONNULL);
  }

  @Override
  IndexedStore<K, E> store() {
    return Construction.checked(store, READ_A_LIST);
  }

  private KeyTable<K, E> table() {
    return Construction.checked(table, READ_A_LIST);
  }

  @Override
  int offset() {
    return 0;
  }

  @Override
  void resized(int change) {}
}
