package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.testing.SerializableTester;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Colliding;
import dev.equimap.support.Probe;
import dev.equimap.table.core.Tables;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LinkedCollectionsTest {
  @Test
  void constructors() {
    Map<String, Integer> entries = ImmutableMap.of("a", 1, "b", 2);
    List<LinkedEquivalenceHashMap<String, Integer>> maps =
        List.of(
            new LinkedEquivalenceHashMap<>(),
            new LinkedEquivalenceHashMap<>(5),
            new LinkedEquivalenceHashMap<>(5, 1f),
            new LinkedEquivalenceHashMap<>(entries),
            new LinkedEquivalenceHashMap<>(5, 1f, true),
            LinkedEquivalenceHashMap.lru(5),
            new LinkedEquivalenceHashMap<>(caseInsensitive()),
            new LinkedEquivalenceHashMap<>(caseInsensitive(), 5),
            new LinkedEquivalenceHashMap<>(caseInsensitive(), entries),
            new LinkedEquivalenceHashMap<>(caseInsensitive(), 5, true));
    maps.forEach(map -> map.putAll(entries));
    assertEquals(
        "[null1a, null1a, null1a, null1a, null1b, null1b, 11a, 11a, 11a, 11b]",
        Lists.transform(maps, map -> "" + map.get("A") + map.get("a") + map.firstEntry().getKey())
            .toString());

    List<LinkedEquivalenceHashSet<String>> sets =
        List.of(
            new LinkedEquivalenceHashSet<>(),
            new LinkedEquivalenceHashSet<>(5),
            new LinkedEquivalenceHashSet<>(5, 1f),
            new LinkedEquivalenceHashSet<>(List.of("b")),
            new LinkedEquivalenceHashSet<>(caseInsensitive()),
            new LinkedEquivalenceHashSet<>(caseInsensitive(), 5),
            new LinkedEquivalenceHashSet<>(caseInsensitive(), List.of("b")));
    sets.forEach(set -> List.of("b", "B").forEach(set::addFirst));
    assertEquals(
        "[[B, b], [B, b], [B, b], [B, b], [b], [b], [b]]",
        Lists.transform(sets, LinkedEquivalenceHashSet::clone).toString());
    assertThrows(IllegalArgumentException.class, () -> new LinkedEquivalenceHashMap<>(5, 0f, true));
    assertThrows(IllegalArgumentException.class, () -> LinkedEquivalenceHashMap.lru(0));
  }

  @Test
  void aCacheKeepsItsBoundAndItsOrderWhenItIsCopied() {
    LinkedEquivalenceHashMap<String, Integer> cache =
        LinkedEquivalenceHashMap.lru(caseInsensitive(), 2);
    cache.putAll(ImmutableMap.of("z", 0, "a", 1, "b", 2));

    for (var copy : List.of(cache.clone(), SerializableTester.reserialize(cache), cache)) {
      assertEquals(1, copy.get("A"));
      copy.put("c", 3);
      assertEquals("{a=1, c=3}", copy.toString());
    }
  }

  @Test
  void neitherAConstructorNorCloneNorAStreamEvicts() {
    AlwaysEvicts map = new AlwaysEvicts(Map.of("a", 1));
    assertEquals(
        List.of(1, 1, 1),
        List.of(map.size(), map.clone().size(), SerializableTester.reserialize(map).size()));
    map.put("b", 2);
    assertEquals(Map.of("b", 2), map);
  }

  @Test
  void putLastEvictsOnlyForANewKey() {
    AlwaysEvicts map = new AlwaysEvicts(ImmutableMap.of("a", 1, "b", 2));
    assertEquals(1, map.putLast("a", 3));
    assertEquals("{b=2, a=3}", map.toString());
    assertNull(map.putLast("c", 4));
    assertEquals("{a=3, c=4}", map.toString());
  }

  @Test
  void aSubclassThatKeepsTheHookEvictsNothing() {
    Map<String, Integer> map = new LinkedEquivalenceHashMap<>() {};
    map.putAll(ImmutableMap.of("a", 1, "b", 2));
    assertEquals(Map.of("a", 1, "b", 2), map);
    assertNotEquals(map, Map.of("a", 1, "b", 3));
  }

  private static final class AlwaysEvicts extends LinkedEquivalenceHashMap<String, Integer> {
    private static final long serialVersionUID = 1;

    AlwaysEvicts(Map<String, Integer> entries) {
      super(entries);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return true;
    }
  }

  @Test
  void theEnds() {
    LinkedEquivalenceHashMap<String, Integer> cache =
        LinkedEquivalenceHashMap.lru(caseInsensitive(), 3);
    List.of("a", "b", "c").forEach(key -> assertNull(cache.putFirst(key, 0)));
    assertEquals(0, cache.putFirst("A", 1));
    cache.putFirst("evicted at once", 0);
    assertEquals("{a=1, c=0, b=0}", cache.toString());
    cache.putLast("d", 2);
    Map.Entry<String, Integer> first = cache.firstEntry();
    cache.putLast("C", 3);

    assertEquals("c=0 c=3 {b=0, d=2, c=3}", first + " " + cache.lastEntry() + " " + cache);
    for (var entry :
        List.of(first, cache.lastEntry(), cache.pollFirstEntry(), cache.pollLastEntry())) {
      assertThrows(UnsupportedOperationException.class, () -> entry.setValue(9));
    }
    assertEquals("{d=2}", cache.toString());
  }

  @Test
  void aMoveToEitherEndHashesOnceAndMovesNoRow() {
    Probe<Integer> probe = new Probe<>(Equivalence.equals());
    LinkedEquivalenceHashMap<Integer, Integer> map =
        new LinkedEquivalenceHashMap<>(probe, 1_000, true);
    LinkedEquivalenceHashSet<Integer> set = new LinkedEquivalenceHashSet<>(probe, 1_000);
    map.put(0, 0);
    set.add(0);
    List<Object> storage = List.of(Tables.storage(map), Tables.storage(set));
    probe.hashes = 0;
    for (int key = 0; key < 5_000; key++) {
      map.putFirst(key % 1_000, key);
      map.merge(key / 5, 1, Integer::sum);
      set.addFirst(key % 1_000);
    }

    assertEquals(15_000, probe.hashes);
    assertEquals(storage, List.of(Tables.storage(map), Tables.storage(set)));
    assertEquals(999, set.getFirst());
  }

  @Test
  void aCacheOfCollidingKeysIsDefended() {
    Probe<String> probe = new Probe<>(Equivalence.equals());
    LinkedEquivalenceHashMap<String, Integer> cache = LinkedEquivalenceHashMap.lru(probe, 1_000);
    List<String> keys = Colliding.strings(3_000);
    keys.forEach(key -> cache.put(key, 0));

    assertEquals(keys.subList(2_000, 3_000), List.copyOf(cache.keySet()));
    assertTrue(probe.comparisons < 20L * keys.size(), "took " + probe.comparisons);
  }

  @Test
  void aMapInAccessOrderEqualsItsReversedView() {
    Map<String, Integer> cache = LinkedEquivalenceHashMap.lru(5);
    cache.putAll(ImmutableMap.of("a", 1, "b", 2));
    Map<String, Integer> reversed = ReversedMap.of(cache);

    assertTrue(
        cache.equals(reversed) && reversed.equals(cache) && reversed.equals(ReversedMap.of(cache)));
    assertEquals("{b=2, a=1}", reversed.toString());
    assertSame(cache, ReversedMap.of(reversed));
  }

  @Test
  void getQuietlyIsNoAccess() {
    LinkedEquivalenceHashMap<String, Integer> cache =
        LinkedEquivalenceHashMap.lru(Equivalences.caseInsensitive(), 2);
    cache.put("a", 1);
    cache.put("b", 2);
    for (String key : cache.keySet()) {
      assertEquals(1, cache.getQuietly("A"), key);
    }
    assertNull(cache.getQuietly("c"));
    assertNull(cache.getQuietly(null));
    assertNull(cache.getQuietly(7));
    cache.put("c", 3);
    assertEquals("{b=2, c=3}", cache.toString());
  }

  @Test
  void aCopyKeepsTheKindOfOrderAndAPutIsAnAccess() {
    for (boolean accessOrder : new boolean[] {false, true}) {
      LinkedEquivalenceHashMap<String, Integer> map =
          new LinkedEquivalenceHashMap<>(caseInsensitive(), 5, accessOrder);
      map.putAll(ImmutableMap.of("a", 1, "b", 2));
      for (Map<String, Integer> copy : List.of(map.clone(), SerializableTester.reserialize(map))) {
        copy.put("A", 3);
        assertEquals(accessOrder ? "{b=2, a=3}" : "{a=3, b=2}", copy.toString());
      }
    }
  }
}
