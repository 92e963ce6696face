package dev.equimap.collect;

import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.testers.CollectionAddAllTester;
import com.google.common.collect.testing.testers.CollectionAddTester;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Suites;
import dev.equimap.testing.GuavaSuites;
import dev.equimap.testing.MapConformance;
import dev.equimap.testing.SetConformance;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class ConcurrentConformanceTest {
  @TestFactory
  Stream<DynamicNode> map() {
    return Suites.underBothEqualities(
        equivalence ->
            MapConformance.of(() -> new ConcurrentEquivalenceHashMap<String, String>(equivalence))
                .equivalence(equivalence)
                .features(CollectionFeature.SERIALIZABLE)
                .suite());
  }

  @TestFactory
  Stream<DynamicNode> keySet() {
    return Suites.underBothEqualities(
        equivalence ->
            SetConformance.of(() -> ConcurrentEquivalenceHashMap.<String>newKeySet(equivalence))
                .equivalence(equivalence)
                .features(CollectionFeature.SERIALIZABLE)
                .suite());
  }

  @TestFactory
  DynamicNode guavasConcurrentMapSuite() {
    return GuavaSuites.toDynamicNode(
        ConcurrentMapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    // It wraps every key, and hashes as Guava expects.
                    Map<String, String> map =
                        new ConcurrentEquivalenceHashMap<>(
                            Equivalences.of(String::equals, String::hashCode));
                    Arrays.stream(entries)
                        .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                    return map;
                  }
                })
            .named("concurrent")
            .withFeatures(
                MapFeature.GENERAL_PURPOSE,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionSize.ANY)
            // The entry set adds, as ConcurrentHashMap's does. ConcurrentEquivalenceHashMapTest
            // tests that.
            .suppressing(
                CollectionAddTester.getAddUnsupportedNotPresentMethod(),
                CollectionAddAllTester.getAddAllUnsupportedNonePresentMethod(),
                CollectionAddAllTester.getAddAllUnsupportedSomePresentMethod())
            .createTestSuite());
  }
}
