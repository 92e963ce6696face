package dev.equimap.testing;

import static com.google.common.testing.SerializableTester.reserialize;
import static dev.equimap.testing.UnusableSettings.checkUsable;

import com.google.common.collect.Lists;
import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentNavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.SortedMapTestSuiteBuilder;
import com.google.common.collect.testing.SortedSetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.TestSortedMapGenerator;
import com.google.common.collect.testing.TestSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import junit.framework.TestSuite;
import org.jspecify.annotations.Nullable;

/** Hands a plan to the suite builder of Guava's that fits the collection's interfaces. */
final class GuavaPlan {
  /** Five samples, and two keys each below and above them for the views of a range. */
  static final int KEYS_OF_SORTED_SUITES = 9;

  private final Plan plan;
  private final Subject specimen;
  private final @Nullable Comparator<Object> sortOrder;
  private final List<Entry<Object, Object>> entries;

  /** In order, or empty if no sorted suite can run. */
  private final List<Entry<Object, Object>> outerEntries;

  GuavaPlan(Plan plan) {
    this.plan = plan;
    specimen = plan.specimen();
    sortOrder = plan.sortOrder();
    List<Object> keys = new ArrayList<>(plan.samples().forGuava(KEYS_OF_SORTED_SUITES));
    if (sortOrder != null
        && plan.quirks().isEmpty()
        && keys.size() == KEYS_OF_SORTED_SUITES
        && plan.settings().takesAnySize()) {
      keys.sort(sortOrder);
      entries = entriesOf(keys, 4, 2, 6, 3, 5);
      outerEntries = entriesOf(keys, 0, 1, 7, 8);
    } else {
      entries = entriesOf(keys, 0, 1, 2, 3, 4);
      outerEntries = List.of();
    }
  }

  private List<Entry<Object, Object>> entriesOf(List<Object> keys, int... positions) {
    return IntStream.range(0, positions.length)
        .mapToObj(i -> Map.entry(keys.get(positions[i]), plan.samples().value(i)))
        .toList();
  }

  TestSuite suite() {
    if (plan.has(CollectionFeature.SERIALIZABLE)) {
      for (Entry<Object, Object> entry : entries) {
        checkSurvivesSerialization(entry.getKey());
        checkSurvivesSerialization(entry.getValue());
      }
    }
    return suite(!lacksNavigableRanges());
  }

  /**
   * Returns the suite that is given up because a set's range is not navigable, or an empty one.
   * Guava cannot even build it for such a map.
   */
  TestSuite forgoneSuite() {
    return !plan.isMap() && lacksNavigableRanges()
        ? suite(/* navigableRanges= */ true)
        : new TestSuite();
  }

  private TestSuite suite(boolean navigableRanges) {
    return builder(navigableRanges)
        .named("Guava's suite")
        .withFeatures(plan.quirks().isEmpty() ? plan.features() : SteadyViews.features(plan))
        .createTestSuite();
  }

  private FeatureSpecificTestSuiteBuilder<?, ?> builder(boolean navigableRanges) {
    Object collection = specimen.collection;
    if (outerEntries.isEmpty()) {
      if (collection instanceof ConcurrentMap && plan.quirks().isEmpty()) {
        return ConcurrentMapTestSuiteBuilder.using(new MapGenerator());
      }
      return plan.isMap()
          ? MapTestSuiteBuilder.using(new MapGenerator())
          : SetTestSuiteBuilder.using(new SetGenerator());
    }
    // Guava's suites for navigable collections cast the key set and the ranges, which need not be.
    boolean navigableKeys = specimen.keys() instanceof NavigableSet && navigableRanges;
    if (collection instanceof ConcurrentNavigableMap && navigableKeys) {
      return ConcurrentNavigableMapTestSuiteBuilder.using(new SortedMapGenerator());
    } else if (collection instanceof NavigableMap && navigableKeys) {
      return NavigableMapTestSuiteBuilder.using(new SortedMapGenerator());
    } else if (collection instanceof NavigableSet && navigableKeys) {
      return NavigableSetTestSuiteBuilder.using(new SortedSetGenerator());
    }
    return plan.isMap()
        ? SortedMapTestSuiteBuilder.using(new SortedMapGenerator())
        : SortedSetTestSuiteBuilder.using(new SortedSetGenerator());
  }

  private boolean lacksNavigableRanges() {
    if (outerEntries.isEmpty() || !(specimen.keys() instanceof NavigableSet)) {
      return false;
    }
    Object key = entries.get(0).getKey();
    try {
      return !Stream.of(RangeWrites.Range.values())
          .map(range -> range.of(specimen, key, key).collection)
          .allMatch(view -> view instanceof NavigableMap || view instanceof NavigableSet);
    } catch (RuntimeException fault) {
      return false;
    }
  }

  private static void checkSurvivesSerialization(Object sample) {
    checkUsable(
        sample instanceof Serializable && sample.equals(reserialize(sample)),
        "Guava's SERIALIZABLE tests need samples that equal their serialized copies, and %s does not",
        Text.of(sample));
  }

  private <T> List<T> inOrder(List<T> inserted, Function<T, Object> keyOf) {
    List<T> ordered = new ArrayList<>(inserted);
    if (sortOrder != null) {
      ordered.sort(Comparator.comparing(keyOf, sortOrder));
    }
    return ordered;
  }

  private static <T> SampleElements<T> five(List<T> list) {
    return new SampleElements<>(list.get(0), list.get(1), list.get(2), list.get(3), list.get(4));
  }

  private List<Object> keys() {
    return Lists.transform(entries, Entry::getKey);
  }

  private Object make(List<Entry<Object, Object>> contents) {
    Subject subject = plan.settings().create(contents);
    return plan.quirks().isEmpty() ? subject.collection : SteadyViews.around(subject, plan);
  }

  private class MapGenerator implements TestMapGenerator<Object, Object> {
    @Override
    public SampleElements<Entry<Object, Object>> samples() {
      return five(entries);
    }

    @Override
    public Map<Object, Object> create(Object... contents) {
      return Subject.cast(make(Subject.cast(Arrays.asList(contents))));
    }

    @Override
    public Entry<Object, Object>[] createArray(int length) {
      return Subject.cast(new Entry<?, ?>[length]);
    }

    @Override
    public Object[] createKeyArray(int length) {
      return new Object[length];
    }

    @Override
    public Object[] createValueArray(int length) {
      return new Object[length];
    }

    @Override
    public Iterable<Entry<Object, Object>> order(List<Entry<Object, Object>> inserted) {
      return inOrder(inserted, Entry::getKey);
    }
  }

  private class SetGenerator implements TestSetGenerator<Object> {
    @Override
    public SampleElements<Object> samples() {
      return five(keys());
    }

    @Override
    public Set<Object> create(Object... elements) {
      return Subject.cast(
          make(Arrays.stream(elements).map(each -> Subject.entry(each, Subject.PRESENT)).toList()));
    }

    @Override
    public Object[] createArray(int length) {
      return new Object[length];
    }

    @Override
    public Iterable<Object> order(List<Object> inserted) {
      return inOrder(inserted, element -> element);
    }
  }

  private final class SortedMapGenerator extends MapGenerator
      implements TestSortedMapGenerator<Object, Object> {
    @Override
    public SortedMap<Object, Object> create(Object... contents) {
      return (SortedMap<Object, Object>) super.create(contents);
    }

    @Override
    public Entry<Object, Object> belowSamplesLesser() {
      return outerEntries.get(0);
    }

    @Override
    public Entry<Object, Object> belowSamplesGreater() {
      return outerEntries.get(1);
    }

    @Override
    public Entry<Object, Object> aboveSamplesLesser() {
      return outerEntries.get(2);
    }

    @Override
    public Entry<Object, Object> aboveSamplesGreater() {
      return outerEntries.get(3);
    }
  }

  private final class SortedSetGenerator extends SetGenerator
      implements TestSortedSetGenerator<Object> {
    @Override
    public SortedSet<Object> create(Object... contents) {
      return (SortedSet<Object>) super.create(contents);
    }

    @Override
    public Object belowSamplesLesser() {
      return outerEntries.get(0).getKey();
    }

    @Override
    public Object belowSamplesGreater() {
      return outerEntries.get(1).getKey();
    }

    @Override
    public Object aboveSamplesLesser() {
      return outerEntries.get(2).getKey();
    }

    @Override
    public Object aboveSamplesGreater() {
      return outerEntries.get(3).getKey();
    }
  }
}
