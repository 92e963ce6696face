package dev.equimap.table;

import static dev.equimap.table.Rows.ABSENT;
import static dev.equimap.table.Tags.LANES;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows by hash, in an open-addressed array of {@link Tags} groups. A probe starts at the
 * hash's home group and moves on by 1, 2, 3... groups, which visits each group once. It goes on
 * past a group only if a row with a similar tag once overflowed from there, so removal needs no
 * tombstones. Every loop is bounded by that count, so that it ends even if unsynchronized writers
 * filled every lane.
 */
final class Index {
  /** Six of eight lanes. Fuller than that, a miss would too often need a second group. */
  private static final int ROWS_PER_GROUP = 6;

  /** One group of three-quarters load would be outgrown at once by a table that needs an index. */
  private static final int MIN_GROUPS = 4;

  /**
   * The most rows with one hash that the groups take; further ones go to the {@link Piles}. With a
   * random hash, the chance that the largest table has a seventeenth is below 10^-20.
   */
  static final int PILE_THRESHOLD = 2 * LANES;

  /** Keeps outsiders from choosing different hashes that share a home group. */
  private static final long SEED = new SecureRandom().nextLong() | 1;

  private static final int BROKEN = -1;

  final long[] groups;
  final int[] rows;

  /** For each group, one bit for each eighth of the tags: whether such a row found it full. */
  final byte[] overflows;

  /** Removals since the groups were cleared. Each may have left an overflow bit stale. */
  private int removals;

  /**
   * The number of rows while they form a <i>series</i>, and then {@link #BROKEN}. In a series, row
   * n has the hash {@link #firstHash} + n, as when ids, years or coordinates are added in order. A
   * subtraction finds such rows, so the groups stay empty until one is removed or does not fit.
   */
  private int seriesLength;

  private int firstHash;

  /** The rows that are not in the groups, or null. Kept here so that small tables do not pay. */
  @Nullable Piles piles;

  Index(int expectedRows) {
    int needed = Math.max(MIN_GROUPS, (expectedRows + ROWS_PER_GROUP - 1) / ROWS_PER_GROUP);
    groups = new long[Integer.highestOneBit(needed - 1) << 1];
    rows = new int[groups.length * LANES];
    overflows = new byte[groups.length];
  }

  int capacity() {
    return groups.length * ROWS_PER_GROUP;
  }

  /** As {@link Table#guess}. */
  int guess(int hash) {
    if (seriesLength > 0) {
      int row = rowInSeries(hash);
      return row != ABSENT || piles == null ? row : Table.UNSURE;
    }
    long mixed = mix(hash);
    long tag = tag(mixed);
    int position = home(mixed) & (groups.length - 1);
    long match = Tags.match(groups[position], tag);
    if (match != 0) {
      return rows[position * LANES + Tags.firstLane(match)];
    }
    return hasOverflowed(position, tag) || piles != null ? Table.UNSURE : ABSENT;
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
    int mask = groups.length - 1;
    int position = home(mixed) & mask;
    int step = 0;
    do {
      long group = groups[position];
      for (long match = Tags.match(group, tag); match != 0; match = Tags.withoutFirstLane(match)) {
        int row = rows[position * LANES + Tags.firstLane(match)];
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

  /** Returns whether a new row with this hash belongs in the piles. */
  boolean isCrowded(int hash, int[] hashes) {
    if (piles != null && piles.takesEveryRow) {
      return true;
    }
    // That many rows would have overflowed their home group, which is rare and quick to see.
    long mixed = mix(hash);
    return hasOverflowed(home(mixed) & (groups.length - 1), tag(mixed))
        && find(hash, PILE_THRESHOLD - 1, hashes) != ABSENT;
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
    addToGroups(hash, row);
  }

  private void breakSeries() {
    for (int row = 0; row < seriesLength; row++) {
      addToGroups(firstHash + row, row);
    }
    seriesLength = BROKEN;
  }

  private void addToGroups(int hash, int row) {
    long mixed = mix(hash);
    long tag = tag(mixed);
    int mask = groups.length - 1;
    int position = home(mixed) & mask;
    for (int step = 1; Tags.matchEmpty(groups[position]) == 0; step++) {
      overflows[position] |= (byte) overflowBit(tag);
      position = (position + checkStep(step)) & mask;
    }
    int lane = Tags.firstLane(Tags.matchEmpty(groups[position]));
    groups[position] = Tags.fill(groups[position], lane, tag);
    rows[position * LANES + lane] = row;
  }

  void remove(int hash, int row) {
    if (seriesLength != BROKEN) {
      breakSeries();
    }
    long mixed = mix(hash);
    long tag = tag(mixed);
    int mask = groups.length - 1;
    int position = home(mixed) & mask;
    for (int step = 1; ; step++) {
      long group = groups[position];
      for (long match = Tags.match(group, tag); match != 0; match = Tags.withoutFirstLane(match)) {
        int lane = Tags.firstLane(match);
        if (rows[position * LANES + lane] == row) {
          groups[position] = Tags.clear(group, lane);
          removals++;
          return;
        }
      }
      position = (position + checkStep(step)) & mask;
    }
  }

  /** Returns whether enough removals have passed to pay for renewing the overflow bits. */
  boolean isClogged() {
    return removals > rows.length;
  }

  void clearGroups() {
    Arrays.fill(groups, 0);
    Arrays.fill(overflows, (byte) 0);
    removals = 0;
    seriesLength = 0;
  }

  private int checkStep(int step) {
    if (step >= groups.length) {
      throw corrupted();
    }
    return step;
  }

  static ConcurrentModificationException corrupted() {
    return new ConcurrentModificationException(
        "the collection was corrupted by writes from several threads without a lock");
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
