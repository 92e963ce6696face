package dev.equimap.table.index;

/** Opens the overflow bits of a bucket to the tests of tables. */
public final class Buckets {
  private Buckets() {}

  public static boolean hasOverflowed(long bucket, int mixed) {
    return Bucket.hasOverflowed(bucket, mixed);
  }

  public static long withOverflow(long bucket, int mixed) {
    return Bucket.withOverflow(bucket, mixed);
  }
}
