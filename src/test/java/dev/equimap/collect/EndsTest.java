package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Probe;
import dev.equimap.table.core.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moving keys to the end, and reading and removing at both ends. */
class EndsTest {
  @Test
  void putLastKeepsTheSpellingAndTheEntry() {
    EquivalenceHashMap<String, Integer> map =
        new EquivalenceHashMap<>(caseInsensitive(), ImmutableMap.of("Tea", 1, "Milk", 2));
    Map.Entry<String, Integer> tea = map.firstEntry();
    Iterator<String> open = map.keySet().iterator();

    assertEquals(1, map.putLast("TEA", 3));
    assertNull(map.putLast("Salt", 4));

    assertEquals("{Milk=2, Tea=3, Salt=4}", map.toString());
    assertEquals(3, tea.getValue());
    assertThrows(ConcurrentModificationException.class, open::next);
  }

  @ParameterizedTest
  @CsvSource({"5, 1", "40, 1", "300, 1", "300, 100"})
  void aCacheAgreesWithLinkedHashMapInAccessOrder(int limit, int keysPerHash) {
    EquivalenceHashMap<Integer, Integer> cache =
        new EquivalenceHashMap<>(Equivalences.of(Integer::equals, key -> key / keysPerHash));
    Map<Integer, Integer> model = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);
    List<List<Map.Entry<Integer, Integer>>> kept = new ArrayList<>();
    Random random = new Random(limit);

    for (int step = 0; step < 4_000; step++) {
      int key = random.nextInt(limit + limit / 2);
      assertEquals(model.put(key, step), cache.putLast(key, step));
      if (cache.size() > limit) {
        assertEquals(Iterables.getFirst(model.entrySet(), null), cache.firstEntry());
        model.remove(cache.pollFirstEntry().getKey());
      }
      if (step % 100 == 0) {
        kept.add(List.of(Iterables.getLast(model.entrySet()), cache.lastEntry()));
        assertEquals(model.toString(), cache.toString());
        Tables.checkInvariants(cache);
      }
      kept.forEach(pair -> assertEquals(pair.get(0), pair.get(1)));
    }
    assertTrue(Tables.capacity(cache) <= Math.max(16, 3 * limit));
  }

  @Test
  void putLastHashesOnce() {
    Probe<Object> probe = new Probe<>(Equivalence.equals());
    EquivalenceHashMap<String, Integer> map = new EquivalenceHashMap<>(probe);

    IntStream.range(0, 10_000).forEach(i -> map.putLast("key" + i % 100, i));

    assertEquals(10_000, probe.hashes);
    assertTrue(probe.comparisons < 11_000);
  }

  @Test
  void theSetHasTheEndsOfLinkedHashSet() {
    EquivalenceHashSet<String> set =
        new EquivalenceHashSet<>(caseInsensitive(), Arrays.asList("Tea", null, "Milk"));
    set.addLast("TEA");
    set.addLast("Salt");

    assertEquals("[null, Milk, Tea, Salt]", set.toString());
    assertEquals(
        Arrays.asList(null, "Salt", null, "Salt", "Milk", "Tea"),
        Arrays.asList(
            set.getFirst(),
            set.getLast(),
            set.removeFirst(),
            set.removeLast(),
            set.removeFirst(),
            set.removeLast()));
    for (Executable call :
        List.<Executable>of(set::getFirst, set::getLast, set::removeFirst, set::removeLast)) {
      assertThrows(NoSuchElementException.class, call);
    }
  }
}
