package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMap;
import com.google.common.testing.SerializableTester;
import dev.equimap.table.core.Tables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImmutableCollectionsTest {
  private final EquivalenceHashMap<String, Integer> source =
      new EquivalenceHashMap<>(caseInsensitive(), ImmutableMap.of("Tea", 1, "Milk", 2));

  @Test
  void aCopyKeepsTheEquivalenceAndLeavesItsSource() {
    EquivalenceHashSet<String> keys = new EquivalenceHashSet<>(caseInsensitive(), source.keySet());
    ImmutableEquivalenceMap<String, Integer> map = ImmutableEquivalenceMap.copyOf(source);
    ImmutableEquivalenceSet<String> set = ImmutableEquivalenceSet.copyOf(keys);
    source.replaceAll((key, value) -> 0);
    keys.clear();

    assertEquals("{Tea=1, Milk=2} [Tea, Milk]", map + " " + set);
    assertEquals("Tea Milk", map.getKey("TEA") + " " + set.get("MILK"));
    assertNull(map.getKey("absent"));
    assertSame(caseInsensitive(), map.equivalence());
    assertSame(caseInsensitive(), set.equivalence());
  }

  @Test
  void equivalentKeysAreRefusedByName() {
    assertEquals(
        "duplicate key TEA, stored as Tea",
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    ImmutableEquivalenceMap.copyOf(
                        caseInsensitive(), ImmutableMap.of("Tea", 1, "TEA", 2)))
            .getMessage());
  }

  @Test
  void aBuilderCanBeUsedAgain() {
    ImmutableEquivalenceMap.Builder<String, Integer> builder =
        ImmutableEquivalenceMap.builder(caseInsensitive());
    Map<String, Integer> first = builder.putAll(source).buildOrThrow();
    builder.put("TEA", 3).put(null, null);

    assertThrows(IllegalArgumentException.class, builder::buildOrThrow);
    assertEquals("{Tea=3, Milk=2, null=null}", builder.buildKeepingLast().toString());
    assertEquals("{Tea=1, Milk=2}", first.toString());
  }

  @Test
  void collectors() {
    List<String> words = List.of("Tea", "milk", "TEA");

    assertEquals(
        "[Tea, milk] {Tea=2, milk=1}",
        words.parallelStream().collect(EquivalenceCollectors.toImmutableSet(caseInsensitive()))
            + " "
            + words.parallelStream()
                .collect(
                    EquivalenceCollectors.toImmutableMap(
                        caseInsensitive(), word -> word, word -> 1, Integer::sum)));
    assertThrows(
        IllegalStateException.class,
        () ->
            words.stream()
                .collect(
                    EquivalenceCollectors.toImmutableMap(
                        caseInsensitive(), word -> word, word -> 1)));
  }

  @Test
  void everyMutatorThrowsEvenIfItWouldChangeNothing() {
    for (Map<String, Integer> contents : List.of(source, Map.<String, Integer>of())) {
      Map<String, Integer> map = ImmutableEquivalenceMap.copyOf(caseInsensitive(), contents);
      Set<String> set = ImmutableEquivalenceSet.copyOf(caseInsensitive(), contents.keySet());
      assertEquals(13, refusals(Map.class, map));
      for (Collection<?> each : List.of(set, map.keySet(), map.values(), map.entrySet())) {
        assertEquals(7, refusals(Collection.class, each));
        assertThrows(UnsupportedOperationException.class, each.iterator()::remove);
        assertTrue(each.spliterator().hasCharacteristics(Spliterator.IMMUTABLE));
      }
      map.entrySet().forEach(entry -> assertEquals(1, refusals(Map.Entry.class, entry)));
      map.entrySet().stream().forEach(entry -> assertEquals(1, refusals(Map.Entry.class, entry)));
    }
  }

  /** Calls every mutator of an interface with empty arguments, and returns how many there are. */
  private static int refusals(Class<?> type, Object target) {
    List<Method> mutators =
        Arrays.stream(type.getMethods())
            .filter(
                method -> method.getName().matches("(add|put|re[mpt]|compute|merge|clear|set).*"))
            .toList();
    for (Method method : mutators) {
      Object[] arguments =
          Arrays.stream(method.getParameterTypes())
              .map(
                  each ->
                      each == Collection.class ? List.of() : each == Map.class ? Map.of() : null)
              .toArray();
      assertInstanceOf(
          UnsupportedOperationException.class,
          assertThrows(
                  InvocationTargetException.class,
                  () -> method.invoke(target, arguments),
                  method::toString)
              .getCause());
    }
    return mutators.size();
  }

  @Test
  void equalsHandsNothingMutableToTheOtherCollection() {
    Set<String> set = ImmutableEquivalenceSet.copyOf(caseInsensitive(), List.of("Tea"));
    @SuppressWarnings("serial")
    Set<String> greedy =
        new HashSet<>(set) {
          @Override
          public boolean containsAll(Collection<?> elements) {
            elements.clear();
            return true;
          }
        };

    assertThrows(UnsupportedOperationException.class, () -> assertEquals(set, greedy));
    assertEquals(1, set.size());
  }

  @Test
  void theTableIsBehindAFinalFieldAndHasNoSpareRoom() throws NoSuchFieldException {
    IntStream.range(0, 100).forEach(i -> source.put("key" + i, i));
    source.remove("Milk");
    for (Object each :
        List.of(
            ImmutableEquivalenceMap.copyOf(source),
            ImmutableEquivalenceSet.copyOf(caseInsensitive(), source.keySet()),
            SerializableTester.reserialize(ImmutableEquivalenceMap.copyOf(source)))) {
      assertTrue(Modifier.isFinal(each.getClass().getDeclaredField("table").getModifiers()));
      assertEquals(101, Tables.capacity(each));
    }
  }
}
