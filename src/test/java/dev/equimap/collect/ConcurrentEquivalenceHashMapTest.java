package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import com.google.common.testing.SerializableTester;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.support.Allocation;
import dev.equimap.support.Colliding;
import dev.equimap.support.Probe;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ConcurrentEquivalenceHashMapTest {
  private final ConcurrentEquivalenceHashMap<String, Integer> map =
      new ConcurrentEquivalenceHashMap<>(caseInsensitive(), Map.of("Tea", 1));

  @Test
  @SuppressWarnings("UndefinedEquals") // The keys are strings.
  void constructors() {
    assertSame(caseInsensitive(), map.equivalence());
    assertSame(Equivalence.equals(), new ConcurrentEquivalenceHashMap<>().equivalence());
    assertEquals(Map.of(), new ConcurrentEquivalenceHashMap<>(10));
    assertNull(new ConcurrentEquivalenceHashMap<>(map).get("TEA"));
    assertThrows(
        IllegalArgumentException.class,
        () -> new ConcurrentEquivalenceHashMap<>(caseInsensitive(), -1));
  }

  @Test
  void theConstructorsAndFactoriesOfConcurrentHashMap() {
    assertEquals(0, new ConcurrentEquivalenceHashMap<>(0, 0.5f).mappingCount());
    assertEquals(0, new ConcurrentEquivalenceHashMap<>(0, 0.5f, 4).mappingCount());
    assertEquals(1, map.mappingCount());
    for (Set<String> set :
        List.<Set<String>>of(
            ConcurrentEquivalenceHashMap.newKeySet(), ConcurrentEquivalenceHashMap.newKeySet(9))) {
      assertTrue(set.add("a") && set.add("A") && !set.add("a"));
    }
    assertThrows(IllegalArgumentException.class, () -> new ConcurrentEquivalenceHashMap<>(-1, 1f));
    assertThrows(
        IllegalArgumentException.class, () -> new ConcurrentEquivalenceHashMap<>(1, Float.NaN));
    assertThrows(
        IllegalArgumentException.class, () -> new ConcurrentEquivalenceHashMap<>(1, 1f, 0));
    assertThrows(IllegalArgumentException.class, () -> ConcurrentEquivalenceHashMap.newKeySet(-1));
  }

  @Test
  void theEntrySetAddsAsThatOfConcurrentHashMapDoes() {
    for (Map<String, Integer> each : List.of(map, new ConcurrentHashMap<>(map))) {
      Set<Map.Entry<String, Integer>> entries = each.entrySet();
      assertFalse(entries.add(Map.entry("Tea", 2)));
      assertTrue(entries.addAll(List.of(Map.entry("Milk", 3), Map.entry("Milk", 4))));
      assertThrows(NullPointerException.class, () -> entries.add(Maps.immutableEntry("Ice", null)));
      assertEquals(Map.of("Tea", 2, "Milk", 4), Map.copyOf(each));
    }
  }

  @Test
  void functionsGetTheCallersKeyAndTheFirstSpellingStays() {
    List<Object> seen = new ArrayList<>();
    map.compute("TEA", (key, old) -> seen.add(key) ? 2 : 0);
    map.computeIfPresent("tea", (key, old) -> seen.add(key) ? 3 : 0);
    map.computeIfAbsent("Milk", key -> seen.add(key) ? null : 0);
    map.replaceAll((key, old) -> seen.add(key) ? 4 : 0);
    map.forEach((key, value) -> seen.add(key));

    assertEquals(List.of("TEA", "tea", "Milk", "Tea", "Tea"), seen);
    assertEquals("{Tea=4}", map.toString());
  }

  @Test
  @SuppressWarnings("CollectionIncompatibleType")
  void aKeyOfTheWrongTypeIsAbsentAndAnEntryWithNullIsNotFound() {
    assertFalse(map.containsKey(7) || map.remove(7, 1) || map.keySet().remove(7));
    assertFalse(map.entrySet().remove(Maps.immutableEntry(null, 1)));
    assertFalse(map.entrySet().contains(Maps.immutableEntry(null, 1)));
  }

  @Test
  void removeIfSparesAValueThatChangedAfterItsTest() {
    assertFalse(map.values().removeIf(value -> map.put("TEA", 2) != null));
    assertFalse(map.entrySet().removeIf(entry -> map.put("TEA", 3) != null));
    assertEquals(3, map.get("tea"));
  }

  @Test
  void removeAllSparesKeysThatArriveMeanwhile() {
    Collection<Object> addsKeys =
        new ArrayList<>(List.of("x", Map.entry("x", 1))) {
          @Override
          public Iterator<Object> iterator() {
            map.put("key" + map.size(), 1);
            return super.iterator();
          }
        };

    assertFalse(map.keySet().removeAll(addsKeys));
    assertFalse(map.entrySet().removeAll(addsKeys));
    assertEquals(3, map.size());
  }

  @Test
  void streamsAndLoopsTolerateChanges() {
    assertTrue(map.keySet().spliterator().hasCharacteristics(Spliterator.CONCURRENT));
    assertFalse(map.entrySet().spliterator().hasCharacteristics(Spliterator.SIZED));
    map.keySet().forEach(key -> map.put("Milk", 2));
    map.entrySet().stream().forEach(entry -> map.remove(entry.getKey()));

    assertEquals(Map.of(), map);
  }

  @Test
  void equalityIsThatOfThePlainMap() {
    Map<String, Integer> plain = new EquivalenceHashMap<>(caseInsensitive(), Map.of("TEA", 1));
    Map<String, Integer> natural = new ConcurrentEquivalenceHashMap<>(plain);

    assertTrue(map.equals(plain) && plain.equals(map) && map.hashCode() == plain.hashCode());
    assertFalse(map.equals(natural) || natural.equals(map));
  }

  @Test
  void keysWithDistinctHashesNeverGetAKeyedHash() {
    AtomicInteger keyedHashes = new AtomicInteger();
    record Id(int number, AtomicInteger keyedHashes) implements KeyedHashable {
      @Override
      public void hashInto(KeyedHasher hasher) {
        hasher.putLong(number + keyedHashes.incrementAndGet());
      }
    }
    Set<Id> set = ConcurrentEquivalenceHashMap.newKeySet(Equivalence.equals());

    // A step of 1,024 fills few bins, which become trees.
    IntStream.range(0, 20_000).forEach(i -> set.add(new Id(i << 10, keyedHashes)));

    assertEquals(0, keyedHashes.get());
  }

  @Test
  @Tag("slow")
  void collidingKeysAreFoundInFewComparisons() {
    Probe<Integer> probe = new Probe<>(Equivalence.equals());
    Equivalence<Integer> oneHash = new OneHash(probe);
    Map<Integer, Integer> flooded = new ConcurrentEquivalenceHashMap<>(oneHash);
    int count = 100_000;

    IntStream.range(0, count).forEach(i -> flooded.merge(i, i, Integer::sum));
    IntStream.range(0, count).forEach(i -> assertEquals(i, flooded.get(i)));
    IntStream.range(0, count).forEach(i -> assertEquals(i, flooded.remove(i)));

    // Three passes through a red-black tree, which is at most 2 log n deep.
    assertTrue(probe.comparisons < 3L * count * 34, "" + probe.comparisons);
  }

  private static final class OneHash extends Equivalence<Integer> implements KeyedHashing<Integer> {
    private final Probe<Integer> probe;

    OneHash(Probe<Integer> probe) {
      this.probe = probe;
    }

    @Override
    protected boolean doEquivalent(Integer a, Integer b) {
      // Boxes that are the same object never get here, so the count is a little low.
      return probe.equivalent(a, b);
    }

    @Override
    protected int doHash(Integer key) {
      return 7;
    }

    @Override
    public void hashInto(Integer key, KeyedHasher hasher) {
      hasher.putLong(key);
    }
  }

  @Test
  void collidingListsAreDefendedUnderNaturalEquality() {
    Probe<Object> probe = new Probe<>(Equivalence.equals());
    Set<Object> set = ConcurrentEquivalenceHashMap.newKeySet(Equivalence.equals());
    List<String> words = Colliding.strings(4_000);

    words.forEach(word -> set.add(List.of(HashedKey.of(word, probe))));

    assertEquals(words.size(), set.size());
    assertTrue(probe.comparisons < 20L * words.size(), "" + probe.comparisons);
  }

  @Test
  void aListWithAnEqualsOfItsOwnStillMeetsItsEquals() {
    class OwnList extends AbstractList<String> {
      final String word;

      OwnList(String word) {
        this.word = word;
      }

      @Override
      public String get(int index) {
        return List.of(word).get(index);
      }

      @Override
      public int size() {
        return 1;
      }

      @Override
      public boolean equals(Object object) {
        return List.of(word).equals(object);
      }

      @Override
      public int hashCode() {
        return List.of(word).hashCode();
      }
    }
    Set<List<String>> set = ConcurrentEquivalenceHashMap.newKeySet(Equivalence.equals());
    List<String> words = Colliding.strings(200);

    words.forEach(word -> set.add(set.size() % 2 == 0 ? List.of(word) : new OwnList(word)));

    words.forEach(
        word -> assertTrue(set.contains(List.of(word)) && set.contains(new OwnList(word))));
  }

  @Test
  void anEntryIsASnapshotThatWritesThrough() {
    Map<String, Integer> counts =
        new ConcurrentEquivalenceHashMap<>(Equivalences.caseInsensitive(), Map.of("a", 1));
    Map.Entry<String, Integer> entry = counts.entrySet().iterator().next();

    counts.put("A", 2);
    assertEquals(1, entry.getValue());
    entry.setValue(3);
    assertEquals(3, counts.get("A"));
  }

  @Test
  void aStreamWrittenDuringWritesCanBeRead() throws Exception {
    IntStream.range(0, 500).forEach(i -> map.put("key" + i, i));
    AtomicBoolean done = new AtomicBoolean();
    Thread writer =
        new Thread(
            () -> {
              for (int i = 0; !done.get(); i = (i + 1) % 500) {
                map.put("key" + i, map.remove("key" + i));
              }
            });
    writer.start();
    try {
      for (int i = 0; i < 50; i++) {
        assertEquals(1, SerializableTester.reserialize(map).get("TEA"));
      }
    } finally {
      done.set(true);
      writer.join();
    }
  }

  @Test
  void aHitOfACounterAllocatesAtMostOneWrapper() {
    Key3<String, String, Integer> key = Key3.of("acme", "/home", 200);
    Equivalence<Object> natural = Equivalence.equals();
    for (Equivalence<? super String> tenants :
        List.<Equivalence<? super String>>of(natural, Equivalences.caseInsensitive())) {
      Equivalence<Key3<String, String, Integer>> keys = Key3.equivalence(tenants, natural, natural);
      ConcurrentMap<Key3<String, String, Integer>, LongAdder> adders =
          new ConcurrentEquivalenceHashMap<>(keys);
      ConcurrentMap<Key3<String, String, Integer>, Integer> counts =
          new ConcurrentEquivalenceHashMap<>(keys);

      adders.put(key, new LongAdder());
      long wrapper = Allocation.bytesOf(() -> assertTrue(adders.containsKey(key)));
      assertTrue(wrapper <= 32, wrapper + " bytes");
      assertEquals(
          wrapper,
          Allocation.bytesOf(
              () -> adders.computeIfAbsent(key, absent -> new LongAdder()).increment()));
      assertEquals(wrapper, Allocation.bytesOf(() -> counts.merge(key, 1, Integer::sum)));
    }
  }

  /** The recipe of the manual. */
  @Test
  void drainingByRemovalLosesNoCount() {
    ConcurrentMap<Key2<String, Integer>, Long> counts =
        new ConcurrentEquivalenceHashMap<>(
            Key2.<String, Integer>equivalence(
                Equivalences.caseInsensitive(), Equivalence.equals()));
    List<Thread> counters =
        Stream.of("acme", "ACME")
            .map(
                tenant ->
                    new Thread(
                        () ->
                            IntStream.range(0, 50_000)
                                .forEach(i -> counts.merge(Key2.of(tenant, i % 3), 1L, Long::sum))))
            .toList();
    counters.forEach(Thread::start);
    long drained = 0;
    while (counters.stream().anyMatch(Thread::isAlive) || !counts.isEmpty()) {
      for (Key2<String, Integer> key : counts.keySet()) {
        drained += counts.remove(key);
      }
    }
    assertEquals(100_000, drained);
  }
}
