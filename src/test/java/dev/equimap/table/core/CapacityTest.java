package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.common.base.Equivalence;
import dev.equimap.support.Colliding;
import dev.equimap.table.index.Buckets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a table grows, links its rows, compacts and gives up its index. */
class CapacityTest {
  private static KeyTable<Integer, Integer> filled(int count) {
    KeyTable<Integer, Integer> table = new KeyTable<>(Equivalence.equals());
    IntStream.range(0, count).forEach(key -> table.put(key, key));
    return table;
  }

  @Test
  void theIndexComesWithTheNinthRowAndHasABucketForEachRow() {
    assertNull(filled(8).index);
    assertNull(filled(8).copy().index);
    assertEquals(
        List.of(16, 16, 32, 32, 64),
        Stream.of(9, 16, 17, 32, 33).map(count -> Tables.buckets(filled(count)).length).toList());
  }

  @Test
  void aCompactingTableClosesItsHolesOnceTheyAreAThird() {
    for (int holes : new int[] {9, 10}) {
      KeyTable<Integer, Integer> table = new EditableTable<>(Equivalence.equals());
      table.putAll(filled(32));
      IntStream.range(0, holes).forEach(table::remove);
      table.put(-1, 0);
      assertEquals(holes == 10 ? 32 : 64, table.capacity());
      assertFalse(table.isLinked());
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 192, false", "2, 192, false", "3, 145, false", "15, 145, false", "16, 128, true"})
  void aFullTableReusesItsHolesOnceTheyAreAnEighth(int holes, int capacity, boolean linked) {
    KeyTable<Integer, Integer> table = filled(128);
    IntStream.range(0, holes).forEach(table::remove);
    assertFalse(table.isLinked());
    table.put(-1, 0);
    assertEquals(capacity + " " + linked, table.capacity() + " " + table.isLinked());
  }

  @Test
  void holesWaitWhileThereIsRoom() {
    KeyTable<Integer, Integer> table = filled(20);
    IntStream.range(0, 15).forEach(table::remove);
    table.put(-1, 0);
    assertEquals(20, table.lastRow());
  }

  @Test
  void bulkCallsAllocateOnce() {
    KeyTable<Integer, Integer> table = filled(0);
    table.putAll(filled(100));
    assertEquals(100, table.capacity());
    Rehashing.rehash(table);
    assertEquals(100, table.capacity());
    List<Object> storage = Tables.storage(table);
    table.trimToSize();
    table.ensureCapacity(100);
    table.expect(Integer.MAX_VALUE);
    assertEquals(storage, Tables.storage(table));
  }

  @Test
  void ensureCapacityAlsoGrowsTheIndex() {
    KeyTable<Integer, Integer> table = filled(250);
    table.ensureCapacity(288);
    assertEquals(288, table.capacity());
    assertEquals(512, Tables.buckets(table).length);
  }

  @Test
  void clearingAFewRowsLeavesALargeIndexUnwiped() {
    KeyTable<Integer, Integer> table = filled(1_000);
    table.clear();
    table.put(1, 1);
    long overflowed = Buckets.withOverflow(0);
    Tables.buckets(table)[500] = overflowed;
    table.clear();
    assertEquals(overflowed, Tables.buckets(table)[500]);
    Tables.buckets(table)[500] = 0;
    Tables.checkInvariants(table);
  }

  @Test
  void rowsThatOverflowedCanBeRemoved() {
    KeyTable<String, Integer> table = new KeyTable<>(Equivalence.equals());
    table.ensureCapacity(10_000);
    Colliding.strings(16).forEach(text -> table.put(text, 0));
    Colliding.strings(16).forEach(text -> assertEquals(0, table.remove(text)));
    Tables.checkInvariants(table);
  }

  @Test
  void askingForRoomBeforeEachPutDoesNotGrowEachTime() {
    for (boolean asksFirst : new boolean[] {false, true}) {
      KeyTable<Integer, Integer> table = filled(1_000).copy();
      for (int key = 1_000; key < 11_000; key++) {
        table.ensureCapacity(asksFirst ? 1_000 : 0);
        table.removeAt(table.firstRow());
        table.ensureCapacity(asksFirst ? 0 : 1_000);
        table.put(key, key);
      }
      assertEquals(1_000, table.capacity());
    }
  }

  @Test
  void theRoomThatWasAskedForIsThereDespiteHoles() {
    for (int holes = 0; holes < 32; holes++) {
      for (int wanted = 0; wanted < 70; wanted++) {
        KeyTable<Integer, Integer> table = filled(32);
        IntStream.range(0, holes).forEach(table::remove);
        table.ensureCapacity(wanted);
        assertEquals(wanted > 32, table.capacity() > 32);
        List<Object> storage = Tables.storage(table);
        for (int key = 32; table.size() < wanted; key++) {
          table.put(key, key);
        }
        assertEquals(storage, Tables.storage(table));
      }
    }
  }
}
