package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.equimap.table.index.Buckets;
import dev.equimap.table.index.HashIndex;
import dev.equimap.table.index.Tags;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Opens the table inside a collection to tests. */
public final class Tables {
  private Tables() {}

  static Table<?> of(Object collection) {
    if (collection instanceof Table<?> table) {
      return table;
    }
    Object constructed = field(collection, "table");
    return (Table<?>) (constructed != null ? constructed : field(collection, "readTable"));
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
        step < longest && Buckets.hasOverflowed(buckets[position & (buckets.length - 1)]); ) {
      position += ++step;
    }
    return step + 1;
  }

  static long multiplier(Table<?> table) {
    return (long) field(table.index, "multiplier");
  }

  /** Rebuilds an index with a multiplier that it will not give up at its present size. */
  static void fixMultiplier(Table<?> table, long multiplier) {
    try {
      declaredField(table.index, "multiplier").setLong(table.index, multiplier);
      declaredField(table.index, "reseeds").setByte(table.index, Byte.MAX_VALUE);
      declaredField(table.index, "needsReseeding").setBoolean(table.index, false);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    table.rebuildIndex();
  }

  private static Object field(Object owner, String name) {
    try {
      return declaredField(owner, name).get(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static Field declaredField(Object owner, String name) throws NoSuchFieldException {
    Class<?> type = owner.getClass();
    while (Arrays.stream(type.getDeclaredFields()).noneMatch(each -> each.getName().equals(name))) {
      type = type.getSuperclass();
    }
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** Returns the arrays of a table, to be compared by identity. */
  public static List<Object> storage(Object collection) {
    Table<?> table = of(collection);
    return Arrays.asList(table.cells, table.index);
  }

  public static boolean isLinked(Object collection) {
    return of(collection).isLinked();
  }

  /** Leaves a table as it would be after this many keys had come and gone. */
  public static void skipIds(Object collection, int count) {
    of(collection).storeIds();
    of(collection).setNextId(of(collection).nextId() + count);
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
    for (int cell = 0; cell < table.cells.length; cell++) {
      int row = cell / table.width();
      if ((row >= table.end || table.isRemoved(row)) && table.cells[cell] != null) {
        assertTrue(
            cell % table.width() == 0 && table.cells[cell].getClass() == Object.class,
            "nothing removed is reachable");
      }
    }
    int[] rows = table.rowNumbers();
    assertEquals(
        IntStream.range(0, table.end).filter(row -> !table.isRemoved(row)).boxed().toList(),
        Arrays.stream(rows).sorted().boxed().toList());
    for (int i = 0; i <= rows.length; i++) {
      assertEquals(
          i == 0 ? Rows.ABSENT : rows[i - 1],
          table.rowBefore(i == rows.length ? Rows.ABSENT : rows[i]));
    }
    if (table.isLinked()) {
      assertEquals(table.size() < table.end, table.vacantRow() < table.end, "free rows are reused");
    } else {
      checkHoles(table);
    }
  }

  private static void checkHoles(Table<?> table) {
    assertTrue(table.size() > 0 || table.end == 0, "an empty table has no holes");
    int holes = 0;
    int run = 0;
    for (int row = 0; row <= table.end; row++) {
      if (row < table.end && table.isRemoved(row)) {
        holes++;
        run++;
      } else if (run > 0) {
        assertEquals(run, table.hashes[row - run], "the first hole has the run's length");
        assertEquals(run, table.hashes[row - 1], "the last hole has the run's length");
        run = 0;
      }
    }
    assertEquals(table.end - holes, table.size());
  }

  private static void checkIndex(Table<?> table) {
    HashIndex index = table.index;
    if (index == null) {
      assertTrue(table.capacity() <= Tags.MAX_ROWS);
      assertEquals(
          table.size(),
          IntStream.range(0, table.capacity())
              .filter(row -> Tags.hasRow(table.smallTags, row))
              .count());
      return;
    }
    int used = Arrays.stream(buckets(table)).mapToInt(Buckets::usedSlots).sum();
    long inTree = Arrays.stream(table.rowNumbers()).filter(table::isInTree).count();
    assertEquals(table.size(), used + inTree);
    assertTrue(index.fits(table.size(), table.capacity()));
    Buckets.checkOverflowCounts(
        buckets(table),
        Arrays.stream(table.rowNumbers()).filter(row -> !table.isInTree(row)).toArray(),
        row -> (int) ((table.hashAt(row) * multiplier(table)) >>> 32));
  }

  private static <K> void checkSearches(MapTable<K, ?> table) {
    for (int row : table.rowNumbers()) {
      assertEquals(table.hash(table.keyAt(row)), table.hashAt(row));
      assertEquals(row, table.find(table.keyAt(row), table.hashAt(row)));
      assertEquals(row, table.rowOf(table.keyAt(row)));
    }
  }
}
