package dev.equimap.testing;

import static dev.equimap.testing.UnusableSettings.checkUsable;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.equimap.testing.Operation.Effect;
import dev.equimap.testing.Part.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the parts of a suite together, without the checks that the user skips. */
final class SuiteAssembly {
  static final String RACES = "races";
  static final String GUAVA = "Guava's suite";

  /** The checks that would hang once {@code put} or {@code add} always does. */
  private static final Pattern WRITERS =
      Pattern.compile(
          "(?i)(.*\\.|Map|Set|Collection|ConcurrentMap)?(put|add|replace|compute|merge).*");

  private static final int SEEDS = 3;
  private static final String RANDOM = "random operations";
  static final String GROWTH = "growth";
  private static final String MAXIMUM_SIZE = "maximumSize";
  private static final String ACCESS_ORDER = "access order";
  private static final String SINGLE_KEYS = "single keys";

  private final Settings settings;
  private final Watchdog watchdog;
  private final Probes probes;
  private final List<Plan> plans;
  private final Set<String> knownNames = Sets.newHashSet(RANDOM, GROWTH, RACES);

  /**
   * By operation or tester. Its other checks would most likely hang too, and each cost a thread.
   */
  private final Map<String, Throwable> hangs = new ConcurrentHashMap<>();

  private SuiteAssembly(Settings settings, Watchdog watchdog, Probes probes) {
    this.settings = settings;
    this.watchdog = watchdog;
    this.probes = probes;
    this.plans = Planner.plans(settings, probes);
  }

  static Suite of(Settings settings) {
    Watchdog watchdog = new Watchdog(settings.timeout);
    Probes probes = new Probes();
    AtomicReference<@Nullable Suite> suite = new AtomicReference<>();
    Throwable firstHang = null;
    while (true) {
      AtomicBoolean mayRetry = new AtomicBoolean();
      Throwable failure =
          watchdog.run(
              () -> {
                Watchdog.explainHangsBy(
                    hang -> {
                      mayRetry.set(probes.giveUpCurrent(hang));
                      return hang;
                    });
                suite.set(new SuiteAssembly(settings, watchdog, probes).assemble());
              });
      if (failure == null) {
        return requireNonNull(suite.get());
      } else if (failure instanceof UnusableSettings unusable) {
        throw unusable;
      } else if (!(failure instanceof Hang || failure instanceof Watchdog.NotRun)) {
        return failing(settings, failure);
      }
      firstHang = firstHang == null ? failure : firstHang;
      if (!mayRetry.get()) {

        return failing(settings, firstHang);
      }
    }
  }

  /** Returns a suite that only reports why there is no other. */
  private static Suite failing(Settings settings, Throwable failure) {
    Check check =
        new Check(
            "planning",
            "the first keys, put into a new collection",
            List.of(),
            () -> List.of(failure));
    return new Suite(
        new Group(nameOf(settings), List.of(check)),
        new Report(
            List.of(check),
            Set.of(),
            "No other check ran.",
            () -> Diagnoses.ofFirstKey(settings, failure)));
  }

  private static String nameOf(Settings settings) {
    return settings.isMap ? "map conformance" : "set conformance";
  }

  // The kit's own checks come first, because their failures are the easiest to read.
  private Suite assemble() {
    List<Part> parts = new ArrayList<>();
    List<Throwable> stuckKeys = probes.hangsOfKeys();
    if (isWanted(SINGLE_KEYS) && !stuckKeys.isEmpty()) {
      parts.add(new Check(SINGLE_KEYS, "a new collection", List.of(SINGLE_KEYS), () -> stuckKeys));
    }
    plans.get(0).quirks().stream()
        .collect(
            Collectors.groupingBy(
                quirk -> quirk.check,
                LinkedHashMap::new,
                Collectors.mapping(quirk -> quirk.problem, Collectors.joining("; "))))
        .forEach(
            (name, problem) -> {
              if (isWanted(name)) {
                parts.add(
                    new Check(
                        name,
                        plans.get(0).label(),
                        List.of(name),
                        () -> List.of(new Quirk.Found(name, problem))));
              }
            });
    if (settings.takesAnySize()) {
      plans.forEach(plan -> parts.add(ownChecks(plan)));
    }
    parts.add(guavaPart(plans.get(0)));
    Set<String> unknown =
        Sets.difference(Sets.union(settings.skipped, settings.expectedFailures), knownNames);
    checkUsable(unknown.isEmpty(), "no check in this suite is named %s", unknown);

    String tried =
        plans.stream().map(Plan::label).collect(Collectors.joining("; ", "Tried ", "."))
            + leftOut(plans.get(0));
    announce(tried);
    Group root = new Group(nameOf(settings), parts);
    return new Suite(
        root,
        new Report(
            root.checks().toList(),
            Set.copyOf(settings.expectedFailures),
            tried,
            () -> Diagnoses.of(plans.get(0), watchdog)));
  }

  // Build tools show nothing of a suite that passes, and the user should know what it covered.
  private void announce(String tried) {
    String subject =
        nameOf(settings) + " of " + plans.get(0).specimen().collection.getClass().getName();
    if (settings.keyGroups == null || !tried.equals("Tried given keys.")) {
      System.out.println(subject + ": " + tried);
    }
    int held = plans.get(0).samples().size();
    if (held < Math.min(Samples.NEEDED, plans.get(0).allSamples().size())
        && settings.maximumSize == Bound.NONE) {
      System.out.println(
          "WARNING: "
              + subject
              + ": it holds only "
              + held
              + " of the keys, so Guava's suites cannot run. If that is meant, declare maximumSize("
              + held
              + ").");
    }
  }

  private String leftOut(Plan plan) {
    if (plan.samples().areEnoughForGuava(plan.isMap())) {
      return "";
    }
    checkUsable(
        settings.takesAnySize(),
        "a collection of only some sizes needs five keys and values that differ by equals");
    return " Left out Guava's suites, which need five keys"
        + (plan.isMap() ? " and five values" : "")
        + (plan.samples().values.size() < Races.VALUES ? ", and races." : ".");
  }

  private boolean isWanted(String... names) {
    return isWanted(List.of(names));
  }

  private boolean isWanted(List<String> names) {
    knownNames.addAll(names);
    return Collections.disjoint(settings.skipped, names);
  }

  /** Returns whether the user skips a Guava test for the same call, which excuses that call too. */
  private boolean isExcused(String pattern) {
    return settings.skipped.stream().anyMatch(name -> name.matches(pattern));
  }

  private Check check(String name, Plan plan, Watchdog.Work work) {
    return check(name, List.of(name), plan, work);
  }

  private Check check(String name, List<String> names, Plan plan, Watchdog.Work work) {
    String family = GuavaTests.testerOf(name);
    return new Check(
        name,
        plan.label(),
        names,
        () -> {
          Throwable known = hangs.get(family);
          if (known == null && WRITERS.matcher(family).matches()) {
            known = hangs.get(settings.isMap ? "put" : "add");
          }
          Throwable failure = known != null ? known : watchdog.run(work);
          if (failure != null && Hang.in(failure) != null) {
            hangs.put(family, failure);
          }
          return failure == null ? List.of() : List.of(failure);
        });
  }

  private Part ownChecks(Plan plan) {
    List<Operation> operations = operations(plan);
    Reruns reruns = new Reruns(watchdog);
    List<Part> parts = Lists.newArrayList(spellingPart(plan, operations, reruns));
    if (settings.isNatural() && isWanted("hashCode") && !isExcused(".*HashCode.*")) {
      operations.add(Operations.hashCodeCheck());
    }
    if (isWanted(RANDOM)) {
      List<Check> seeds = new ArrayList<>();
      for (int offset = 0; offset < (isFirst(plan) ? SEEDS : 1); offset++) {
        long seed = settings.seed + offset;
        seeds.add(
            new Check(
                "seed " + seed,
                plan.label(),
                List.of(RANDOM),
                () -> reruns.run(operations, left -> new RandomChecks(plan, left, seed).check())));
      }
      parts.add(new Group(RANDOM, seeds));
    }
    if (isWanted(GROWTH, RANDOM) && plan.manySamples().size() > plan.samples().size()) {
      parts.add(
          new Check(
              GROWTH,
              plan.label(),
              List.of(GROWTH, RANDOM),
              () ->
                  reruns.run(
                      operations, left -> new GrowthCheck(plan, left, settings.seed).check())));
    }
    List<String> removal = new ArrayList<>(IteratorRemovalCheck.names(plan));
    removal.add(RANDOM);
    if (isFirst(plan)
        && isWanted(removal)
        && plan.supports(Effect.REMOVES_BY_ITERATOR)
        && !plan.quirks().contains(Quirk.SNAPSHOT_OF_KEYS)) {
      parts.add(check(removal.get(0), removal, plan, () -> IteratorRemovalCheck.check(plan)));
    }
    if (settings.maximumSize != Bound.NONE && isFirst(plan) && isWanted(MAXIMUM_SIZE)) {
      parts.add(check(MAXIMUM_SIZE, plan, () -> checkHoldsDeclaredSize(plan)));
    }
    if (isWanted(KeyEqualityCheck.NAME) && isFirst(plan) && settings.keyGroups == null) {
      parts.add(check(KeyEqualityCheck.NAME, plan, () -> KeyEqualityCheck.check(plans)));
    }
    if (settings.accessOrder && isWanted(ACCESS_ORDER)) {
      parts.add(check(ACCESS_ORDER, plan, () -> AccessOrderCheck.check(plan)));
    }
    if (isWanted(RACES)
        && plan.specimen().collection instanceof ConcurrentMap
        && plan.supports(Effect.ADDS)
        && !plan.samples().isTwoWay()
        && plan.samples().values.size() >= Races.VALUES) {
      parts.add(racePart(plan));
    }
    return new Group(plan.label(), parts);
  }

  private void checkHoldsDeclaredSize(Plan plan) {
    Samples full = plan.allSamples().first(settings.maximumSize, false, settings.maximumSize);
    new Trial(plan.with(full), full.size()).verify(List.of());
  }

  /** What does not depend on the type of key is tried with the first type only. */
  private boolean isFirst(Plan plan) {
    return plan.equals(plans.get(0));
  }

  private List<Operation> operations(Plan plan) {
    List<Operation> operations =
        new ArrayList<>(plan.isMap() ? Operations.ofMaps() : Operations.ofSets());
    if (plan.sortOrder() != null) {
      operations.addAll(SortedOperations.of(plan.specimen().collection));
      operations.addAll(RangeWrites.of(plan.isMap()));
    }
    if (plan.isMap()
        && !probes.attempt("entry.setValue", () -> GuavaChecks.refusesSetValue(plan), false)
        && !isExcused("MapEntrySetTester|.*SetValue")) {
      operations.add(Operations.setValue());
    }
    if (plan.isMap() && plan.samples().differByEquals() && !isExcused("putAll|MapPutAllTester")) {
      operations.add(Operations.putAllOfMany());
    }
    if (plan.isMap() && !isExcused("Collection(Remove|Retain)AllTester.*")) {
      operations.addAll(Operations.ofValues());
    }
    if (probes.attempt("order", () -> IterationOrder.isPromised(plan), false)
        && !isExcused("(?i).*(forEach|stream|spliterator).*")) {
      operations.add(IterationOrder.operation());
    }
    for (Operation own : settings.maintenance) {
      checkUsable(
          operations.stream().noneMatch(each -> each.name().equals(own.name())),
          "there is a check named %s already",
          own.name());
      operations.add(own);
    }
    operations.removeIf(
        each ->
            !isWanted(each.names())
                || !plan.supports(each.effect())
                || plan.quirks().stream().anyMatch(quirk -> quirk.breaks(each)));
    return operations;
  }

  private Part spellingPart(Plan plan, List<Operation> operations, Reruns reruns) {
    SpellingChecks checks = new SpellingChecks(plan);
    List<Check> tests = new ArrayList<>();
    operations.forEach(
        each -> tests.add(check(each.name(), each.names(), plan, () -> checks.check(each))));
    tests.forEach(reruns::dependOn);
    Map<String, Function<Subject, Object>> views = new LinkedHashMap<>();
    views.put("", subject -> subject.collection);
    if (plan.isMap()) {
      views.put("keySet.", Subject::keys);
      views.put("entrySet.", Subject::entries);
    }
    views.forEach(
        (prefix, view) -> {
          for (boolean hashes : new boolean[] {false, true}) {
            String name = prefix + (hashes ? "hashCode" : "equals");
            if (isWanted(name)) {
              tests.add(check(name, plan, () -> checks.checkEquality(name, view, hashes)));
            }
          }
        });
    Comparator<Object> order = plan.sortOrder();
    if (order != null && isWanted("comparator")) {
      tests.add(check("comparator", plan, () -> checks.checkComparator(order)));
    }
    return new Group("other spellings", tests);
  }

  /** Races the first type of key. A map that takes records also gets keys that pause. */
  private Part racePart(Plan plan) {
    boolean slowKeys =
        settings.keyGroups == null
            && settings.isNatural()
            && plan.samples().key(0, 0) instanceof KeyType.Point;
    return new Group(
        RACES,
        new Races(plan, slowKeys)
            .all().stream()
                .filter(race -> slowKeys || isFirst(plan))
                .filter(race -> isWanted(race.name()) && plan.supports(race.effect()))
                .map(
                    race ->
                        check(
                            race.name() + " in two threads",
                            List.of(RACES, race.name()),
                            plan,
                            () -> new Races(plan, slowKeys).check(race)))
                .toList());
  }

  private Part guavaPart(Plan plan) {
    GuavaChecks guava;
    try {
      guava = new GuavaChecks(plan, probes);
    } catch (UnusableSettings | Watchdog.Abandoned notAFault) {
      throw notAFault;
    } catch (Throwable fault) {
      // Its tests have no names now, so any name may be one of them.
      knownNames.addAll(Sets.union(settings.skipped, settings.expectedFailures));
      Throwable failure =
          new AssertionError("while Guava built its suite, " + Faults.describe(fault), fault);
      return new Group(
          GUAVA,
          isWanted(GUAVA)
              ? List.of(new Check(GUAVA, plan.label(), List.of(GUAVA), () -> List.of(failure)))
              : List.of());
    }
    guava.names.forEach(name -> isWanted(namesOfGuavaTest(name)));
    List<Check> tests = new ArrayList<>();
    guava
        .checks()
        .forEach(
            (name, body) -> {
              if (isWanted(namesOfGuavaTest(name))) {
                tests.add(check(name, namesOfGuavaTest(name), plan, body));
              }
            });
    return new Group(GUAVA, tests);
  }

  /** Returns the whole name, and those of the class and the method. */
  private static List<String> namesOfGuavaTest(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? List.of(name) : List.of(name, name.substring(0, dot), name.substring(dot + 1));
  }
}
