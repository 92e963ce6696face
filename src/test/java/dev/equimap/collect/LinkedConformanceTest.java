package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import dev.equimap.support.Suites;
import dev.equimap.testing.MapConformance;
import dev.equimap.testing.SetConformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class LinkedConformanceTest {
  @TestFactory
  Stream<DynamicNode> conformance() {
    return Stream.of(
        MapConformance.of(() -> new LinkedEquivalenceHashMap<String, String>(caseInsensitive()))
            .equivalence(caseInsensitive())
            .features(
                Suites.mapFeatures(MapFeature.ALLOWS_NULL_KEYS, CollectionFeature.SERIALIZABLE))
            .suite(),
        SetConformance.of(() -> new LinkedEquivalenceHashSet<String>(caseInsensitive()))
            .equivalence(caseInsensitive())
            .features(
                SetFeature.GENERAL_PURPOSE,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE)
            .suite());
  }
}
