package dev.equimap.nested;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.support.Suites;
import dev.equimap.testing.MapConformance;
import dev.equimap.testing.SetConformance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("one-jdk")
class ConformanceTest {
  private static final Equivalence<Object> PLAIN = Equivalence.equals();

  /**
   * Each map with a sibling that the suites have made. No call through another branch may touch it.
   */
  private final Queue<NestedKeyMap<String, String>> withSiblings = new ConcurrentLinkedQueue<>();

  private NestedKeyMap<String, String> withSibling(Equivalence<? super String> eq) {
    NestedKeyMap<String, String> map = NestedKeyMap.create(eq);
    map.put("sibling", "x", "untouched");
    withSiblings.add(map);
    return map;
  }

  /** Runs after all the dynamic tests of one factory. */
  @AfterEach
  void everySiblingIsUntouched() {
    assertFalse(withSiblings.isEmpty());
    for (NestedKeyMap<String, String> map : withSiblings) {
      assertEquals("{[x]=untouched}", map.at("sibling").toString());
      assertEquals(map.at("a").size() + 1, map.size());
    }
  }

  // Each key has a first part of its own, so that order by branch is insertion order.
  @TestFactory
  Stream<DynamicNode> maps() {
    Equivalence<CharSequence> eq = Equivalences.caseInsensitive();
    return Stream.of(
        suite(
            PLAIN,
            () -> NestedKeyMap.<String, String>create().asMap(),
            (number, word) -> Arrays.asList(word, null, "c").subList(0, 1 + number % 3)),
        suite(
            eq,
            () -> NestedKeyMap.<String, String>create(eq).asMap(),
            (number, word) -> Arrays.asList(word, null, "c").subList(0, 1 + number % 3)),
        suite(
            eq,
            () -> withSibling(eq).at("a").at("b").asMap(),
            (number, word) -> List.of(word, word)),
        suite(
            eq,
            () -> NestedKeyMap2.<String, Integer, String>create(eq, PLAIN).asMap(),
            (number, word) -> new Key2<>(word, null)),
        suite(
            eq,
            () -> NestedKeyMap3.<String, Integer, String, String>create(eq, PLAIN, eq).asMap(),
            (number, word) -> new Key3<>(word, number, word)),
        suite(
            eq,
            () ->
                NestedKeyMap3.<Long, String, Integer, String>create(PLAIN, eq, PLAIN)
                    .at(1L)
                    .asMap(),
            (number, word) -> new Key2<>(word, 0)),
        MapConformance.of(
                () ->
                    NestedKeyMap3.<Long, Long, String, String>create(PLAIN, PLAIN, eq)
                        .at(1L)
                        .at(2L))
            .equivalence(eq)
            .features(Suites.mapFeatures(MapFeature.ALLOWS_NULL_KEYS))
            .suite());
  }

  @TestFactory
  Stream<DynamicNode> pathsThatShareBranchesAndHoldEachOther() {
    return Suites.underBothEqualities(
        eq -> {
          List<List<String>> words = Suites.words(eq);
          List<List<List<String>>> groups = new ArrayList<>();
          for (int number = 0; number < 60; number++) {
            List<List<String>> spellings = new ArrayList<>();
            for (int spelling = 0; spelling < 2; spelling++) {
              List<String> path = new ArrayList<>();
              for (int rest = number; rest > 0; rest = (rest - 1) / 3) {
                path.add(words.get(rest % 3).get(spelling));
              }
              spellings.add(path);
            }
            groups.add(spellings);
          }
          return MapConformance.of(() -> withSibling(eq).at("a").asMap())
              .equivalence(Suites.wholeKeys(eq))
              .keyGroups(groups)
              .features(
                  MapFeature.GENERAL_PURPOSE,
                  MapFeature.ALLOWS_NULL_VALUES,
                  MapFeature.ALLOWS_ANY_NULL_QUERIES,
                  CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
              .suite();
        });
  }

  @TestFactory
  Stream<DynamicNode> keys() {
    return Suites.underBothEqualities(
        eq ->
            SetConformance.<String>ofElements(
                    parts -> {
                      NestedKeyMap<String, String> branch = withSibling(eq).at("a");
                      parts.forEach(part -> branch.put(part, "x", "1"));
                      parts.forEach(part -> branch.put(part, "y", "2"));
                      return branch.keys();
                    })
                .equivalence(eq)
                .features(
                    CollectionFeature.REMOVE_OPERATIONS,
                    CollectionFeature.ALLOWS_NULL_VALUES,
                    CollectionFeature.KNOWN_ORDER,
                    CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .suite());
  }

  private static <K> DynamicNode suite(
      Equivalence<?> eq, Supplier<Map<K, String>> factory, BiFunction<Integer, String, K> key) {
    return MapConformance.of(factory)
        .equivalence(Suites.wholeKeys(eq))
        .keyGroups(Suites.keys(eq, key))
        .features(Suites.mapFeatures())
        .suite();
  }
}
