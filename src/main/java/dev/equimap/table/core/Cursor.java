package dev.equimap.table.core;

import dev.equimap.table.key.Mix;

/**
 * The state of a search among the rows with one hash, in a {@code long} so that it allocates
 * nothing.
 */
final class Cursor {
  static final long START = 0;
  static final long END = -1;

  private Cursor() {}

  static long at(int row, int slotsVisited) {
    return Mix.pair(slotsVisited, row);
  }

  static int row(long cursor) {
    return (int) cursor;
  }

  static int slotsVisited(long cursor) {
    return (int) (cursor >>> Integer.SIZE);
  }
}
