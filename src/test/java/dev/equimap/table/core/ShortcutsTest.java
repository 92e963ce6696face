package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Colliding;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways to a row, the first match and a series, must agree with a full search. */
class ShortcutsTest {
  private static <K> EditableTable<K, Integer> filled(int count, IntFunction<K> keys) {
    EditableTable<K, Integer> table = new EditableTable<>(Equivalence.equals());
    IntStream.range(0, count).forEach(number -> table.put(keys.apply(number), number));
    return table;
  }

  private static boolean bucketsAreEmpty(Table<?> table) {
    return Arrays.stream(Tables.buckets(table)).allMatch(bucket -> bucket == 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -50, 2_000, Integer.MAX_VALUE - 50})
  void aSeriesNeedsNoBuckets(int first) {
    EditableTable<Object, Integer> table = filled(100, number -> first + number);
    assertTrue(bucketsAreEmpty(table) && bucketsAreEmpty(table.copy()));
    for (int number = -5; number < 105; number++) {
      Integer expected = number >= 0 && number < 100 ? Integer.valueOf(number) : null;
      assertEquals(expected, table.get(first + number));
      assertEquals(expected, table.descend(first + number, null));
    }
    Tables.checkInvariants(table);
  }

  @Test
  void aKeyWithTheHashOfAnotherIsNotThatKey() {
    EditableTable<Object, Integer> table = filled(100, number -> (long) number);
    assertNull(table.get(7));
    assertNull(table.get(""));
    assertNull(table.get(7L << 32));
    IntStream.range(0, 100).forEach(key -> assertEquals(-1, table.descend(key, -1)));
    table.put(0L, 2);
    assertEquals(-1, table.descend(2, -1), "a value is no key");

    table.put(7, 70);
    assertEquals(List.of(7, 70, 70), List.of(table.get(7L), table.get(7), table.descend(7, -1)));
  }

  @Test
  void aSeriesObeysTheEquivalence() {
    EditableTable<Integer, Integer> table =
        new EditableTable<>(Equivalences.<Integer>of((a, b) -> false, number -> number));
    IntStream.range(1_000, 1_020).forEach(key -> table.put(key, key));
    assertNull(table.get(1_005));
    assertNull(table.descend(1_005, null));
  }

  @Test
  void anyOtherChangeEndsASeriesAndLosesNothing() {
    List<Consumer<EditableTable<Integer, Integer>>> changes =
        List.of(
            table -> table.put(101, 0),
            table -> table.put(-1, 0),
            table -> table.remove(0),
            table -> table.remove(50),
            table -> table.remove(99),
            table -> table.swapRows(0, 1),
            table -> table.replaceKey(0, -1, -1, null),
            table -> table.hide(0).run());
    for (Consumer<EditableTable<Integer, Integer>> change : changes) {
      EditableTable<Integer, Integer> table = filled(100, number -> number);
      change.accept(table);
      assertFalse(bucketsAreEmpty(table));
      Tables.checkInvariants(table);
    }
  }

  @Test
  void rowsInTheTreeAreFoundBesideASeries() {
    EditableTable<Object, Integer> table = filled(20, number -> number);
    List<String> colliding = Colliding.strings(17);
    colliding.forEach(text -> table.put(text, -1));
    colliding.subList(0, 16).forEach(table::remove);
    table.compact();
    assertTrue(bucketsAreEmpty(table));
    assertEquals(-1, table.get(colliding.get(16)));
    Tables.checkInvariants(table);
  }

  @Test
  void rowsInTheTreeAreFoundOnceTheirHashHasLeftTheBuckets() {
    EditableTable<Object, Integer> table = filled(2, number -> 5 * number);
    List<String> colliding = Colliding.strings(17);
    colliding.forEach(text -> table.put(text, -1));
    colliding.subList(0, 16).forEach(table::remove);
    table.compact();
    assertFalse(bucketsAreEmpty(table));
    assertEquals(-1, table.get(colliding.get(16)));
  }

  @Test
  void wrongFirstMatchesAreCaught() {
    List<IntFunction<Object>> kinds =
        List.of(number -> "key" + number, number -> 3 * number, number -> 3L * number);
    for (IntFunction<Object> keys : kinds) {
      for (int count : new int[] {8, 3_000}) {
        EditableTable<Object, Integer> table = filled(count, keys);
        for (int number = 0; number < 6_000; number++) {
          assertEquals(
              number < count ? Integer.valueOf(number) : null, table.get(keys.apply(number)));
        }
      }
    }
  }
}
