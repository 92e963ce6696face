package dev.equimap.table.rows;

import java.util.Arrays;

/** A set of rows, with a bit for each. Unlike a BitSet, it allocates only when it is asked to. */
public final class RowBits {
  private static final long[] NO_WORDS = {};

  private long[] words = NO_WORDS;
  private int size;

  static int wordOf(int row) {
    return row / Long.SIZE;
  }

  /** Allocates what {@link #set} needs for this row and all below it. */
  public void ensureRow(int row) {
    if (wordOf(row) >= words.length) {
      words = Arrays.copyOf(words, Math.max(wordOf(row) + 1, 2 * words.length));
    }
  }

  /** Gives back the room of the rows from this one on, none of which may be in the set. */
  public void trimTo(int end) {
    words = Arrays.copyOf(words, wordOf(end) + 1);
  }

  public int size() {
    return size;
  }

  /** Returns the bits of 64 rows. */
  long word(int number) {
    return number < words.length ? words[number] : 0;
  }

  public boolean contains(int row) {
    return (word(wordOf(row)) & 1L << row) != 0;
  }

  public void set(int row, boolean isMember) {
    if (contains(row) != isMember) {
      words[wordOf(row)] ^= 1L << row;
      size += isMember ? 1 : -1;
    }
  }

  /** Empties a set whose rows all lie within this many words. */
  void clear(int usedWords) {
    Arrays.fill(words, 0, Math.min(usedWords, words.length), 0);
    size = 0;
  }

  /** Returns the first member from a row on, or ABSENT. There is none from {@code end} on. */
  public int next(int row, int end) {
    int number = wordOf(row);
    long bits = word(number) & -1L << row;
    while (bits == 0 && number < wordOf(end)) {
      bits = word(++number);
    }
    return bits == 0 ? RowOrder.ABSENT : number * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }
}
