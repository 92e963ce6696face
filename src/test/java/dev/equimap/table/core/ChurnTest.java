package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.hash.Hashes;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.support.Allocation;
import dev.equimap.support.Colliding;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys that come and go. */
@Tag("one-jdk")
class ChurnTest {
  private final LinkedTable<Long, Long> table = new LinkedTable<>(Equivalence.equals());

  @ParameterizedTest
  @CsvSource({"4090, 0", "4090, 1", "4090, 1024", "2100, 0", "60, 0"})
  void longChurnKeepsProbesShortAndRebuildsRare(int size, long stride) {
    Random random = new Random(size);
    long[] keys = new long[size];
    Set<Object> storages = new HashSet<>();
    Set<Long> multipliers = new HashSet<>();
    for (long step = 0; step < 100L * size; step++) {
      int place = (int) (stride == 0 && step >= size ? random.nextInt(size) : step % size);
      if (step >= size) {
        assertEquals(keys[place], table.remove(keys[place]));
      }
      keys[place] = stride == 0 ? random.nextLong() : step * stride;
      table.put(keys[place], keys[place]);
      if (step > 2L * size) {
        storages.add(Tables.storage(table));
        multipliers.add(Tables.multiplier(table));
      }
    }
    // This also shows that the overflow counts are exact, and so need no rebuild.
    Tables.checkInvariants(table);
    assertEquals(1, storages.size());
    assertTrue(multipliers.size() <= 5, multipliers.size() + " multipliers");
    assertTrue(table.capacity() <= 2 * size);
    double probes =
        Arrays.stream(table.rowNumbers())
            .map(row -> Tables.probesOfMiss(table, table.hashAt(row)))
            .average()
            .orElseThrow();
    assertTrue(probes < 4, probes + " probes");
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 100, 128, 3_000})
  void aCacheGrowsOnlyToItsBound(int bound) {
    table.configure(false, bound, null);
    for (long key = 0; key < 10L * bound; key++) {
      table.put(key, key);
      assertTrue(table.capacity() <= Math.min(bound + 1, 2 * key + 4));
    }
    Tables.checkInvariants(table);
    assertEquals(
        LongStream.range(9L * bound, 10L * bound).boxed().toList(), List.copyOf(table.values()));
    assertTrue(table.index.fits(bound * 4 / 3, bound));
  }

  @Test
  void aCacheGrowsOnlyToItsBoundWhicheverCallFillsIt() {
    List<ObjIntConsumer<LinkedEquivalenceHashMap<Integer, Integer>>> calls =
        List.of(
            (cache, key) -> cache.put(key, 0),
            (cache, key) -> cache.merge(key, 1, Integer::sum),
            (cache, key) -> cache.compute(key, (k, old) -> 0),
            (cache, key) -> cache.putLast(key, 0),
            (cache, key) -> cache.putFirst(key, 0));
    for (var call : calls) {
      LinkedEquivalenceHashMap<Integer, Integer> cache = LinkedEquivalenceHashMap.lru(1_000);
      IntStream.range(0, 3_000).forEach(key -> call.accept(cache, key));
      assertEquals(1_001, Tables.capacity(cache));
    }
  }

  /**
   * As a record of two ints does on a wide grid, each hash is shared by 32 keys that come in turn.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aCacheRebuildsItsIndexOnlyIfManyKeysShareEachHashAndThenRarely(long seed) {
    assertEquals(0, rebuilds(seed, key -> Hashes.combine(key / 32, key % 32)));
    int rebuilds = rebuilds(seed, key -> key / 32);
    assertTrue(rebuilds > 0 && rebuilds < 20, rebuilds + " rebuilds");
  }

  private static int rebuilds(long seed, ToIntFunction<Integer> hash) {
    int bound = 4_000;
    LinkedTable<Integer, Integer> cache = new LinkedTable<>(Equivalences.of(Integer::equals, hash));
    cache.configure(false, bound, null);
    int rebuilds = 0;
    for (int key = 0; key < 100 * bound; key++) {
      if (key == 2 * bound) {
        // The count depends on the multiplier, which would otherwise differ from run to run.
        Tables.fixMultiplier(cache, new SplittableRandom(seed).nextLong() | 1);
      }
      rebuilds += key > 2 * bound && cache.index.needsRebuild() ? 1 : 0;
      cache.put(key, key);
    }
    return rebuilds;
  }

  @Test
  void anEvictedEntryLetsGoOfItsRow() {
    table.configure(false, 20, null);
    LongStream.range(0, 100).forEach(key -> table.put(key, key));
    Map.Entry<Long, Long> evicted = table.entryAt(table.firstRow());
    Iterator<Long> iterator = table.keyIterator();
    LongStream.range(100, 120).forEach(key -> table.put(key, key));
    // The key comes back to the very row that it had.
    table.put(evicted.getKey(), 0L);

    assertEquals(80, evicted.setValue(-1L));
    assertEquals(0, table.get(80L));
    assertThrows(ConcurrentModificationException.class, iterator::next);
  }

  @Test
  void aKeyKeepsItsRowUntilTheTableIsTrimmed() {
    LongStream.range(0, 100).forEach(key -> table.put(key, key));
    for (long key = 100; key < 2_000; key++) {
      table.remove(key == 100 ? 0 : key - 1);
      table.put(key, key);
      table.putLast(7L, key);
      assertEquals(List.of(7, 99), List.of(table.rowOf(7L), table.rowOf(99L)));
    }
    List<Long> order = List.copyOf(table.keySet());
    Map.Entry<Long, Long> entry = table.entryAt(7);
    table.trimToSize();

    assertTrue(table.isContiguous() && table.capacity() == 100);
    assertEquals(order, List.copyOf(table.keySet()));
    entry.setValue(-1L);
    assertEquals(-1, table.get(7L));
  }

  @Test
  void trimmingALinkedTableWithoutFreeRowsFailsOpenIterators() {
    LongStream.range(0, 4).forEach(key -> table.put(key, key));
    table.putLast(0L, 0L);
    Iterator<Long> iterator = table.keyIterator();
    table.trimToSize();
    assertThrows(ConcurrentModificationException.class, iterator::next);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRemovalAllocatesNothing(boolean linked) {
    List<Long> keys = LongStream.range(0, 1_000).boxed().toList();
    keys.forEach(key -> table.put(key, key));
    table.putLast(keys.get(linked ? 0 : 999), 0L);
    Iterator<Long> leaving = keys.iterator();
    Allocation.assertNone(() -> table.remove(leaving.next()));
    assertEquals(linked, table.isLinked());
  }

  @Test
  void aMoveAfterClearAllocatesNothing() {
    LongStream.range(0, 1_000).forEach(key -> table.put(key, key));
    Allocation.assertNone(
        () -> {
          table.put(1L, 1L);
          table.put(2L, 2L);
          table.putLast(1L, 1L);
          table.clear();
        });
    Tables.checkInvariants(table);
  }

  @Test
  void anEntryKnowsItsMappingAfterTheIdsHaveWrappedAround() {
    LongStream.range(0, 4).forEach(key -> table.put(key, key));
    Map.Entry<Long, Long> staying = table.entryAt(1);
    Map.Entry<Long, Long> leaving = table.entryAt(3);
    table.putLast(1L, 1L);
    table.remove(3L);
    // As after 2^32 moves, new keys get the ids of those two.
    table.setNextId(3);
    table.put(30L, 30L);
    table.setNextId(1);
    table.put(10L, 10L);
    table.moveToFront(table.rowOf(10L));

    for (long value : new long[] {-1, -2}) {
      staying.setValue(value);
      leaving.setValue(value);
      assertEquals("{10=10, 0=0, 2=2, 1=" + value + ", 30=30}", table.toString());
      table.trimToSize();
    }
  }

  @Test
  void aStreamOverLinkedRowsSplitsIntoOrderedHalves() {
    LongStream.range(0, 1_000).forEach(key -> table.put(key, key));
    LongStream.range(0, 1_000).forEach(key -> table.moveToFront(table.rowOf(key)));
    Spliterator<Long> back = table.keySpliterator();

    assertEquals(500, back.trySplit().getExactSizeIfKnown());
    assertTrue(back.tryAdvance(key -> assertEquals(499, key)));
    assertEquals(List.copyOf(table.keySet()), table.keySet().parallelStream().toList());
  }

  @Test
  void theIndexesOnPartsFollowReusedRows() {
    MultiKeyMap2<Integer, String, Integer> map = MultiKeyMap2.create();
    map.indexPart(0);
    map.indexPart(1);
    List<String> words = Colliding.strings(40);
    Map<Key2<Integer, String>, Integer> model = new LinkedHashMap<>();
    Random random = new Random(1);
    for (int step = 0; step < 4_000; step++) {
      Key2<Integer, String> key = new Key2<>(random.nextInt(3), words.get(random.nextInt(40)));
      if (random.nextBoolean()) {
        assertEquals(model.put(key, step), map.put(key.first(), key.second(), step));
      } else {
        assertEquals(model.remove(key), map.remove(key.first(), key.second()));
      }
      assertEquals(
          Maps.filterKeys(model, each -> each.first().equals(key.first())).toString(),
          map.whereFirst(key.first()).toString());
      assertEquals(
          Maps.filterKeys(model, each -> each.second().equals(key.second())).toString(),
          map.whereSecond(key.second()).toString());
      if (step % 1_000 == 900) {
        assertTrue(Tables.isLinked(map));
        Tables.checkInvariants(map);
        map.trimToSize();
      }
    }
  }
}
