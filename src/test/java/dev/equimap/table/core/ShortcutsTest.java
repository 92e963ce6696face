package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Colliding;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The quick ways to a row must agree with a full search. */
class ShortcutsTest {
  private static <K> EditableTable<K, Integer> filled(int count, IntFunction<K> keys) {
    EditableTable<K, Integer> table = new EditableTable<>(Equivalence.equals());
    IntStream.range(0, count).forEach(number -> table.put(keys.apply(number), number));
    return table;
  }

  @Test
  void aKeyWithTheHashOfAnotherIsNotThatKey() {
    EditableTable<Object, Integer> table = filled(100, number -> (long) number);
    assertNull(table.get(7));
    assertNull(table.get(""));
    assertNull(table.get(7L << 32));
    assertNull(table.get(new UUID(0, 7)));
    table.put(7, 70);
    assertEquals(List.of(7, 70), List.of(table.get(7L), table.get(7)));
  }

  @Test
  void integersObeyTheEquivalence() {
    EditableTable<Integer, Integer> table =
        new EditableTable<>(Equivalences.<Integer>of((a, b) -> false, number -> number));
    IntStream.range(1_000, 1_020).forEach(key -> table.put(key, key));
    assertNull(table.get(1_005));
  }

  @Test
  void rowsInTheTreeAreFoundOnceTheirHashHasLeftTheBuckets() {
    EditableTable<Object, Integer> table = filled(2, number -> 5 * number);
    List<String> colliding = Colliding.strings(17);
    colliding.forEach(text -> table.put(text, -1));
    colliding.subList(0, 16).forEach(table::remove);
    table.compact();
    assertEquals(-1, table.get(colliding.get(16)));
  }

  @Test
  void wrongFirstMatchesAreCaught() {
    List<IntFunction<Object>> kinds =
        List.of(
            number -> "key" + number,
            number -> 3 * number,
            number -> 3L * number,
            number -> new UUID(0, number),
            List::of);
    for (IntFunction<Object> keys : kinds) {
      for (int count : new int[] {8, 3_000}) {
        EditableTable<Object, Integer> table = filled(count, keys);
        for (int number = 0; number < 6_000; number++) {
          Object key = keys.apply(number);
          assertEquals(number < count ? number : -1, table.getOrDefault(key, -1));
          assertEquals(number < count, table.containsKey(key));
        }
      }
    }
  }

  /** Shares its hash with nineteen others, and records what it is compared with. */
  private record Crowded(int number, List<Object> comparedWith) {
    Crowded(int number) {
      this(number, new ArrayList<>());
    }

    @Override
    public boolean equals(Object object) {
      comparedWith.add(object);
      return object instanceof Crowded other && number == other.number;
    }

    @Override
    public int hashCode() {
      return number / 20;
    }

    boolean metOthersOnceAndOnlyWithItsHash() {
      return comparedWith.stream().allMatch(other -> other.hashCode() == hashCode())
          && comparedWith.stream().map(other -> ((Crowded) other).number).distinct().count()
              == comparedWith.size();
    }
  }

  @Test
  void keysThatShareAHashAreEachComparedOnce() {
    KeyTable<Object, Integer> map = filled(1_000, Crowded::new);
    KeyTable<Object, Object> set = KeyTable.forSet(Equivalence.equals());
    map.keySet().forEach(set::addKey);
    for (KeyTable<Object, ?> table : List.of(map, set)) {
      IntStream.range(0, 334).forEach(third -> table.remove(new Crowded(3 * third)));
      for (int number = 0; number < 1_100; number++) {
        boolean present = number < 1_000 && number % 3 != 0;
        Crowded forGet = new Crowded(number);
        Crowded forContains = new Crowded(number);
        assertEquals(present, table.get(forGet) != null);
        assertEquals(present, table.containsKey(forContains));
        assertTrue(forGet.metOthersOnceAndOnlyWithItsHash());
        assertTrue(forContains.metOthersOnceAndOnlyWithItsHash());
      }
    }
  }
}
