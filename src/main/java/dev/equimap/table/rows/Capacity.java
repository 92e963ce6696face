package dev.equimap.table.rows;

/** How many rows a table makes room for, and the limits of that. */
public final class Capacity {
  /** The most rows in any table. Wide rows reach the limit of an array sooner. */
  public static final int MAX_ROWS = 1 << 29;

  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  /** Keeps a map of three entries well below the size of a HashMap. */
  public static final int FIRST_ROWS = 4;

  /**
   * Smaller tables double, because copying costs them more than spare rows do. Larger ones grow by
   * half.
   */
  private static final int DOUBLING_LIMIT = 128;

  /**
   * A full table links its rows and reuses its holes if one row in this many is a hole. Growing
   * first would leave a table whose keys come and go larger than a LinkedHashMap.
   */
  private static final int ROWS_PER_REUSED_HOLE = 8;

  /** With fewer holes than one in this many rows, a table is taken to be growing. */
  private static final int ROWS_PER_STRAY_HOLE = 64;

  private Capacity() {}

  /** Returns the most rows in a table whose rows have this many cells. */
  public static int maxRows(int width) {
    // Maps and sets skip the division, which is a measurable cost in a tiny one.
    return width <= MAX_ARRAY_LENGTH / MAX_ROWS ? MAX_ROWS : MAX_ARRAY_LENGTH / width;
  }

  /** Returns the capacity that follows a full one. */
  public static int grow(int capacity, int width) {
    int max = maxRows(width);
    if (capacity >= max) {
      throw new IllegalStateException("the collection is full: it holds at most " + max + " keys");
    }
    int extra = capacity < DOUBLING_LIMIT ? Math.max(FIRST_ROWS, capacity) : capacity / 2;
    return Math.min(max, capacity + extra);
  }

  /** As {@link #grow}, for rows with too few holes to be {@linkplain #isWorthReusing reused}. */
  public static int growWithHoles(int capacity, int holes, int width) {
    int grown = grow(capacity, width);
    // If keys come and go at one size, a small step makes enough holes for the next time.
    return holes > capacity / ROWS_PER_STRAY_HOLE
        ? Math.min(grown, capacity + capacity / ROWS_PER_REUSED_HOLE + 1)
        : grown;
  }

  /**
   * Returns how many rows the index of a full cache makes room for. Keys that come and go spill
   * twice as often as others, so it gets HashMap's load factor. The cache has no spare rows, which
   * pays for that.
   */
  public static int indexedForCache(int rows) {
    return Math.min(MAX_ROWS, rows + rows / 3);
  }

  /** Returns whether a table with this many holes should reuse them when it is full. */
  public static boolean isWorthReusing(int holes, int capacity, int width) {
    return holes > 0 && (holes >= capacity / ROWS_PER_REUSED_HOLE || capacity == maxRows(width));
  }

  public static void check(int capacity, int width) {
    if (capacity < 0 || capacity > maxRows(width)) {
      throw new IllegalArgumentException(
          "capacity must be from 0 to " + maxRows(width) + ", but was " + capacity);
    }
  }

  /** Rejects the load factors that HashMap rejects. */
  public static void checkLoadFactor(float loadFactor) {
    if (loadFactor <= 0 || Float.isNaN(loadFactor)) {
      throw new IllegalArgumentException("load factor must be positive, but was " + loadFactor);
    }
  }
}
