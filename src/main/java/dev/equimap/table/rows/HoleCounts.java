package dev.equimap.table.rows;

import java.util.Arrays;

/**
 * Translates between positions and rows, with a Fenwick tree that counts the holes in words of 64
 * rows.
 */
public final class HoleCounts {
  private static final int[] NO_COUNTS = {0};

  private final RowBits holes = new RowBits();

  /** The tree, indexed from 1. */
  private int[] counts = NO_COUNTS;

  /**
   * The number of words in the tree, which is 0 or a power of two. No row beyond those is a hole.
   */
  private int words;

  /** Allocates what {@link #add} needs for this row and all below it. */
  public void ensureRow(int row) {
    holes.ensureRow(row);
    while (RowBits.wordOf(row) >= words) {
      int wider = Math.max(1, 2 * words);
      if (wider >= counts.length) {
        counts = Arrays.copyOf(counts, wider + 1);
      }
      counts[wider] = holes.size();
      words = wider;
    }
  }

  /** Records that a row has become a hole. */
  public void add(int row) {
    holes.set(row, true);
    for (int i = RowBits.wordOf(row) + 1; i <= words; i += Integer.lowestOneBit(i)) {
      counts[i]++;
    }
  }

  /** Forgets all holes, and keeps the room. */
  public void clear() {
    holes.clear(words);
    Arrays.fill(counts, 1, words + 1, 0);
    words = 0;
  }

  public int positionOf(int row) {
    int word = RowBits.wordOf(row);
    if (word >= words) {
      return row - holes.size();
    }
    int position = row - Long.bitCount(holes.word(word) & ~(-1L << row));
    for (int i = word; i > 0; i -= Integer.lowestOneBit(i)) {
      position -= counts[i];
    }
    return position;
  }

  public int rowAt(int position) {
    if (position >= words * Long.SIZE - holes.size()) {
      return position + holes.size();
    }
    int word = 0;
    int toPass = position;
    for (int span = words / 2; span > 0; span /= 2) {
      int items = span * Long.SIZE - counts[word + span];
      if (items <= toPass) {
        toPass -= items;
        word += span;
      }
    }
    // The same search goes on among the bits of that word.
    int bit = 0;
    for (int span = Long.SIZE / 2; span > 0; span /= 2) {
      int items = Long.bitCount(~holes.word(word) >>> bit & ~(-1L << span));
      if (items <= toPass) {
        toPass -= items;
        bit += span;
      }
    }
    return word * Long.SIZE + bit;
  }
}
