package dev.equimap.testing;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.FeatureUtil;
import com.google.common.collect.testing.features.MapFeature;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
    List<? extends List<?>> keys = keyGroups == null ? KeyGroups.fitting(equivalence) : keyGroups;
    if (keys == null) {
      throw new IllegalArgumentException(
          "no ready-made keys fit " + equivalence + ": give key groups");
    }
    Samples samples = samplesWith(keys);
    Set<Feature<?>> all = FeatureUtil.addImpliedFeatures(new LinkedHashSet<>(features));
    if (all.stream().noneMatch(CollectionSize.class::isInstance)) {
      all.add(CollectionSize.ANY);
    }
    if (takesOneKey()) {
      addUndeclared(all, samples);
    }
    FeatureUtil.addImpliedFeatures(all);
    if (all.contains(nullKeys())) {
      samples.addNullKey();
    }
    return new Plan(isMap, factory, samples, all);
  }

  private Feature<?> nullKeys() {
    return isMap ? MapFeature.ALLOWS_NULL_KEYS : CollectionFeature.ALLOWS_NULL_VALUES;
  }

  private boolean takesOneKey() {
    return features.contains(CollectionSize.ANY)
        || features.contains(CollectionSize.ONE)
        || features.stream().noneMatch(CollectionSize.class::isInstance);
  }

  /** Finds values that the collection takes, since types are erased. */
  private Samples samplesWith(List<? extends List<?>> keyGroups) {
    ClassCastException refusal = null;
    for (List<?> candidates : values == null ? READY_MADE_VALUES : List.<List<?>>of(values)) {
      Samples samples = new Samples(equivalence, keyGroups, candidates);
      try {
        if (takesOneKey()) {
          tryTypes(samples);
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

  // Any method that a subclass overrides with its own types may be the only one that casts.
  private void tryTypes(Samples samples) {
    Plan bare = new Plan(isMap, factory, samples, Set.of());
    for (Operation operation : isMap ? Operations.ofMaps() : Operations.ofSets()) {
      Subject subject = bare.create(1, 0);
      try {
        Step step = new Step(operation, 0, 0, 0, 0);
        var unused =
            operation.call().apply(subject, new Model(samples, isMap, 1).realArguments(step));
      } catch (RuntimeException e) {
        // All other failures are for the suite to report, as is this one with the user's values.
        if (e instanceof ClassCastException && values == null && isMap) {
          throw e;
        }
      }
    }
  }

  /** Guava tests that whatever is not declared is refused, which few users mean to ask. */
  private void addUndeclared(Set<Feature<?>> all, Samples samples) {
    Map.Entry<Object, Object> entry = Map.entry(samples.key(0, 0), samples.value(0));
    if (fillable
        && !all.contains(isMap ? MapFeature.SUPPORTS_PUT : CollectionFeature.SUPPORTS_ADD)) {
      all.add(isMap ? MapFeature.GENERAL_PURPOSE : CollectionFeature.GENERAL_PURPOSE);
    }
    boolean removes =
        all.contains(MapFeature.GENERAL_PURPOSE)
            || all.contains(MapFeature.SUPPORTS_REMOVE)
            || all.contains(CollectionFeature.SUPPORTS_REMOVE);
    if (removes
        && succeeds(
            () -> new Subject(factory.apply(List.of(entry))).keys().removeIf(key -> true))) {
      all.add(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
    }
    if (all.stream().noneMatch(feature -> feature.toString().contains("NULL"))) {
      if (takes(null, entry.getValue())) {
        all.add(nullKeys());
      }
      if (isMap && takes(entry.getKey(), null)) {
        all.add(MapFeature.ALLOWS_NULL_VALUES);
      }
    }
    if (!fillable && features.isEmpty() && !succeeds(() -> factory.apply(List.of(entry, entry)))) {
      all.add(
          isMap
              ? MapFeature.REJECTS_DUPLICATES_AT_CREATION
              : CollectionFeature.REJECTS_DUPLICATES_AT_CREATION);
    }
  }

  private boolean takes(@Nullable Object key, @Nullable Object value) {
    return succeeds(() -> factory.apply(List.of(Subject.entry(key, value))));
  }

  private static boolean succeeds(Supplier<Object> attempt) {
    try {
      return attempt.get() != null;
    } catch (RuntimeException refused) {
      return false;
    }
  }
}
