package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.table.key.Mix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PrimitivesTest {

  @Test
  void tagsMatchTheRightSlots() {
    Random random = new Random(1);
    int[] tags = {0, 0x80, 0x81, 0x82, 0xFF};
    for (int round = 0; round < 5_000; round++) {
      int[] slots = random.ints(Tags.SLOTS, 0, tags.length).map(choice -> tags[choice]).toArray();
      long bucket = random.nextLong();
      for (int slot = 0; slot < Tags.SLOTS; slot++) {
        bucket = Tags.fill(Tags.clear(bucket, slot), slot, slots[slot]);
      }
      for (int slot = 0; slot < Tags.SLOTS; slot++) {
        long bit = 0x80L << (8 * slot);
        assertEquals(slots[slot] == 0, (Tags.matchEmpty(bucket) & bit) != 0);
        assertTrue((Tags.match(bucket, 0x80) & bit) != 0 ? slots[slot] != 0 : slots[slot] != 0x80);
      }
    }
  }

  @Test
  void staleOverflowBitsAreRenewed() {
    EditableTable<Integer, Integer> table = new EditableTable<>(Equivalence.equals());
    IntStream.range(0, 1_500).forEach(key -> table.put(key, key));
    Arrays.fill(Tables.overflows(table), (byte) -1);
    for (int key = 1_500; key < 5_000; key++) {
      table.put(key, key);
      table.remove(key);
    }
    byte[] overflows = Tables.overflows(table);
    assertTrue(BitSet.valueOf(overflows).cardinality() < 4 * overflows.length);
  }

  @Test
  void movingRowsAlsoRenewsTheOverflowBits() {
    List<Consumer<EditableTable<Integer, Integer>>> moves =
        List.of(
            table -> table.swapRows(0, 1),
            table -> table.hide(0).run(),
            table -> table.replaceKey(0, 0, 0, null));
    for (Consumer<EditableTable<Integer, Integer>> move : moves) {
      EditableTable<Integer, Integer> table = new EditableTable<>(Equivalence.equals());
      IntStream.range(0, 20).forEach(key -> table.put(key, key));
      IntStream.range(0, 100).forEach(time -> move.accept(table));
      assertFalse(table.index.hasStaleOverflowBits());
    }
  }

  @Test
  @Tag("slow")
  void compositeKeysSpreadOnGrids() {
    for (int[] sides : new int[][] {{70, 70, 70}, {2, 600, 300}, {300, 2, 600}, {100_000, 2, 2}}) {
      for (int stride : new int[] {1, 1_000, 1 << 12}) {
        MultiKeyMap<Integer, Integer> grid = MultiKeyMap.withArity(3);
        for (int i = 0; i < sides[0] * sides[1] * sides[2]; i++) {
          grid.put(
              i % sides[0] * stride,
              i / sides[0] % sides[1] * stride,
              i / sides[0] / sides[1] * stride,
              0);
        }
        assertTrue(grid.stats().distinctHashes() > 0.999 * grid.size(), grid.stats().toString());
      }
    }
  }

  @Test
  void growthEndsAtTheLimitWithoutOverflow() {
    for (int width : new int[] {1, 2, 4, 12, PartsTable.MAX_ARITY + 1}) {
      int steps = 0;
      for (int capacity = 0; capacity < Capacity.maxRows(width); steps++) {
        int next = Capacity.grow(capacity, width);
        assertTrue(next > capacity && (long) next * width < Integer.MAX_VALUE);
        capacity = next;
      }
      assertTrue(steps < 50);
      assertThrows(
          IllegalStateException.class, () -> Capacity.grow(Capacity.maxRows(width), width));
      assertDoesNotThrow(() -> Capacity.check(Capacity.maxRows(width), width));
      assertThrows(
          IllegalArgumentException.class, () -> Capacity.check(Capacity.maxRows(width) + 1, width));
    }
  }

  @Test
  void probesEndInAnIndexThatRacingWritersFilled() {
    EditableTable<Integer, Integer> table = new EditableTable<>(Equivalence.equals());
    IntStream.range(0, 20).forEach(key -> table.put(2 * key, key));
    Arrays.fill(Tables.buckets(table), -1L);
    Arrays.fill(Tables.rows(table), 0);
    Arrays.fill(Tables.overflows(table), (byte) -1);
    assertNull(table.get(1_000));
    assertThrows(ConcurrentModificationException.class, () -> table.put(1_000, 0));
    assertThrows(ConcurrentModificationException.class, () -> table.removeRow(5));
  }

  @Test
  void iterationEndsInRowsThatRacingWritersBroke() {
    EditableTable<Integer, Integer> table = new EditableTable<>(Equivalence.equals());
    IntStream.range(0, 20).forEach(key -> table.put(key, key));
    table.remove(5);
    table.hashes[5] = -3;
    assertEquals(19, Iterators.size(table.keyIterator()));
  }

  @Test
  void noWordErasesTheOthersOfItsStep() {
    long eraser = Mix.start(0) - Mix.start(1);
    assertNotEquals(Mix.add(1, 0, eraser), Mix.add(2, 0, eraser));
    assertNotEquals(Mix.add(0, 1, eraser), Mix.add(0, 2, eraser));
    assertNotEquals(Mix.add(7, -7, 1), Mix.add(7, -7, 2));
  }
}
