package dev.equimap.collect;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.support.Suites;
import dev.equimap.testing.MapConformance;
import dev.equimap.testing.SetConformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class ImmutableConformanceTest {
  @TestFactory
  Stream<DynamicNode> map() {
    return Suites.underBothEqualities(
        equivalence ->
            MapConformance.<String, String>ofEntries(
                    entries -> {
                      ImmutableEquivalenceMap.Builder<String, String> builder =
                          ImmutableEquivalenceMap.builder(equivalence);
                      entries.forEach(entry -> builder.put(entry.getKey(), entry.getValue()));
                      return builder.buildOrThrow();
                    })
                .equivalence(equivalence)
                .features(
                    MapFeature.ALLOWS_NULL_KEYS,
                    MapFeature.ALLOWS_NULL_VALUES,
                    MapFeature.ALLOWS_ANY_NULL_QUERIES,
                    MapFeature.REJECTS_DUPLICATES_AT_CREATION,
                    CollectionFeature.KNOWN_ORDER,
                    CollectionFeature.SERIALIZABLE)
                .suite());
  }

  @TestFactory
  Stream<DynamicNode> set() {
    return Suites.underBothEqualities(
        equivalence ->
            SetConformance.<String>ofElements(
                    elements -> ImmutableEquivalenceSet.copyOf(equivalence, elements))
                .equivalence(equivalence)
                .features(
                    CollectionFeature.ALLOWS_NULL_VALUES,
                    CollectionFeature.KNOWN_ORDER,
                    CollectionFeature.SERIALIZABLE)
                .suite());
  }
}
