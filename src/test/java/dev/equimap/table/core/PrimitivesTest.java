package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.table.key.Mix;
import dev.equimap.table.rows.Capacity;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PrimitivesTest {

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
  void partsOfEveryPositionSpreadOnGrids() {
    for (int first = 0; first < 8; first++) {
      for (int second = 0; second < first; second++) {
        Set<Integer> hashes = new HashSet<>();
        for (int i = 0; i < 10_000; i++) {
          long sum = Mix.partFactor(first) * (i / 100) + Mix.partFactor(second) * (i % 100);
          hashes.add(Mix.finishParts(sum));
        }
        assertEquals(10_000, hashes.size());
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
