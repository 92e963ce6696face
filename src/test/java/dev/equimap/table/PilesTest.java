package dev.equimap.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Collections2;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Colliding;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PilesTest {
  private static KeyTable<String, Integer> piled(int count) {
    KeyTable<String, Integer> table = new KeyTable<>(Equivalence.equals());
    Colliding.strings(count).forEach(text -> table.put(text, table.size()));
    return table;
  }

  private static long piledRows(Table<?> table) {
    return Arrays.stream(table.rowNumbers()).filter(table.piles()::holds).count();
  }

  @Test
  void onlyRowsPastTheThresholdArePiled() {
    assertNull(piled(16).piles());
    KeyTable<String, Integer> table = piled(40);
    table.put("other", 0);
    assertEquals(24, piledRows(table));
    assertFalse(table.hasPile("other".hashCode()));
  }

  @Test
  void theTestSwitchPilesEveryRow() {
    KeyTable<String, Integer> table =
        TableState.FALLBACK.force(new KeyTable<>(Equivalence.equals()));
    table.put("a", 1);
    table.clear();
    table.put("b", 2);
    assertEquals(1, piledRows(table));
  }

  @Test
  void copiesKeepTheirPilesAndDropEmptyOnes() {
    KeyTable<String, Integer> table = piled(40);
    table.removeRow(3);
    assertEquals(24, piledRows(table.copy()));
    Tables.checkInvariants(table.copy());
    table.values().removeIf(value -> value >= 16);
    assertNull(table.copy().piles());
  }

  @Test
  void rowsMoveBetweenTheIndexAndThePiles() {
    KeyTable<String, Integer> table = piled(40);
    table.put("first", 0);
    table.put("second", 0);
    List<String> fresh = Colliding.strings(42);
    Map<Integer, String> changes =
        Map.of(20, "plain", 21, fresh.get(40), 40, fresh.get(41), 41, "third");
    changes.forEach(
        (row, key) -> {
          table.rekey(row, key, key.hashCode(), table.spotFor(key, key.hashCode()));
          Tables.checkInvariants(table);
        });
  }

  @Test
  void aPiledRowCanTakeAKeyThatSortsNextToItsOwn() {
    KeyTable<String, Integer> table = piled(17);
    for (String key : Colliding.strings(60).subList(17, 60)) {
      table.rekey(16, key, key.hashCode(), table.spotFor(key, key.hashCode()));
      Tables.checkInvariants(table);
    }
  }

  @Test
  // Date is under test because its subclasses are equal to it, and comparable.
  @SuppressWarnings({"JavaUtilDate", "UndefinedEquals"})
  void anEqualKeyOfAnotherClassFindsItsOwnRow() {
    List<LongFunction<Date>> classes = List.of(Date::new, java.sql.Date::new);
    for (List<LongFunction<Date>> pair : Collections2.permutations(classes)) {
      KeyTable<Date, Long> table = new KeyTable<>(Equivalence.equals());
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

  @Test
  @SuppressWarnings("ComparableType")
  void aClassIsComparableOnlyIfItTakesItsOwnInstances() {
    class Foreign implements Comparable<String> {
      @Override
      public int compareTo(String other) {
        return 0;
      }
    }
    class Box<T> implements Comparable<Box<T>> {
      @Override
      public int compareTo(Box<T> other) {
        return 0;
      }
    }
    for (Object value :
        List.of(new Plain(1), new Inheriting(1), LocalDate.EPOCH, new GregorianCalendar())) {
      assertTrue(ComparableClasses.accepts(value.getClass(), value.getClass()), value.toString());
      assertSame(value, ComparableClasses.asComparable(value));
    }
    for (Object value :
        List.of(new Foreign(), new Box<String>(), new Object(), new ArrayList<>())) {
      assertFalse(ComparableClasses.accepts(value.getClass(), value.getClass()), value.toString());
      assertNull(ComparableClasses.asComparable(value));
    }
  }

  @Test
  void everyCharOfTextReachesTheKeyedHash() {
    Set<Long> digests = new HashSet<>();
    for (int position = 0; position < 9; position++) {
      String text = "a".repeat(position) + "b" + "a".repeat(8 - position);
      assertTrue(digests.add(Fingerprinter.digest(hasher -> hasher.putChars(text))));
    }
    assertNotEquals(
        Fingerprinter.digest(hasher -> hasher.put(new int[] {1}, Equivalences.deep())),
        Fingerprinter.digest(hasher -> hasher.put(new int[] {2}, Equivalences.deep())));
  }
}
