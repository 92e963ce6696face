package dev.equimap.testing;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * All that is known of the collection under test, once it has been checked.
 *
 * @param factory makes a map or a set of the given entries
 * @param features the declared ones and all that they imply
 */
record Plan(
    boolean isMap,
    Function<List<Map.Entry<Object, Object>>, Object> factory,
    Samples samples,
    Set<Feature<?>> features) {
  boolean has(Feature<?> feature) {
    return features.contains(feature);
  }

  boolean supports(Effect effect) {
    return switch (effect) {
      case READS -> true;
      case ADDS -> has(isMap ? MapFeature.SUPPORTS_PUT : CollectionFeature.SUPPORTS_ADD);
      case REMOVES -> has(isMap ? MapFeature.SUPPORTS_REMOVE : CollectionFeature.SUPPORTS_REMOVE);
      case ADDS_OR_REMOVES -> supports(Effect.ADDS) && supports(Effect.REMOVES);
      case REMOVES_BY_ITERATOR -> has(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
    };
  }

  /** Returns whether the collection can have every size, which the kit's own checks need. */
  boolean takesAnySize() {
    return has(CollectionSize.ZERO) && has(CollectionSize.ONE) && has(CollectionSize.SEVERAL);
  }

  /** Makes a collection of the first keys, each mapped to the value of its own number. */
  Subject create(int size, int spelling) {
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    for (int keyNumber = 0; keyNumber < size; keyNumber++) {
      entries.add(Subject.entry(samples.key(keyNumber, spelling), samples.value(keyNumber)));
    }
    return new Subject(factory.apply(entries));
  }
}
