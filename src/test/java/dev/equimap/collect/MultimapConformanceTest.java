package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.google.ListMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.SetMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.TestStringListMultimapGenerator;
import com.google.common.collect.testing.google.TestStringSetMultimapGenerator;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Suites;
import dev.equimap.testing.GuavaSuites;
import dev.equimap.testing.SetConformance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("one-jdk")
class MultimapConformanceTest {
  /**
   * The second is not natural equality, so every view is wrapped, yet it hashes as Guava expects.
   */
  static final List<Equivalence<? super String>> EQUIVALENCES =
      List.of(Equivalence.equals(), Equivalences.by(Same.INSTANCE));

  enum Same implements Function<String, String> {
    INSTANCE;

    @Override
    public String apply(String text) {
      return text;
    }
  }

  private static final Feature<?>[] FEATURES =
      Suites.mapFeatures(
          MapFeature.ALLOWS_NULL_KEYS, CollectionFeature.SERIALIZABLE, CollectionSize.ANY);

  private static <M extends Multimap<String, String>> M fill(
      M multimap, Map.Entry<String, String>[] entries) {
    Arrays.stream(entries).forEach(entry -> multimap.put(entry.getKey(), entry.getValue()));
    return multimap;
  }

  /** Entries stand together by key. */
  private static Iterable<Map.Entry<String, String>> byKey(
      List<Map.Entry<String, String>> inserted) {
    List<String> keys = Lists.transform(inserted, Map.Entry::getKey);
    return inserted.stream()
        .sorted(Comparator.comparingInt(entry -> keys.indexOf(entry.getKey())))
        .toList();
  }

  @TestFactory
  Stream<DynamicNode> listMultimap() {
    return EQUIVALENCES.stream()
        .map(MultimapConformanceTest::listSuite)
        .map(GuavaSuites::toDynamicNode);
  }

  private static TestSuite listSuite(Equivalence<? super String> equivalence) {
    return ListMultimapTestSuiteBuilder.using(
            new TestStringListMultimapGenerator() {
              @Override
              protected ListMultimap<String, String> create(Map.Entry<String, String>[] entries) {
                return fill(EquivalenceMultimaps.listMultimap(equivalence), entries);
              }

              @Override
              public Iterable<Map.Entry<String, String>> order(
                  List<Map.Entry<String, String>> inserted) {
                return byKey(inserted);
              }
            })
        .named(equivalence.toString().replaceAll("[()]", " "))
        .withFeatures(FEATURES)
        .createTestSuite();
  }

  @TestFactory
  Stream<DynamicNode> setMultimap() {
    return EQUIVALENCES.stream()
        .map(MultimapConformanceTest::setSuite)
        .map(GuavaSuites::toDynamicNode);
  }

  private static TestSuite setSuite(Equivalence<? super String> equivalence) {
    return SetMultimapTestSuiteBuilder.using(
            new TestStringSetMultimapGenerator() {
              @Override
              protected SetMultimap<String, String> create(Map.Entry<String, String>[] entries) {
                return fill(EquivalenceMultimaps.setMultimap(equivalence, equivalence), entries);
              }

              @Override
              public Iterable<Map.Entry<String, String>> order(
                  List<Map.Entry<String, String>> inserted) {
                return byKey(inserted);
              }
            })
        .named(equivalence.toString().replaceAll("[()]", " "))
        .withFeatures(FEATURES)
        .createTestSuite();
  }

  /** Guava's suites use each key in one spelling, so the kit tries the views with several. */
  @TestFactory
  Stream<DynamicNode> viewsWithSeveralSpellings() {
    Equivalence<CharSequence> anyCase = Equivalences.caseInsensitive();
    Supplier<Multimap<String, String>> lists = () -> EquivalenceMultimaps.listMultimap(anyCase);
    Supplier<Multimap<String, String>> sets =
        () -> EquivalenceMultimaps.setMultimap(anyCase, anyCase);
    Stream<DynamicNode> keys =
        Stream.of(lists, sets)
            .map(
                multimaps ->
                    SetConformance.<String>ofElements(
                            elements -> {
                              Multimap<String, String> multimap = multimaps.get();
                              elements.forEach(key -> multimap.putAll(key, List.of("x", "y")));
                              return multimap.keySet();
                            })
                        .equivalence(anyCase)
                        .features(
                            CollectionFeature.REMOVE_OPERATIONS,
                            CollectionFeature.ALLOWS_NULL_VALUES,
                            CollectionFeature.KNOWN_ORDER)
                        .suite());
    DynamicNode values =
        SetConformance.<String>of(() -> (Set<String>) sets.get().get("Key"))
            .equivalence(anyCase)
            .features(
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.KNOWN_ORDER)
            .suite();
    return Stream.concat(keys, Stream.of(values));
  }
}
