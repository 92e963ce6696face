package dev.equimap.table;

import static dev.equimap.table.Rows.ABSENT;
import static dev.equimap.table.Tags.LANES;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows by hash, in an open-addressed array of {@link Tags} groups. A probe starts at the
 * hash's home group and moves on by 1, 2, 3... groups, which visits each group once. Every loop is
 * bounded by that count, so that it ends even if unsynchronized writers left no empty lane.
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

  final long[] groups;
  final int[] rows;
  int deletedLanes;

  /** The rows that are not in the groups, or null. Kept here so that small tables do not pay. */
  @Nullable Piles piles;

  Index(int expectedRows) {
    int needed = Math.max(MIN_GROUPS, (expectedRows + ROWS_PER_GROUP - 1) / ROWS_PER_GROUP);
    groups = new long[Integer.highestOneBit(needed - 1) << 1];
    rows = new int[groups.length * LANES];
  }

  int capacity() {
    return groups.length * ROWS_PER_GROUP;
  }

  /** Returns the row after the first {@code skip} that have this hash, or {@code ABSENT}. */
  int find(int hash, int skip, int[] hashes) {
    long mixed = mix(hash);
    int tag = tag(mixed);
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
      if (Tags.matchEmpty(group) != 0) {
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
    // That many rows would fill the first two groups of the probe, which is rare and quick to see.
    int mask = groups.length - 1;
    int home = home(mix(hash));
    return (Tags.matchEmpty(groups[home & mask]) | Tags.matchEmpty(groups[(home + 1) & mask])) == 0
        && find(hash, PILE_THRESHOLD - 1, hashes) != ABSENT;
  }

  void add(int hash, int row) {
    long mixed = mix(hash);
    int mask = groups.length - 1;
    int position = home(mixed) & mask;
    int step = 0;
    long group = groups[position];
    while (Tags.matchFree(group) == 0) {
      position = (position + checkStep(++step)) & mask;
      group = groups[position];
    }
    int lane = Tags.firstLane(Tags.matchFree(group));
    deletedLanes -= Tags.get(group, lane);
    groups[position] = Tags.set(group, lane, tag(mixed));
    rows[position * LANES + lane] = row;
  }

  void remove(int hash, int row) {
    long mixed = mix(hash);
    int tag = tag(mixed);
    int mask = groups.length - 1;
    int position = home(mixed) & mask;
    for (int step = 1; ; step++) {
      long group = groups[position];
      for (long match = Tags.match(group, tag); match != 0; match = Tags.withoutFirstLane(match)) {
        int lane = Tags.firstLane(match);
        if (rows[position * LANES + lane] == row) {
          int freed = Tags.matchEmpty(group) == 0 ? Tags.DELETED : Tags.EMPTY;
          deletedLanes += freed;
          groups[position] = Tags.set(group, lane, freed);
          return;
        }
      }
      position = (position + checkStep(step)) & mask;
    }
  }

  /** Returns whether deleted lanes have taken half of the empty ones that end probes. */
  boolean isClogged() {
    return deletedLanes > groups.length;
  }

  void clearGroups() {
    Arrays.fill(groups, 0);
    deletedLanes = 0;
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

  private static int tag(long mixed) {
    return Tags.of((int) (mixed >>> 32));
  }
}
