package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.equimap.table.index.Buckets;
import dev.equimap.table.index.Index;
import dev.equimap.table.index.Tags;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Opens the table inside a collection to tests. */
public final class Tables {
  private Tables() {}

  static Table<?> of(Object collection) {
    return collection instanceof Table<?> table ? table : (Table<?>) field(collection, "table");
  }

  static long[] buckets(Table<?> table) {
    return (long[]) field(table.index, "buckets");
  }

  /** Returns how many buckets a miss with this hash reads. */
  static int probesOfMiss(Table<?> table, int hash) {
    long[] buckets = buckets(table);
    int mixed = (int) ((hash * (long) field(table.index, "multiplier")) >>> 32);
    int longest = (int) field(table.index, "longestProbe");
    int step = 0;
    for (int position = mixed;
        step < longest
            && Buckets.hasOverflowed(buckets[position & (buckets.length - 1)], mixed); ) {
      position += ++step;
    }
    return step + 1;
  }

  static long multiplier(Table<?> table) {
    return (long) field(table.index, "multiplier");
  }

  private static Object field(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Returns the arrays of a table, to be compared by identity. */
  public static List<Object> storage(Object collection) {
    Table<?> table = of(collection);
    return Arrays.asList(table.cells, table.index);
  }

  public static int capacity(Object collection) {
    return of(collection).capacity();
  }

  /** Checks all that the design note promises of the rows, the index and the collision tree. */
  public static void checkInvariants(Object collection) {
    Table<?> table = of(collection);
    checkRows(table);
    checkIndex(table);
    checkSearches((MapTable<?, ?>) table);
  }

  private static void checkRows(Table<?> table) {
    assertEquals(table.capacity() * table.width(), table.cells.length);
    assertTrue(table.size > 0 || table.end == 0, "an empty table has no holes");
    int holes = 0;
    int run = 0;
    for (int row = 0; row <= table.end; row++) {
      if (row < table.end && table.isHole(row)) {
        holes++;
        run++;
      } else if (run > 0) {
        assertEquals(run, table.hashes[row - run], "the first hole has the run's length");
        assertEquals(run, table.hashes[row - 1], "the last hole has the run's length");
        run = 0;
      }
    }
    assertEquals(table.end - holes, table.size);
    for (int cell = 0; cell < table.cells.length; cell++) {
      int row = cell / table.width();
      boolean free = row >= table.end || table.isHole(row);
      if (free && table.cells[cell] != null) {
        assertTrue(cell % table.width() == 0 && table.isHole(row), "nothing removed is reachable");
      }
    }
  }

  private static void checkIndex(Table<?> table) {
    Index index = table.index;
    if (index == null) {
      assertTrue(table.capacity() <= Tags.MAX_ROWS);
      assertEquals(
          table.size,
          IntStream.range(0, Tags.MAX_ROWS)
              .filter(row -> Tags.hasRow(table.smallTags, row))
              .count());
      return;
    }
    int used =
        Arrays.stream(buckets(table))
            .mapToInt(bucket -> Long.bitCount(bucket & (1L << 63 | 1L << 31)))
            .sum();
    long inTree = Arrays.stream(table.rowNumbers()).filter(table::isInTree).count();
    assertEquals(table.size, used + inTree);
    assertTrue(index.fits(table.size, table.capacity()));
  }

  private static <K> void checkSearches(MapTable<K, ?> table) {
    for (int row : table.rowNumbers()) {
      assertEquals(table.hash(table.keyAt(row)), table.hashAt(row));
      assertEquals(row, table.find(table.keyAt(row), table.hashAt(row)));
      assertEquals(row, table.rowOf(table.keyAt(row)));
    }
  }
}
