package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of the collection under test with one type of key.
 *
 * @param label names the keys, and says if the collection is bounded
 * @param manySamples the same keys and many more, as far as the collection holds them
 * @param allSamples all keys that the collection takes, though it may not hold them at once
 * @param features the declared ones and all that they imply
 */
record Plan(
    String label,
    Settings settings,
    Samples samples,
    Samples manySamples,
    Samples allSamples,
    Set<Feature<?>> features,
    Set<Quirk> quirks) {
  Plan(String label, Settings settings, Samples samples, Set<Feature<?>> features) {
    this(label, settings, samples, samples, samples, features, Set.of());
  }

  boolean isMap() {
    return settings.isMap;
  }

  Plan with(Samples others) {
    return new Plan(label, settings, others, others, allSamples, features, quirks);
  }

  boolean has(Feature<?> feature) {
    return features.contains(feature);
  }

  boolean supports(Effect effect) {
    return switch (effect) {
      case READS, MAINTAINS -> true;
      case ADDS -> has(isMap() ? MapFeature.SUPPORTS_PUT : CollectionFeature.SUPPORTS_ADD);
      case REMOVES -> has(isMap() ? MapFeature.SUPPORTS_REMOVE : CollectionFeature.SUPPORTS_REMOVE);
      case ADDS_OR_REMOVES -> supports(Effect.ADDS) && supports(Effect.REMOVES);
      case REMOVES_BY_ITERATOR -> has(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
    };
  }

  /**
   * Returns the order that the collection promises, or null. A linked collection may implement a
   * sorted interface only for its first and last keys, and then refuses to make a range.
   */
  @Nullable Comparator<Object> sortOrder() {
    Subject specimen = specimen();
    Object key = samples.key(0, 0);
    if (!(specimen.collection instanceof SortedMap || specimen.collection instanceof SortedSet)
        || Faults.of(() -> RangeWrites.Range.HEAD.of(specimen, key, key))
            instanceof UnsupportedOperationException) {
      return null;
    }
    Comparator<Object> order = requireNonNull(specimen.sortOrder());
    return has(Features.nullKeys(isMap())) && refusesNull(order) ? withNull(order) : order;
  }

  @SuppressWarnings("NullAway") // The null is what is tested.
  private boolean refusesNull(Comparator<Object> order) {
    return !Faults.succeeds(() -> order.compare(null, samples.key(0, 0)));
  }

  /** A collection that takes null, although its order does not, may keep it at either end. */
  private Comparator<Object> withNull(Comparator<Object> order) {
    List<Map.Entry<Object, Object>> two =
        List.of(
            Subject.entry(samples.key(0, 0), samples.value(0)),
            Subject.entry(null, samples.value(1)));
    return Faults.orElse(() -> settings.create(two).contents(2).get(0).getKey() == null, true)
        ? Comparator.nullsFirst(order)
        : Comparator.nullsLast(order);
  }

  /** Makes a collection that shows the class and the order. It is empty if it may be. */
  Subject specimen() {
    return create(
        settings.takesAnySize()
            ? 0
            : has(CollectionSize.ONE) ? 1 : has(CollectionSize.ZERO) ? 0 : 3,
        0);
  }

  /** Makes a collection of the first keys, each mapped to the value of its own number. */
  Subject create(int size, int spelling) {
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    for (int keyNumber = 0; keyNumber < Math.min(size, samples.size()); keyNumber++) {
      entries.add(Subject.entry(samples.key(keyNumber, spelling), samples.value(keyNumber)));
    }
    return settings.create(entries);
  }
}
