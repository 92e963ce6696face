package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterators;
import com.google.common.testing.SerializableTester;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Allocation;
import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The differences from the JDK's maps and sets that the migration guide lists. */
@SuppressWarnings("serial")
class HashMapDifferencesTest {
  @Test
  void theClassesAreNotTheJdks() {
    assertFalse(HashMap.class.isAssignableFrom(EquivalenceHashMap.class));
    assertFalse(HashSet.class.isAssignableFrom(EquivalenceHashSet.class));
  }

  @Test
  void theExpectedNumberOfKeysFitsWithoutGrowth() {
    Integer[] keys = IntStream.range(0, 1_000).boxed().toArray(Integer[]::new);
    Iterator<EquivalenceHashMap<Integer, Integer>> maps =
        Stream.generate(() -> new EquivalenceHashMap<Integer, Integer>(keys.length))
            .limit(5)
            // As in HashMap, the first key allocates the table.
            .peek(map -> map.put(keys[0], keys[0]))
            .toList()
            .iterator();

    Allocation.assertNone(
        () -> {
          Map<Integer, Integer> map = maps.next();
          for (Integer key : keys) {
            map.put(key, key);
          }
        });
    assertTrue(new HashMap<>(Integer.MAX_VALUE).isEmpty());
    assertThrows(IllegalArgumentException.class, () -> new EquivalenceHashMap<>(Integer.MAX_VALUE));
  }

  private static int valueOfARemovedEntry(Map<String, Integer> map) {
    map.put("a", 1);
    Map.Entry<String, Integer> entry = map.entrySet().iterator().next();
    map.put("a", 2);
    map.remove("a");
    return entry.getValue();
  }

  @Test
  void aRemovedEntryHasTheLastValueThatItSaw() {
    assertEquals(2, valueOfARemovedEntry(new HashMap<>()));
    assertEquals(1, valueOfARemovedEntry(new EquivalenceHashMap<>()));
  }

  @Test
  void aSetNoticesAChangeInTheLastStepOfForEach() {
    Set<Integer> theirs = new HashSet<>(List.of(1));
    Set<Integer> ours = new EquivalenceHashSet<>(List.of(1));

    assertDoesNotThrow(() -> theirs.forEach(theirs::remove));
    assertThrows(ConcurrentModificationException.class, () -> ours.forEach(ours::remove));
  }

  @Test
  void viewsAreEqualButNotTheSame() {
    Map<String, Integer> theirs = new HashMap<>();
    Map<String, Integer> ours = new EquivalenceHashMap<>();

    assertSame(theirs.values(), theirs.values());
    assertNotSame(ours.values(), ours.values());
    assertEquals(ours.values(), ours.values());
  }

  private static int callsOfContains(Set<Integer> set) {
    AtomicInteger calls = new AtomicInteger();
    List<Integer> numbers = IntStream.range(0, 1_000).boxed().toList();
    set.addAll(numbers);
    List<Integer> list =
        new ArrayList<>(numbers) {
          @Override
          public boolean contains(Object element) {
            calls.incrementAndGet();
            return super.contains(element);
          }
        };
    assertFalse(set.retainAll(list));
    assertTrue(set.removeAll(list) && set.isEmpty());
    return calls.get();
  }

  @Test
  void bulkCallsDoNotSearchAList() {
    assertEquals(2_000, callsOfContains(new HashSet<>()));
    assertEquals(0, callsOfContains(new EquivalenceHashSet<>()));
  }

  @Test
  void serializedKeysThatTurnOutEqualAreRefusedInsteadOfDropped() {
    List<Integer> changed = new ArrayList<>(List.of(2));
    Set<List<Integer>> theirs = new HashSet<>(List.of(List.of(1), changed));
    Set<List<Integer>> ours = new EquivalenceHashSet<>(theirs);
    changed.set(0, 1);

    assertEquals(1, SerializableTester.reserialize(theirs).size());
    assertInstanceOf(
        InvalidObjectException.class,
        assertThrows(RuntimeException.class, () -> SerializableTester.reserialize(ours))
            .getCause());
  }

  @Test
  void aMapCallsNoneOfTheMethodsOfASubclass() {
    List<String> calls = new ArrayList<>();
    class Cache extends EquivalenceHashMap<String, Integer> {
      @SuppressWarnings({
        "UnusedMethod",
        "UnusedVariable",
        "EffectivelyPrivate"
      }) // That is the point.
      protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
        return calls.add("removeEldestEntry");
      }

      @Override
      public Integer put(String key, Integer value) {
        calls.add("put");
        return super.put(key, value);
      }

      @Override
      public Integer remove(Object key) {
        calls.add("remove");
        return super.remove(key);
      }
    }
    Cache cache = new Cache();

    cache.put("a", 1);
    cache.putAll(Map.of("b", 2));
    cache.merge("c", 3, Integer::sum);
    cache.computeIfAbsent("d", key -> 4);
    cache.compute("d", (key, value) -> null);
    cache.entrySet().forEach(entry -> entry.setValue(0));
    cache.keySet().remove("a");
    Iterators.removeIf(cache.keySet().iterator(), "b"::equals);

    assertEquals(Map.of("c", 0), cache);
    assertEquals(List.of("put"), calls);
  }

  @Test
  void aSetCallsTheAddOfASubclassOnlyFromAddAll() {
    List<Object> theirCalls = new ArrayList<>();
    List<Object> ourCalls = new ArrayList<>();
    class Theirs extends HashSet<Integer> {
      Theirs() {
        super(List.of(1, 2));
      }

      @Override
      public boolean add(Integer element) {
        return theirCalls.add(element) && super.add(element);
      }

      @Override
      public boolean remove(Object element) {
        return theirCalls.add("remove") && super.remove(element);
      }
    }
    class Ours extends EquivalenceHashSet<Integer> {
      Ours() {
        super(List.of(1, 2));
      }

      @Override
      public boolean add(Integer element) {
        return ourCalls.add(element) && super.add(element);
      }

      @Override
      public boolean remove(Object element) {
        return ourCalls.add("remove") && super.remove(element);
      }
    }

    for (Set<Integer> set : List.<Set<Integer>>of(new Theirs(), new Ours())) {
      set.addAll(List.of(3));
      set.removeAll(Set.of(1));
    }

    assertEquals(List.of(1, 2, 3, "remove"), theirCalls);
    assertEquals(List.of(3), ourCalls);
  }

  // The equivalence makes the write that another thread could make at that moment.
}
