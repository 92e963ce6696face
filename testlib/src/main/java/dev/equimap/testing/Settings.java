package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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
  final Set<String> expectedFailures = new LinkedHashSet<>();
  final List<Operation> maintenance = new ArrayList<>();
  long seed = 1;
  Duration timeout = Duration.ofSeconds(10);
  int maximumSize = Bound.NONE;
  boolean accessOrder;

  Settings(
      boolean isMap, boolean fillable, Function<List<Map.Entry<Object, Object>>, Object> factory) {
    this.isMap = isMap;
    this.fillable = fillable;
    this.factory =
        entries -> {
          Watchdog.tick();
          return factory.apply(entries);
        };
  }

  void setTimeout(Duration timeout) {
    checkArgument(
        timeout.compareTo(Duration.ofMillis(1)) >= 0,
        "the timeout must be at least 1 ms, but was %s",
        timeout);
    this.timeout = timeout;
  }

  void setMaximumSize(int maximumSize) {
    checkArgument(maximumSize >= 1, "the maximum size must be at least 1, but was %s", maximumSize);
    this.maximumSize = maximumSize;
  }

  void addMaintenance(String name, Consumer<Object> call) {
    checkArgument(!name.isBlank(), "the name of a call may not be blank");
    requireNonNull(call);
    maintenance.add(
        new Operation(
            name,
            Operation.Effect.MAINTAINS,
            Operations.NOTHING,
            (subject, with) -> {
              if (!with.isForModel()) {
                call.accept(subject.collection);
              }
              return null;
            }));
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
