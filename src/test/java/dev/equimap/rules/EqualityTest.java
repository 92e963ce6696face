package dev.equimap.rules;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.support.Kind;
import dev.equimap.support.Probe;
import dev.equimap.support.SubjectMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Equality is symmetric among our collections, and reflexive wherever it is in {@code java.util}.
 */
@SuppressWarnings("UndefinedEquals")
class EqualityTest {
  private static final List<Function<Map<?, ?>, Object>> VIEWS =
      List.of(map -> map, Map::keySet, Map::entrySet);

  private static void assertUnequalBothWays(Object a, Object b) {
    assertNotEquals(a, b);
    assertNotEquals(b, a);
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void differentEquivalencesGiveOneAnswer(Kind kind) {
    SubjectMap<?> natural = kind.create(Equivalence.equals());
    SubjectMap<?> anyCase = kind.create(caseInsensitive());
    natural.put("A", 1);
    anyCase.put("a", 1);
    assertUnequalBothWays(natural.owner(), anyCase.owner());
    VIEWS.forEach(
        view -> assertUnequalBothWays(view.apply(natural.map()), view.apply(anyCase.map())));
  }

  @Test
  void allKindsOfSetAndIndexGiveOneAnswer() {
    for (Set<String> natural : sets(Equivalence.equals(), "A")) {
      sets(caseInsensitive(), "a").forEach(anyCase -> assertUnequalBothWays(natural, anyCase));
      sets(caseInsensitive(), "A")
          .forEach(anyCase -> assertTrue(natural.equals(anyCase) && anyCase.equals(natural)));
    }
  }

  @SuppressWarnings("serial")
  private static List<Set<String>> sets(Equivalence<? super String> equivalence, String text) {
    KeyedCollection<String, String> items = KeyedCollection.create(item -> item, equivalence);
    items.add(text);
    NestedKeyMap<String, Integer> nested = NestedKeyMap.create(equivalence);
    nested.put(text, 1);
    return List.of(
        new EquivalenceHashSet<>(equivalence, List.of(text)),
        new EquivalenceHashSet<String>(equivalence, List.of(text)) {},
        new EquivalenceHashMap<String, Integer>(equivalence, Map.of(text, 1)).keySet(),
        items.asMap().keySet(),
        items.addIndex(item -> item, equivalence).keySet(),
        nested.keys());
  }

  @Test
  void aForeignMapGetsTheAnswerThatHashMapGives() {
    Map<String, Integer> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sorted.put("a", 1);
    for (Function<Map<?, ?>, Object> view : VIEWS) {
      assertEquals(
          view.apply(new HashMap<>(Map.of("A", 1))).equals(view.apply(sorted)),
          view.apply(new EquivalenceHashMap<>(Map.of("A", 1))).equals(view.apply(sorted)));
    }
  }

  @Test
  void aMutatedKeyGivesOneAnswer() {
    List<Integer> key = Lists.newArrayList(1);
    Map<Object, Integer> stale = new EquivalenceHashMap<>(Map.of(key, 1));
    key.add(2);
    Map<Object, Integer> fresh = new EquivalenceHashMap<>(Map.of(key, 1));
    VIEWS.forEach(view -> assertUnequalBothWays(view.apply(stale), view.apply(fresh)));
  }

  /** Returns ways to get a map with two keys, one of which holds this object. */
  private static List<Supplier<Map<?, ?>>> mapsWith(Object key) {
    Map<Object, Object> plain = new EquivalenceHashMap<>(ImmutableMap.of(key, 1, 2, 2));
    Map<Object, Object> derived = new EquivalenceHashMap<>(Equivalences.by(each -> each), plain);
    MultiKeyMap2<Object, Object, Object> pairs = MultiKeyMap2.create();
    NestedKeyMap2<Object, Object, Object> nested = NestedKeyMap2.create();
    KeyedCollection<Object, Object> items = KeyedCollection.create(item -> item);
    Map<Object, Object> index = items.addUniqueIndex(item -> item);
    for (Object each : plain.keySet()) {
      pairs.put(0, each, 1);
      nested.put(0, each, 1);
      items.add(each);
    }
    return List.of(
        () -> plain,
        () -> derived,
        pairs::asMap,
        nested::asMap,
        () -> nested.at(0),
        items::asMap,
        () -> index);
  }

  @Test
  void aViewEqualsItselfDespiteAMutatedKey() {
    List<Integer> key = Lists.newArrayList(1);
    NestedKeyMap<Object, Integer> nested = NestedKeyMap.create();
    nested.put(key, 1);
    nested.put(2, 2);
    List<Supplier<Map<?, ?>>> maps = mapsWith(key);
    key.add(2);
    assertEquals(nested.keys(), nested.keys());
    for (Supplier<Map<?, ?>> map : maps) {
      VIEWS.forEach(view -> assertEquals(view.apply(map.get()), view.apply(map.get())));
      assertEquals(map.get().values(), map.get().values());
      assertEquals(map.get().values().hashCode(), map.get().values().hashCode());
    }
  }

  @Test
  void theValuesOfDifferentBranchesDiffer() {
    NestedKeyMap2<Integer, Integer, Integer> nested = NestedKeyMap2.create();
    assertUnequalBothWays(nested.at(0).values(), nested.at(1).values());
    assertUnequalBothWays(nested.at(0).values(), nested.asMap().values());
  }

  @Test
  @SuppressWarnings({"rawtypes", "unchecked"}) // So that a key of the wrong type gets through.
  void viewsOfKeysOfTheWrongTypeAreEmptyAndEqual() {
    Multimap sets = EquivalenceMultimaps.setMultimap(caseInsensitive(), caseInsensitive());
    MultiKeyMap2 pairs = MultiKeyMap2.create(caseInsensitive(), caseInsensitive());
    NestedKeyMap2 nested = NestedKeyMap2.create(caseInsensitive(), caseInsensitive());
    assertEquals(sets.get(1), sets.get(2));
    for (IntFunction<Map<?, ?>> map :
        List.<IntFunction<Map<?, ?>>>of(
            pairs.asTable()::row, pairs.asTable()::column, pairs::whereFirst, nested::at)) {
      VIEWS.forEach(view -> assertEquals(view.apply(map.apply(1)), view.apply(map.apply(2))));
      assertEquals(map.apply(1).values().hashCode(), map.apply(1).values().hashCode());
      assertNotEquals(map.apply(1).values(), map.apply(2).values());
    }
  }

  @Test
  void anEntrySetAndAnIdentitySetOfEntriesGiveOneAnswer() {
    Map<Object, Integer> map =
        new EquivalenceHashMap<>(Equivalence.identity(), Map.of("a", 1, "b", 1));
    Map<Object, Integer> entries = new EquivalenceHashMap<>(Equivalence.identity());
    entries.put(Map.entry("a", 1), 0);
    entries.put(Map.entry("a", 1), 0);
    assertUnequalBothWays(map.entrySet(), entries.keySet());
  }

  @Test
  void bulkRemovalRecognizesAMutatedElement() {
    for (Function<Map<?, ?>, Set<?>> view :
        List.<Function<Map<?, ?>, Set<?>>>of(Map::keySet, Map::entrySet)) {
      // The last map is read-only.
      for (int kind = 0; kind < 6; kind++) {
        List<Integer> key = Lists.newArrayList(1);
        Set<?> set = view.apply(mapsWith(key).get(kind).get());
        List<Object> first = List.of(set.iterator().next());
        key.add(2);
        assertTrue(set.retainAll(first));
        assertEquals(first, List.copyOf(set));
        assertTrue(set.removeAll(first) && set.isEmpty());
      }
    }
  }

  @Test
  void bulkRemovalIgnoresObjectsOfAnotherShape() {
    MultiKeyMap2<String, String, Integer> map =
        MultiKeyMap2.create(caseInsensitive(), caseInsensitive());
    map.put("a", "b", 1);
    List<Object> mixed =
        Arrays.asList("a", null, new Key2<>(1, 2), new Key3<>("a", "b", "c"), new Key2<>("A", "B"));
    assertFalse(map.asMap().keySet().retainAll(mixed));
    assertFalse(map.asMap().entrySet().removeAll(mixed));
  }

  @Test
  void nestedValuesAreComparedOnce() {
    Probe<String> probe = new Probe<>(caseInsensitive());
    Supplier<Object> nest =
        () ->
            Stream.<Object>iterate(
                    1,
                    inner ->
                        new EquivalenceHashMap<String, Object>(probe, Map.of("k".repeat(2), inner)))
                .skip(12)
                .findFirst()
                .orElseThrow();
    assertEquals(nest.get(), nest.get());
    assertEquals(12, probe.comparisons);
  }

  @Test
  void aNaturalSetAsksOneOfOursThatIsStricter() {
    Set<Object> natural = new EquivalenceHashSet<>();
    Set<Object> byIdentity = new EquivalenceHashSet<>(Equivalence.identity());
    natural.add(Arrays.asList(1, 2));
    byIdentity.add(Arrays.asList(1, 2));
    assertTrue(natural.containsAll(byIdentity));
    assertFalse(natural.equals(byIdentity) || byIdentity.equals(natural));
  }
}
