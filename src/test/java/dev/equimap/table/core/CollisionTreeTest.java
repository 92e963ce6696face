package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.Collections2;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Colliding;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CollisionTreeTest {
  private static EditableTable<String, Integer> colliding(int count) {
    EditableTable<String, Integer> table = new EditableTable<>(Equivalence.equals());
    Colliding.strings(count).forEach(text -> table.put(text, table.size()));
    return table;
  }

  private static long rowsInTree(Table<?> table) {
    return Arrays.stream(table.rowNumbers()).filter(table.tree()::holds).count();
  }

  @Test
  void onlyRowsPastTheThresholdAreInTheTree() {
    assertNull(colliding(16).tree());
    EditableTable<String, Integer> table = colliding(40);
    table.put("other", 0);
    assertEquals(24, rowsInTree(table));
    assertFalse(table.treeHasHash("other".hashCode()));
  }

  @Test
  void theTestSwitchSendsEveryRowToTheTree() {
    EditableTable<String, Integer> table =
        TableState.COLLISION_TREE.force(new EditableTable<>(Equivalence.equals()));
    table.put("a", 1);
    table.clear();
    table.put("b", 2);
    assertEquals(1, rowsInTree(table));
  }

  @Test
  void copiesKeepTheirTreesAndDropEmptyOnes() {
    EditableTable<String, Integer> table = colliding(40);
    table.removeRow(3);
    assertEquals(24, rowsInTree(table.copy()));
    Tables.checkInvariants(table.copy());
    table.values().removeIf(value -> value >= 16);
    assertNull(table.copy().tree());
  }

  @Test
  void rowsMoveBetweenTheIndexAndTheTree() {
    EditableTable<String, Integer> table = colliding(40);
    table.put("first", 0);
    table.put("second", 0);
    List<String> fresh = Colliding.strings(42);
    Map<Integer, String> changes =
        Map.of(20, "plain", 21, fresh.get(40), 40, fresh.get(41), 41, "third");
    changes.forEach(
        (row, key) -> {
          table.replaceKey(row, key, key.hashCode(), table.insertionPointFor(key, key.hashCode()));
          Tables.checkInvariants(table);
        });
  }

  @Test
  void aRowInTheTreeCanTakeAKeyThatSortsNextToItsOwn() {
    EditableTable<String, Integer> table = colliding(17);
    for (String key : Colliding.strings(60).subList(17, 60)) {
      table.replaceKey(16, key, key.hashCode(), table.insertionPointFor(key, key.hashCode()));
      Tables.checkInvariants(table);
    }
  }

  @Test
  // Date is under test because its subclasses are equal to it, and comparable.
  @SuppressWarnings({"JavaUtilDate", "UndefinedEquals"})
  void anEqualKeyOfAnotherClassFindsItsOwnRow() {
    List<LongFunction<Date>> classes = List.of(Date::new, java.sql.Date::new);
    for (List<LongFunction<Date>> pair : Collections2.permutations(classes)) {
      EditableTable<Date, Long> table = new EditableTable<>(Equivalence.equals());
      // Equal halves make every hash zero.
      List<Long> times = LongStream.range(0, 40).map(half -> half << 32 | half).boxed().toList();
      times.forEach(time -> table.put(pair.get(0).apply(time), time));
      times.forEach(time -> assertEquals(time, table.get(pair.get(1).apply(time))));
    }
  }

  private record Plain(int number) implements Comparable<Plain> {
    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public int compareTo(Plain other) {
      return number - other.number;
    }
  }

  private interface Ranked extends Comparable<Ranked> {
    @Override
    default int compareTo(Ranked other) {
      return toString().compareTo(other.toString());
    }
  }

  private record Inheriting(int number) implements Ranked {
    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void comparablesOfDifferentClassesAreNeverCompared() {
    Set<Object> set = new EquivalenceHashSet<>();
    IntStream.range(0, 40).forEach(i -> Collections.addAll(set, new Plain(i), new Inheriting(i)));
    assertEquals(80, set.size());
    Tables.checkInvariants(set);
  }
}
