package dev.equimap.table;

/**
 * Bit tricks on a <i>group</i>: eight one-byte <i>tags</i> in a {@code long}, one for each
 * <i>lane</i>. A tag is {@link #EMPTY}, {@link #DELETED}, or seven bits of a hash under a set high
 * bit. A query answers with a <i>match</i>: a {@code long} with the high bit of each chosen lane.
 */
final class Tags {
  static final int LANES = 8;

  /** Zero, so that a new array needs no filling. A probe ends at a group that has one. */
  static final int EMPTY = 0;

  /** A free lane in a group that was full once, so that probes must go on past it. */
  static final int DELETED = 1;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Tags() {}

  /** Returns the tag for the top seven of {@code bits}. */
  static int of(int bits) {
    return bits >>> 25 | 0x80;
  }

  /** Matches every lane with this tag and, rarely, another used lane too. */
  static long match(long group, int tag) {
    long difference = group ^ (tag * LOW_BITS);
    return (difference - LOW_BITS) & ~difference & HIGH_BITS;
  }

  static long matchEmpty(long group) {
    return ~(group | group << 7) & HIGH_BITS;
  }

  /** Matches the lanes that are empty or deleted. */
  static long matchFree(long group) {
    return ~group & HIGH_BITS;
  }

  static int firstLane(long match) {
    return Long.numberOfTrailingZeros(match) >>> 3;
  }

  static long withoutFirstLane(long match) {
    return match & (match - 1);
  }

  static int get(long group, int lane) {
    return (int) (group >>> (lane << 3)) & 0xFF;
  }

  static long set(long group, int lane, int tag) {
    int shift = lane << 3;
    return (group & ~(0xFFL << shift)) | (long) tag << shift;
  }
}
