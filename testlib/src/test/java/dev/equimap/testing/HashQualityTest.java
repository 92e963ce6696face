package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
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
  void theLimitIsAboutTwiceTheRandomFigure() {
    List<Long> values = new Random(1).longs(100_000).boxed().toList();
    HashQuality slightlyCrowded = HashQuality.of(crowding(0.6), values);
    HashQuality crowded = HashQuality.of(crowding(0.4), values);

    assertEquals(1.75, slightlyCrowded.bucketCrowding(), 0.15);
    slightlyCrowded.assertGood();
    assertEquals(2.5, crowded.bucketCrowding(), 0.25);
    assertThrows(AssertionError.class, crowded::assertGood);
  }

  /** Returns an equivalence whose hashes are random, but reach only a share of the buckets. */
  private static Equivalence<Long> crowding(double share) {
    return Equivalence.equals()
        .onResultOf(
            value -> {
              // The inverse of the way in which HashMap spreads a hash over its buckets.
              int spread = (value.hashCode() & ~0xFFFF) | (int) ((value >>> 48) * share);
              return spread ^ (spread >>> 16);
            });
  }

  @Test
  void equivalentValuesCountOnce() {
    assertEquals(2, HashQuality.of(Runs.IGNORING_CASE, List.of("a", "A", "b")).size());
    assertThrows(IllegalArgumentException.class, () -> HashQuality.of(List.of()));
  }
}
