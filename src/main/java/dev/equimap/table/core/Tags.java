package dev.equimap.table.core;

/**
 * Bit tricks on a <i>bucket</i>: eight one-byte <i>tags</i> in a {@code long}, one for each
 * <i>slot</i>. A tag is zero for an empty slot, or seven bits of a hash under a set high bit. A
 * query answers with a <i>match</i>: a {@code long} with the high bit of each chosen slot.
 */
final class Tags {
  static final int SLOTS = 8;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Tags() {}

  /** Returns the tag for the top seven of {@code bits}. */
  static long of(long bits) {
    return bits >>> 57 | 0x80;
  }

  /** Matches every slot with this tag and, rarely, another used slot too. */
  static long match(long bucket, long tag) {
    long difference = bucket ^ (tag * LOW_BITS);
    return (difference - LOW_BITS) & ~difference & HIGH_BITS;
  }

  static long matchEmpty(long bucket) {
    return ~bucket & HIGH_BITS;
  }

  static int firstSlot(long match) {
    return Long.numberOfTrailingZeros(match) >>> 3;
  }

  static long withoutFirstSlot(long match) {
    return match & (match - 1);
  }

  /** Puts a tag into an empty slot. */
  static long fill(long bucket, int slot, long tag) {
    return bucket | (tag << (slot << 3));
  }

  static long clear(long bucket, int slot) {
    return bucket & ~(0xFFL << (slot << 3));
  }
}
