package dev.equimap.keyed;

import java.util.Arrays;

/** Translates between positions and rows, with a Fenwick tree that counts the holes. */
final class HoleCounts {
  private static final int[] NO_COUNTS = {0, 0};

  /**
   * The tree, indexed from 1. It covers a power of two of rows, and no row beyond those is a hole.
   */
  private int[] counts = NO_COUNTS;

  private int covered() {
    return counts.length - 1;
  }

  private int total() {
    return counts[covered()];
  }

  /** Allocates what marking this row needs. */
  @SuppressWarnings("ReferenceEquality")
  void ensureRow(int row) {
    if (counts == NO_COUNTS || row >= covered()) {
      int[] wider = Arrays.copyOf(counts, 2 * Integer.highestOneBit(Math.max(1, row)) + 1);
      for (int span = covered(); span < wider.length; span *= 2) {
        wider[span] = total();
      }
      counts = wider;
    }
  }

  /** Records that a row has become a hole. */
  void add(int row) {
    for (int i = row + 1; i < counts.length; i += Integer.lowestOneBit(i)) {
      counts[i]++;
    }
  }

  void clear() {
    counts = NO_COUNTS;
  }

  int positionOf(int row) {
    int position = row;
    for (int i = total() == 0 ? 0 : Math.min(row, covered()); i > 0; i -= Integer.lowestOneBit(i)) {
      position -= counts[i];
    }
    return position;
  }

  int rowAt(int position) {
    if (total() == 0 || position >= covered() - total()) {
      return position + total();
    }
    int row = 0;
    int toPass = position;
    for (int span = covered() / 2; span > 0; span /= 2) {
      int items = span - counts[row + span];
      if (items <= toPass) {
        toPass -= items;
        row += span;
      }
    }
    return row;
  }
}
