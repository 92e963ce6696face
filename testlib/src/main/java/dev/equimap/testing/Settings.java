package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.FeatureUtil;
import com.google.common.collect.testing.features.MapFeature;
import java.util.AbstractMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the user said of a map or a set, and the defaults for the rest. */
final class Settings {
  private static final List<List<?>> READY_MADE_VALUES =
      List.of(
          List.of("v1", "v2", "v3", "v4", "v5"),
          List.of(1001, 1002, 1003, 1004, 1005),
          List.of(1001L, 1002L, 1003L, 1004L, 1005L));

  private final boolean isMap;
  private final boolean fillable;
  private final Function<List<Map.Entry<Object, Object>>, Object> factory;

  Equivalence<Object> equivalence = Equivalence.equals();
  @Nullable List<? extends List<?>> keyGroups;
  @Nullable List<?> values;
  final Set<Feature<?>> features = new LinkedHashSet<>();
  final Set<String> skipped = new LinkedHashSet<>();
  long seed = 1;

  Settings(
      boolean isMap, boolean fillable, Function<List<Map.Entry<Object, Object>>, Object> factory) {
    this.isMap = isMap;
    this.fillable = fillable;
    this.factory = factory;
  }

  boolean isNatural() {
    return equivalence.equals(Equivalence.equals());
  }

  Plan plan() {
    List<? extends List<?>> groups = keyGroups == null ? KeyGroups.fitting(equivalence) : keyGroups;
    if (groups == null) {
      throw new IllegalArgumentException(
          "no ready-made keys fit " + equivalence + ": give key groups");
    }
    Samples samples = samplesWith(groups);
    Set<Feature<?>> all =
        new LinkedHashSet<>(features.isEmpty() ? defaultFeatures(samples) : features);
    if (all.stream().noneMatch(CollectionSize.class::isInstance)) {
      all.add(CollectionSize.ANY);
    }
    return new Plan(isMap, factory, samples, FeatureUtil.addImpliedFeatures(all));
  }

  /** Finds values that the collection takes, since types are erased. */
  private Samples samplesWith(List<? extends List<?>> groups) {
    ClassCastException refusal = null;
    for (List<?> candidates : values == null ? READY_MADE_VALUES : List.<List<?>>of(values)) {
      Samples samples = new Samples(equivalence, groups, candidates);
      try {
        if (features.isEmpty()
            || features.contains(CollectionSize.ANY)
            || features.contains(CollectionSize.ONE)) {
          requireNonNull(
              factory.apply(List.of(Map.entry(samples.key(0, 0), samples.value(0)))),
              "the factory returned null");
        }
        return samples;
      } catch (ClassCastException wrongType) {
        refusal = wrongType;
      }
    }
    throw new IllegalArgumentException(
        "the collection does not take the samples: give key groups and values of its types",
        refusal);
  }

  private Set<Feature<?>> defaultFeatures(Samples samples) {
    Set<Feature<?>> found = new LinkedHashSet<>();
    if (fillable) {
      found.add(isMap ? MapFeature.GENERAL_PURPOSE : CollectionFeature.GENERAL_PURPOSE);
      found.add(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
    }
    if (takes(null, samples.value(0))) {
      found.add(isMap ? MapFeature.ALLOWS_NULL_KEYS : CollectionFeature.ALLOWS_NULL_VALUES);
    }
    if (isMap && takes(samples.key(1, 0), null)) {
      found.add(MapFeature.ALLOWS_NULL_VALUES);
    }
    Map.Entry<Object, Object> entry = Map.entry(samples.key(0, 0), samples.value(0));
    if (!fillable && !takes(List.of(entry, entry))) {
      found.add(
          isMap
              ? MapFeature.REJECTS_DUPLICATES_AT_CREATION
              : CollectionFeature.REJECTS_DUPLICATES_AT_CREATION);
    }
    return found;
  }

  private boolean takes(@Nullable Object key, @Nullable Object value) {
    return takes(
        List.of(
            Subject.<Map.Entry<Object, Object>>cast(
                new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(
                    key, value))));
  }

  private boolean takes(List<Map.Entry<Object, Object>> entries) {
    try {
      return factory.apply(entries) != null;
    } catch (NullPointerException | IllegalArgumentException | IllegalStateException refused) {
      return false;
    }
  }
}
