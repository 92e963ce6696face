package dev.equimap.table.index;

import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Secrets;
import dev.equimap.table.rows.Corruption;
import dev.equimap.table.rows.RowOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * The index is an open-addressed array of buckets. A bucket is one long that holds two rows, each
 * with some bits of its hash, its "tag" (see Bucket). So one load leads from a hash to its row, and
 * a miss usually ends with that load, without reading any key.
 *
 * A row goes into the bucket that its hash chooses, its "home". If that is full, the row spills: it
 * probes 1, 2, 3... buckets further, which visits each bucket once, and raises the overflow count of
 * each that it passes. Removing the row lowers those counts again. A search goes past a bucket only
 * if its count is above zero, so there are no tombstones, and keys can come and go without a rebuild.
 *
 *   bucket 4   | tag 9c, row 3 | tag e1, row 0 | count 1       a third row with home 4 came here,
 *   bucket 5   | tag 27, row 6 |               | count 0       and ended up here
 *
 * There is at most one row for each bucket, so about one in ten spills, or fewer.
 *
 * A hash is mixed by one multiplication. The first multiplier keeps consecutive hashes in
 * consecutive buckets, as HashMap does, so a dense run of ids does not spill. Anyone can aim keys
 * at it, so when rows spill too often or too far, the index is rebuilt with a secret multiplier.
 */

/** Leads from a hash to the rows that may have it. */
public class HashIndex {
  /** Stands for "no such row". */
  public static final int ABSENT = RowOrder.ABSENT;

  /** From {@link #firstMatch}: the key is not in the buckets, but may be in the collision tree. */
  public static final int UNSURE = -2;

  /**
   * The most rows with one hash that the buckets take; further ones go to the {@link
   * CollisionTree}. With a random hash, the chance that the largest table has a seventeenth is
   * below 10^-20. Ordinary keys with a weak hash do get there, as a large grid of lists does.
   */
  public static final int TREEIFY_THRESHOLD = 16;

  /**
   * The same limit for keys that the tree cannot order, and could only scan more slowly. A grid of
   * {@code record Point(int x, int y)} reaches it at four million points.
   */
  public static final int UNORDERED_THRESHOLD = 64;

  /** Room for sixteen rows, so that a table that has just outgrown eight is not rebuilt at once. */
  private static final int MIN_BUCKETS = 16;

  /** Row numbers count spare rows too, so they may be this many times the number of buckets. */
  private static final int ROW_NUMBERS_PER_BUCKET = 2;

  /** Adds the high half of a hash to the low half. */
  private static final long PLAIN_MULTIPLIER = (1L << 32) + (1L << 16);

  /**
   * The most secret multipliers that one size of index tries. About one in fifteen is poor for keys
   * with a constant stride, so all of them are for fewer than one table in a billion. A limit is
   * needed because many keys with few hashes make long probes under any multiplier.
   */
  private static final int MAX_RESEEDS = 8;

  /** With random hashes at full load, each further step is about half as likely as the last. */
  private static final int LONG_PROBE = 40;

  private final long[] buckets;
  private final int rowMask;
  private long multiplier;
  private byte reseeds;
  private boolean needsReseeding;

  /** Whether a row that had spilled has been removed since the buckets were cleared. */
  private boolean hasChurned;

  /** The most steps that any row took since then. No search takes more. */
  private int longestProbe;

  /** The steps that the present rows took, less those that no multiplier would have spared. */
  private int spills;

  /** The number of buckets whose overflow count is saturated, and the most before a rebuild. */
  private int saturated;

  private int saturatedLimit = Integer.MAX_VALUE;

  /** The number of rows at which the index is full. It is 0 while a rebuild is due. */
  private int sizeLimit;

  /** The rows that are not in the buckets, or null. Kept here so that small tables do not pay. */
  private @Nullable CollisionTree tree;

  /** Makes an empty index for this many rows, whose numbers are below {@code rowCapacity}. */
  public HashIndex(int size, int rowCapacity, @Nullable HashIndex predecessor) {
    this(new long[bucketsFor(size, rowCapacity)], predecessor);
  }

  private HashIndex(long[] buckets, @Nullable HashIndex predecessor) {
    this.buckets = buckets;
    rowMask = Math.min(Bucket.MAX_ROW_MASK, ROW_NUMBERS_PER_BUCKET * buckets.length - 1);
    sizeLimit = buckets.length;
    multiplier = predecessor == null ? PLAIN_MULTIPLIER : predecessor.multiplier;
    tree = predecessor == null ? null : predecessor.tree;
  }

  private static int bucketsFor(int size, int rowCapacity) {
    int needed =
        Math.max(Math.max(MIN_BUCKETS, size), (rowCapacity - 1) / ROW_NUMBERS_PER_BUCKET + 1);
    return Integer.highestOneBit(needed - 1) << 1;
  }

  /** Returns an empty index of another size, with the multiplier and the tree of this one. */
  public HashIndex resized(int size, int rowCapacity) {
    return new HashIndex(size, rowCapacity, this);
  }

  /** Returns whether {@link #copy} would suit a table with just this many rows. */
  public final boolean isWorthCopying(int size) {
    return tree == null && !needsRebuild() && buckets.length == bucketsFor(size, size);
  }

  /** Returns an index of the same rows, none of which may be in the tree. */
  public final HashIndex copy() {
    HashIndex copy = new HashIndex(buckets.clone(), this);
    copy.hasChurned = hasChurned;
    copy.longestProbe = longestProbe;
    copy.spills = spills;
    copy.saturated = saturated;
    copy.saturatedLimit = saturatedLimit;
    return copy;
  }

  /** Returns whether this index can hold this many rows, with numbers below {@code rowCapacity}. */
  public final boolean fits(int size, int rowCapacity) {
    return size <= buckets.length && rowCapacity - 1 <= rowMask;
  }

  /** Returns whether a table of this size must grow or rebuild its index before it adds a row. */
  public final boolean isFull(int size) {
    return size >= sizeLimit;
  }

  /** Returns whether removing this many rows one by one is cheaper than clearing all buckets. */
  public final boolean isSparse(int size) {
    return size < buckets.length / 32;
  }

  /** Returns the tree of the rows that are not in the buckets, or null. */
  public final @Nullable CollisionTree tree() {
    return tree;
  }

  public final void setTree(@Nullable CollisionTree tree) {
    this.tree = tree;
  }

  // Searching

  /**
   * Returns the first row whose tag suits a hash. If there is none, returns ABSENT, or UNSURE if
   * the collision tree may have the key.
   */
  public final int firstMatch(int hash) {
    int mixed = mix(hash);
    long[] buckets = this.buckets;
    long bucket = buckets[mixed & (buckets.length - 1)];
    int row = Bucket.matchingRow(bucket, Bucket.tag(mixed, rowMask));
    if (row <= rowMask) {
      return row;
    }
    return Bucket.hasOverflowed(bucket) ? spilledMatch(mixed) : ABSENT;
  }

  /** Goes on where {@link #firstMatch} found the home bucket overflowed. */
  private int spilledMatch(int mixed) {
    int step = 0;
    long bucket;
    do {
      bucket = buckets[position(mixed, ++step)];
      int row = Bucket.matchingRow(bucket, Bucket.tag(mixed, rowMask));
      if (row <= rowMask) {
        return row;
      }
    } while (Bucket.hasOverflowed(bucket) && step < longestProbe);
    return tree == null ? ABSENT : UNSURE;
  }

  /**
   * Moves a {@link Cursor} to the next row that has this hash, or to its end. The cursor counts the
   * slots along the probe sequence.
   */
  public final long nextCandidate(int hash, long cursor, int[] hashes) {
    int mixed = mix(hash);
    int tag = Bucket.tag(mixed, rowMask);
    int slot = Cursor.slotsVisited(cursor);
    while (slot >>> 1 <= longestProbe) {
      long bucket = buckets[position(mixed, slot >>> 1)];
      int row = Bucket.rowIn(bucket, slot++ & 1, tag);
      if (row <= rowMask && hashes[row] == hash) {
        return Cursor.at(row, slot);
      } else if (slot % Bucket.SLOTS == 0 && !Bucket.hasOverflowed(bucket)) {
        break;
      }
    }
    return Cursor.END;
  }

  /** Returns whether any row in the collision tree has this hash. */
  public final boolean treeHasHash(int hash) {
    CollisionTree tree = this.tree;
    return tree != null && isHomeSaturated(hash) && tree.hasHash(hash);
  }

  /** Returns whether a new row belongs in the collision tree, given one of the two thresholds. */
  public boolean belongsInTree(int hash, int threshold, int[] hashes) {
    return saturated > 0 && isHomeSaturated(hash) && hasRows(threshold, hash, hashes);
  }

  private boolean hasRows(int count, int hash, int[] hashes) {
    long cursor = Cursor.START;
    for (int found = 0; found < count && cursor != Cursor.END; found++) {
      cursor = nextCandidate(hash, cursor, hashes);
    }
    return cursor != Cursor.END;
  }

  private boolean isHomeSaturated(int hash) {
    return Bucket.isSaturated(buckets[position(mix(hash), 0)]);
  }

  // Changing

  /** Adds a row to an index that holds this many, and has room for one more. */
  public final void add(int hash, int row, int size) {
    int mixed = mix(hash);
    long[] buckets = this.buckets;
    int home = mixed & (buckets.length - 1);
    long bucket = buckets[home];
    if (Bucket.isFull(bucket)) {
      spill(mixed, row, size);
    } else {
      buckets[home] = Bucket.add(bucket, Bucket.tag(mixed, rowMask), row);
    }
  }

  private void spill(int mixed, int row, int size) {
    int tag = Bucket.tag(mixed, rowMask);
    boolean avoidable = true;
    int step = 0;
    int position = position(mixed, 0);
    do {
      avoidable &= !followsItsHash(buckets[position], tag);
      setCount(position, Bucket.countOverflow(buckets[position], 1));
      if (++step == buckets.length) {
        throw Corruption.exception();
      }
      position = position(mixed, step);
    } while (Bucket.isFull(buckets[position]));
    buckets[position] = Bucket.add(buckets[position], tag, row);
    longestProbe = Math.max(longestProbe, step);
    if (avoidable) {
      spills += step;
      if (reseeds < MAX_RESEEDS && (step > LONG_PROBE || spills > toleratedSpills(size))) {
        needsReseeding = true;
        sizeLimit = 0;
      }
    }
  }

  /**
   * Returns whether a row that passes this bucket most likely follows another with its hash, as it
   * would under any multiplier. Under the plain one, anyone can arrange for the tags to match.
   */
  private boolean followsItsHash(long bucket, int tag) {
    return Bucket.matchingRow(bucket, tag) <= rowMask && multiplier != PLAIN_MULTIPLIER;
  }

  /**
   * Random hashes take about 0.15 steps a row at full load. They take twice as many once keys have
   * come and gone, because a row does not return to a home that has room again. A secret multiplier
   * is kept unless it does much worse than that, and the plain one only while it does much better.
   * Its limit falls with the load as the steps of random hashes do, so that a presized table leaves
   * it while there are few rows to rebuild.
   */
  private int toleratedSpills(int rows) {
    if (multiplier != PLAIN_MULTIPLIER) {
      return (hasChurned ? rows : rows / 3) + 8;
    }
    double load = Math.min(1, (double) rows / buckets.length);
    return (int) (rows * load * load) / 16 + 8;
  }

  /** Stores a bucket whose overflow count has risen. */
  private void setCount(int position, long bucket) {
    if (Bucket.isSaturated(bucket)
        && !Bucket.isSaturated(buckets[position])
        && ++saturated > saturatedLimit) {
      sizeLimit = 0;
    }
    buckets[position] = bucket;
  }

  /** Records that a row with this hash is in the collision tree, so that searches go on there. */
  public final void markTreeRow(int hash) {
    int home = position(mix(hash), 0);
    setCount(home, Bucket.saturate(buckets[home]));
  }

  /** Removes a row if it is in the collision tree, and returns whether it was. */
  public final boolean removeFromTree(int row) {
    return tree != null && tree.remove(row);
  }

  /** Removes a row, which must be in the buckets. */
  public final void remove(int hash, int row) {
    int mixed = mix(hash);
    int tag = Bucket.tag(mixed, rowMask);
    if (!removeFrom(mixed & (buckets.length - 1), tag, row)) {
      removeSpilled(mixed, tag, row);
    }
  }

  private void removeSpilled(int mixed, int tag, int row) {
    boolean avoidable = true;
    int step = 0;
    do {
      if (step >= longestProbe) {
        throw Corruption.exception();
      }
      int passed = position(mixed, step++);
      avoidable &= !followsItsHash(buckets[passed], tag);
      buckets[passed] = Bucket.countOverflow(buckets[passed], -1);
    } while (!removeFrom(position(mixed, step), tag, row));
    spills = Math.max(0, spills - (avoidable ? step : 0));
    hasChurned = true;
  }

  private boolean removeFrom(int position, int tag, int row) {
    long bucket = buckets[position];
    long without = Bucket.remove(bucket, tag, row);
    buckets[position] = without;
    return without != bucket;
  }

  // Rebuilding

  /** Returns whether searches have become slow, from a poor multiplier or from saturated counts. */
  public final boolean needsRebuild() {
    return sizeLimit == 0;
  }

  /** Empties the buckets, and takes another multiplier if this one has proved poor. */
  public final void clearBuckets() {
    // Making a secret allocates, so it comes before the change.
    if (needsReseeding) {
      multiplier = Secrets.next() | 1;
      reseeds++;
      needsReseeding = false;
    }
    Arrays.fill(buckets, 0);
    hasChurned = false;
    longestProbe = 0;
    spills = 0;
    saturated = 0;
    saturatedLimit = Integer.MAX_VALUE;
    sizeLimit = buckets.length;
  }

  /** Allows as many further saturated counts as it takes to pay for the next rebuild. */
  public final void finishRebuild() {
    saturatedLimit = 2 * saturated + Math.max(MIN_BUCKETS, buckets.length / 4);
  }

  private int mix(int hash) {
    return (int) ((hash * multiplier) >>> Integer.SIZE);
  }

  /** Returns the bucket that lies 1 + 2 + ... + step after the home of a mixed hash. */
  private int position(int mixed, int step) {
    return (mixed + ((step * (step + 1)) >>> 1)) & (buckets.length - 1);
  }
}
