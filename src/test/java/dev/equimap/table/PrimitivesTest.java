package dev.equimap.table;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Random;
import java.util.stream.IntStream;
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
    int[] tags = {Tags.EMPTY, Tags.DELETED, 0x80, 0x81, 0x82, 0xFF};
    for (int round = 0; round < 5_000; round++) {
      long group = random.nextLong();
      for (int lane = 0; lane < Tags.LANES; lane++) {
        group = Tags.set(group, lane, tags[random.nextInt(tags.length)]);
      }
      for (int lane = 0; lane < Tags.LANES; lane++) {
        int tag = Tags.get(group, lane);
        assertEquals(tag == Tags.EMPTY, Tags.get(Tags.matchEmpty(group), lane) != 0);
        assertEquals(tag < 0x80, Tags.get(Tags.matchFree(group), lane) != 0);
        boolean matched = Tags.get(Tags.match(group, 0x80), lane) != 0;
        assertTrue(matched ? tag >= 0x80 : tag != 0x80);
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
    IntStream.range(0, 20).forEach(key -> table.put(key, key));
    Arrays.fill(table.index.groups, -1L);
    Arrays.fill(table.index.rows, 0);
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
}
