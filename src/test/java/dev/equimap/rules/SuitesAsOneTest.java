package dev.equimap.rules;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.multikey.Key2;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.support.Suites;
import dev.equimap.testing.MapConformance;
import dev.equimap.testing.SetConformance;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Gives mutation testing the conformance suites, each as a single test. */
@EnabledIfSystemProperty(named = "equimap.pit", matches = "true")
class SuitesAsOneTest {
  @Test
  void map() {
    assertPasses(
        MapConformance.of(EquivalenceHashMap<String, String>::new)
            .features(Suites.mapFeatures(MapFeature.ALLOWS_NULL_KEYS))
            .suite());
  }

  @Test
  void set() {
    assertPasses(
        SetConformance.of(() -> new EquivalenceHashSet<String>(caseInsensitive()))
            .equivalence(caseInsensitive())
            .suite());
  }

  @Test
  void compositeKeys() {
    assertPasses(
        MapConformance.of(
                () ->
                    NestedKeyMap2.<String, String, String>create(
                            caseInsensitive(), caseInsensitive())
                        .asMap())
            .equivalence(Suites.wholeKeys(caseInsensitive()))
            .keyGroups(Suites.keys(caseInsensitive(), (number, word) -> new Key2<>(word, word)))
            .features(Suites.mapFeatures())
            .suite());
  }

  private static void assertPasses(DynamicNode suite) {
    assertTrue(Suites.runAll(suite) > 100);
  }
}
