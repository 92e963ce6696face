package dev.equimap.multikey;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Iterators;
import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import dev.equimap.support.Allocation;
import dev.equimap.support.Probe;
import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.PartsTable;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableViewTest {
  private static <K> MultiKeyMap2<K, K, Integer> map(Equivalence<? super K> eq, boolean indexed) {
    MultiKeyMap2<K, K, Integer> map = MultiKeyMap2.create(eq, eq);
    if (indexed) {
      map.indexPart(0);
      map.indexPart(1);
    }
    return map;
  }

  private static Table<Integer, Integer, Integer> grid(
      MultiKeyMap2<Integer, Integer, Integer> map, int side) {
    IntStream.range(0, side * side).forEach(i -> map.put(i / side, i % side, 1));
    return map.asTable();
  }

  /** Returns a grid of nine cells, and another whose rows are the columns of ours. */
  private static List<Table<Integer, Integer, Integer>> bothWays(boolean indexed) {
    return List.of(
        grid(map(Equivalence.equals(), indexed), 3),
        Tables.transpose(grid(map(Equivalence.equals(), indexed), 3)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyViewFollowsTheEquivalences(boolean indexed) {
    Table<String, String, Integer> table =
        TableViewTest.<String>map(caseInsensitive(), indexed).asTable();
    table.put("North", "Tea", 1);
    table.row("NORTH").put("Milk", 2);
    table.column("TEA").put("South", 3);
    assertEquals("{North={Tea=1, Milk=2}, South={TEA=3}}", table.toString());
    assertEquals("[Tea, Milk]", table.columnKeySet().toString());
    assertEquals(1, table.rowMap().get("north").get("tea"));
    assertEquals(3, table.columnMap().get("tea").get("SOUTH"));
    assertTrue(table.cellSet().contains(Tables.immutableCell("south", "tea", 3)));
    assertFalse(((Table<?, ?, ?>) table).containsRow(5));
    assertEquals(2, table.rowMap().remove("north").get("MILK"));
    assertTrue(table.columnKeySet().removeAll(Set.of("tea")));
    assertTrue(table.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoopOverTheRowsMayChangeTheirCells(boolean indexed) {
    for (Table<Integer, Integer, Integer> table : bothWays(indexed)) {
      for (Map<Integer, Integer> row : table.rowMap().values()) {
        row.put(9, row.size());
        row.remove(0);
      }
      table.rowKeySet().forEach(row -> table.put(row, 8, table.row(row).size()));
      assertEquals("{1=1, 2=1, 9=3, 8=3}", table.row(2).toString());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoopOverOneRowMayChangeTheOthers(boolean indexed) {
    for (Table<Integer, Integer, Integer> table : bothWays(indexed)) {
      table
          .row(0)
          .forEach((column, value) -> table.put(7, column, table.remove(1, column) + value));
      assertEquals("{0={0=1, 1=1, 2=1}, 2={0=1, 1=1, 2=1}, 7={0=2, 1=2, 2=2}}", table.toString());
    }
  }

  private static int paths(Table<Integer, Integer, Integer> memo, int row, int column) {
    return row == 0 || column == 0
        ? 1
        : memo.row(row)
            .computeIfAbsent(
                column, key -> paths(memo, row - 1, column) + paths(memo, row, column - 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRowCanHoldTheResultsOfARecursion(boolean indexed) {
    for (Table<Integer, Integer, Integer> memo : bothWays(indexed)) {
      memo.clear();
      assertEquals(184_756, paths(memo, 10, 10));
      assertEquals(100, memo.size());
    }
  }

  @Test
  void aFunctionThatLeavesTheTableAloneCostsOneHashOfEachPart() {
    Probe<Integer> probe = new Probe<>(Equivalence.equals());
    Map<Integer, Integer> row = grid(map(probe, false), 3).row(0);
    probe.hashes = 0;
    row.computeIfAbsent(7, key -> 1);
    row.computeIfPresent(7, (key, old) -> 2);
    row.merge(8, 1, Integer::sum);
    row.compute(8, (key, old) -> null);
    assertEquals(4 * 2, probe.hashes);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLoopFailsIfWhatItWalksChanges(boolean indexed) {
    for (Consumer<Table<Integer, Integer, Integer>> loop :
        List.<Consumer<Table<Integer, Integer, Integer>>>of(
            table -> table.rowKeySet().forEach(row -> table.put(9, 0, 1)),
            table -> table.rowKeySet().forEach(row -> table.row(row).clear()),
            table -> table.row(0).keySet().forEach(column -> table.put(0, 9, 1)),
            table ->
                table.row(0).keySet().stream()
                    .skip(1)
                    .limit(9)
                    .iterator()
                    .forEachRemaining(
                        column -> table.put(0, column + 2, table.remove(0, column - 1))),
            table -> table.row(0).keySet().forEach(column -> table.remove(0, 2)))) {
      for (Table<Integer, Integer, Integer> table : bothWays(indexed)) {
        assertThrows(ConcurrentModificationException.class, () -> loop.accept(table));
      }
    }
  }

  @Test
  void withIndexesAViewCostsWhatItHolds() {
    Probe<Integer> probe = new Probe<>(Equivalence.equals());
    Table<Integer, Integer, Integer> table = grid(map(probe, true), 300);
    probe.hashes = probe.comparisons = 0;
    for (Set<Integer> keys :
        List.of(
            table.row(299).keySet(),
            table.column(299).keySet(),
            table.rowKeySet(),
            table.columnKeySet())) {
      assertEquals(300, List.copyOf(keys).size());
    }
    assertTrue(probe.hashes + probe.comparisons < 20, probe.hashes + " " + probe.comparisons);
  }

  @Test
  void aLoopThatWritesToEachRowCostsOnePassOverTheCells() {
    Probe<Integer> probe = new Probe<>(Equivalence.equals());
    MultiKeyMap2<Integer, Integer, Integer> map = map(probe, false);
    IntStream.range(0, 4_000).forEach(i -> map.put(i / 2, i % 2, 1));
    probe.hashes = probe.comparisons = 0;
    for (Map<Integer, Integer> row : map.asTable().rowMap().values()) {
      row.put(9, row.values().stream().mapToInt(value -> value).sum());
    }
    assertTrue(map.asTable().rowMap().values().removeIf(row -> row.get(9) == 2));
    assertTrue(map.isEmpty());
    assertTrue(
        probe.hashes + probe.comparisons < 10 * 4_000, probe.hashes + " " + probe.comparisons);
  }

  @Test
  void onlyTheUseOfRowsOrColumnsBuildsTheirIndex() {
    MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
    PartsTable<?, ?> cells = (PartsTable<?, ?>) map.asMap();
    Table<Integer, Integer, Integer> table = grid(map, 3);
    table.put(5, 5, table.get(0, 0));
    assertEquals(10, List.copyOf(table.cellSet()).size());
    assertNull(cells.partIndex(0));

    assertEquals(4, table.rowKeySet().size());
    PartIndex rows = cells.partIndex(0);
    assertEquals(3, table.row(1).size());
    assertSame(requireNonNull(rows), cells.partIndex(0));
    assertNull(cells.partIndex(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void aLoopNoticesTheLossOfALaterRowAfterAnyNumberOfChanges(int changes) {
    Table<Integer, Integer, Integer> table = grid(MultiKeyMap2.create(), 9);
    Iterator<Map<Integer, Integer>> rows = table.rowMap().values().iterator();
    IntStream.range(0, changes).forEach(step -> rows.next().put(20, 1));
    table.row(8).clear();
    assertThrows(ConcurrentModificationException.class, rows::next);
  }

  @Test
  void theIndexOfAClearedTableCostsWhatThatHolds() {
    MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
    grid(map, 300).clear();
    map.put(1, 1, 1);
    PartsTable<?, ?> cells = (PartsTable<?, ?>) map.asMap();
    assertTrue(Allocation.bytesOf(() -> new PartIndex(cells, 0)) < 1_000);
    assertTrue(
        Allocation.bytesOf(
                () -> assertEquals(1, Iterators.size(map.asTable().rowKeySet().iterator())))
            < 1_000);
  }

  @Test
  void aLoopOverAnOldRowMayWriteToAnotherAfterBillionsOfChanges() {
    MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
    Table<Integer, Integer, Integer> table = grid(map, 2);
    dev.equimap.table.core.Tables.skipIds(map, Integer.MAX_VALUE);
    table.row(0).forEach((column, value) -> table.put(7, column, value));
    assertEquals(table.row(0), table.row(7));
  }

  @Test
  void trimmingFailsTheLoopsOverRowsAndCells() {
    MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
    Table<Integer, Integer, Integer> table = grid(map, 3);
    List<Iterator<Integer>> loops =
        List.of(table.rowKeySet().iterator(), table.row(2).keySet().iterator());
    table.remove(0, 0);
    map.trimToSize();
    loops.forEach(loop -> assertThrows(ConcurrentModificationException.class, loop::next));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithHashBasedTable(boolean indexed) {
    Random random = new Random(1);
    MultiKeyMap2<Integer, Integer, Integer> map = map(Equivalence.equals(), indexed);
    Table<Integer, Integer, Integer> ours = map.asTable();
    Table<Integer, Integer, Integer> model = HashBasedTable.create();
    Map<Integer, Integer> keptRow = ours.row(0);
    for (int step = 0; step < 4_000; step++) {
      Function<Table<Integer, Integer, Integer>, Object> call = randomCall(random);
      boolean transposed = random.nextBoolean();
      assertEquals(
          call.apply(transposed ? Tables.transpose(model) : model),
          call.apply(transposed ? Tables.transpose(ours) : ours));
      if (step % 300 == 0) {
        map.trimToSize();
      }
      assertEquals(model, ours);
      assertEquals(ours, model);
      assertEquals(model.hashCode(), ours.hashCode());
      assertEquals(ours.rowMap(), model.rowMap());
      assertEquals(model.columnMap(), ours.columnMap());
      assertEquals(model.row(0), keptRow);
    }
  }

  private static Function<Table<Integer, Integer, Integer>, Object> randomCall(Random random) {
    int row = random.nextInt(7);
    int column = random.nextInt(7);
    int value = random.nextInt(9);
    return switch (random.nextInt(30)) {
      case 0 -> table -> table.remove(row, column);
      case 1 -> table -> table.rowKeySet().remove(row);
      case 2 -> table -> table.rowMap().remove(row);
      case 3 -> table -> table.rowKeySet().removeAll(List.of(row, value));
      case 4 -> table -> table.row(row).values().removeAll(List.of(value, column));
      case 5 -> table -> table.values().removeIf(each -> each == value);
      case 6 -> table -> table.cellSet().remove(Tables.immutableCell(row, column, value));
      case 7 -> table -> table.row(row).merge(column, value, (a, b) -> a > b ? null : b);
      case 8 -> table -> table.row(row).computeIfAbsent(column, key -> key);
      case 9 ->
          table ->
              List.of(
                  table.containsRow(row), table.contains(row, column), table.containsValue(value));
      case 10 ->
          table -> table.rowMap().entrySet().remove(Map.entry(row, Map.copyOf(table.row(column))));
      case 11 ->
          table -> {
            table.putAll(ImmutableTable.of(row, column, value));
            return table.get(row, column);
          };
      case 12, 13, 14, 15 -> callWhoseFunctionWrites(random, row, column);
      default -> table -> table.put(row, column, value);
    };
  }

  private static Function<Table<Integer, Integer, Integer>, Object> callWhoseFunctionWrites(
      Random random, int row, int column) {
    int otherRow = row + random.nextInt(2);
    int otherColumn = column + random.nextInt(2);
    boolean removes = random.nextBoolean();
    Integer result = random.nextInt(3) == 0 ? null : random.nextInt(9);
    int choice = random.nextInt(4);
    return table -> {
      Supplier<Integer> function =
          () -> {
            if (removes) {
              table.remove(otherRow, otherColumn);
            } else {
              table.put(otherRow, otherColumn, 0);
            }
            return result;
          };
      Map<Integer, Integer> cells = table.row(row);
      return switch (choice) {
        case 0 -> cells.computeIfAbsent(column, key -> function.get());
        case 1 -> cells.computeIfPresent(column, (key, old) -> function.get());
        case 2 -> cells.compute(column, (key, old) -> function.get());
        default -> cells.merge(column, 1, (old, given) -> function.get());
      };
    };
  }
}
