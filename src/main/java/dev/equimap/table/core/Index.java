package dev.equimap.table.core;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Corruption;
import dev.equimap.table.collision.Secrets;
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
 * sets an overflow bit there and probes 1, 2, 3... buckets further, which visits each bucket once.
 * A search goes past a bucket only if the overflow bit is set, so removal needs no tombstones.
 *
 *   bucket 4   | tag 9c, row 3 | tag e1, row 0 | overflow      a third row with home 4 came here,
 *   bucket 5   | tag 27, row 6 |               |               and ended up here
 *
 * There is at most one row for each bucket, so about one in ten spills, or fewer.
 *
 * A hash is mixed by one multiplication. The first multiplier keeps consecutive hashes in
 * consecutive buckets, as HashMap does, so a dense run of ids does not spill. Anyone can aim keys
 * at it, so when rows spill too often or too far, the index is rebuilt with a secret multiplier.
 */

/** Leads from a hash to the rows that may have it. */
final class Index {
  /** From {@link #firstMatch}: the key is not in the buckets, but may be in the collision tree. */
  static final int UNSURE = -2;

  /**
   * The most rows with one hash that the buckets take; further ones go to the {@link
   * CollisionTree}. With a random hash, the chance that the largest table has a seventeenth is
   * below 10^-20. Ordinary keys with a weak hash do get there, as a large grid of lists does.
   */
  static final int TREEIFY_THRESHOLD = 16;

  /**
   * The same limit for keys that the tree cannot order, and could only scan more slowly. A grid of
   * {@code record Point(int x, int y)} reaches it at four million points.
   */
  static final int UNORDERED_THRESHOLD = 64;

  /** Room for sixteen rows, so that a table that has just outgrown eight is not rebuilt at once. */
  private static final int MIN_BUCKETS = 16;

  /** Row numbers count holes too, so they may be this many times the number of buckets. */
  private static final int ROW_NUMBERS_PER_BUCKET = 4;

  /** Adds the high half of a hash to the low half. */
  private static final long PLAIN_MULTIPLIER = (1L << 32) + (1L << 16);

  /**
   * The most secret multipliers that one size of index tries. The second repairs an unlucky first.
   * A limit is needed because keys with one hash spill under any multiplier.
   */
  private static final int MAX_RESEEDS = 2;

  /** With random hashes at full load, each further step is less than half as likely as the last. */
  private static final int LONG_PROBE = 32;

  private final long[] buckets;
  private final int rowMask;
  private long multiplier;
  private int reseeds;

  /** The most steps that any row took since the buckets were cleared. No search takes more. */
  private int longestProbe;

  /**
   * The steps that all rows took since then. Each set an overflow bit, which removal leaves set.
   */
  private long spills;

  private long spillLimit = Long.MAX_VALUE;
  private boolean needsReseeding;

  /**
   * The size up to which {@link #tryAdd} takes rows. It is 0 while there is a tree or a rebuild is
   * due.
   */
  private int quickAddLimit;

  /** The rows that are not in the buckets, or null. Kept here so that small tables do not pay. */
  private @Nullable CollisionTree tree;

  /** Makes an empty index for this many rows, whose numbers are below {@code rowCapacity}. */
  Index(int size, int rowCapacity, @Nullable Index predecessor) {
    int needed =
        Math.max(Math.max(MIN_BUCKETS, size), (rowCapacity - 1) / ROW_NUMBERS_PER_BUCKET + 1);
    buckets = new long[Integer.highestOneBit(needed - 1) << 1];
    rowMask =
        (int) Math.min(Bucket.MAX_ROW_MASK, (long) ROW_NUMBERS_PER_BUCKET * buckets.length - 1);
    multiplier = predecessor == null ? PLAIN_MULTIPLIER : predecessor.multiplier;
    setTree(predecessor == null ? null : predecessor.tree);
  }

  /** Returns whether this index can hold this many rows, with numbers below {@code rowCapacity}. */
  boolean fits(int size, int rowCapacity) {
    return size <= buckets.length && rowCapacity - 1 <= rowMask;
  }

  /** Returns whether a table of this size must grow or rebuild its index before it adds a row. */
  boolean isFull(int size) {
    return size >= buckets.length || needsRebuild();
  }

  /** Returns whether removing this many rows one by one is cheaper than clearing all buckets. */
  boolean isSparse(int size) {
    return size < buckets.length / 32;
  }

  @Nullable CollisionTree tree() {
    return tree;
  }

  void setTree(@Nullable CollisionTree tree) {
    this.tree = tree;
    updateQuickAddLimit();
  }

  private void updateQuickAddLimit() {
    quickAddLimit = tree != null || needsRebuild() ? 0 : buckets.length;
  }

  // Searching

  /** As {@link Table#firstMatch}. */
  int firstMatch(int hash) {
    int mixed = mix(hash);
    long[] buckets = this.buckets;
    long bucket = buckets[mixed & (buckets.length - 1)];
    int row = Bucket.matchingRow(bucket, Bucket.tag(mixed, rowMask));
    if (row <= rowMask) {
      return row;
    }
    return Bucket.hasOverflowed(bucket, mixed) ? spilledMatch(mixed) : ABSENT;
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
    } while (Bucket.hasOverflowed(bucket, mixed) && step < longestProbe);
    return tree == null ? ABSENT : UNSURE;
  }

  /** As {@link Table#nextCandidate}. The cursor counts the slots along the probe sequence. */
  long nextCandidate(int hash, long cursor, int[] hashes) {
    int mixed = mix(hash);
    int tag = Bucket.tag(mixed, rowMask);
    int slot = Cursor.slotsVisited(cursor);
    while (slot >>> 1 <= longestProbe) {
      long bucket = buckets[position(mixed, slot >>> 1)];
      int row = Bucket.rowIn(bucket, slot++ & 1, tag);
      if (row <= rowMask && hashes[row] == hash) {
        return Cursor.at(row, slot);
      } else if (slot % Bucket.SLOTS == 0 && !Bucket.hasOverflowed(bucket, mixed)) {
        break;
      }
    }
    return Cursor.END;
  }

  /** Returns whether any row in the collision tree has this hash. */
  boolean treeHasHash(int hash) {
    return tree != null && homeHasOverflowed(hash) && tree.hasHash(hash);
  }

  /** Returns whether a new row belongs in the collision tree, given one of the two thresholds. */
  boolean belongsInTree(int hash, int threshold, int[] hashes) {
    return (tree != null && tree.takesEveryRow())
        || (homeHasOverflowed(hash)
            && longestProbe >= threshold / Bucket.SLOTS - 1
            && hasRows(threshold, hash, hashes));
  }

  private boolean hasRows(int count, int hash, int[] hashes) {
    long cursor = Cursor.START;
    for (int found = 0; found < count && cursor != Cursor.END; found++) {
      cursor = nextCandidate(hash, cursor, hashes);
    }
    return cursor != Cursor.END;
  }

  private boolean homeHasOverflowed(int hash) {
    int mixed = mix(hash);
    return Bucket.hasOverflowed(buckets[position(mixed, 0)], mixed);
  }

  // Changing

  /**
   * Adds a row to a table of this size if that needs no growth, rebuild or collision tree, which is
   * nearly always. Otherwise changes nothing and returns false.
   */
  boolean tryAdd(int hash, int row, int size) {
    if (size >= quickAddLimit) {
      return false;
    }
    int mixed = mix(hash);
    if (addAtHome(mixed, row)) {
      return true;
    }
    // If there is room this near, there are too few rows with this hash to need the tree.
    if (Bucket.isFull(buckets[position(mixed, 1)] & buckets[position(mixed, 2)])) {
      return false;
    }
    spill(mixed, row);
    return true;
  }

  void add(int hash, int row) {
    int mixed = mix(hash);
    if (!addAtHome(mixed, row)) {
      spill(mixed, row);
    }
  }

  /** Adds the first rows of a table, but stops once the multiplier has proved poor. */
  void addAll(int[] hashes, int count) {
    for (int row = 0; row < count && !needsReseeding; row++) {
      add(hashes[row], row);
    }
  }

  private boolean addAtHome(int mixed, int row) {
    long[] buckets = this.buckets;
    int position = mixed & (buckets.length - 1);
    long bucket = buckets[position];
    if (Bucket.isFull(bucket)) {
      return false;
    }
    buckets[position] = Bucket.add(bucket, Bucket.tag(mixed, rowMask), row);
    return true;
  }

  private void spill(int mixed, int row) {
    int step = 0;
    int position = position(mixed, 0);
    do {
      buckets[position] = Bucket.withOverflow(buckets[position], mixed);
      if (++step == buckets.length) {
        throw Corruption.exception();
      }
      position = position(mixed, step);
    } while (Bucket.isFull(buckets[position]));
    buckets[position] = Bucket.add(buckets[position], Bucket.tag(mixed, rowMask), row);
    longestProbe = Math.max(longestProbe, step);
    spills += step;
    needsReseeding |= reseeds < MAX_RESEEDS && (step > LONG_PROBE || spills > toleratedSpills(row));
    updateQuickAddLimit();
  }

  /**
   * Random hashes take about 0.15 steps a row at full load. The plain multiplier is kept only while
   * it does much better than that, and a secret one unless it does much worse.
   */
  private int toleratedSpills(int rows) {
    return multiplier == PLAIN_MULTIPLIER ? rows / 16 + 2 : rows / 3 + 8;
  }

  /** Records that a row with this hash is in the collision tree, so that searches go on there. */
  void markOverflow(int hash) {
    int mixed = mix(hash);
    int home = position(mixed, 0);
    spills += Bucket.hasOverflowed(buckets[home], mixed) ? 0 : 1;
    buckets[home] = Bucket.withOverflow(buckets[home], mixed);
  }

  void remove(int hash, int row) {
    int mixed = mix(hash);
    int tag = Bucket.tag(mixed, rowMask);
    if (!removeFrom(mixed & (buckets.length - 1), tag, row)) {
      removeSpilled(mixed, tag, row);
    }
  }

  private void removeSpilled(int mixed, int tag, int row) {
    for (int step = 1; !removeFrom(position(mixed, step), tag, row); step++) {
      if (step >= longestProbe) {
        throw Corruption.exception();
      }
    }
  }

  private boolean removeFrom(int position, int tag, int row) {
    long bucket = buckets[position];
    long without = Bucket.remove(bucket, tag, row);
    buckets[position] = without;
    return without != bucket;
  }

  // Rebuilding

  /** Returns whether searches have become slow, from a poor multiplier or stale overflow bits. */
  boolean needsRebuild() {
    return needsReseeding || spills > spillLimit;
  }

  /** Empties the buckets, and takes another multiplier if this one has proved poor. */
  void clearBuckets() {
    Arrays.fill(buckets, 0);
    if (needsReseeding) {
      multiplier = Secrets.next() | 1;
      reseeds++;
      needsReseeding = false;
    }
    longestProbe = 0;
    spills = 0;
    spillLimit = Long.MAX_VALUE;
  }

  /** Allows as many further spills as it takes to pay for the next rebuild. */
  void finishRebuild() {
    spillLimit = 2 * spills + buckets.length / 2;
    updateQuickAddLimit();
  }

  private int mix(int hash) {
    return (int) ((hash * multiplier) >>> Integer.SIZE);
  }

  /** Returns the bucket that lies 1 + 2 + ... + step after the home of a mixed hash. */
  private int position(int mixed, int step) {
    return (mixed + ((step * (step + 1)) >>> 1)) & (buckets.length - 1);
  }
}
