package dev.equimap.table.core;

import dev.equimap.table.key.Keys;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a {@link Table}: rows of cells in insertion order, with holes where rows were
 * removed. It knows nothing of keys or equality.
 */
public abstract class Rows {
  /** Stands for "no such row". */
  public static final int ABSENT = -1;

  /** In the first cell of a removed row. Null cannot serve, because it is an ordinary key. */
  private static final Object HOLE = new Object();

  static final @Nullable Object[] NO_CELLS = {};
  static final int[] NO_HASHES = {};

  /** Cells in a row. The last one is the value; in a set, that is the element itself. */
  final int width;

  @Nullable Object[] cells = NO_CELLS;

  /** The hash of each row. The first and the last hole of a run hold its length instead. */
  int[] hashes = NO_HASHES;

  int size;

  /** One past the last row, which is never a hole. */
  int end;

  /** Counts the changes that add, remove or renumber rows. */
  int modCount;

  Rows(int width) {
    this.width = width;
  }

  /** Returns the number of rows, not counting holes. */
  public final int size() {
    return size;
  }

  /** Returns the number of cells in a row. */
  public final int width() {
    return width;
  }

  /** Returns one cell of a row. */
  public final @Nullable Object cellAt(int row, int column) {
    return cells[row * width + column];
  }

  /** Returns whether there are no rows. */
  public final boolean isEmpty() {
    return size == 0;
  }

  /** Returns the first row, or {@link #ABSENT}. */
  public final int firstRow() {
    return rowAfter(ABSENT);
  }

  /** Returns the last row, or {@link #ABSENT}. */
  public final int lastRow() {
    return end - 1;
  }

  /** Returns the next row, or {@link #ABSENT}. The given row must not be a hole. */
  public final int rowAfter(int row) {
    int next = row + 1;
    if (next >= end) {
      return ABSENT;
    }
    return skipHoles(next);
  }

  /** Returns the row itself, or the one after the run of holes that it starts. */
  final int skipHoles(int row) {
    // The lower bound keeps a loop moving even if unsynchronized writers broke the run's length.
    return isHole(row) ? row + Math.max(1, hashes[row]) : row;
  }

  /** Hands each row to an action, and fails if that adds or removes any. */
  public final void forEachRow(IntConsumer action) {
    int expectedModCount = modCount;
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

  /** Returns whether a row has been removed. The row must not lie after the last one. */
  public final boolean isHole(int row) {
    return cells[row * width] == HOLE;
  }

  /** Returns the hash that a row was stored with. */
  public final int hashAt(int row) {
    return hashes[row];
  }

  /** Returns a number that changes whenever rows are added, removed or renumbered. */
  public final int modCount() {
    return modCount;
  }

  /** Fails if rows were added, removed or renumbered since {@link #modCount} was read. */
  public final void checkUnchanged(int expectedModCount) {
    if (modCount != expectedModCount) {
      throw new ConcurrentModificationException();
    }
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  final <T extends @Nullable Object> T cell(int offset) {
    return Keys.cast(cells[offset]);
  }

  final int capacity() {
    return hashes.length;
  }

  /** Turns a row into a hole, joining it to the runs of holes on either side. */
  final void makeHole(int row) {
    int previous = Math.max(0, row - 1);
    int from = row - runAt(previous);
    int offset = row * width;
    cells[offset] = HOLE;
    cells[offset + width - 1] = width == 1 ? HOLE : null;
    for (int column = 1; column < width - 1; column++) {
      cells[offset + column] = null;
    }
    if (row + 1 == end) {
      end = from;
    } else {
      int to = row + 1 + runAt(row + 1);
      hashes[from] = to - from;
      hashes[to - 1] = to - from;
    }
    size--;
    modCount++;
  }

  /**
   * Returns the length of the run of holes that starts or ends at a row, or 0 if the row is no
   * hole. A mask takes the place of a branch, which would often be mispredicted.
   */
  private int runAt(int row) {
    return hashes[row] & (isHole(row) ? -1 : 0);
  }

  /** Moves all rows to the front, in place. */
  final void closeHoles() {
    int target = 0;
    for (int row = 0; row < end; row++) {
      row += runAt(row);
      copyRow(row, cells, hashes, target++);
    }
    Arrays.fill(cells, target * width, end * width, null);
    end = target;
    modCount++;
  }

  final void copyRow(int row, @Nullable Object[] toCells, int[] toHashes, int toRow) {
    // Copying the first and the last cell separately lets maps and sets skip the loop.
    int from = row * width;
    int to = toRow * width;
    toCells[to] = cells[from];
    toCells[to + width - 1] = cells[from + width - 1];
    for (int column = 1; column < width - 1; column++) {
      toCells[to + column] = cells[from + column];
    }
    toHashes[toRow] = hashes[row];
  }

  final void clearRows() {
    Arrays.fill(cells, 0, end * width, null);
    size = 0;
    end = 0;
    modCount++;
  }
}
