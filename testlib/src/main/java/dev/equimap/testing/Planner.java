package dev.equimap.testing;

import static dev.equimap.testing.UnusableSettings.checkUsable;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.testing.features.Feature;
import dev.equimap.testing.Operation.Arguments;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds out which keys and values a collection takes, since types are erased, and how many. */
final class Planner {
  /** Past the growth of a table at 4,096 keys. */
  private static final int MANY_KEYS = 4_200;

  /** A bound near that number shows only in the keys after it. */
  private static final int SPARE_KEYS = 1_000;

  /** The most keys that are put to test a declared bound. */
  private static final int MAX_DECLARED_KEYS = 100_000;

  /** Each makes the value with a number. */
  private static final List<IntFunction<Object>> READY_MADE_VALUES =
      List.of(
          number -> "v" + (number + 1),
          number -> 1001 + number,
          number -> 1001L + number,
          number -> 1001.5 + number,
          number -> number % 2 == 0);

  /** In a two-way map. */
  private static final int VALUES_PER_KEY = 3;

  private final Settings settings;
  private final Probes probes;
  private @Nullable Throwable refusal;
  private boolean refusesValues;

  private Planner(Settings settings, Probes probes) {
    this.settings = settings;
    this.probes = probes;
  }

  /** Returns a plan for the user's keys, or else one for each type of key that is taken. */
  static List<Plan> plans(Settings settings, Probes probes) {
    Planner planner = new Planner(settings, probes);
    List<? extends List<?>> given = settings.keyGroups;
    List<Plan> plans =
        given == null ? planner.forReadyMadeKeys() : planner.forGivenKeys("given keys", given);
    if (plans.isEmpty()) {
      throw new UnusableSettings(
          planner.refusesValues
              ? "the map does not take the values: call values(...) with values of its type"
              : "the collection does not take the samples: call keyGroups(...) with keys of its type, and for a map values(...)",
          planner.refusal);
    }
    return plans;
  }

  private List<Plan> forGivenKeys(String label, List<? extends List<?>> keys) {
    List<?> values = valuesFor(keys, /* strictly= */ false);
    return values == null
        ? List.of()
        : List.of(plan(label, keys, keys.size(), keys.size(), values));
  }

  private List<Plan> forReadyMadeKeys() {
    List<?> constants =
        probes.attempt(
            "constants", () -> KeyClass.constantsOf(settings.create(List.of())), List.of());
    if (!constants.isEmpty()) {
      return forGivenKeys(
          constants.get(0).getClass().getSimpleName() + " keys",
          Lists.transform(constants, List::of));
    }
    List<KeyType> types = KeyType.fitting(settings.equivalence);
    checkUsable(
        !types.isEmpty(), "no ready-made keys fit %s: give key groups", settings.equivalence);
    List<Plan> plans = new ArrayList<>();
    for (KeyType type : types) {
      List<?> values =
          valuesFor(type.groups().limit(Samples.NEEDED).toList(), /* strictly= */ true);
      if (values != null && (plans.isEmpty() || settings.takesAnySize())) {
        plans.add(forType(type, values));
      }
    }
    // If no type works, a fault may be the reason. The suite can say more about that than we can.
    List<?> values =
        plans.isEmpty()
            ? valuesFor(types.get(0).groups().limit(Samples.NEEDED).toList(), /* strictly= */ false)
            : null;
    return values == null ? plans : List.of(forType(types.get(0), values));
  }

  private Plan forType(KeyType type, List<?> values) {
    List<List<?>> keys = new ArrayList<>();
    Set<Equivalence.Wrapper<Object>> distinct = new HashSet<>();
    int refused = 0;
    int tried = 0;
    for (List<?> group :
        type.groups().limit(Math.max(MANY_KEYS, declaredKeys()) + SPARE_KEYS).toList()) {
      Answer answer =
          keys.size() < Samples.NEEDED
              ? Answer.TAKEN
              : probes.attemptKey(
                  type + " " + tried++, () -> offer(group.get(0), values.get(0)), Answer.STUCK);
      if (answer == Answer.REFUSED) {
        refused++;
      } else if (answer == Answer.TAKEN
          && Faults.succeeds(() -> Samples.checkGroup(settings.equivalence, group))
          && distinct.add(settings.equivalence.<Object>wrap(group.get(0)))) {
        keys.add(group);
      }
    }
    String label =
        type.label + " keys" + (refused == 0 ? "" : " (it refuses " + refused + " of them)");
    return plan(label, keys, KeyGroups.GROUPS, MANY_KEYS, values);
  }

  private int declaredKeys() {
    return settings.maximumSize == Bound.NONE
        ? 0
        : Math.min(settings.maximumSize, MAX_DECLARED_KEYS);
  }

  private enum Answer {
    TAKEN,
    /** The contracts of {@code put} and {@code add} allow this for a key with some property. */
    REFUSED,
    STUCK
  }

  private Answer offer(Object key, Object value) {
    // Any other exception is for the checks to report.
    return settings.takesOneKey()
            && Faults.of(() -> settings.create(List.of(Map.entry(key, value))))
                instanceof IllegalArgumentException
        ? Answer.REFUSED
        : Answer.TAKEN;
  }

  private Plan plan(String name, List<? extends List<?>> keys, int few, int many, List<?> values) {
    Samples all = new Samples(settings.equivalence, keys, values);
    Set<Feature<?>> features = Features.of(settings, all, probes);
    String label = name;
    int bound = settings.maximumSize;
    if (settings.takesAnySize()) {
      Plan plain = new Plan(label, settings, all, features);
      if (probes.attempt("bound", () -> Bound.needsDistinctValues(plain), false)) {
        all =
            all.withOwnValues(
                settings.values == null
                    ? moreValuesLike(values, VALUES_PER_KEY * (keys.size() + 1))
                    : values);
        label += ", each with values of its own";
      }
      Plan unbounded = new Plan(label, settings, all, features);
      bound =
          bound == Bound.NONE ? probes.attempt("bound", () -> Bound.of(unbounded), bound) : bound;
    }
    boolean withNull = features.contains(Features.nullKeys(settings.isMap));
    Samples samples = all.first(few, withNull, bound);
    return new Plan(
        bound == Bound.NONE ? label : label + ", bounded at " + bound,
        settings,
        samples,
        all.first(many, withNull, bound),
        all,
        features,
        Quirk.of(new Plan(label, settings, samples, features), probes));
  }

  private static List<Object> valuesFrom(IntFunction<Object> source, int count) {
    return IntStream.range(0, count).mapToObj(source).toList();
  }

  private static List<Object> moreValuesLike(List<?> values, int count) {
    return valuesFrom(
        Iterables.find(READY_MADE_VALUES, source -> source.apply(0).equals(values.get(0))), count);
  }

  /**
   * Returns values that go with these keys, or null.
   *
   * @param strictly whether any sign that the keys are of the wrong type counts
   */
  private @Nullable List<?> valuesFor(List<? extends List<?>> keys, boolean strictly) {
    for (List<?> candidates :
        settings.values == null
            ? Lists.<IntFunction<Object>, List<?>>transform(
                READY_MADE_VALUES, source -> valuesFrom(source, Samples.NEEDED))
            : List.<List<?>>of(settings.values)) {
      Samples samples = new Samples(settings.equivalence, keys, candidates);
      if (!settings.takesOneKey() || takes(new Plan("", settings, samples, Set.of()), strictly)) {
        return candidates;
      }
    }
    return null;
  }

  private boolean takes(Plan bare, boolean strictly) {
    try {
      Subject first = bare.create(1, 0);
      if (strictly && !KeyClass.declaredBy(first).isInstance(bare.samples().key(0, 0))) {
        return false;
      } else if (strictly && settings.takesAnySize()) {
        // A sorted collection may only cast its keys when it compares two.
        bare.create(2, 0);
      }
    } catch (RuntimeException e) {
      if (e instanceof ClassCastException || strictly) {
        noteRefusal(e, bare.samples());
        return false;
      }
      throw e;
    }
    // With the user's own samples, a cast that fails is for the suite to report.
    return !(strictly || (settings.values == null && settings.isMap))
        || noMethodCasts(bare, strictly);
  }

  private void noteRefusal(Throwable cause, Samples samples) {
    refusal = cause;
    refusesValues |=
        names(cause, samples.value(0))
            && !samples.value(0).getClass().isInstance(samples.key(0, 0))
            && !names(cause, samples.key(0, 0));
  }

  private static boolean names(Throwable failedCast, Object sample) {
    return String.valueOf(failedCast.getMessage())
        .matches(
            "(?s)(Attempt to insert )?(class )?"
                + Pattern.quote(sample.getClass().getName())
                + " .*|Cannot cast "
                + Pattern.quote(sample.getClass().getName())
                + " .*");
  }

  // Any method that a subclass overrides with its own types may be the only one that casts.
  private boolean noMethodCasts(Plan bare, boolean strictly) {
    Samples samples = bare.samples();
    for (Operation operation : settings.isMap ? Operations.ofMaps() : Operations.ofSets()) {
      if (probes.anyHung()) {
        // The next would most likely hang too, and only a few may.
        return true;
      }
      Subject subject = bare.create(1, 0);
      Arguments arguments =
          new Model(bare, 1, /* sortOrder= */ null)
              .realArguments(new Step(operation, 0, 0, 0, 0, /* knowsValue= */ true));
      Optional<Throwable> fault =
          probes.attempt(
              operation.name(),
              () ->
                  Optional.ofNullable(
                      Faults.of(
                          () -> {
                            var unused = operation.call().apply(subject, arguments);
                          })),
              Optional.empty());
      // All other failures are for the suite to report. A compiled cast may fail without a message.
      if (fault.orElse(null) instanceof ClassCastException cast
          && (strictly
              || cast.getStackTrace().length == 0
              || names(cast, samples.key(0, 0))
              || names(cast, samples.value(0)))) {
        noteRefusal(cast, samples);
        return false;
      }
    }
    return true;
  }
}
