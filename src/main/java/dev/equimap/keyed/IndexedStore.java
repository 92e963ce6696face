package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.primitives.Ints;
import dev.equimap.table.core.EditableTable;
import dev.equimap.table.key.Keys;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * A KeyedCollection has no list apart from its indexes. The primary index is a table from key to
 * item, and the order of its rows is the order of the list. Every other index uses the same row
 * numbers. Here are four users with a unique index by e-mail and a grouping index by team, after
 * Bob was removed:
 *
 *   row            0           1       2           3
 *   primary        7: Ann      hole    9: Cy       4: Di       a UniqueIndex
 *   by e-mail      a@x: Ann    hole    c@x: Cy     d@x: Di     a UniqueIndex
 *   by team        core: rows {0, 3}, docs: rows {2}           a GroupIndex, with a Group for each key
 *   position       0                   1           2           HoleCounts: the row, less the holes before it
 *
 * removeByKey(9) finds row 2 in the primary index, and tells each index to remove row 2. No index
 * needs a key for that, so it calls no user code and works even if the item was mutated.
 *
 * add(Eve) has two phases. First each index computes Eve's key and searches for it, which may throw
 * and changes nothing (see ItemIndex and PreparedInsert). Then each index appends row 4, which
 * cannot fail. When the primary table needs compaction, all indexes are compacted together.
 *
 * ItemList has the operations of a List over a store, and IndexMap those of a Map over one index.
 */

/**
 * The items of a {@link KeyedCollection} and all its indexes, in step row for row. A change of one
 * item first runs all user code and allocates, and only then touches the indexes. A bulk insertion
 * that fails is undone.
 */
final class IndexedStore<K extends @Nullable Object, E> {
  /** The primary index, which is also the list. */
  final EditableTable<K, E> table;

  private final UniqueIndex<K, E> primary;
  private final List<ItemIndex<E>> indexes = new ArrayList<>(1);
  private final HoleCounts holes = new HoleCounts();

  /** Counts the changes that move items to other positions. */
  private int modCount;

  /** Counts all changes, to notice one that a user's function makes during another. */
  private int version;

  IndexedStore(
      Function<? super E, ? extends K> keyOf, Equivalence<? super @NonNull K> equivalence) {
    this.primary = new UniqueIndex<K, E>(this.<K>guarded(keyOf), equivalence);
    this.table = primary.table;
    indexes.add(primary);
  }

  // Reading

  int modCount() {
    return modCount;
  }

  int version() {
    return version;
  }

  void checkVersion(int expected) {
    if (version != expected) {
      throw new ConcurrentModificationException();
    }
  }

  /**
   * Returns a key function that fails if it writes to the list, before an index acts on a stale
   * row.
   */
  <R extends @Nullable Object> Function<E, R> guarded(Function<? super E, ? extends R> function) {
    requireNonNull(function);
    return item -> {
      int expectedVersion = version;
      R key = function.apply(item);
      checkVersion(expectedVersion);
      return key;
    };
  }

  E itemIn(int row) {
    return table.valueAt(row);
  }

  int rowAt(int position) {
    return holes.rowAt(position);
  }

  int positionOf(int row) {
    return holes.positionOf(row);
  }

  /** Returns the rows of a range of positions. */
  int[] rowsAt(int from, int to) {
    int[] rows = new int[to - from];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = i == 0 ? rowAt(from) : table.rowAfter(rows[i - 1]);
    }
    return rows;
  }

  List<K> mutatedKeys() {
    List<K> mutated = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (indexes.stream().anyMatch(index -> index.isMutated(itemIn(row), row))) {
            mutated.add(table.keyAt(row));
          }
        });
    return Collections.unmodifiableList(mutated);
  }

  // Changing one item

  /** Inserts an item in place of the one in a row, or last if the row is ABSENT. */
  void insertOrReplace(E item, int row) {
    insertOrReplace(item, row, false);
  }

  private void insertOrReplace(E item, int row, boolean mayBeUndone) {
    int expectedVersion = version;
    commit(item, row, primary.prepare(checkItem(item), row), expectedVersion, mayBeUndone);
  }

  /** Inserts an item in place of the one with its key, or last, and returns that one or null. */
  @Nullable E put(E item) {
    int expectedVersion = version;
    UniqueIndex<K, E>.Search search = primary.search(checkItem(item));
    int row = search.row();
    E old = table.valueOr(row, null);
    commit(item, row, search.prepare(row), expectedVersion, false);
    return old;
  }

  /** Prepares the change of every further index, and then makes all changes. */
  private void commit(
      E item, int row, Runnable primaryChange, int expectedVersion, boolean mayBeUndone) {
    Runnable[] changes = new Runnable[indexes.size()];
    changes[0] = primaryChange;
    for (int i = 1; i < changes.length; i++) {

      changes[i] = indexes.get(i).prepare(item, row);
    }
    checkVersion(expectedVersion);
    if (row == ABSENT && table.needsCompaction(mayBeUndone)) {
      compact();
    }
    for (ItemIndex<E> index : indexes) {
      index.makeRoom(row, mayBeUndone);
    }
    for (Runnable change : changes) {
      change.run();
    }
    modCount += row == ABSENT ? 1 : 0;
    version++;
  }

  private static <E> E checkItem(E item) {
    return requireNonNull(item, "a KeyedCollection has no null items");
  }

  E remove(int row) {
    E item = itemIn(row);
    holes.ensureRow(row);
    holes.add(row);
    for (ItemIndex<E> index : indexes) {
      index.remove(row);
    }
    // An emptied table starts again at its first row.
    if (table.isEmpty()) {
      holes.clear();
    }
    recordMove();
    return item;
  }

  void swap(int first, int second) {
    if (first != second) {
      indexes.forEach(ItemIndex::prepareSwaps);
      indexes.forEach(index -> index.swap(first, second));
      version++;
    }
  }

  // Changing many

  /** Removes rows, given in rising order, and returns whether there were any. */
  boolean removeAll(int[] rows) {
    if (rows.length > 0) {
      holes.ensureRow(rows[rows.length - 1]);
    }
    for (int row : rows) {
      remove(row);
    }
    return rows.length > 0;
  }

  void clear() {
    indexes.forEach(ItemIndex::clear);
    holes.clear();
    recordMove();
  }

  /** Appends the items, taking them back if one is refused, and then moves them to a position. */
  void insert(int position, List<E> items) {
    int oldSize = table.size();
    int oldModCount = modCount;
    int added = 0;
    int expectedVersion = version;
    try {
      for (E item : items) {
        insertOrReplace(item, ABSENT, true);
        added++;
        expectedVersion = version;
      }
      if (added > 0) {
        int firstAddedRow = table.lastRow() + 1 - added;
        indexes.forEach(index -> index.confirmAdds(firstAddedRow));
      }
      if (position < oldSize && added > 0) {
        int[] rows = table.rowNumbers();
        int firstAdded = rows[oldSize];
        Collections.rotate(Ints.asList(rows).subList(position, rows.length), added);
        changeAll(index -> index.prepareOrder(rows, firstAdded));
      } else if (added > 0 && table.hasManyHoles()) {
        compact();
      }
    } catch (RuntimeException | Error failure) {
      // If a key function itself wrote to the list, the last rows may not be ours.
      if (version == expectedVersion) {
        for (; added > 0; added--) {
          indexes.forEach(ItemIndex::undoAdd);
        }
        version++;
        modCount = oldModCount;
      }
      throw failure;
    }
  }

  /** Finds the order first, and then reaches it by swaps, so that the cost is that of the range. */
  void sort(int from, int to, Comparator<? super E> order) {
    int expectedVersion = version;
    int[] rows = rowsAt(from, to);
    int[] sources = IntStream.range(0, rows.length).toArray();
    Ints.asList(sources)
        .sort(
            (a, b) -> {
              checkVersion(expectedVersion);
              return order.compare(itemIn(rows[a]), itemIn(rows[b]));
            });
    checkVersion(expectedVersion);
    indexes.forEach(ItemIndex::prepareSwaps);
    for (int start = 0; start < rows.length; start++) {
      int position = start;
      while (sources[position] != start) {
        int source = sources[position];
        swap(rows[position], rows[source]);
        sources[position] = position;
        position = source;
      }
      sources[position] = position;
    }
    indexes.forEach(ItemIndex::failIterators);
    recordMove();
  }

  /**
   * Replaces a range of items together, so that they may exchange keys, and rebuilds every index.
   */
  void replaceAll(int from, int to, UnaryOperator<E> operator) {
    int expectedVersion = version;
    List<E> items = new ArrayList<>(table.values());
    items.subList(from, to).replaceAll(item -> checkItem(operator.apply(item)));
    checkVersion(expectedVersion);
    changeAll(index -> index.prepareAll(items, IllegalArgumentException::new));
  }

  /** Replaces the items that have the primary keys of these, together. */
  void updateAll(Collection<? extends E> chosen, UnaryOperator<E> operator) {
    int expectedVersion = version;
    int[] rows = chosen.stream().mapToInt(this::rowOf).sorted().distinct().toArray();
    List<E> items = new ArrayList<>(rows.length);
    for (int row : rows) {
      checkVersion(expectedVersion);
      items.add(checkItem(operator.apply(itemIn(row))));
    }
    List<Runnable> changes = new ArrayList<>();
    for (ItemIndex<E> index : indexes) {
      checkVersion(expectedVersion);
      Runnable change = index.prepareEach(rows, items);
      checkVersion(expectedVersion);
      if (change == null) {
        rebuildWith(rows, items);
        return;
      }
      changes.add(change);
    }
    changes.forEach(Runnable::run);
    version++;
  }

  private int rowOf(E item) {
    int row = primary.search(checkItem(item)).row();
    if (row == ABSENT) {
      throw new IllegalArgumentException("no item has the key of " + Keys.describe(item));
    }
    return row;
  }

  private void rebuildWith(int[] rows, List<E> replacements) {
    List<E> items = new ArrayList<>(table.values());
    for (int i = 0; i < rows.length; i++) {
      items.set(positionOf(rows[i]), replacements.get(i));
    }
    changeAll(index -> index.prepareAll(items, IllegalArgumentException::new));
  }

  void rehash() {
    List<E> items = new ArrayList<>(table.values());
    changeAll(index -> index.prepareAll(items, IllegalStateException::new));
  }

  private void changeAll(Function<ItemIndex<E>, Runnable> prepare) {
    int expectedVersion = version;
    List<Runnable> changes = List.copyOf(indexes).stream().map(prepare).toList();
    checkVersion(expectedVersion);
    changes.forEach(Runnable::run);
    holes.clear();
    version++;
  }

  void addIndex(ItemIndex<E> index) {
    int expectedVersion = version;
    index.prepareAll(new ArrayList<>(table.values()), IllegalArgumentException::new).run();
    checkVersion(expectedVersion);
    if (table.hasHoles()) {
      compact();
    }
    indexes.add(index);
    version++;
  }

  void trimToSize() {
    if (table.hasHoles()) {
      compact();
    }
    holes.clear();
    indexes.forEach(ItemIndex::trimToSize);
    version++;
  }

  private void compact() {
    int[] rows = table.rowNumbers();
    indexes.forEach(ItemIndex::prepareCompaction);
    indexes.forEach(index -> index.compact(rows));
    holes.clear();
  }

  private void recordMove() {
    modCount++;
    version++;
  }
}
