package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.DynamicNode;

/** Puts the parts of a suite together, without the checks that the user skips. */
final class SuiteAssembly {
  private static final int SEEDS = 3;
  private static final String RANDOM = "random operations";
  private static final String GROWTH = "growth";
  private static final String RACES = "races";

  private final Settings settings;
  private final List<Plan> plans;
  private final String tried;
  private final Report report;
  private final Set<String> knownNames = Sets.newHashSet(RANDOM, GROWTH, RACES);

  private SuiteAssembly(Settings settings) {
    this.settings = settings;
    this.plans = Planner.plans(settings);
    this.tried = plans.stream().map(Plan::label).collect(joining("; ", "Tried ", "."));
    this.report = new Report(tried);
  }

  static DynamicNode of(Settings settings) {
    return new SuiteAssembly(settings).assemble();
  }

  // The kit's own checks come first, because their failures are the easiest to read.
  private DynamicNode assemble() {
    List<DynamicNode> parts = new ArrayList<>();
    if (settings.takesAnySize()) {
      plans.forEach(plan -> parts.add(ownChecks(plan)));
    }
    parts.add(guavaPart(plans.get(0)));

    Set<String> unknown = Sets.difference(settings.skipped, knownNames);
    checkArgument(unknown.isEmpty(), "no check in this suite is named %s", unknown);
    String name = settings.isMap ? "map conformance" : "set conformance";
    // Build tools show nothing of a suite that passes, and the user should know what it covered.
    if (settings.keyGroups == null || tried.contains("bounded")) {
      System.out.println(
          name + " of " + plans.get(0).specimen().collection.getClass().getName() + ": " + tried);
    }
    return dynamicContainer(name, parts);
  }

  private boolean isWanted(String... names) {
    Collections.addAll(knownNames, names);
    return Collections.disjoint(settings.skipped, Arrays.asList(names));
  }

  /** Returns whether the user skips a Guava test for the same call, which excuses that call too. */
  private boolean isExcused(String pattern) {
    return settings.skipped.stream().anyMatch(name -> name.matches(pattern));
  }

  private DynamicNode ownChecks(Plan plan) {
    List<Operation> operations = operations(plan);
    List<DynamicNode> parts = Lists.newArrayList(spellingPart(plan, operations));
    if (settings.isNatural() && isWanted("hashCode") && !isExcused(".*HashCode.*")) {
      operations.add(Operations.hashCodeCheck());
    }
    if (isWanted(RANDOM)) {
      parts.add(
          dynamicContainer(
              RANDOM,
              LongStream.range(settings.seed, settings.seed + (isFirst(plan) ? SEEDS : 1))
                  .mapToObj(
                      seed ->
                          report.test(
                              "seed " + seed,
                              plan.label(),
                              () -> new RandomChecks(plan, operations, seed).check()))
                  .toList()));
    }
    if (isWanted(GROWTH, RANDOM) && plan.manySamples().size() > plan.samples().size()) {
      parts.add(
          report.test(
              GROWTH,
              plan.label(),
              () -> new GrowthCheck(plan, operations, settings.seed).check()));
    }
    if (isWanted(RACES)
        && plan.specimen().collection instanceof ConcurrentMap
        && plan.supports(Effect.ADDS)) {
      parts.add(racePart(plan));
    }
    return dynamicContainer(plan.label(), parts);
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
    }
    if (plan.isMap()
        && !GuavaChecks.refusesSetValue(plan)
        && !isExcused("MapEntrySetTester|.*SetValue")) {
      operations.add(Operations.setValue());
    }
    if (plan.isMap() && plan.samples().differByEquals() && !isExcused("putAll|MapPutAllTester")) {
      operations.add(Operations.putAllOfMany());
    }
    operations.removeIf(each -> !isWanted(each.name()) || !plan.supports(each.effect()));
    return operations;
  }

  private DynamicNode spellingPart(Plan plan, List<Operation> operations) {
    SpellingChecks checks = new SpellingChecks(plan);
    List<DynamicNode> tests = new ArrayList<>();
    operations.forEach(
        each -> tests.add(report.test(each.name(), plan.label(), () -> checks.check(each))));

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
              tests.add(
                  report.test(name, plan.label(), () -> checks.checkEquality(name, view, hashes)));
            }
          }
        });
    Comparator<Object> order = plan.sortOrder();
    if (order != null && isWanted("comparator")) {
      tests.add(report.test("comparator", plan.label(), () -> checks.checkComparator(order)));
    }
    return dynamicContainer("other spellings", tests);
  }

  /** Races the first type of key. A map that takes records also gets keys that pause. */
  private DynamicNode racePart(Plan plan) {
    boolean slowKeys =
        settings.keyGroups == null
            && settings.isNatural()
            && plan.samples().key(0, 0) instanceof KeyType.Point;
    Races races = new Races(plan, slowKeys);
    return dynamicContainer(
        RACES,
        races.all().stream()
            .filter(race -> slowKeys || isFirst(plan))
            .filter(race -> isWanted(race.name()) && plan.supports(race.effect()))
            .map(
                race ->
                    report.test(
                        race.name() + " in two threads", plan.label(), () -> races.check(race)))
            .toList());
  }

  private DynamicNode guavaPart(Plan plan) {
    GuavaChecks guava = new GuavaChecks(plan);
    guava.names.forEach(this::isGuavaTestWanted);
    List<DynamicNode> tests = new ArrayList<>();
    guava
        .checks()
        .forEach(
            (name, body) -> {
              if (isGuavaTestWanted(name)) {
                tests.add(report.test(name, plan.label(), body));
              }
            });
    return dynamicContainer("Guava's suite", tests);
  }

  private boolean isGuavaTestWanted(String name) {
    int dot = name.indexOf('.');
    return isWanted(name, name.substring(0, dot), name.substring(dot + 1));
  }
}
