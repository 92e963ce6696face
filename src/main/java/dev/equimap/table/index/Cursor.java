package dev.equimap.table.index;

import dev.equimap.table.key.Mix;

/**
 * The state of a search among the rows with one hash, in a {@code long} so that it allocates
 * nothing.
 */
public final class Cursor {
  /** Before the first row. */
  public static final long START = 0;

  /** After the last row. */
  public static final long END = -1;

  private Cursor() {}

  /** Returns the cursor that has found a row. */
  public static long at(int row, int slotsVisited) {
    return Mix.pair(slotsVisited, row);
  }

  /** Returns the row that a cursor has found. */
  public static int row(long cursor) {
    return (int) cursor;
  }

  /** Returns how far the search has come. */
  public static int slotsVisited(long cursor) {
    return (int) (cursor >>> Integer.SIZE);
  }
}
