package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HashQualityTest {
  private static final List<Integer> HUNDRED = IntStream.range(0, 100).boxed().toList();

  @Test
  void aGridShowsTheWeaknessOfListHashes() {
    HashQuality quality = HashQuality.of(Lists.cartesianProduct(HUNDRED, HUNDRED));
    assertEquals(10_000, quality.size());
    assertEquals(10_000 - (31 * 99 + 100), quality.collisions());
    assertEquals(0.0116, quality.expectedCollisions(), 0.0001);
    assertEquals(4, quality.worstGroups().get(0).size());
    Runs.assertContains(
        "4 share a hash: [0, 93], [1, 62]",
        assertThrows(AssertionError.class, quality::assertGood).getMessage());
  }

  @Test
  void randomValuesAreGood() {
    for (int size : new int[] {1, 2, 10, 1_000, 200_000}) {
      HashQuality quality = HashQuality.of(new Random(size).longs(size).boxed().toList());
      quality.assertGood();
      assertEquals(1, quality.bucketCrowding(), size < 200_000 ? 5 : 0.02);
    }
  }

  @Test
  void distinctHashesCanStillCrowdBuckets() {
    HashQuality quality = HashQuality.of(Lists.transform(HUNDRED, number -> number * 0x10001));
    assertEquals(0, quality.collisions());
    assertThrows(AssertionError.class, quality::assertGood);
  }

  @Test
  void equivalentValuesCountOnce() {
    assertEquals(2, HashQuality.of(Runs.IGNORING_CASE, List.of("a", "A", "b")).size());
    assertThrows(IllegalArgumentException.class, () -> HashQuality.of(List.of()));
  }
}
