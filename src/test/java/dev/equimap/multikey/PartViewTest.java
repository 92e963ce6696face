package dev.equimap.multikey;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.testing.SerializableTester;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Probe;
import java.io.Serializable;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartViewTest {
  private static final Equivalence<Object> PLAIN = Equivalence.equals();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyMapHasAViewForEveryPart(boolean indexed) {
    MultiKeyMap2<Integer, Integer, String> two = MultiKeyMap2.create();
    MultiKeyMap3<Integer, Integer, Integer, String> three = MultiKeyMap3.create();
    MultiKeyMap4<Integer, Integer, Integer, Integer, String> four = MultiKeyMap4.create();
    MultiKeyMap<Integer, String> any = MultiKeyMap.withArity(4);
    for (int part = 0; indexed && part < 4; part++) {
      two.indexPart(part % 2);
      three.indexPart(part % 3);
      four.indexPart(part);
      any.indexPart(part);
    }
    List<Map<?, String>> views =
        List.of(
            two.whereFirst(1),
            two.whereSecond(2),
            three.whereFirst(1),
            three.whereSecond(2),
            three.whereThird(3),
            four.whereFirst(1),
            four.whereSecond(2),
            four.whereThird(3),
            four.whereFourth(null),
            any.where(0, 1),
            any.where(3, null));

    two.put(1, 2, "yes");
    two.put(2, 1, "no");
    three.put(1, 2, 3, "yes");
    three.put(3, 1, 2, "no");
    four.put(1, 2, 3, null, "yes");
    four.put(null, 1, 2, 3, "no");
    any.put(1, 2, 3, null, "yes");
    any.put(null, 1, 2, 3, "no");

    views.forEach(view -> assertEquals("[yes]", view.values().toString()));
    assertThrows(IndexOutOfBoundsException.class, () -> any.where(4, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> two.indexPart(-1));
  }

  @Test
  void aKeyOutsideTheViewIsAbsentAndCannotBePut() {
    MultiKeyMap2<String, Integer, Integer> map = MultiKeyMap2.create(caseInsensitive(), PLAIN);
    map.put("b", 1, 1);
    Map<Key2<String, Integer>, Integer> view = map.whereFirst("a");
    Key2<String, Integer> outside = new Key2<>("b", 1);

    assertEquals(
        "part 0 of Key2[first=b, second=1] is not a",
        assertThrows(IllegalArgumentException.class, () -> view.put(outside, 2)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> view.putIfAbsent(outside, 2));
    assertThrows(IllegalArgumentException.class, () -> view.merge(outside, 2, Integer::sum));
    assertThrows(IllegalArgumentException.class, () -> view.compute(outside, (key, old) -> 2));
    assertThrows(IllegalArgumentException.class, () -> view.computeIfAbsent(outside, key -> 2));
    assertThrows(
        IllegalArgumentException.class,
        () -> view.putAll(ImmutableMap.of(new Key2<>("a", 9), 1, outside, 2)));
    assertEquals(Map.of(), view);
    assertNull(view.replace(outside, 2));
    assertNull(view.computeIfPresent(outside, (key, old) -> 2));
    assertNull(view.remove(outside));
    assertFalse(
        view.containsKey(outside) || view.replace(outside, 1, 2) || view.remove(outside, 1));
    view.clear();
    view.put(new Key2<>("A", 2), 2);

    assertEquals("{Key2[first=b, second=1]=1, Key2[first=A, second=2]=2}", map.toString());
  }

  @Test
  void anIndexCostsAWriteOneSearchAndAViewWhatItHolds() {
    Probe<Object> probe = new Probe<>(PLAIN);
    MultiKeyMap2<String, Integer, Integer> map = MultiKeyMap2.create(probe, PLAIN);
    map.indexPart(0);
    map.put("rare", 0, 0);
    IntStream.range(0, 10_000).forEach(i -> map.put(String.valueOf("common".toCharArray()), i, i));
    IntStream.range(0, 9_000).forEach(i -> map.remove("common", i));
    assertTrue(probe.hashes + probe.comparisons < 4 * 19_000);

    for (MultiKeyMap2<String, Integer, Integer> each : List.of(map, map.copy())) {
      probe.comparisons = 0;
      assertEquals("[0]", each.whereFirst("rare").values().toString());
      assertTrue(probe.comparisons < 5);
    }
  }

  /** Counts the comparisons of all its instances, so also of one that was deserialized. */
  private record Part(int number) implements Serializable {
    static final AtomicInteger COMPARISONS = new AtomicInteger();

    @Override
    public boolean equals(Object object) {
      COMPARISONS.incrementAndGet();
      return object instanceof Part other && number == other.number;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  @Test
  void aStreamHoldsTheEntriesAndNoIndex() {
    MultiKeyMap2<String, Part, Integer> map = MultiKeyMap2.create();
    map.indexPart(1);
    IntStream.range(0, 100).forEach(i -> map.put("a", new Part(i), i));
    MultiKeyMap2<String, Part, Integer> read = SerializableTester.reserialize(map);

    Part.COMPARISONS.set(0);
    assertEquals(1, read.whereSecond(new Part(7)).size());
    assertEquals(100, Part.COMPARISONS.get());
    assertEquals(map, read);
  }

  @Test
  void anIteratorFailsIfAKeyOutsideItsViewIsAdded() {
    MultiKeyMap2<String, Integer, Integer> map = MultiKeyMap2.create();
    map.put("a", 1, 1);
    Iterator<Integer> values = map.whereFirst("a").values().iterator();

    map.put("b", 1, 1);

    assertThrows(ConcurrentModificationException.class, values::next);
  }

  @Test
  void anIndexLetsGoOfARemovedPartAndFollowsARehash() {
    MultiKeyMap2<int[], Integer, Integer> map = MultiKeyMap2.create(Equivalences.intArray(), PLAIN);
    map.indexPart(0);
    int[] removed = {1};
    int[] staying = {1};
    map.put(removed, 1, 1);
    map.put(staying, 2, 2);

    map.remove(removed, 1);
    removed[0] = 5;
    assertEquals(1, map.whereFirst(new int[] {1}).size());

    staying[0] = 6;
    map.rehash();
    assertEquals(1, map.whereFirst(new int[] {6}).size());
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "30, 1", "90, 90"})
  void indexesAgreeWithTheModelEvenIfCallsFail(int range, int keysPerHash) {
    Probe<String> probe =
        new Probe<>(
            Equivalences.<String>of(String::equals, text -> Integer.parseInt(text) / keysPerHash));
    MultiKeyMap2<String, String, Integer> map = MultiKeyMap2.create(probe, probe);
    Map<Key2<String, String>, Integer> model = new LinkedHashMap<>();
    Random random = new Random(range);
    map.indexPart(0);

    for (int step = 0; step < 3_000; step++) {
      Key2<String, String> key = new Key2<>("" + random.nextInt(range), "" + random.nextInt(4));
      int choice = random.nextInt(step / 500 % 2 == 0 ? 40 : 8);
      probe.failAtCall(random.nextInt(30));
      try {
        switch (choice) {
          case 0 -> map.indexPart(1);
          case 1 -> map.trimToSize();
          case 2, 3, 4, 5 -> assertEquals(map.remove(key.first(), key.second()), model.remove(key));
          case 6 -> {
            map.whereFirst(key.first()).clear();
            model.keySet().removeIf(each -> each.first().equals(key.first()));
          }
          default -> assertEquals(map.put(key.first(), key.second(), step), model.put(key, step));
        }
      } catch (Probe.Fault expected) {
        // The model has not changed either.
      }
      probe.failAtCall(-1);
      if (step % 1_100 == 1_099) {
        map.clear();
        model.clear();
      }
      Map<?, ?> sameFirst = Maps.filterKeys(model, each -> each.first().equals(key.first()));
      assertEquals(sameFirst.toString(), map.whereFirst(key.first()).toString());
      assertEquals(sameFirst.size(), map.whereFirst(key.first()).size());
      assertEquals(
          Maps.filterKeys(model, each -> each.second().equals(key.second())).toString(),
          map.whereSecond(key.second()).toString());
    }
  }

  @Test
  void aWrongPositionIsExplained() {
    MultiKeyMap<String, Integer> map = MultiKeyMap.withArity(2);

    for (Executable call : List.<Executable>of(() -> map.indexPart(2), () -> map.where(2, "a"))) {
      assertEquals(
          "there is no position 2: keys have 2 parts, which count from 0",
          assertThrows(IndexOutOfBoundsException.class, call).getMessage());
    }
  }
}
