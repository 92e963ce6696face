package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.testing.SerializableTester;
import dev.equimap.support.Colliding;
import dev.equimap.support.Probe;
import dev.equimap.table.core.Tables;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiMapTest {
  private static EquivalenceHashBiMap<String, String> of(String... keysAndValues) {
    EquivalenceHashBiMap<String, String> map =
        EquivalenceHashBiMap.create(caseInsensitive(), caseInsensitive());
    Lists.partition(List.of(keysAndValues), 2).forEach(pair -> map.put(pair.get(0), pair.get(1)));
    return map;
  }

  @Test
  void bothEquivalencesDecideEverywhere() {
    EquivalenceHashBiMap<String, String> map = of("Tea", "Hot", "Ice", "Cold");
    assertEquals("Tea", map.inverse().get("HOT"));
    assertTrue(map.containsValue("cold"));
    assertTrue(map.entrySet().contains(Map.entry("TEA", "hot")));
    assertEquals(of("ICE", "COLD", "tea", "hot"), map);
    assertEquals(of("ICE", "COLD", "tea", "hot").hashCode(), map.hashCode());
    assertEquals("Hot", map.put("TEA", "HOT"));
    assertEquals("{HOT=Tea, Cold=Ice}", map.inverse().toString());
    assertTrue(map.remove("ice", "COLD"));
    assertEquals(caseInsensitive(), map.equivalence());
    assertEquals("Tea", SerializableTester.reserialize(map.inverse()).get("hot"));
  }

  @Test
  void aRefusedValueChangesNothingAndIsNamed() {
    BiMap<String, String> map = of("a", "x", "b", "y");
    Iterator<String> keys = map.keySet().iterator();
    Iterator<String> values = map.values().iterator();
    for (Runnable call :
        List.<Runnable>of(
            () -> map.put("c", "X"),
            () -> map.put("b", "X"),
            () -> map.putIfAbsent("c", "X"),
            () -> map.replace("b", "X"),
            () -> map.merge("b", "X", (old, given) -> given),
            () -> map.computeIfAbsent("c", key -> "X"),
            () -> map.replaceAll((key, value) -> "X"),
            () -> Iterables.getLast(map.entrySet()).setValue("X"))) {
      assertEquals(
          "the value X already has the key a",
          assertThrows(IllegalArgumentException.class, call::run).getMessage());
      assertEquals("{a=x, b=y}{x=a, y=b}", map.toString() + map.inverse());
    }
    assertEquals(4, Iterators.size(Iterators.concat(keys, values)));
  }

  @Test
  void aMappingKeepsItsPlaceWhicheverSideChangesIt() {
    BiMap<String, String> map = of("a", "x", "b", "y", "c", "z");
    map.inverse().put("x", "d");
    map.put("b", "w");
    assertEquals("{d=x, b=w, c=z}{x=d, w=b, z=c}", map.toString() + map.inverse());
  }

  @Test
  void replaceAllMayExchangeValues() {
    BiMap<String, String> map = of("a", "x", "b", "y");
    map.replaceAll((key, value) -> value.equals("x") ? "y" : "x");
    assertEquals("{y=a, x=b}", map.inverse().toString());
    assertEquals("b", map.inverse().get("x"));
  }

  @Test
  void replaceAllFailsIfItsFunctionGivesAKeyAnotherValue() {
    BiMap<String, String> map = of("a", "1", "b", "2");
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            map.replaceAll(
                (key, value) -> {
                  if (key.equals("b")) {
                    map.put("a", "9");
                  }
                  return value;
                }));
    assertEquals("{a=9, b=2}{9=a, 2=b}", map.toString() + map.inverse());
  }

  @Test
  void aForcePutLeavesAPresentKeyInItsPlaceFromEitherSide() {
    for (String key : List.of("a", "b", "c")) {
      for (String value : List.of("1", "2", "3", "4")) {
        BiMap<String, String> map = of("a", "1", "b", "2", "c", "3");
        BiMap<String, String> guavas = HashBiMap.create(map);
        assertEquals(guavas.inverse().forcePut(value, key), map.inverse().forcePut(value, key));
        assertEquals(guavas.toString() + guavas.inverse(), map.toString() + map.inverse());
      }
    }
    BiMap<String, String> spelled = of("a", "x", "b", "y");
    spelled.inverse().forcePut("Y", "A");
    assertEquals("{A=y}{y=A}", spelled.toString() + spelled.inverse());
  }

  @Test
  void anEntryStaysWithAValueThatReplaceAllKeeps() {
    BiMap<String, String> map = of("a", "x");
    Map.Entry<String, String> backward = map.inverse().entrySet().iterator().next();
    map.replaceAll((key, value) -> "X");
    backward.setValue("b");
    assertEquals("{b=X}", map.toString());
  }

  @Test
  void equalityWithAnotherMapIsSymmetric() {
    BiMap<String, Object> map =
        EquivalenceHashBiMap.create(Equivalence.equals(), Equivalence.identity());
    map.put("k", new ArrayList<>());
    Map<String, Object> other = new EquivalenceHashMap<>(Map.of("k", List.of()));
    assertNotEquals(map, other);
    assertNotEquals(other, map);
  }

  @Test
  void anEntryLeavesWithItsKey() {
    BiMap<String, String> map = of("a", "x");
    Map.Entry<String, String> forward = map.entrySet().iterator().next();
    Map.Entry<String, String> backward = map.inverse().entrySet().iterator().next();
    map.put("a", "y");
    map.put("a", "x");
    backward.setValue("b");
    assertEquals("{a=x}", map.toString());
    forward.setValue("z");
    assertEquals("{z=a}", map.inverse().toString());
  }

  @Test
  void collidingKeysAndValuesCostFewComparisons() {
    Probe<String> probe = new Probe<>(Equivalence.equals());
    BiMap<String, String> map = EquivalenceHashBiMap.create(probe, probe);
    List<String> strings = Colliding.strings(4_000);
    IntStream.range(0, 2_000).forEach(i -> map.put(strings.get(i), strings.get(i)));
    map.replaceAll((key, value) -> strings.get(2_000 + strings.indexOf(key)));
    probe.comparisons = 0;
    assertEquals(2_000, strings.stream().filter(map::containsValue).count());
    assertEquals(2_000, strings.stream().filter(map::containsKey).count());
    assertTrue(probe.comparisons < 8_000 * 20, probe.comparisons + " comparisons");
  }

  @ParameterizedTest
  @CsvSource({"6, false", "150, false", "150, true"})
  void agreesWithGuavaAndSurvivesAnEquivalenceThatThrows(int range, boolean colliding) {
    List<String> words =
        colliding
            ? Colliding.strings(range)
            : IntStream.range(0, range).mapToObj(i -> "w" + i).toList();
    Random random = new Random(range);
    Probe<String> probe = new Probe<>(Equivalence.equals());
    BiMap<String, String> model = HashBiMap.create();
    BiMap<String, String> ours = EquivalenceHashBiMap.create(probe, probe);
    for (int step = 0; step < 5_000; step++) {
      String key = words.get(random.nextInt(range));
      String value = words.get(random.nextInt(range));
      Function<BiMap<String, String>, Object> call =
          switch (step % 2_000 == 1_999 ? -1 : random.nextInt(7)) {
            case -1 -> map -> map.keySet().retainAll(List.of());
            case 0, 1, 2 -> map -> map.put(key, value);
            case 3, 4 -> map -> map.forcePut(key, value);
            case 5 -> map -> map.replace(key, value);
            default -> map -> map.remove(key);
          };
      boolean backwards = random.nextBoolean();
      probe.failAtCall(random.nextInt(4) == 0 && step % 2_000 != 1_999 ? random.nextInt(40) : -1);
      try {
        Object result = outcome(call, backwards ? ours.inverse() : ours);
        assertEquals(outcome(call, backwards ? model.inverse() : model), result);
      } catch (Probe.Fault failed) {
        // The model stays as it is, and so must the map.
      }
      probe.failAtCall(-1);
      assertEquals(model, ours);
      assertEquals(model.inverse(), ours.inverse());
      assertEquals(
          List.copyOf(ours.keySet()),
          Lists.transform(List.copyOf(ours.values()), ours.inverse()::get));
      if (step % 50 == 0) {
        Tables.checkInvariants(ours);
        Tables.checkInvariants(ours.inverse());
      }
    }
  }

  private static Object outcome(
      Function<BiMap<String, String>, Object> call, BiMap<String, String> map) {
    try {
      return call.apply(map);
    } catch (IllegalArgumentException refused) {
      return "refused";
    }
  }

  @Test
  void anEntryLeavesWithAValueThatReplaceAllChanges() {
    BiMap<String, String> map = of("a", "x");
    Map.Entry<String, String> backward = map.inverse().entrySet().iterator().next();
    Iterator<String> loop = map.inverse().keySet().iterator();
    map.replaceAll((key, value) -> "y");
    assertThrows(ConcurrentModificationException.class, loop::next);
    assertEquals("x=a", backward.toString());
    backward.setValue("b");
    assertEquals("{a=y}", map.toString());
  }
}
