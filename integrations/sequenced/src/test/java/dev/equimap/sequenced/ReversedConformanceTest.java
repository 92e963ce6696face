package dev.equimap.sequenced;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.testing.GuavaSuites;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Guava's suites on the reversed views. A view that adds does so at its own front. */
class ReversedConformanceTest {
  private static final List<Feature<?>> VIEW =
      List.of(
          CollectionSize.ANY,
          CollectionFeature.ALLOWS_NULL_VALUES,
          CollectionFeature.REMOVE_OPERATIONS,
          CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
          CollectionFeature.KNOWN_ORDER);

  private static SequencedMap<String, String> reversedMap() {
    return new LinkedEquivalenceHashMap<String, String>().reversed();
  }

  @TestFactory
  DynamicNode map() {
    return GuavaSuites.toDynamicNode(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    SequencedMap<String, String> map = reversedMap();
                    for (Map.Entry<String, String> entry : entries) {
                      if (map.containsKey(entry.getKey())) {
                        map.put(entry.getKey(), entry.getValue());
                      } else {
                        map.putLast(entry.getKey(), entry.getValue());
                      }
                    }
                    return map;
                  }
                })
            .named("reversed map")
            .withFeatures(
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionFeature.KNOWN_ORDER,
                CollectionSize.ANY)
            .createTestSuite());
  }

  @TestFactory
  List<DynamicNode> sets() {
    return List.of(
        setSuite(
            "reversed set",
            elements -> {
              SequencedSet<String> set = new LinkedEquivalenceHashSet<String>().reversed();
              elements.forEach(set::addLast);
              return set;
            },
            CollectionFeature.SUPPORTS_ADD),
        setSuite(
            "reversed keys",
            elements -> {
              SequencedMap<String, String> map = new LinkedEquivalenceHashMap<>();
              elements.forEach(key -> map.putFirst(key, ""));
              return map.sequencedKeySet().reversed();
            }));
  }

  private static DynamicNode setSuite(
      String name, Function<Set<String>, Set<String>> factory, Feature<?>... more) {
    return GuavaSuites.toDynamicNode(
        SetTestSuiteBuilder.using(
                new TestStringSetGenerator() {
                  @Override
                  protected Set<String> create(String[] elements) {
                    return factory.apply(new LinkedHashSet<>(Arrays.asList(elements)));
                  }
                })
            .named(name)
            .withFeatures(VIEW)
            .withFeatures(more)
            .createTestSuite());
  }

  @TestFactory
  DynamicNode values() {
    return GuavaSuites.toDynamicNode(
        CollectionTestSuiteBuilder.using(
                new TestStringCollectionGenerator() {
                  @Override
                  protected Collection<String> create(String[] values) {
                    SequencedMap<Integer, String> map = new LinkedEquivalenceHashMap<>();
                    Arrays.asList(values).forEach(value -> map.putFirst(map.size(), value));
                    return map.sequencedValues().reversed();
                  }
                })
            .named("reversed values")
            .withFeatures(VIEW)
            .createTestSuite());
  }
}
