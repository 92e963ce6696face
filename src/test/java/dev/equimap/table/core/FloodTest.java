package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.support.Colliding;
import dev.equimap.table.index.HashIndex;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the buckets that searches read, and the keys that they compare, under hostile input. */
class FloodTest {
  private static final int COUNT = 8_192;

  /** A key that the collision tree cannot order. */
  private record Key(int hash, int number, AtomicLong comparisons) {
    @Override
    public boolean equals(Object object) {
      comparisons.incrementAndGet();
      return object instanceof Key other && hash == other.hash && number == other.number;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final AtomicLong comparisons = new AtomicLong();
  private final EditableTable<Object, Integer> table = new EditableTable<>(Equivalence.equals());

  private Key key(int hash) {
    return new Key(hash, 0, comparisons);
  }

  /** Returns a hash that the plain multiplier, which anyone can know, turns into this one. */
  private static int aimedAt(int mixed) {
    int hash = mixed;
    for (int round = 0; round < 4; round++) {
      hash = mixed - (hash >> 16);
    }
    return hash;
  }

  /** A hit never reads more buckets than a miss with its hash. */
  private IntSummaryStatistics probes(IntStream hashes) {
    return hashes.map(hash -> Tables.probesOfMiss(table, hash)).summaryStatistics();
  }

  private void assertShortProbes(IntStream hashes) {
    IntSummaryStatistics probes = probes(hashes);
    assertTrue(probes.getAverage() < 4 && probes.getMax() < 100, probes.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 64, 1_024})
  void distinctHashesAimedAtARunOfBuckets(int run) {
    int[] hashes =
        IntStream.range(0, COUNT)
            .map(i -> aimedAt(((i / run) << 14) + i % run))
            .distinct()
            .toArray();
    for (int hash : hashes) {
      assertNull(table.put(key(hash), hash));
      assertTrue(table.index == null || Tables.probesOfMiss(table, hash) < 100);
    }
    assertEquals(0, comparisons.get());
    Arrays.stream(hashes).forEach(hash -> assertEquals(hash, table.get(key(hash))));
    assertEquals(hashes.length, comparisons.get());
    assertShortProbes(Arrays.stream(hashes));
    assertNull(table.tree());
  }

  @Test
  void aimingAtAPresizedTable() {
    table.ensureCapacity(COUNT);
    IntStream.range(0, COUNT / 2).forEach(i -> table.put(key(i), i));
    long plain = Tables.multiplier(table);
    IntStream.range(1, COUNT / 2).forEach(i -> table.put(key(aimedAt(i << 14)), i));
    assertNotEquals(plain, Tables.multiplier(table));
    assertShortProbes(IntStream.range(1, COUNT / 2).map(i -> aimedAt(i << 14)));
  }

  @Test
  void aPresizedTableLeavesThePlainMultiplierWhileItHasFewRows() {
    table.ensureCapacity(COUNT);
    table.put(key(0), 0);
    long plain = Tables.multiplier(table);
    new Random(1).ints(COUNT / 4).forEach(hash -> table.put(key(hash), hash));
    assertNotEquals(plain, Tables.multiplier(table));
  }

  // Multipliers are secret and so unseeded. Each is poor for such keys about once in fifteen times.
  @Test
  void hardlyAnyTableKeepsAPoorMultiplier() {
    int poor = 0;
    for (int round = 0; round < 3_000; round++) {
      KeyTable<Long, Integer> longs = new KeyTable<>(Equivalence.equals());
      longs.ensureCapacity(500);
      LongStream.range(0, 500).forEach(i -> longs.put(i * 1024, 0));
      int probes =
          Arrays.stream(longs.rowNumbers())
              .map(row -> Tables.probesOfMiss(longs, longs.hashAt(row)))
              .sum();
      poor += probes < 3 * 500 ? 0 : 1;
    }
    assertTrue(poor < 10, poor + " tables");
  }

  @Test
  void consecutiveHashesNeverSpill() {
    IntStream.range(0, COUNT).forEach(i -> table.put(key(1_000 + i), i));
    assertEquals(1, probes(IntStream.range(0, 2 * COUNT)).getMax());
  }

  @Test
  void oneHashKeepsProbesShortAndReseedsRarely() {
    table.ensureCapacity(COUNT);
    Set<Long> multipliers = new HashSet<>();
    for (String text : Colliding.strings(COUNT)) {
      table.put(text, 0);
      multipliers.add(Tables.multiplier(table));
    }
    assertTrue(multipliers.size() <= 3, multipliers.toString());
    assertEquals(8, Tables.probesOfMiss(table, table.hashAt(0)));
    assertShortProbes(IntStream.range(0, COUNT));
  }

  @Test
  void keysThatTheTreeCannotOrderEnterItLaterAndSlowNoOthers() {
    IntStream.range(0, HashIndex.UNORDERED_THRESHOLD)
        .forEach(i -> table.put(new Key(-1, i, comparisons), i));
    assertNull(table.tree());
    IntStream.range(0, 500).forEach(i -> table.put(new Key(-1, i, comparisons), i));
    assertEquals(
        500 - HashIndex.UNORDERED_THRESHOLD,
        Arrays.stream(table.rowNumbers()).filter(table::isInTree).count());
    IntStream.range(0, COUNT).forEach(i -> table.put(key(i), i));
    comparisons.set(0);
    IntStream.range(0, COUNT).forEach(i -> assertEquals(i, table.get(key(i))));
    assertEquals(COUNT, comparisons.get());
    assertShortProbes(IntStream.range(0, COUNT));
    Tables.checkInvariants(table);
  }

  @Test
  void missesStayShortAfterHeavyRemoval() {
    Random random = new Random(1);
    random.ints(COUNT - 2).forEach(hash -> table.put(key(hash), 0));
    for (int step = 0; step < 20 * COUNT; step++) {
      table.removeRow(step % 2 == 0 ? table.firstRow() : table.lastRow());
      table.put(key(random.nextInt()), 0);
    }
    assertShortProbes(random.ints(COUNT));
    comparisons.set(0);
    while (table.size() > 10) {
      table.removeRow(table.firstRow());
    }
    assertShortProbes(random.ints(COUNT));
    random.ints(COUNT).forEach(hash -> assertNull(table.get(key(hash))));
    assertEquals(0, comparisons.get());
  }

  @Test
  void replacedKeysAndUndoneAddsLeaveNoOverflowBehind() {
    Random random = new Random(1);
    random.ints(COUNT - 2).forEach(hash -> table.put(key(hash), 0));
    for (int step = 0; step < 20 * COUNT; step++) {
      int hash = random.nextInt();
      table.replaceKey(random.nextInt(table.size()), key(hash), hash, null);
    }
    assertShortProbes(random.ints(COUNT));
    for (int step = 0; step < 20 * COUNT; step++) {
      table.put(key(random.nextInt()), 0);
      if (table.size() == COUNT - 1) {
        table.undoAdd();
      }
    }
    assertShortProbes(random.ints(COUNT));
  }
}
