package dev.equimap.multikey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Sets;
import com.google.common.testing.SerializableTester;
import dev.equimap.nested.NestedKeyMap2;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedBoxesTest {
  private static final int SIDE = 100;

  private record Own(int number) {}

  /** Each call makes new boxes. */
  private static Stream<Key2<Integer, Integer>> grid() {
    return IntStream.range(0, SIDE * SIDE)
        .mapToObj(i -> Key2.of(1_000 + i / SIDE, 1_000 + i % SIDE));
  }

  private static Set<Object> objectsIn(Map<? extends Key2<?, ?>, ?> map) {
    Set<Object> objects = Sets.newIdentityHashSet();
    map.keySet().forEach(key -> Collections.addAll(objects, key.first(), key.second()));
    return objects;
  }

  private static void assertShared(Map<Key2<Integer, Integer>, ?> map) {
    assertEquals(grid().toList(), List.copyOf(map.keySet()));
    assertTrue(objectsIn(map).size() < map.size() / 5, objectsIn(map).size() + " boxes");
  }

  @Test
  void everyWriteSharesThem() {
    List<BiConsumer<MultiKeyMap2<Integer, Integer, Integer>, Key2<Integer, Integer>>> writes =
        List.of(
            (map, key) -> map.put(key.first(), key.second(), 0),
            (map, key) -> map.putIfAbsent(key.first(), key.second(), 0),
            (map, key) -> map.computeIfAbsent(key.first(), key.second(), () -> 0),
            (map, key) -> map.compute(key.first(), key.second(), old -> 0),
            (map, key) -> map.merge(key.first(), key.second(), 0, Integer::sum),
            (map, key) -> map.asMap().put(key, 0),
            (map, key) -> map.whereFirst(key.first()).put(key, 0),
            (map, key) ->
                map.asTable()
                    .rowMap()
                    .getOrDefault(key.first(), map.asTable().row(key.first()))
                    .put(key.second(), 0));
    for (var write : writes) {
      MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
      grid().forEach(key -> write.accept(map, key));
      assertShared(map.asMap());
      assertShared(map.copy().asMap());
    }
    assertShared(
        grid().collect(MultiKeyMap2.collector(Key2::first, Key2::second, key -> 0)).asMap());
    assertShared(
        grid().collect(NestedKeyMap2.collector(Key2::first, Key2::second, key -> 0)).asMap());
  }

  @Test
  void soDoesReadingAStream() {
    MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
    NestedKeyMap2<Integer, Integer, Integer> tree = NestedKeyMap2.create();
    grid()
        .forEach(
            key -> {
              map.asMap().put(key, 0);
              tree.asMap().put(key, 0);
              // Each key then keeps boxes of its own, and so has them in the stream.
              if (map.size() % SIDE == 0) {
                map.trimToSize();
                tree.trimToSize();
              }
            });
    assertTrue(
        objectsIn(map.asMap()).size() > map.size() / 2
            && objectsIn(tree.asMap()).size() > map.size() / 2);
    assertShared(SerializableTester.reserialize(map).asMap());
    assertShared(SerializableTester.reserialize(tree).asMap());
  }

  @Test
  void sharingStartsAgainAfterManyKeysThatAllDiffer() {
    MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
    IntStream.range(0, 5_000).forEach(id -> map.put(-1_000 - id, -100_000 - id, 0));
    grid().forEach(key -> map.put(key.first(), key.second(), 0));
    map.asMap().keySet().removeIf(key -> key.first() < 0);
    assertShared(map.asMap());
  }

  @Test
  void partsInRandomOrderAreSharedAtEveryPosition() {
    MultiKeyMap<Object, Integer> map = MultiKeyMap.withArity(5);
    Random random = new Random(1);
    for (int id = 0; id < 20_000; id++) {
      map.put(
          1_000 + random.nextInt(300),
          random.nextInt(200) * 1_000_000_007L,
          LocalDate.ofEpochDay(random.nextInt(365)),
          random.nextInt(50) / 4.0,
          YearMonth.of(2026, 1 + random.nextInt(12)),
          id);
    }
    Set<Object> objects = Sets.newIdentityHashSet();
    map.asMap().keySet().forEach(objects::addAll);
    assertTrue(objects.size() < 5 * map.size() / 8, objects.size() + " objects");
  }

  private static int objectsAmong(
      int count, Equivalence<Object> equivalence, Supplier<Object> part) {
    MultiKeyMap2<Object, Integer, Integer> map =
        MultiKeyMap2.create(equivalence, Equivalence.equals());
    NestedKeyMap2<Integer, Object, Integer> tree =
        NestedKeyMap2.create(Equivalence.equals(), equivalence);
    for (int id = 0; id < count; id++) {
      map.put(part.get(), id, 0);
      tree.put(id, part.get(), 0);
    }
    return Math.min(objectsIn(map.asMap()).size(), objectsIn(tree.asMap()).size()) - count;
  }

  @Test
  void nothingIsSharedWhoseIdentityMayCount() {
    Equivalence<Object> natural = Equivalence.equals();
    assertEquals(999, objectsAmong(999, natural, () -> String.valueOf("tea".toCharArray())));
    assertEquals(999, objectsAmong(999, natural, () -> new Own(1)));
    assertEquals(999, objectsAmong(999, natural, () -> Double.valueOf(Double.NaN)));
    assertEquals(999, objectsAmong(999, Equivalence.identity(), () -> LocalDate.of(2026, 1, 1)));
  }

  @Test
  void aSmallMapSharesNothing() {
    assertEquals(200, objectsAmong(200, Equivalence.equals(), () -> LocalDate.of(2026, 1, 1)));
  }

  @Test
  void equalNumbersOfOtherClassesStayApart() {
    MultiKeyMap2<Object, Integer, Integer> map = MultiKeyMap2.create();
    List<Object> parts = List.of(500, 500L, (short) 500, (char) 500, 0.0, -0.0);
    IntStream.range(0, 3_000).forEach(id -> map.put(parts.get(id % 6), id, id));
    map.forEach((part, id, value) -> assertEquals(parts.get(id % 6), part));
  }

  @Test
  void clearingForgetsTheBoxes() {
    for (Map<Key2<Integer, Integer>, Integer> map :
        List.of(
            MultiKeyMap2.<Integer, Integer, Integer>create().asMap(),
            NestedKeyMap2.<Integer, Integer, Integer>create().asMap())) {
      grid().forEach(key -> map.put(key, 0));
      Set<Object> before = objectsIn(map);
      map.clear();
      grid().forEach(key -> map.put(key, 0));
      assertTrue(objectsIn(map).stream().noneMatch(before::contains));
    }
  }
}
