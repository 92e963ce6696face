package dev.equimap.table.core;

import static dev.equimap.table.core.Rows.ABSENT;
import static dev.equimap.table.core.Tags.SLOTS;

import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Corruption;
import dev.equimap.table.collision.Secrets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows by hash, in an open-addressed array of {@link Tags} buckets. A probe starts at the
 * hash's home bucket and moves on by 1, 2, 3... buckets, which visits each bucket once. It goes on
 * past a bucket only if a row with a similar tag once overflowed from there, so removal needs no
 * tombstones. Every loop is bounded by that count, so that it ends even if unsynchronized writers
 * filled every slot.
 */
final class Index {
  /** Six of eight slots. Fuller than that, a miss would too often need a second bucket. */
  private static final int ROWS_PER_BUCKET = 6;

  /** One bucket of three-quarters load would be outgrown at once by a table that needs an index. */
  private static final int MIN_BUCKETS = 4;

  /**
   * The most rows with one hash that the buckets take; further ones go to the {@link
   * CollisionTree}. With a random hash, the chance that the largest table has a seventeenth is
   * below 10^-20.
   */
  static final int TREEIFY_THRESHOLD = 2 * SLOTS;

  /** Keeps outsiders from choosing different hashes that share a home bucket. */
  private static final long SEED = Secrets.next() | 1;

  /** From {@link #firstMatch}: only a full search can tell whether the key is present. */
  static final int UNSURE = -2;

  private static final int BROKEN = -1;

  /** The tags of each bucket's eight slots. */
  private final long[] buckets;

  /** The row in each slot. */
  private final int[] rows;

  /** For each bucket, one bit for each eighth of the tags: whether such a row found it full. */
  private final byte[] overflows;

  /** Removals since the buckets were cleared. Each may have left an overflow bit stale. */
  private int removals;

  /**
   * The number of rows while they form a <i>series</i>, and then {@link #BROKEN}. In a series, row
   * n has the hash {@link #firstHash} + n, as when ids, years or coordinates are added in order. A
   * subtraction finds such rows, so the buckets stay empty until one is removed or does not fit.
   */
  private int seriesLength;

  private int firstHash;

  /** The rows that are not in the buckets, or null. Kept here so that small tables do not pay. */
  private @Nullable CollisionTree tree;

  Index(int expectedRows) {
    int needed = Math.max(MIN_BUCKETS, (expectedRows + ROWS_PER_BUCKET - 1) / ROWS_PER_BUCKET);
    buckets = new long[Integer.highestOneBit(needed - 1) << 1];
    rows = new int[buckets.length * SLOTS];
    overflows = new byte[buckets.length];
  }

  int capacity() {
    return buckets.length * ROWS_PER_BUCKET;
  }

  @Nullable CollisionTree tree() {
    return tree;
  }

  void setTree(@Nullable CollisionTree tree) {
    this.tree = tree;
  }

  boolean treeHasHash(int hash) {
    return tree != null && tree.hasHash(hash);
  }

  /** Returns whether removing this many rows one by one is cheaper than clearing all buckets. */
  boolean isSparse(int rowCount) {
    return rowCount < buckets.length / SLOTS;
  }

  /** As {@link Table#firstMatch}. */
  int firstMatch(int hash) {
    if (seriesLength > 0) {
      int row = rowInSeries(hash);
      return row != ABSENT || tree == null ? row : UNSURE;
    }
    long mixed = mix(hash);
    long tag = tag(mixed);
    int position = home(mixed) & (buckets.length - 1);
    long match = Tags.match(buckets[position], tag);
    if (match != 0) {
      return rows[position * SLOTS + Tags.firstSlot(match)];
    }
    return hasOverflowed(position, tag) || tree != null ? UNSURE : ABSENT;
  }

  /** Returns the row with this hash if the rows form a series that has it, or {@code ABSENT}. */
  int rowInSeries(int hash) {
    int row = hash - firstHash;
    return seriesLength > 0 && Integer.compareUnsigned(row, seriesLength) < 0 ? row : ABSENT;
  }

  /** Returns the row after the first {@code skip} that have this hash, or {@code ABSENT}. */
  int find(int hash, int skip, int[] hashes) {
    if (seriesLength > 0) {
      return skip == 0 ? rowInSeries(hash) : ABSENT;
    }
    long mixed = mix(hash);
    long tag = tag(mixed);
    int mask = buckets.length - 1;
    int position = home(mixed) & mask;
    int step = 0;
    do {
      long bucket = buckets[position];
      for (long match = Tags.match(bucket, tag); match != 0; match = Tags.withoutFirstSlot(match)) {
        int row = rows[position * SLOTS + Tags.firstSlot(match)];
        if (hashes[row] == hash && skip-- == 0) {
          return row;
        }
      }
      if (!hasOverflowed(position, tag)) {
        break;
      }
      position = (position + ++step) & mask;
    } while (step <= mask);
    return ABSENT;
  }

  /** Returns whether a new row with this hash belongs in the tree. */
  boolean belongsInTree(int hash, int[] hashes) {
    if (tree != null && tree.takesEveryRow()) {
      return true;
    }
    // That many rows would have overflowed their home bucket, which is rare and quick to see.
    long mixed = mix(hash);
    return hasOverflowed(home(mixed) & (buckets.length - 1), tag(mixed))
        && find(hash, TREEIFY_THRESHOLD - 1, hashes) != ABSENT;
  }

  private boolean hasOverflowed(int position, long tag) {
    return (overflows[position] & overflowBit(tag)) != 0;
  }

  private static int overflowBit(long tag) {
    return 1 << ((int) tag & 7);
  }

  void add(int hash, int row) {
    if (seriesLength != BROKEN) {
      if (row == seriesLength && (row == 0 || hash - firstHash == row)) {
        firstHash = hash - row;
        seriesLength++;
        return;
      }
      breakSeries();
    }
    addToBuckets(hash, row);
  }

  private void breakSeries() {
    for (int row = 0; row < seriesLength; row++) {
      addToBuckets(firstHash + row, row);
    }
    seriesLength = BROKEN;
  }

  private void addToBuckets(int hash, int row) {
    long mixed = mix(hash);
    long tag = tag(mixed);
    int mask = buckets.length - 1;
    int position = home(mixed) & mask;
    for (int step = 1; Tags.matchEmpty(buckets[position]) == 0; step++) {
      overflows[position] |= (byte) overflowBit(tag);
      position = (position + checkStep(step)) & mask;
    }
    int slot = Tags.firstSlot(Tags.matchEmpty(buckets[position]));
    buckets[position] = Tags.fill(buckets[position], slot, tag);
    rows[position * SLOTS + slot] = row;
  }

  void remove(int hash, int row) {
    if (seriesLength != BROKEN) {
      breakSeries();
    }
    long mixed = mix(hash);
    long tag = tag(mixed);
    int mask = buckets.length - 1;
    int position = home(mixed) & mask;
    for (int step = 1; ; step++) {
      long bucket = buckets[position];
      for (long match = Tags.match(bucket, tag); match != 0; match = Tags.withoutFirstSlot(match)) {
        int slot = Tags.firstSlot(match);
        if (rows[position * SLOTS + slot] == row) {
          buckets[position] = Tags.clear(bucket, slot);
          removals++;
          return;
        }
      }
      position = (position + checkStep(step)) & mask;
    }
  }

  /** Returns whether enough removals have passed to pay for renewing the overflow bits. */
  boolean hasStaleOverflowBits() {
    return removals > rows.length;
  }

  void clearBuckets() {
    Arrays.fill(buckets, 0);
    Arrays.fill(overflows, (byte) 0);
    removals = 0;
    seriesLength = 0;
  }

  private int checkStep(int step) {
    if (step >= buckets.length) {
      throw Corruption.exception();
    }
    return step;
  }

  // One multiplication alone would cluster evenly spaced hashes under some seeds.
  private static long mix(int hash) {
    long product = hash * SEED;
    return (product ^ (product >>> 32)) * 0x9E3779B97F4A7C15L;
  }

  private static int home(long mixed) {
    return (int) (mixed >>> 30);
  }

  private static long tag(long mixed) {
    return Tags.of(mixed);
  }
}
