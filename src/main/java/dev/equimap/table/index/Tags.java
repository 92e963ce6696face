package dev.equimap.table.index;

/**
 * Bit tricks on the stand-in for the index in a table of up to eight rows: a {@code long} with one
 * byte for each row. That byte is zero for no row, or else the row's <i>tag</i>: eight bits of its
 * hash, never all zero.
 */
public final class Tags {
  /** The most rows that fit. */
  public static final int MAX_ROWS = Long.BYTES;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Tags() {}

  /** Returns the first row that may have this hash, or {@link #MAX_ROWS} if none does. */
  public static int firstMatch(long tags, int hash) {
    // The lowest zero byte of the difference is the first to borrow, and so to set its high bit.
    long difference = tags ^ (tag(hash) * LOW_BITS);
    return Long.numberOfTrailingZeros((difference - LOW_BITS) & ~difference & HIGH_BITS) >>> 3;
  }

  /** Returns whether a row has a tag. */
  public static boolean hasRow(long tags, int row) {
    return (byte) (tags >>> (row * Byte.SIZE)) != 0;
  }

  /** Gives a row that has no tag the one of this hash. */
  public static long add(long tags, int row, int hash) {
    return tags | (tag(hash) << (row * Byte.SIZE));
  }

  /** Takes away a row's tag. */
  public static long remove(long tags, int row) {
    return tags & ~(0xFFL << (row * Byte.SIZE));
  }

  private static long tag(int hash) {
    return Math.max(1, (hash * 0x9E3779B9) >>> 24);
  }
}
