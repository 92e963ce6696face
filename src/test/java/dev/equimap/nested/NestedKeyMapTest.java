package dev.equimap.nested;

import static com.google.common.testing.SerializableTester.reserialize;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import com.google.common.testing.GcFinalization;
import dev.equimap.support.Allocation;
import dev.equimap.support.Probe;
import java.io.ByteArrayOutputStream;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NestedKeyMapTest {
  private final NestedKeyMap<String, Integer> map = NestedKeyMap.create(caseInsensitive());

  @Test
  void writingThroughViewsCreatesBranchesAndReadingDoesNot() {
    NestedKeyMap3<String, Integer, String, Integer> sales = NestedKeyMap3.create();
    Map<String, Integer> products = sales.at("north").at(2026);
    assertNull(products.get("tea"));
    assertEquals(Set.of(), sales.keys());
    products.put("tea", 1);
    assertEquals(Set.of(2026), sales.at("north").keys());
    List<Object> seen = new ArrayList<>();
    sales.forEach((a, b, c, value) -> Collections.addAll(seen, a, b, c, value));
    sales.at("north").forEach((b, c, value) -> Collections.addAll(seen, b, c, value));
    assertEquals(List.of("north", 2026, "tea", 1, 2026, "tea", 1), seen);
    products.clear();
    assertEquals(Set.of(), sales.keys());
  }

  @Test
  void orderIsByBranchWithOwnValuesFirst() {
    map.put("b", "x", 1);
    map.put("a", 2);
    map.put("B", "y", 3);
    map.put("B", 4);
    map.asMap().put(List.of(), 5);
    assertEquals("{[]=5, [b]=4, [b, x]=1, [b, y]=3, [a]=2}", map.toString());
    assertEquals("{[]=4, [x]=1, [y]=3}", map.at("b").toString());
    map.at("b").keys().clear();
    assertEquals("{[]=5, [b]=4, [a]=2}", map.toString());
  }

  @Test
  void longestPrefix() {
    assertNull(map.longestPrefix(List.of("a")));
    map.put("a", 1);
    map.put("a", "b", "c", 3);
    assertEquals(Map.entry(List.of("a"), 1), map.longestPrefix(List.of("A", "B")));
    assertEquals(
        Map.entry(List.of("a", "b", "c"), 3), map.longestPrefix(List.of("A", "B", "C", "D")));
    assertEquals(Map.entry(List.of(), 1), map.at("a").longestPrefix(List.of("z")));
    assertNull(map.at("a").at("b").longestPrefix(List.of("z")));
    assertNull(map.at("a").at("q").longestPrefix(List.of()));
  }

  @Test
  void aFunctionThatFailsOrGivesNullLeavesNoBranch() {
    assertNull(map.computeIfAbsent("a", "b", () -> null));
    assertNull(map.at("a").asMap().compute(List.of("b"), (key, old) -> null));
    assertThrows(
        ArithmeticException.class, () -> map.computeIfAbsent("a", "b", () -> 1 / map.size()));
    map.put("c", "d", 1);
    map.merge("c", "d", 1, (old, given) -> null);
    assertEquals(Set.of(), map.keys());
  }

  @Test
  void aLoopMayWriteOutsideWhatItIterates() {
    map.put("a", "x", 1);
    map.put("a", "y", 2);
    for (Iterator<Integer> values = map.at("a").asMap().values().iterator(); values.hasNext(); ) {
      int value = values.next();
      IntStream.range(0, 20).forEach(i -> map.put("k" + i, value));
      values.remove();
    }
    for (String key : map.keys()) {
      map.at(key).put("below", 0);
    }
    assertEquals(40, map.size());
    assertFalse(map.keys().contains("a"));
  }

  @Test
  void aLoopFailsIfItsBranchIsCutOrReplaced() {
    for (Runnable change :
        List.<Runnable>of(
            map::clear, () -> map.put("a", "b", "z", 3), () -> map.keys().remove("a"))) {
      map.put("a", "b", "x", 1);
      map.put("a", "b", "y", 2);
      Iterator<?> keys = map.at("a").at("b").keys().iterator();
      Iterator<?> values = map.at("a").asMap().values().iterator();
      change.run();
      assertThrows(ConcurrentModificationException.class, keys::next);
      assertThrows(ConcurrentModificationException.class, values::next);
    }
  }

  @Test
  void aMapCanBePutIntoItsOwnBranch() {
    map.put("a", 1);
    map.put("b", 2);
    map.at("a").putAll(map);
    assertEquals("{[a]=1, [a, a]=1, [a, b]=2, [b]=2}", map.toString());
  }

  @Test
  void aViewIsNotSerializableButItsCopyIs() {
    map.put("a", "b", 1);
    assertThrows(
        NotSerializableException.class,
        () -> new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(map.at("a")));
    assertEquals(1, reserialize(map.at("a").copy()).get("B"));
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A path without random access must not be slow.
  @Tag("slow")
  void nothingRecursesOnThePathsLength() {
    List<String> path = new LinkedList<>(Collections.nCopies(100_000, "p"));
    map.asMap().put(path, 1);
    map.atPath(path).put("q", 2);
    assertEquals(1, map.asMap().get(path));
    assertEquals(map, reserialize(map).copy());
    assertEquals(map.hashCode(), map.copy().hashCode());
    assertEquals(1, map.longestPrefix(path).getValue());
    map.asMap().values().removeIf(value -> true);
    assertEquals(Set.of(), map.keys());
  }

  @Test
  void readingOrClearingABranchIgnoresTheRest() {
    Probe<String> probe = new Probe<>(Equivalence.equals());
    NestedKeyMap<String, Integer> probed = NestedKeyMap.create(probe);
    IntStream.range(0, 2_000).forEach(i -> probed.put("r" + i % 50, "k" + i, i));
    probe.hashes = 0;
    assertEquals(40, Iterators.size(probed.at("r7").asMap().entrySet().iterator()));
    probed.at("r7").clear();
    assertEquals(1_960, probed.size());
    assertEquals(2, probe.hashes);
  }

  @Test
  void lookUpsAllocateNothing() {
    map.put("a", "b", "c", 1);
    map.put("z", 2);
    NestedKeyMap<String, Integer> view = map.at("a");
    Allocation.assertNone(
        () ->
            assertTrue(
                map.containsKey("A", "B", "C")
                    && view.get("B", "C") == 1
                    && !map.containsKey("a", "q", "c")));
  }

  @Test
  void longestPrefixReadsOnlyWhatCanMatch() {
    map.put("a", 1);
    assertEquals(1, map.longestPrefix(Collections.nCopies(Integer.MAX_VALUE, "a")).getValue());
  }

  @Test
  void aKeptEntryHoldsNoRemovedBranch() {
    NestedKeyMap<String, Object> tree = NestedKeyMap.create();
    tree.put("a", 1);
    tree.put("b", "c", new Object());
    WeakReference<Object> other = new WeakReference<>(tree.get("b", "c"));
    Map.Entry<List<String>, Object> entry = tree.longestPrefix(List.of("a"));
    tree.clear();
    GcFinalization.awaitClear(other);
    assertEquals(1, entry.getValue());
  }

  @Test
  void getOrDefaultAndPutIfAbsentTreatNullAsAMapDoes() {
    NestedKeyMap<String, Integer> any = NestedKeyMap.create();
    NestedKeyMap2<String, String, Integer> two = NestedKeyMap2.create();
    NestedKeyMap3<String, String, String, Integer> three = NestedKeyMap3.create();
    List<Function<Integer, Integer>> puts =
        List.of(
            value -> any.putIfAbsent("a", "b", "c", "d", value),
            value -> any.putIfAbsent("a", "b", "c", value),
            value -> any.putIfAbsent("a", "b", value),
            value -> any.putIfAbsent("a", value),
            value -> two.putIfAbsent("a", "b", value),
            value -> three.putIfAbsent("a", "b", "c", value));
    List<Supplier<Integer>> gets =
        List.of(
            () -> any.getOrDefault("a", "b", "c", "d", -1),
            () -> any.getOrDefault("a", "b", "c", -1),
            () -> any.getOrDefault("a", "b", -1),
            () -> any.getOrDefault("a", -1),
            () -> two.getOrDefault("a", "b", -1),
            () -> three.getOrDefault("a", "b", "c", -1));

    for (int i = 0; i < puts.size(); i++) {
      Function<Integer, Integer> put = puts.get(i);
      Supplier<Integer> get = gets.get(i);
      assertEquals(
          Arrays.asList(-1, null, null, null, 1, 1),
          Arrays.asList(
              get.get(), put.apply(null), get.get(), put.apply(1), put.apply(2), get.get()));
    }
  }

  @Test
  void aFullMapRefusesAnotherValue() throws ReflectiveOperationException {
    NestedKeyMap<String, Integer> map = NestedKeyMap.create();
    map.put("a", 1);
    Field subtree = NestedKeyMap.class.getDeclaredField("subtree");
    subtree.setAccessible(true);
    ((Subtree) subtree.get(map)).sentinel.addToCount(Integer.MAX_VALUE - 1);

    assertThrows(IllegalStateException.class, () -> map.put("b", 2));
    assertEquals(1, map.put("a", 3));
  }
}
