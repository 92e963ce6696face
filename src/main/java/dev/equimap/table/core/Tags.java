package dev.equimap.table.core;

/**
 * Bit tricks on the stand-in for the index in a table of up to eight rows: a {@code long} with one
 * byte for each row. That byte is zero for no row, or else the row's <i>tag</i>: eight bits of its
 * hash, never all zero.
 */
final class Tags {
  static final int MAX_ROWS = Long.BYTES;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Tags() {}

  /** Returns the first row that may have this hash, or {@link #MAX_ROWS} if none does. */
  static int firstMatch(long tags, int hash) {
    // The lowest zero byte of the difference is the first to borrow, and so to set its high bit.
    long difference = tags ^ (tag(hash) * LOW_BITS);
    return Long.numberOfTrailingZeros((difference - LOW_BITS) & ~difference & HIGH_BITS) >>> 3;
  }

  static boolean hasRow(long tags, int row) {
    return (byte) (tags >>> (row * Byte.SIZE)) != 0;
  }

  static long add(long tags, int row, int hash) {
    return tags | (tag(hash) << (row * Byte.SIZE));
  }

  static long remove(long tags, int row) {
    return tags & ~(0xFFL << (row * Byte.SIZE));
  }

  private static long tag(int hash) {
    return Math.max(1, (hash * 0x9E3779B9) >>> 24);
  }
}
