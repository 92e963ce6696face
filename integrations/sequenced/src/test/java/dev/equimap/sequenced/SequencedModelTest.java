package dev.equimap.sequenced;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Replays seeded random calls of the sequenced methods against the JDK's linked map and set. */
class SequencedModelTest {
  private static final int LIMIT = 10;

  private static final List<BiFunction<SequencedCollection<?>, Integer, Object>> VIEW_CALLS =
      List.of(
          (view, key) -> view.getFirst() + " " + view.getLast(),
          (view, key) -> key % 2 == 0 ? view.removeFirst() : view.removeLast(),
          (view, key) -> view.reversed().stream().toList(),
          (view, key) -> view.remove(key));

  private static final List<BiFunction<SequencedMap<Integer, Integer>, Integer, Object>> MAP_CALLS =
      List.of(
          (map, key) -> map.putFirst(key, 1),
          (map, key) -> map.putLast(key, 2),
          (map, key) -> map.put(key, 3),
          (map, key) -> map.putIfAbsent(key, 4),
          (map, key) -> map.merge(key, 1, Integer::sum),
          (map, key) -> map.get(key) + " " + map.getOrDefault(key + 1, 0),
          (map, key) -> map.remove(key, 1) + " " + map.replace(key, 2, 3),
          (map, key) -> map.firstEntry() + " " + map.lastEntry(),
          (map, key) -> map.firstEntry().setValue(5),
          (map, key) -> key % 2 == 0 ? map.pollFirstEntry() : map.pollLastEntry(),
          (map, key) -> map.sequencedEntrySet().reversed().iterator().next().setValue(6),
          (map, key) -> VIEW_CALLS.get(key % 4).apply(map.sequencedKeySet(), key / 4),
          (map, key) -> VIEW_CALLS.get(key % 4).apply(map.sequencedValues(), key / 4),
          (map, key) -> VIEW_CALLS.get(key % 4).apply(map.sequencedEntrySet(), key / 4));

  private static final List<BiFunction<SequencedSet<Integer>, Integer, Object>> SET_CALLS =
      List.of(
          (set, key) -> set.add(key),
          (set, key) -> run(() -> set.addFirst(key)),
          (set, key) -> run(() -> set.addLast(key)),
          (set, key) -> VIEW_CALLS.get(key % 4).apply(set, key / 4));

  private static Object run(Runnable call) {
    call.run();
    return null;
  }

  private static String outcome(Supplier<Object> call) {
    try {
      return "" + call.get();
    } catch (RuntimeException e) {
      return e.getClass().getName();
    }
  }

  @Test
  void theMap() {
    replayMap(false);
    replayMap(true);
  }

  private static void replayMap(boolean accessOrder) {
    replay(
        new LinkedHashMap<>(0, 0.75f, accessOrder) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            return size() > LIMIT;
          }
        },
        accessOrder
            ? LinkedEquivalenceHashMap.lru(LIMIT)
            : new LinkedEquivalenceHashMap<>() {
              @Override
              protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
                return size() > LIMIT;
              }
            },
        MAP_CALLS,
        SequencedMap::reversed,
        SequencedMap::keySet);
  }

  @Test
  void theEntriesAtTheEndsOfTheEntrySetAreLive() {
    for (SequencedMap<Integer, Integer> map :
        List.<SequencedMap<Integer, Integer>>of(
            new LinkedHashMap<>(), new LinkedEquivalenceHashMap<>())) {
      List.of(1, 2).forEach(key -> map.put(key, 0));
      map.sequencedEntrySet().getFirst().setValue(3);
      map.sequencedEntrySet().getLast().setValue(4);
      assertEquals("{1=3, 2=4}", map.toString());
    }
  }

  @Test
  void theSet() {
    replay(
        new LinkedHashSet<>(),
        new LinkedEquivalenceHashSet<>(),
        SET_CALLS,
        SequencedSet::reversed,
        set -> set);
  }

  private static <C> void replay(
      C expected,
      C actual,
      List<BiFunction<C, Integer, Object>> calls,
      UnaryOperator<C> reversed,
      Function<C, Set<Integer>> keys) {
    Random random = new Random(1);
    for (int step = 0; step < 20_000; step++) {
      var call = calls.get(random.nextInt(calls.size()));
      int key = random.nextInt(3 * LIMIT);
      UnaryOperator<C> side = random.nextBoolean() ? reversed : UnaryOperator.identity();
      Function<C, String> observe =
          collection -> {
            Iterator<Integer> open = keys.apply(side.apply(collection)).iterator();
            return outcome(() -> call.apply(side.apply(collection), key))
                + (open.hasNext() ? outcome(open::next) : "")
                + collection
                + reversed.apply(collection);
          };
      assertEquals(observe.apply(expected), observe.apply(actual), "step " + step);
    }
  }

  @Test
  void theSequencedKeysAreOneOfOurSets() {
    AtomicInteger hashes = new AtomicInteger();
    Equivalence<Integer> counting =
        Equivalences.of(
            Integer::equals,
            key -> {
              hashes.incrementAndGet();
              return key;
            });
    LinkedEquivalenceHashMap<Integer, Integer> large = new LinkedEquivalenceHashMap<>(counting);
    IntStream.range(0, 1_000).forEach(key -> large.put(key, key));
    for (Set<Integer> keys : List.of(large.sequencedKeySet(), large.sequencedKeySet().reversed())) {
      Set<Integer> small = new LinkedEquivalenceHashSet<>(counting, List.of(7, -1));
      hashes.set(0);
      small.retainAll(keys);
      small.removeAll(keys);
      assertEquals("3 []", hashes + " " + small);
    }
  }
}
