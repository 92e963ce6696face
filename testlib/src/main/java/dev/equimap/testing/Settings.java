package dev.equimap.testing;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the user said of a map or a set. {@link Planner} finds out the rest. */
final class Settings {
  final boolean isMap;

  /** Whether the factory fills an empty collection, which therefore supports that. */
  final boolean fillable;

  final Function<List<Map.Entry<Object, Object>>, Object> factory;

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

  boolean takesOneKey() {
    return takesAnySize() || features.contains(CollectionSize.ONE);
  }

  boolean takesAnySize() {
    return features.contains(CollectionSize.ANY)
        || features.stream().noneMatch(CollectionSize.class::isInstance)
        || features.containsAll(CollectionSize.ANY.getImpliedFeatures());
  }

  Subject create(List<Map.Entry<Object, Object>> entries) {
    return new Subject(factory.apply(entries));
  }
}
