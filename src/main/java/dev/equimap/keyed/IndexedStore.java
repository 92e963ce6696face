package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.ObjectArrays;
import com.google.common.primitives.Ints;
import dev.equimap.table.core.EditableTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.rows.HoleCounts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 *   by team        core        -       docs        core        a GroupIndex: GroupsOfRows,
 *                  core: rows {0, 3}, docs: rows {2}           and a Group with a RowSet for each key
 *   position       0                   1           2           HoleCounts: the row, less the holes before it
 *
 * add(Eve), who is in the team docs, takes every index through three steps:
 *
 *              the two unique indexes                 by team                          can fail
 *   prepare    hash Eve's key, and search for it      finds the group docs             in user code
 *   reserve    grow if they are full                  adds row 4 to its RowSet         for lack of memory
 *   commit     append row 4                           notes that row 4 is in docs      never
 *
 * Between the steps, each index keeps what it found in fields of its own, so an add allocates nothing but
 * growth. If a step fails, every index abandons the change. A key function that writes to the list would
 * overwrite those fields, so the store fails if its stamp has changed meanwhile. When the primary table
 * needs compaction, all indexes are compacted together, before they reserve.
 *
 * removeByKey(9) finds row 2 in the primary index, and tells each index to remove row 2. No index needs a
 * key for that, so it calls no user code and works even if the item was mutated.
 *
 * ItemList has the operations of a List over a store, and IndexMap those of a Map over one index.
 */

/**
 * The items of a {@link KeyedCollection} and all its indexes, in step row for row. A change reaches
 * all of them or none. A bulk insertion that fails is undone.
 */
final class IndexedStore<K extends @Nullable Object, E> {
  private static final int ROW_OF_ITS_KEY = -2;

  /** The primary index, which is also the list. */
  final EditableTable<K, E> table;

  private final UniqueIndex<K, E> primary;

  /** The primary index comes first. */
  private ItemIndex<E>[] indexes;

  private HoleCounts holes = new HoleCounts();

  /** Counts the changes that move items to other positions. */
  private int modCount;

  /** Counts all changes, to notice one that a user's function makes during another. */
  private int version;

  /** Counts the changes that were begun, whether or not they succeeded. */
  private int attempts;

  IndexedStore(
      Function<? super E, ? extends K> keyOf, Equivalence<? super @NonNull K> equivalence) {
    this.primary = new UniqueIndex<K, E>(this, keyOf, equivalence, /* isOptional= */ false);
    this.table = primary.table;
    indexes = Keys.cast(new ItemIndex<?>[] {primary});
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
      throw FailFast.afterFunction();
    }
  }

  /** Returns a number that changes with every change, and with every attempt at one. */
  int stamp() {
    return version + attempts;
  }

  void checkStamp(int expected) {
    if (stamp() != expected) {
      throw FailFast.afterFunction();
    }
  }

  /**
   * Calls a key function, and fails if that writes to the list, before an index acts on a stale
   * row.
   */
  <R extends @Nullable Object> R apply(Function<? super E, ? extends R> function, E item) {
    int stamp = stamp();
    R key = function.apply(item);
    checkStamp(stamp);
    return key;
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
          if (Stream.of(indexes).anyMatch(index -> index.isMutated(itemIn(row), row))) {
            mutated.add(table.keyAt(row));
          }
        });
    return Collections.unmodifiableList(mutated);
  }

  // Changing one item

  /** Inserts an item in place of the one in a row, or last if the row is ABSENT. */
  void insertOrReplace(E item, int row) {
    change(item, row, /* mayBeUndone= */ false);
  }

  /** Inserts an item in place of the one with its key, or last, and returns that one or null. */
  @Nullable E put(E item) {
    return change(item, ROW_OF_ITS_KEY, /* mayBeUndone= */ false);
  }

  /** Returns the item that was replaced, or null. */
  private @Nullable E change(E item, int wantedRow, boolean mayBeUndone) {
    checkItem(item);
    attempts++;
    int stamp = stamp();
    ItemIndex<E>[] all = indexes;
    int row = wantedRow;
    try {
      if (row == ROW_OF_ITS_KEY) {
        row = primary.prepareToPut(item);
      } else {
        primary.prepare(item, row);
      }
      for (int i = 1; i < all.length; i++) {
        all[i].prepare(item, row);
      }
      checkStamp(stamp);
      if (row == ABSENT && table.needsCompaction(mayBeUndone)) {
        compact();
      }
      reserve(row == ABSENT ? table.nextRow() : ABSENT);
    } catch (Throwable failure) {
      abandon();
      throw failure;
    }
    E old = table.valueOr(row, null);
    for (ItemIndex<E> index : all) {
      index.commit(item, row);
    }
    modCount += row == ABSENT ? 1 : 0;
    version++;
    return old;
  }

  private void reserve(int newRow) {
    for (ItemIndex<E> index : indexes) {
      index.reserve(newRow);
    }
  }

  private void abandon() {
    attempts++;
    for (ItemIndex<E> index : indexes) {
      index.abandon();
    }
  }

  private static <E> E checkItem(E item) {
    return requireNonNull(item, "a KeyedCollection has no null items");
  }

  E remove(int row) {
    E item = itemIn(row);
    holes.ensureRow(row);
    holes.add(row);
    for (ItemIndex<E> index : indexes) {
      index.remove(row, /* undo= */ false);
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
      changeAll(index -> index.prepareSwap(first, second));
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
    // The other indexes read the rows of the primary one, so that goes last.
    for (int i = indexes.length - 1; i >= 0; i--) {
      indexes[i].clear();
    }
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
        change(item, ABSENT, /* mayBeUndone= */ true);
        added++;
        expectedVersion = version;
      }
      if (added == 0) {
        return;
      }

      if (position < oldSize ? table.hasHoles() : table.hasManyHoles()) {
        compact();
      }
      if (position < oldSize) {
        int[] sources = IntStream.range(0, table.size() - position).toArray();
        Collections.rotate(Ints.asList(sources), added);
        reorder(rowsAt(position, table.size()), sources, new int[0]);
      }
    } catch (Throwable failure) {
      // If a key function itself wrote to the list, the last rows may not be ours.
      if (version == expectedVersion) {
        undoAdds(added);
        modCount = oldModCount;
      }
      throw failure;
    }
  }

  private void undoAdds(int count) {
    for (int left = count; left > 0; left--) {
      int row = table.nextRow() - 1;
      for (ItemIndex<E> index : indexes) {
        index.remove(row, /* undo= */ true);
      }
    }
    version++;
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
    reorder(
        rows,
        sources,
        IntStream.range(0, rows.length).filter(i -> sources[i] != i).map(i -> rows[i]).toArray());
    recordMove();
  }

  /**
   * Gives each of a run of rows the item that its source has, which is a position within the run.
   */
  private void reorder(int[] rows, int[] sources, int[] resorted) {
    // Each row in turn takes its item from wherever the exchanges before it have left that.
    int[] partners = new int[rows.length];
    int[] placeOfItem = IntStream.range(0, rows.length).toArray();
    int[] itemAt = placeOfItem.clone();
    for (int i = 0; i < rows.length; i++) {
      int place = placeOfItem[sources[i]];
      partners[i] = rows[place];
      itemAt[place] = itemAt[i];
      placeOfItem[itemAt[i]] = place;
    }
    changeAll(index -> index.prepareOrder(rows, partners, resorted));
  }

  /**
   * Replaces a range of items together, so that they may exchange keys, and rebuilds every index.
   */
  void replaceAll(int from, int to, UnaryOperator<E> operator) {
    int expectedVersion = version;
    List<E> items = new ArrayList<>(table.values());
    items.subList(from, to).replaceAll(item -> checkItem(operator.apply(item)));
    checkVersion(expectedVersion);
    rebuild(items, IllegalArgumentException::new);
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
    checkVersion(expectedVersion);
    if (!changeAll(index -> index.prepareEach(rows, items))) {
      List<E> all = new ArrayList<>(table.values());
      for (int i = 0; i < rows.length; i++) {
        all.set(positionOf(rows[i]), items.get(i));
      }
      rebuild(all, IllegalArgumentException::new);
    }
  }

  private int rowOf(E item) {
    int row = primary.rowOf(checkItem(item));
    if (row == ABSENT) {
      throw new IllegalArgumentException("no item has the key of " + Keys.describe(item));
    }
    return row;
  }

  void rehash() {
    rebuild(new ArrayList<>(table.values()), IllegalStateException::new);
  }

  private void rebuild(List<E> items, Function<String, RuntimeException> duplicateError) {
    changeAll(index -> index.prepareAll(items, duplicateError));
    holes.clear();
  }

  /**
   * Takes a change of several items through the three steps. Returns false if an index declines it.
   */
  private boolean changeAll(Function<ItemIndex<E>, @Nullable Runnable> prepare) {
    // A key function may be making this call in the middle of another, which will then fail.
    abandon();
    int stamp = stamp();
    Runnable[] commits = new Runnable[indexes.length];
    try {
      for (int i = 0; i < commits.length; i++) {
        Runnable commit = prepare.apply(indexes[i]);
        checkStamp(stamp);
        if (commit == null) {
          abandon();
          return false;
        }
        commits[i] = commit;
      }
      reserve(ABSENT);
    } catch (Throwable failure) {
      abandon();
      throw failure;
    }
    for (Runnable commit : commits) {
      commit.run();
    }
    version++;
    return true;
  }

  <I extends ItemIndex<E>> I addIndex(I index) {
    int expectedVersion = version;
    index.prepareAll(new ArrayList<>(table.values()), IllegalArgumentException::new).run();
    checkVersion(expectedVersion);
    if (table.hasHoles()) {
      compact();
    }
    indexes = ObjectArrays.concat(indexes, index);
    version++;
    return index;
  }

  void trimToSize() {
    if (table.hasHoles()) {
      compact();
    }
    version++;
    holes = new HoleCounts();
    for (ItemIndex<E> index : indexes) {
      index.trimToSize();
    }
  }

  private void compact() {
    int end = table.nextRow();
    for (ItemIndex<E> index : indexes) {
      index.prepareCompaction();
    }
    for (ItemIndex<E> index : indexes) {
      index.compact(end);
    }
    holes.clear();
  }

  private void recordMove() {
    modCount++;
    version++;
  }
}
