package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.testing.EqualsTester;
import dev.equimap.support.Probe;
import dev.equimap.table.core.Tables;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UndefinedEquals") // The equivalence defines equality for these keys.
class EquivalenceHashMapTest {
  private static EquivalenceHashMap<String, Integer> ignoringCase(String... keys) {
    EquivalenceHashMap<String, Integer> map = new EquivalenceHashMap<>(caseInsensitive());
    Arrays.stream(keys).forEach(key -> map.put(key, map.size() + 1));
    return map;
  }

  @Test
  void constructors() {
    Map<String, Integer> spellings = ImmutableMap.of("a", 1, "A", 2);
    assertEquals(spellings, new EquivalenceHashMap<>(spellings));
    assertEquals("{a=2}", new EquivalenceHashMap<>(caseInsensitive(), spellings).toString());
    assertEquals(Equivalence.equals(), new EquivalenceHashMap<>(ignoringCase()).equivalence());
    assertEquals(Equivalence.equals(), new EquivalenceHashMap<>(4, 0.5f).equivalence());
    assertEquals(caseInsensitive(), new EquivalenceHashMap<>(caseInsensitive(), 4).equivalence());
  }

  @Test
  void badArgumentsFailAtOnce() {
    for (int size : new int[] {-1, (1 << 29) + 1, Integer.MAX_VALUE}) {
      assertThrows(IllegalArgumentException.class, () -> new EquivalenceHashMap<>(size));
      assertThrows(IllegalArgumentException.class, () -> new EquivalenceHashSet<>(size));
      assertThrows(IllegalArgumentException.class, () -> ignoringCase("a").ensureCapacity(size));
    }
    for (float factor : new float[] {0, -1, Float.NaN}) {
      assertThrows(IllegalArgumentException.class, () -> new EquivalenceHashMap<>(1, factor));
      assertThrows(IllegalArgumentException.class, () -> new EquivalenceHashSet<>(1, factor));
    }
    assertThrows(
        NullPointerException.class, () -> new EquivalenceHashMap<>((Equivalence<Object>) null));
  }

  @Test
  void keepsTheFirstSpelling() {
    EquivalenceHashMap<String, Integer> map = ignoringCase("Foo");
    assertEquals(1, map.put("FOO", 2));
    assertEquals("{Foo=2}", map.toString());
    assertEquals("Foo", map.getKey("fOO"));
    assertNull(map.getKey("bar"));
  }

  @Test
  void bothEnds() {
    EquivalenceHashMap<String, Integer> map = ignoringCase("a", "b", "c");
    assertEquals(Map.entry("a", 1), map.firstEntry());
    assertEquals(Map.entry("c", 3), map.lastEntry());
    assertEquals(Map.entry("a", 1), map.pollFirstEntry());
    assertEquals(Map.entry("c", 3), map.pollLastEntry());
    assertEquals(Map.entry("b", 2), map.pollLastEntry());
    assertEquals(
        Collections.nCopies(4, null),
        Arrays.asList(
            map.firstEntry(), map.lastEntry(), map.pollFirstEntry(), map.pollLastEntry()));
  }

  @Test
  void aCloneIsIndependentAndKeepsItsClassAndEquivalence() {
    @SuppressWarnings("serial")
    class Headers extends EquivalenceHashMap<String, Integer> {
      Headers() {
        super(caseInsensitive());
      }
    }
    Headers map = new Headers();
    map.put("a", 1);
    Headers clone = (Headers) map.clone();
    clone.put("A", 2);
    assertEquals("{a=1} {a=2}", map + " " + clone);
  }

  @Test
  void aSizedMapDoesNotReallocate() {
    Map<Integer, Integer> map = new EquivalenceHashMap<>(4_096);
    map.put(-1, 0);
    List<Object> storage = Tables.storage(map);
    map.remove(-1);
    IntStream.range(0, 4_096).forEach(key -> map.put(key, key));
    assertEquals(storage, Tables.storage(map));
  }

  @Test
  void ensureCapacityCountsHolesAsRoom() {
    EquivalenceHashMap<Integer, Integer> map = new EquivalenceHashMap<>();
    IntStream.range(0, 50).forEach(key -> map.put(key, key));
    map.ensureCapacity(1_000);
    List<Object> storage = Tables.storage(map);
    map.remove(3);
    IntStream.range(50, 1_001).forEach(key -> map.put(key, key));
    assertEquals(storage, Tables.storage(map));
  }

  @Test
  void aQueueReusesItsRows() {
    EquivalenceHashMap<Integer, Integer> map = new EquivalenceHashMap<>();
    for (int key = 0; key < 50_000; key++) {
      map.put(key, key);
      if (key >= 100) {
        assertEquals(key - 100, map.pollFirstEntry().getKey());
      }
    }
    assertTrue(((Object[]) Tables.storage(map).get(0)).length <= 2 * 200);
  }

  @Test
  void anEmptyMapHasNoArraysOfItsOwn() {
    EquivalenceHashMap<String, Integer> emptied = ignoringCase("a");
    emptied.clear();
    emptied.trimToSize();
    assertEquals(Tables.storage(ignoringCase()), Tables.storage(emptied));
  }

  @Test
  void aTrimmedMapAnswersMissesWithoutReadingKeys() {
    for (int size = 0; size < 200; size++) {
      Probe<Integer> probe = new Probe<>(Equivalence.equals());
      EquivalenceHashMap<Integer, Integer> map = new EquivalenceHashMap<>(probe);
      IntStream.range(0, size).forEach(key -> map.put(key, key));
      map.trimToSize();
      assertNull(map.get(-1));
      assertEquals(size + 1, probe.hashes, "growth hashes nothing");
      assertEquals(0, probe.comparisons);
      Tables.checkInvariants(map);
    }
  }

  @Test
  void identityKeysStillCompareValuesByEquals() {
    Object key = new Object();
    Map<Object, String> map = new EquivalenceHashMap<>(Equivalence.identity(), Map.of(key, "v"));
    assertTrue(map.remove(key, new String(new char[] {'v'})));
  }

  @Test
  void aCustomMapMayEqualAHashMapOnlyIfBothAgree() {
    new EqualsTester()
        .addEqualityGroup(ignoringCase("a"), ignoringCase("A"))
        .addEqualityGroup(ignoringCase("b"))
        .testEquals();
    assertEquals(ignoringCase("a"), Map.of("a", 1));
    assertNotEquals(ignoringCase("a"), Map.of("A", 1));
    assertNotEquals(ignoringCase("a", "b").keySet(), Set.of("a", "A"));
    assertNotEquals(ignoringCase("a"), new TreeMap<>(Map.of(1, 1)));
  }

  @Test
  void aMapThatHoldsItselfPrints() {
    Map<String, Object> map = new EquivalenceHashMap<>();
    map.put("self", map);
    assertEquals("{self=(this Map)}", map.toString());
    assertEquals(map.values(), map.values());
    assertEquals(map.values().hashCode(), map.values().hashCode());
  }
}
