package dev.equimap.table;

/**
 * Bit tricks on a <i>group</i>: eight one-byte <i>tags</i> in a {@code long}, one for each
 * <i>lane</i>. A tag is zero for an empty lane, or seven bits of a hash under a set high bit. A
 * query answers with a <i>match</i>: a {@code long} with the high bit of each chosen lane.
 */
final class Tags {
  static final int LANES = 8;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Tags() {}

  /** Returns the tag for the top seven of {@code bits}. */
  static long of(long bits) {
    return bits >>> 57 | 0x80;
  }

  /** Matches every lane with this tag and, rarely, another used lane too. */
  static long match(long group, long tag) {
    long difference = group ^ (tag * LOW_BITS);
    return (difference - LOW_BITS) & ~difference & HIGH_BITS;
  }

  static long matchEmpty(long group) {
    return ~group & HIGH_BITS;
  }

  static int firstLane(long match) {
    return Long.numberOfTrailingZeros(match) >>> 3;
  }

  static long withoutFirstLane(long match) {
    return match & (match - 1);
  }

  /** Puts a tag into an empty lane. */
  static long fill(long group, int lane, long tag) {
    return group | (tag << (lane << 3));
  }

  static long clear(long group, int lane) {
    return group & ~(0xFFL << (lane << 3));
  }
}
