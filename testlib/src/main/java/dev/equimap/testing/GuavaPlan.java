package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.testing.SerializableTester.reserialize;

import com.google.common.collect.Lists;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.function.Function;
import junit.framework.TestSuite;

/** Hands a plan to Guava's suite builders. */
final class GuavaPlan {
  private final Plan plan;
  private final List<Entry<Object, Object>> entries;

  GuavaPlan(Plan plan) {
    this.plan = plan;
    this.entries = plan.samples().forGuava();
  }

  TestSuite suite() {
    if (plan.has(CollectionFeature.SERIALIZABLE)) {
      for (Entry<Object, Object> entry : entries) {
        checkSurvivesSerialization(entry.getKey());
        checkSurvivesSerialization(entry.getValue());
      }
    }
    FeatureSpecificTestSuiteBuilder<?, ?> builder =
        plan.isMap()
            ? MapTestSuiteBuilder.using(new MapGenerator())
            : SetTestSuiteBuilder.using(new SetGenerator());
    return builder.named("Guava's suite").withFeatures(plan.features()).createTestSuite();
  }

  private static void checkSurvivesSerialization(Object sample) {
    checkArgument(
        sample instanceof Serializable && sample.equals(reserialize(sample)),
        "Guava's SERIALIZABLE tests need samples that equal their serialized copies, and %s does not",
        Text.of(sample));
  }

  private <T> List<T> inOrder(List<T> inserted, Function<T, Object> keyOf) {
    Comparator<Object> sortOrder = plan.create(1, 0).sortOrder();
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

  private final class MapGenerator implements TestMapGenerator<Object, Object> {
    @Override
    public SampleElements<Entry<Object, Object>> samples() {
      return five(entries);
    }

    @Override
    public Map<Object, Object> create(Object... contents) {
      return Subject.cast(plan.factory().apply(Subject.cast(Arrays.asList(contents))));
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

  private final class SetGenerator implements TestSetGenerator<Object> {
    @Override
    public SampleElements<Object> samples() {
      return five(keys());
    }

    @Override
    public Set<Object> create(Object... elements) {
      return Subject.cast(
          plan.factory()
              .apply(
                  Arrays.stream(elements)
                      .map(each -> Subject.entry(each, Subject.PRESENT))
                      .toList()));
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
}
