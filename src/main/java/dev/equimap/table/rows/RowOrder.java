package dev.equimap.table.rows;

import java.util.Arrays;

/*
 * Design note
 *
 * A table starts dense: its rows lie in their order, and a removal leaves a hole. That needs no
 * memory, but cannot reuse a hole or move a key. So a table gets a RowOrder when it is full and has
 * many holes, or when a key is moved to either end. From then on the order is a doubly linked list of
 * row numbers, and a removed row waits on a free list for the next new key. No row ever moves.
 *
 * Here a table with room for four rows got a, b, c and d, lost b and c, and then got e:
 *
 *   row          (ends)    0      1      2      3
 *   key                    a      -      e      d         the order is a, d, e
 *   previous       2      ends   FREE    3      0
 *   next           0       3     none   ends    2         firstFree = 1
 *
 * The list is a ring through the number ABSENT, whose links name the last and the first row. So
 * linking and unlinking need no branch. They write no reference, so no barrier of the garbage
 * collector runs.
 */

/** The order of a table's rows, and which of them are free. */
public final class RowOrder {
  /** Stands for "no such row". */
  public static final int ABSENT = -1;

  /** In place of the previous row of a free one. Its next row is the next free one. */
  private static final int FREE = -2;

  // Each array has the ends of the ring first, and then the rows. A loop waits for each link in
  // turn,
  // and with the next rows in an array of their own, more of them are in the processor's cache.
  private int[] nextRows;
  private int[] previousRows;

  private int firstFree;

  /** Makes an empty order with room for the rows below a number. */
  public RowOrder(int capacity) {
    nextRows = new int[capacity + 1];
    previousRows = new int[capacity + 1];
    clear();
  }

  /** Forgets all rows, free ones too. */
  public void clear() {
    join(ABSENT, ABSENT);
    firstFree = ABSENT;
  }

  public void grow(int capacity) {
    nextRows = Arrays.copyOf(nextRows, capacity + 1);
    previousRows = Arrays.copyOf(previousRows, capacity + 1);
  }

  /** Returns the next row, or ABSENT after the last. The first row comes after ABSENT. */
  public int after(int row) {
    return nextRows[row + 1];
  }

  /** Returns the previous row, or ABSENT before the first. The last row comes before ABSENT. */
  public int before(int row) {
    return previousRows[row + 1];
  }

  /** Returns the row that was freed last, or ABSENT. */
  public int firstFree() {
    return firstFree;
  }

  public boolean isFree(int row) {
    return before(row) == FREE;
  }

  /** Puts a row last. It must be the first free one, or one that has never been used. */
  public void add(int row) {
    if (row == firstFree) {
      firstFree = after(row);
    }
    insert(row, before(ABSENT), ABSENT);
  }

  /** Takes a row out of the order, and frees it. */
  public void remove(int row) {
    unlink(row);
    addFree(row);
  }

  /** Frees a row that is not in the order. */
  public void addFree(int row) {
    previousRows[row + 1] = FREE;
    nextRows[row + 1] = firstFree;
    firstFree = row;
  }

  public void moveToEnd(int row) {
    unlink(row);
    insert(row, before(ABSENT), ABSENT);
  }

  public void moveToFront(int row) {
    unlink(row);
    insert(row, ABSENT, after(ABSENT));
  }

  private void unlink(int row) {
    join(before(row), after(row));
  }

  private void insert(int row, int previous, int next) {
    join(previous, row);
    join(row, next);
  }

  private void join(int previous, int next) {
    nextRows[previous + 1] = next;
    previousRows[next + 1] = previous;
  }
}
