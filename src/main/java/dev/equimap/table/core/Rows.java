package dev.equimap.table.core;

import dev.equimap.table.index.Index;
import dev.equimap.table.key.Keys;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/*
 * Row ids
 *
 * An entry must know whether its own mapping still exists, even if an equivalent key was put again.
 * So rows are numbered as they are added, and no id is given twice. While rows stay where they were
 * added, a row's id follows from its position, and nothing is stored:
 *
 *   row    0    1    2    3        nextId = 14, end = 4, so id = row + 10
 *   key    a   HOLE  c    d
 *
 * Once a row moves, as c and d do in a compaction, the ids are stored: 10, 12 and 13. They go into
 * a second half of the array of hashes, because a field for them would enlarge every empty map.
 */

/**
 * The storage of a {@link Table}: rows of cells in insertion order, with holes where rows were
 * removed. It knows nothing of keys or equality.
 */
public abstract class Rows {
  /** Stands for "no such row". */
  public static final int ABSENT = Index.ABSENT;

  /** In the first cell of a removed row. Null cannot serve, because it is an ordinary key. */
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

  private int nextId;

  int size;

  /** The number of rows, holes included. */
  int end;

  Rows(int width) {
    this.valueColumn = (char) (width - 1);
  }

  /** Returns the number of cells in a row. */
  public final int width() {
    return valueColumn + 1;
  }

  /** Returns the number of rows, not counting holes. */
  public final int size() {
    return size;
  }

  /** Returns whether there are no rows. */
  public final boolean isEmpty() {
    return size == 0;
  }

  /** Returns whether any row is a hole. */
  public final boolean hasHoles() {
    return size != end;
  }

  final int capacity() {
    return storesIds ? hashes.length >> 1 : hashes.length;
  }

  /** Returns one cell of a row. */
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

  // Iterating

  /** Returns the first row, or {@link #ABSENT}. */
  public final int firstRow() {
    return rowAfter(ABSENT);
  }

  /** Returns the last row, or {@link #ABSENT}. */
  public final int lastRow() {
    return end == 0 ? ABSENT : end - 1 - runAt(end - 1);
  }

  /** Returns the next row, or {@link #ABSENT}. The given row must not be a hole. */
  public final int rowAfter(int row) {
    int next = row + 1 < end ? skipHoles(row + 1) : end;
    return next < end ? next : ABSENT;
  }

  /** Returns the row itself, or the one after the run of holes that it starts. */
  final int skipHoles(int row) {
    // The lower bound keeps a loop moving even if unsynchronized writers broke the run's length.
    return isHole(row) ? row + Math.max(1, hashes[row]) : row;
  }

  /** Returns whether a row below {@link #end} has been removed. */
  final boolean isHole(int row) {
    return cells[row * width()] == HOLE;
  }

  /** Hands each row to an action, and fails if that adds or removes any. */
  public final void forEachRow(IntConsumer action) {
    int expectedModCount = modCount();
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
      action.accept(row);
      checkUnchanged(expectedModCount);
    }
  }

  /** Returns the numbers of all rows, in order. */
  public final int[] rowNumbers() {
    int[] rows = new int[size];
    int row = ABSENT;
    for (int i = 0; i < rows.length; i++) {
      row = rowAfter(row);
      rows[i] = row;
    }
    return rows;
  }

  /** Returns a number that changes whenever rows are added, removed or renumbered. */
  public final int modCount() {
    int removed = nextId - size;
    int holesClosed = nextId - end;
    return nextId + removed + holesClosed;
  }

  /** Fails if rows were added, removed or renumbered since {@link #modCount} was read. */
  public final void checkUnchanged(int expectedModCount) {
    if (modCount() != expectedModCount) {
      throw new ConcurrentModificationException();
    }
  }

  // Ids

  /** Returns the id of a row. */
  public final int idAt(int row) {
    return storesIds ? hashes[capacity() + row] : nextId - end + row;
  }

  /** Returns the id that the next row will get. Ids wrap around after 2^32 rows. */
  public final int nextId() {
    return nextId;
  }

  /** Sets the id of the first row of a new table. */
  protected final void startIdsAt(int id) {
    nextId = id;
  }

  /**
   * Returns the first row, hole or not, that was added no earlier than the one with this id, or
   * else {@link #end}. The ids must be in order, as they are unless rows were moved past others.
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

  /**
   * Returns the row with this id or, if that was removed, the first that was added after it, or
   * {@link #ABSENT}. The search tries {@code formerRow} first.
   */
  public final int ceilingRow(int id, int formerRow) {
    int row = hasId(formerRow, id) ? formerRow : searchId(id);
    while (row < end && isHole(row)) {
      row++;
    }
    return row < end ? row : ABSENT;
  }

  /** Returns whether a row exists, perhaps as a hole, and has this id. */
  final boolean hasId(int row, int id) {
    return row < end && idAt(row) == id;
  }

  final boolean storesIds() {
    return storesIds;
  }

  /** Stores the ids, so that rows can move. */
  final void storeIds() {
    if (!storesIds) {
      int capacity = capacity();
      int[] doubled = Arrays.copyOf(hashes, 2 * capacity);
      for (int row = 0; row < end; row++) {
        doubled[capacity + row] = idAt(row);
      }
      hashes = doubled;
      storesIds = true;
    }
  }

  /** Changes an id, which must be stored. */
  final void setId(int row, int id) {
    hashes[capacity() + row] = id;
  }

  /** Changes {@link #modCount}, by using up an id. The ids must be stored. */
  final void skipId() {
    nextId++;
  }

  /**
   * Prepares this new table to replace another one. Each row takes the id of the row that {@code
   * oldRows} names for it, or an unused id if that is {@link #ABSENT}.
   */
  public final void inheritIds(Rows old, int[] oldRows) {
    int[] ids = new int[end];
    nextId = old.nextId;
    for (int row = 0; row < end; row++) {
      ids[row] = oldRows[row] == ABSENT ? nextId++ : old.idAt(oldRows[row]);
    }
    for (int row = 0; row < end; row++) {
      if (idAt(row) != ids[row]) {
        storeIds();
        setId(row, ids[row]);
      }
    }
  }

  /** Prepares this new table to replace another one, with which it shares no mapping. */
  public final void takeUnusedIds(Rows old) {
    nextId = old.nextId + end;
  }

  // Changing

  /** Adds a row, for which there must be room, and returns it. The caller must fill its cells. */
  final int append(int hash) {
    int row = end;
    hashes[row] = hash;
    if (storesIds) {
      setId(row, nextId);
    }
    nextId++;
    end = row + 1;
    size++;
    return row;
  }

  /** Moves a row with its id, which must be stored, and returns its new number. */
  final int moveRowToEnd(int row) {
    int last = append(hashes[row]);
    copyRow(row, cells, hashes, last);
    // The hole takes the new id, so that an entry does not take it for its own removed row.
    int id = idAt(row);
    setId(row, idAt(last));
    setId(last, id);
    makeHole(row);
    return last;
  }

  /** Takes back the last {@link #append}, and so restores {@link #modCount}. */
  final void undoAppend() {
    nextId--;
    end--;
    size--;
    Arrays.fill(cells, end * width(), (end + 1) * width(), null);
  }

  /** Turns a row into a hole, joining it to the runs of holes on either side. */
  final void makeHole(int row) {
    int from = row - runAt(Math.max(0, row - 1));
    int to = row + 1 + runAt(Math.min(row + 1, end - 1));
    int offset = row * width();
    cells[offset + valueColumn] = null;
    cells[offset] = HOLE;
    for (int column = 1; column < valueColumn; column++) {
      cells[offset + column] = null;
    }
    hashes[from] = to - from;
    hashes[to - 1] = to - from;
    // A hole at the end stays too. A row that took its position would also take its id.
    if (--size == 0) {
      end = 0;
    }
  }

  /**
   * Returns the length of the run of holes that starts or ends at a row, or 0 if the row is no
   * hole. A mask takes the place of a branch, which would often be mispredicted.
   */
  private int runAt(int row) {
    return hashes[row] & (isHole(row) ? -1 : 0);
  }

  /** Allocates what {@link #closeHoles} needs. */
  final void prepareToCloseHoles() {
    // If all holes come first, as in a queue, the ids still follow from the positions afterwards.
    if (size > 0 && firstRow() != end - size) {
      storeIds();
    }
  }

  /** Moves all rows to the front, in place. */
  final void closeHoles() {
    int ids = storesIds ? capacity() : 0;
    int target = 0;
    for (int row = firstRow(); target < size; target++, row++) {
      row += runAt(row);
      copyRow(row, cells, hashes, target);
      hashes[ids + target] = hashes[ids + row];
    }
    Arrays.fill(cells, target * width(), end * width(), null);
    end = target;
  }

  private void copyRow(int row, @Nullable Object[] toCells, int[] toHashes, int toRow) {
    // Copying the first and the last cell separately lets maps and sets skip the loop.
    int from = row * width();
    int to = toRow * width();
    toCells[to] = cells[from];
    toCells[to + valueColumn] = cells[from + valueColumn];
    for (int column = 1; column < valueColumn; column++) {
      toCells[to + column] = cells[from + column];
    }
    toHashes[toRow] = hashes[row];
  }

  /** Makes room for more rows. Allocates before it changes anything. */
  final void growRows(int capacity) {
    int[] newHashes = new int[storesIds ? 2 * capacity : capacity];
    System.arraycopy(hashes, 0, newHashes, 0, end);
    if (storesIds) {
      System.arraycopy(hashes, capacity(), newHashes, capacity, end);
    }
    cells = Arrays.copyOf(cells, capacity * width());
    hashes = newHashes;
  }

  /** Fills this new table with the given rows of another, and leaves no spare room. */
  final void copyRows(Rows source, int[] rows) {
    if (rows.length > 0) {
      growRows(rows.length);
    }
    for (int row : rows) {
      source.copyRow(row, cells, hashes, append(0));
    }
  }

  /** Takes over the rows and the ids of another table. */
  final void adoptRows(Rows other) {
    cells = other.cells;
    hashes = other.hashes;
    storesIds = other.storesIds;
    nextId = other.nextId;
    size = other.size;
    end = other.end;
  }

  final void clearRows() {
    Arrays.fill(cells, 0, end * width(), null);
    size = 0;
    end = 0;
  }
}
