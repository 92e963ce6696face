package dev.equimap.table.index;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Opens the bits of a bucket to the tests of tables. */
public final class Buckets {
  private Buckets() {}

  public static boolean hasOverflowed(long bucket) {
    return Bucket.hasOverflowed(bucket);
  }

  public static long withOverflow(long bucket) {
    return Bucket.countOverflow(bucket, 1);
  }

  public static int usedSlots(long bucket) {
    return (int)
        IntStream.range(0, Bucket.SLOTS).filter(slot -> Bucket.rowIn(bucket, slot, 0) != 0).count();
  }

  /** Checks that each count that is not saturated is that of the rows that passed its bucket. */
  public static void checkOverflowCounts(long[] buckets, int[] rows, IntUnaryOperator mixedHash) {
    long[] rest = buckets.clone();
    int mask = buckets.length - 1;
    for (int row : rows) {
      int position = mixedHash.applyAsInt(row);
      int tag = Bucket.tag(position, 2 * mask + 1);
      for (int step = 1;
          Bucket.remove(buckets[position & mask], tag, row) == buckets[position & mask];
          step++) {
        assertTrue(Bucket.hasOverflowed(rest[position & mask]));
        rest[position & mask] = Bucket.countOverflow(rest[position & mask], -1);
        position += step;
      }
    }
    assertTrue(
        Arrays.stream(rest)
            .allMatch(bucket -> Bucket.isSaturated(bucket) || !Bucket.hasOverflowed(bucket)));
  }
}
