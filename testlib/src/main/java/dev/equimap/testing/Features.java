package dev.equimap.testing;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.FeatureUtil;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills in the features that the user left unsaid, since Guava tests that those are refused. */
final class Features {
  private final Settings settings;
  private final boolean isMap;
  private final Set<Feature<?>> all;

  private Features(Settings settings) {
    this.settings = settings;
    this.isMap = settings.isMap;
    this.all = FeatureUtil.addImpliedFeatures(new LinkedHashSet<>(settings.features));
  }

  /** Returns the declared features, those that the collection shows, and all that they imply. */
  static Set<Feature<?>> of(Settings settings, Samples samples, Probes probes) {
    Features features = new Features(settings);
    if (features.all.stream().noneMatch(CollectionSize.class::isInstance)) {
      features.all.add(CollectionSize.ANY);
    }
    if (settings.takesOneKey()) {
      features.addUndeclared(Map.entry(samples.key(0, 0), samples.value(0)), probes);
    }
    if (settings.accessOrder) {
      // To Guava, a known order is one that reads do not change. AccessOrderCheck stands in.
      features.all.remove(CollectionFeature.KNOWN_ORDER);
    }
    return FeatureUtil.addImpliedFeatures(features.all);
  }

  static Feature<?> nullKeys(boolean isMap) {
    return isMap ? MapFeature.ALLOWS_NULL_KEYS : CollectionFeature.ALLOWS_NULL_VALUES;
  }

  private void addUndeclared(Map.Entry<Object, Object> entry, Probes probes) {
    if (settings.fillable
        && !all.contains(isMap ? MapFeature.SUPPORTS_PUT : CollectionFeature.SUPPORTS_ADD)) {
      all.add(isMap ? MapFeature.GENERAL_PURPOSE : CollectionFeature.GENERAL_PURPOSE);
    }
    boolean removes =
        all.contains(MapFeature.GENERAL_PURPOSE)
            || all.contains(MapFeature.SUPPORTS_REMOVE)
            || all.contains(CollectionFeature.SUPPORTS_REMOVE);
    if (removes
        && probes.attempt(
            "keySet.iterator.remove",
            () ->
                !(Faults.of(() -> removeByIterator(settings.create(List.of(entry)).keys()))
                    instanceof UnsupportedOperationException),
            true)) {
      all.add(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
    }
    if (all.stream().noneMatch(feature -> feature.toString().contains("NULL"))) {
      if (probes.attemptKey("null", () -> takes(null, entry.getValue()), false)) {
        all.add(nullKeys(isMap));
      }
      if (isMap
          && probes.attemptKey("with a null value", () -> takes(entry.getKey(), null), false)) {
        all.add(MapFeature.ALLOWS_NULL_VALUES);
      }
    }
    if (!settings.fillable
        && settings.features.isEmpty()
        && !Faults.succeeds(() -> settings.create(List.of(entry, entry)))) {
      all.add(
          isMap
              ? MapFeature.REJECTS_DUPLICATES_AT_CREATION
              : CollectionFeature.REJECTS_DUPLICATES_AT_CREATION);
    }
  }

  private static void removeByIterator(Set<Object> keys) {
    Iterator<Object> iterator = keys.iterator();
    iterator.next();
    iterator.remove();
  }

  private boolean takes(@Nullable Object key, @Nullable Object value) {
    return Faults.succeeds(() -> settings.create(List.of(Subject.entry(key, value))));
  }
}
