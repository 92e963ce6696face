package dev.equimap.table;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.equimap.multikey.MultiKeyMap;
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
  void sipHashAgreesWithGuavas() {
    Random random = new Random(1);
    for (int words = 0; words < 40; words++) {
      SipHash ours = new SipHash(words, 7);
      Hasher theirs = Hashing.sipHash24(words, 7).newHasher();
      for (long word : random.longs(words).toArray()) {
        ours.add(word);
        theirs.putLong(word);
      }
      assertEquals(theirs.hash().asLong(), ours.finish());
    }
  }

  @Test
  void tagsMatchTheRightLanes() {
    Random random = new Random(1);
    int[] tags = {0, 0x80, 0x81, 0x82, 0xFF};
    for (int round = 0; round < 5_000; round++) {
      int[] lanes = random.ints(Tags.LANES, 0, tags.length).map(choice -> tags[choice]).toArray();
      long group = random.nextLong();
      for (int lane = 0; lane < Tags.LANES; lane++) {
        group = Tags.fill(Tags.clear(group, lane), lane, lanes[lane]);
      }
      for (int lane = 0; lane < Tags.LANES; lane++) {
        long bit = 0x80L << (8 * lane);
        assertEquals(lanes[lane] == 0, (Tags.matchEmpty(group) & bit) != 0);
        assertTrue((Tags.match(group, 0x80) & bit) != 0 ? lanes[lane] != 0 : lanes[lane] != 0x80);
      }
    }
  }

  @Test
  void staleOverflowBitsAreRenewed() {
    KeyTable<Integer, Integer> table = new KeyTable<>(Equivalence.equals());
    IntStream.range(0, 1_500).forEach(key -> table.put(key, key));
    Arrays.fill(table.index.overflows, (byte) -1);
    for (int key = 1_500; key < 5_000; key++) {
      table.put(key, key);
      table.remove(key);
    }
    byte[] overflows = table.index.overflows;
    assertTrue(BitSet.valueOf(overflows).cardinality() < 4 * overflows.length);
  }

  @Test
  void movingRowsAlsoRenewsTheOverflowBits() {
    List<Consumer<KeyTable<Integer, Integer>>> moves =
        List.of(
            table -> table.swapRows(0, 1),
            table -> table.hide(0).run(),
            table -> table.rekey(0, 0, 0, null));
    for (Consumer<KeyTable<Integer, Integer>> move : moves) {
      KeyTable<Integer, Integer> table = new KeyTable<>(Equivalence.equals());
      IntStream.range(0, 20).forEach(key -> table.put(key, key));
      IntStream.range(0, 100).forEach(time -> move.accept(table));
      assertFalse(table.index.isClogged());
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
    KeyTable<Integer, Integer> table = new KeyTable<>(Equivalence.equals());
    IntStream.range(0, 20).forEach(key -> table.put(2 * key, key));
    Arrays.fill(table.index.groups, -1L);
    Arrays.fill(table.index.rows, 0);
    Arrays.fill(table.index.overflows, (byte) -1);
    assertNull(table.get(1_000));
    assertThrows(ConcurrentModificationException.class, () -> table.put(1_000, 0));
    assertThrows(ConcurrentModificationException.class, () -> table.removeRow(5));
  }

  @Test
  void iterationEndsInRowsThatRacingWritersBroke() {
    KeyTable<Integer, Integer> table = new KeyTable<>(Equivalence.equals());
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
