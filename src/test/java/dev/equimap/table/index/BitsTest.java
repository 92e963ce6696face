package dev.equimap.table.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.equimap.table.rows.Capacity;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitsTest {
  @Test
  void theTagsOfASmallTableFindEachRowOrAnEarlierTwin() {
    Random random = new Random(1);
    for (int round = 0; round < 2_000; round++) {
      int[] hashes = random.ints(Tags.MAX_ROWS).toArray();
      long tags = 0;
      for (int row = 0; row < hashes.length; row++) {
        tags = Tags.add(tags, row, hashes[row]);
      }
      for (int row = 0; row < hashes.length; row++) {
        assertTrue(Tags.hasRow(tags, row));
        assertEquals(row, Tags.firstMatch(tags, hashes[row]));
        tags = Tags.remove(tags, row);
      }
      assertEquals(Tags.MAX_ROWS, Tags.firstMatch(tags, hashes[0]));
    }
  }

  @Test
  void aBucketKeepsTwoRowsAtEverySizeUpToTheLimit() {
    Random random = new Random(1);
    for (int rowMask = 31; rowMask <= Bucket.MAX_ROW_MASK; rowMask = 2 * rowMask + 1) {
      for (int round = 0; round < 100; round++) {
        int mixed = random.nextInt();
        int[] tags = {Bucket.tag(mixed, rowMask), Bucket.tag(random.nextInt(), rowMask)};
        int[] rows = {rowMask - round % 2, random.nextInt(rowMask - 1)};
        long empty = Bucket.countOverflow(0, 1);
        assertTrue(Bucket.matchingRow(empty, tags[0]) > rowMask);
        long full = Bucket.add(Bucket.add(empty, tags[0], rows[0]), tags[1], rows[1]);
        assertTrue(Bucket.isFull(full) && Bucket.hasOverflowed(full));
        for (int gone = 0; gone < 2; gone++) {
          long rest = Bucket.remove(full, tags[gone], rows[gone]);
          assertEquals(rows[1 - gone], Bucket.matchingRow(rest, tags[1 - gone]));
          assertEquals(full, Bucket.add(rest, tags[gone], rows[gone]));
          assertEquals(empty, Bucket.remove(rest, tags[1 - gone], rows[1 - gone]));
        }
      }
    }
    assertTrue(Capacity.MAX_ROWS - 1 <= Bucket.MAX_ROW_MASK);
  }

  @Test
  void anOverflowCountFallsAgainUnlessItWasSaturated() {
    long full = Bucket.add(Bucket.add(0, Bucket.tag(-1, 31), 31), Bucket.tag(-1, 31), 30);
    long bucket = full;
    for (int count = 1; count < Bucket.SATURATED; count++) {
      bucket = Bucket.countOverflow(bucket, 1);
    }
    long saturated = Bucket.countOverflow(bucket, 1);
    for (int count = 1; count < Bucket.SATURATED; count++) {
      assertTrue(Bucket.hasOverflowed(bucket));
      bucket = Bucket.countOverflow(bucket, -1);
    }
    assertEquals(full, bucket);
    assertEquals(Bucket.saturate(full), saturated);
    assertEquals(saturated, Bucket.countOverflow(saturated, 1));
    assertEquals(saturated, Bucket.countOverflow(saturated, -1));
  }
}
