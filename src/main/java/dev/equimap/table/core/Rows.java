package dev.equimap.table.core;

import static java.util.Objects.requireNonNull;

import dev.equimap.table.index.HashIndex;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.rows.RowOrder;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/*
 * Row ids
 *
 * An entry must know whether its own mapping still exists, even if an equivalent key was put again.
 * So rows are numbered as they are added. While no row has been reused or moved, a row's id follows
 * from its position, and nothing is stored:
 *
 *   row    0    1    2    3        nextId = 14, end = 4, so id = row + 10
 *   key    a   HOLE  c    d
 *
 * Once row 1 is reused, or trimToSize moves c and d, the ids are stored. They go into a second half
 * of the array of hashes, because a field for them would enlarge every empty map.
 */

/**
 * The storage of a {@link Table}: rows of cells, in an order. It knows nothing of keys or equality.
 * The rows are <i>dense</i>, and lie in their order with holes where some were removed, until they
 * are <i>linked</i> by a {@link RowOrder}.
 */
public abstract class Rows {
  /** Stands for "no such row". */
  public static final int ABSENT = HashIndex.ABSENT;

  /** In the first cell of a hole. Null cannot serve, because it is an ordinary key. */
  private static final Object HOLE = new Object();

  private static final @Nullable Object[] NO_CELLS = {};
  private static final int[] NO_HASHES = {};

  /** The last cell of a row holds the value. In a set, that is the element itself. */
  final char valueColumn;

  @Nullable Object[] cells = NO_CELLS;

  /** The hash of each row. The first and the last hole of a run hold its length instead. */
  int[] hashes = NO_HASHES;

  /** Whether {@link #hashes} has a second half with the id of each row. */
  private boolean storesIds;

  /** Null while the rows are dense. */
  private @Nullable RowOrder order;

  /** Counts the rows that were ever added, and so gives the next id. */
  private int nextId;

  /** Counts the rows that were ever removed. The size is the difference between the two counts. */
  private int removals;

  /** The number of rows that have been used, removed ones included. */
  int end;

  Rows(int width) {
    this.valueColumn = (char) (width - 1);
  }

  /** Returns the number of cells in a row. */
  public final int width() {
    return valueColumn + 1;
  }

  public final int size() {
    return nextId - removals;
  }

  public final boolean isEmpty() {
    return nextId == removals;
  }

  /** Returns whether the rows are exactly 0 to {@code size() - 1}, in that order. */
  public final boolean isContiguous() {
    return order == null && size() == end;
  }

  final boolean isLinked() {
    return order != null;
  }

  protected final int capacity() {
    return storesIds ? hashes.length >> 1 : hashes.length;
  }

  public final @Nullable Object cellAt(int row, int column) {
    return cells[row * width() + column];
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  final <T extends @Nullable Object> T cell(int offset) {
    return Keys.cast(cells[offset]);
  }

  /** Returns the hash that a row was stored with. */
  public final int hashAt(int row) {
    return hashes[row];
  }

  /** Returns whether a row below {@link #end} has been removed. */
  final boolean isRemoved(int row) {
    return order == null ? isHole(row) : order.isFree(row);
  }

  /**
   * Returns whether a number, which may be {@link #ABSENT} or out of date, is that of a present
   * row.
   */
  public final boolean hasRow(int row) {
    return row >= 0 && row < end && !isRemoved(row);
  }

  private boolean isHole(int row) {
    return cells[row * width()] == HOLE;
  }

  /**
   * Returns the length of the run of holes that starts or ends at a row, or 0 if the row is no
   * hole. A mask takes the place of a branch, which would often be mispredicted.
   */
  private int runAt(int row) {
    return hashes[row] & (isHole(row) ? -1 : 0);
  }

  // Iterating

  /** Returns the first row, or {@link #ABSENT}. */
  public final int firstRow() {
    return rowAfter(ABSENT);
  }

  /** Returns the last row, or {@link #ABSENT}. */
  public final int lastRow() {
    return rowBefore(ABSENT);
  }

  /** Returns the row after one that is present, or {@link #ABSENT}. */
  public final int rowAfter(int row) {
    if (order != null) {
      return order.after(row);
    }
    int next = row + 1;
    if (next < end && isHole(next)) {
      // The lower bound keeps a loop moving even if unsynchronized writers broke the run's length.
      next += Math.max(1, hashes[next]);
    }
    return next < end ? next : ABSENT;
  }

  /** Returns the row before one that is present, or {@link #ABSENT}. */
  public final int rowBefore(int row) {
    if (order != null) {
      return order.before(row);
    }
    int previous = (row == ABSENT ? end : row) - 1;
    return previous == ABSENT ? ABSENT : previous - runAt(previous);
  }

  /** Hands each row to an action, and fails if that adds, removes or moves any. */
  public final void forEachRow(IntConsumer action) {
    int expectedModCount = modCount();
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
      action.accept(row);
      checkUnchanged(expectedModCount);
    }
  }

  /** Returns the numbers of all rows, in order. */
  public final int[] rowNumbers() {
    int[] rows = new int[size()];
    int row = ABSENT;
    for (int i = 0; i < rows.length; i++) {
      row = rowAfter(row);
      rows[i] = row;
    }
    return rows;
  }

  /** Returns a number that changes whenever rows are added, removed, moved or renumbered. */
  public final int modCount() {
    // Renumbering either lowers the end or drops the links.
    return 2 * nextId + removals - end - (order == null ? 0 : 1);
  }

  /** Fails if the rows have changed since {@link #modCount} was read. */
  public final void checkUnchanged(int expectedModCount) {
    if (modCount() != expectedModCount) {
      throw FailFast.inLoop();
    }
  }

  /** As {@link #checkUnchanged}, after a function has computed a value. */
  public final void checkUnchangedByFunction(int expectedModCount) {
    if (modCount() != expectedModCount) {
      throw FailFast.afterFunction();
    }
  }

  /** Returns a number that changes before a row can pass to another key. */
  final int removals() {
    return removals;
  }

  // Ids

  public final int idAt(int row) {
    return storesIds ? hashes[capacity() + row] : nextId - end + row;
  }

  /** Returns the id that the next row will get. Ids wrap around after 2^32 rows. */
  public final int nextId() {
    return nextId;
  }

  /** Sets the id that the next row will get. Ids that are not stored shift with it. */
  protected final void setNextId(int id) {
    removals = id - size();
    nextId = id;
  }

  /**
   * Returns the first row, removed or not, that was added no earlier than the one with this id, or
   * else {@link #end}. The ids must be in order, as they are unless rows were reused or exchanged.
   */
  final int searchId(int id) {
    int low = 0;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      // Comparing ages instead of ids stays right when the ids wrap around.
      if (Integer.compareUnsigned(nextId - idAt(middle), nextId - id) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns whether a row exists, removed or not, and has this id. */
  final boolean hasId(int row, int id) {
    return row < end && idAt(row) == id;
  }

  /** Returns whether a row still holds the mapping with this id. */
  public final boolean isCurrent(int row, int id) {
    return hasId(row, id) && !isRemoved(row);
  }

  final boolean storesIds() {
    return storesIds;
  }

  /** Stores the ids, so that rows can be reused or moved. */
  final void storeIds() {
    if (!storesIds) {
      int capacity = capacity();
      int[] doubled = Arrays.copyOf(hashes, 2 * capacity);
      for (int row = 0; row < end; row++) {
        doubled[capacity + row] = idAt(row);
      }
      VarHandle.releaseFence();
      hashes = doubled;
      storesIds = true;
    }
  }

  /** Changes an id, which must be stored. */
  final void setId(int row, int id) {
    hashes[capacity() + row] = id;
  }

  /** Makes open iterators fail. This uses up an id, so the ids must be stored. */
  final void changeModCount() {
    nextId++;
    removals++;
  }

  /**
   * Prepares this new table to replace another one. Each row takes the id of the row that {@code
   * oldRows} names for it, or an unused id if that is {@link #ABSENT}.
   */
  public final void inheritIds(Rows old, int[] oldRows) {
    int[] ids = new int[end];
    int unused = old.nextId;
    for (int row = 0; row < end; row++) {
      ids[row] = oldRows[row] == ABSENT ? unused++ : old.idAt(oldRows[row]);
    }
    setNextId(unused);
    for (int row = 0; row < end; row++) {
      if (idAt(row) != ids[row]) {
        storeIds();
        setId(row, ids[row]);
      }
    }
  }

  /** Prepares this new table to replace another one, with which it shares no mapping. */
  public final void takeUnusedIds(Rows old) {
    setNextId(old.nextId + end);
  }

  // Adding and removing

  /** Returns the row that the next key takes. That is the capacity if there is no room. */
  final int vacantRow() {
    RowOrder order = this.order;
    return order == null || order.firstFree() == ABSENT ? end : order.firstFree();
  }

  /** Makes the {@linkplain #vacantRow vacant row} the last. */
  final void occupy(int row, int hash) {
    hashes[row] = hash;
    if (storesIds) {
      setId(row, nextId);
      if (order != null) {
        order.add(row);
      }
    }
    nextId++;
    end = Math.max(end, row + 1);
  }

  /** As {@link #vacate} and then {@link #occupy} of one linked row, but leaves its cells. */
  final void reoccupy(int row, int hash) {
    requireNonNull(order).moveToEnd(row);
    countRemovals(1);
    hashes[row] = hash;
    setId(row, nextId++);
  }

  /** Takes back the last {@link #occupy} of dense rows, and so restores {@link #modCount}. */
  final void undoOccupy() {
    nextId--;
    end--;
    clearCells(end);
  }

  /** Removes a row that no search leads to any more. */
  final void vacate(int row) {
    countRemovals(1);
    if (order != null) {
      order.remove(row);
      clearCells(row);
      return;
    }
    // The hole joins the runs on either side.
    int from = row - runAt(Math.max(0, row - 1));
    int to = row + 1 + runAt(Math.min(row + 1, end - 1));
    clearCells(row);
    cells[row * width()] = HOLE;
    hashes[from] = to - from;
    hashes[to - 1] = to - from;
    // A hole at the end stays too. A row that took its position would also take its id.
    if (isEmpty()) {
      end = 0;
    }
  }

  /** Removes all rows, to which no search may lead any more. */
  final void vacateAll() {
    countRemovals(size());
    if (order == null) {
      Arrays.fill(cells, 0, end * width(), null);
    } else {
      // Filling would cost what the table once held.
      for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
        clearCells(row);
      }
      order.clear();
    }
    end = 0;
  }

  /**
   * A reader that sees the new count finds none of the rows, and one that sees them change sees it.
   */
  private void countRemovals(int rows) {
    VarHandle.releaseFence();
    removals += rows;
    VarHandle.releaseFence();
  }

  private void clearCells(int row) {
    // Clearing the first and the last cell separately lets maps and sets skip the loop.
    int offset = row * width();
    cells[offset] = null;
    cells[offset + valueColumn] = null;
    for (int column = 1; column < valueColumn; column++) {
      cells[offset + column] = null;
    }
  }

  // Linking

  /** Links the rows unless they are linked already, which changes neither numbers nor order. */
  final RowOrder link() {
    return order == null ? linkDenseRows(prepareToLink()) : order;
  }

  /** Allocates what {@link #linkDenseRows} needs. */
  final RowOrder prepareToLink() {
    storeIds();
    return new RowOrder(capacity());
  }

  final RowOrder linkDenseRows(RowOrder links) {
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
      links.add(row);
    }
    // This goes backwards, so that new keys take the holes from the front.
    for (int row = end - 1; row >= 0; row--) {
      if (isHole(row)) {
        clearCells(row);
        links.addFree(row);
      }
    }
    order = links;
    return links;
  }

  /** Makes a row the last. It keeps its number, and stays the same mapping. */
  public final void moveToEnd(int row) {
    if (row != lastRow()) {
      link().moveToEnd(row);
      changeModCount();
    }
  }

  /** Makes a row the first. It keeps its number, and stays the same mapping. */
  public final void moveToFront(int row) {
    if (row != firstRow()) {
      link().moveToFront(row);
      changeModCount();
    }
  }

  // Replacing the arrays

  /** Gives a table without arrays its first ones. */
  final void allocateRows(int capacity) {
    setArrays(new Object[capacity * width()], new int[capacity]);
  }

  /** Makes room for more rows. Allocates before it changes anything. */
  final void growRows(int capacity) {
    int[] newHashes = Arrays.copyOf(hashes, storesIds ? 2 * capacity : capacity);
    if (storesIds) {
      System.arraycopy(hashes, capacity(), newHashes, capacity, end);
    }
    @Nullable Object[] newCells = Arrays.copyOf(cells, capacity * width());
    if (order != null) {
      order.grow(capacity);
    }
    setArrays(newCells, newHashes);
  }

  /** A reader that sees the new cells sees them filled, and sees the new hashes. */
  private void setArrays(@Nullable Object[] newCells, int[] newHashes) {
    VarHandle.releaseFence();
    hashes = newHashes;
    VarHandle.releaseFence();
    cells = newCells;
  }

  /** Fills this unused table with the given rows of another, and leaves no spare room. */
  final void copyRows(Rows source, int[] rows) {
    if (rows.length > 0) {
      growRows(rows.length);
    }
    for (int row : rows) {
      int target = end;
      occupy(target, 0);
      copyRow(source, row, target);
    }
  }

  /**
   * As {@link #copyRows}, for all rows of a table that is {@linkplain #isContiguous contiguous}.
   */
  final void copyContiguousRows(Rows source) {
    setArrays(
        Arrays.copyOf(source.cells, source.end * width()),
        Arrays.copyOf(source.hashes, source.end));
    end = source.end;
    nextId += end;
  }

  final void copyRow(Rows source, int row, int target) {
    int from = row * width();
    int to = target * width();
    for (int column = 0; column <= valueColumn; column++) {
      cells[to + column] = source.cells[from + column];
    }
    hashes[target] = source.hashes[row];
  }

  /** Takes over the rows and the ids of another table. */
  final void adoptRows(Rows other) {
    // The new arrays may be shorter. A reader must find no row until both are in place.
    end = 0;
    VarHandle.releaseFence();
    cells = NO_CELLS;
    setArrays(other.cells, other.hashes);
    VarHandle.releaseFence();
    storesIds = other.storesIds;
    order = other.order;
    nextId = other.nextId;
    removals = other.removals;
    end = other.end;
  }
}
