package dev.equimap.testing;

import com.google.common.collect.Iterators;
import com.google.common.collect.testing.IteratorFeature;
import com.google.common.collect.testing.IteratorTester;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import junit.framework.Test;

/**
 * Guava's tests for a plan, by name. A sorted map's suite runs each on hundreds of views and sizes,
 * and all those runs make one check here.
 *
 * <p>A few tests demand more than the collection's interface does. Each is left out only where the
 * collection shows that it takes the freedom, and another check takes its place.
 */
final class GuavaChecks {
  private final Plan plan;
  private final Probes probes;
  private final Map<String, List<Test>> tests = new LinkedHashMap<>();
  private final Map<String, Watchdog.Work> checks = new LinkedHashMap<>();

  /** The names that the user may skip, with those of tests that were replaced or cannot run. */
  final Set<String> names = new HashSet<>();

  GuavaChecks(Plan plan, Probes probes) {
    this.plan = plan;
    this.probes = probes;
    if (plan.samples().areEnoughForGuava(plan.isMap())) {
      GuavaPlan guava = new GuavaPlan(plan);
      GuavaTests.leaves(Watchdog.ownWork(guava::forgoneSuite))
          .map(GuavaTests::nameOf)
          .forEach(names::add);
      GuavaTests.leaves(Watchdog.<Test>ownWork(guava::suite))
          .forEach(
              test ->
                  tests
                      .computeIfAbsent(GuavaTests.nameOf(test), name -> new ArrayList<>())
                      .add(test));
    }
    names.addAll(tests.keySet());
    if (!plan.quirks().isEmpty()) {
      // These would test the kit's own views. Its other checks try the collection's.
      List.of(" entrySet ", " keys ", " values ").forEach(view -> leaveOut(".*", view));
      leaveOut("MapEntrySetTester.*|CollectionIteratorTester.*", "");
    } else if (plan.isMap()
        && plan.supports(Effect.REMOVES_BY_ITERATOR)
        && plan.settings().takesAnySize()
        && probes.attempt("removed entries", this::entriesEndWithARemoval, false)) {
      // Map.Entry leaves that undefined, and fastutil's and EnumMap's entries make use of it.
      leaveOut("CollectionIteratorTester.*RemoveSupported", " entrySet ");
      checks.put("entrySet.iterator", this::checkEntryIterator);
    }
    if (!plan.settings().isNatural()) {
      // These pin the formula of natural hashing. The kit's hashCode checks stand in for them.
      leaveOut("(Map|Set)HashCodeTester.*", "");
    }
    if (plan.has(Features.nullKeys(plan.isMap()))) {
      // Null may lie outside the range of a view. The kit's own calls try the views with it
      // instead.
      leaveOut("(?i).*null.*", plan.isMap() ? " subMap " : " subSet ");
    }
    if (plan.isMap() && plan.supports(Effect.ADDS) && plan.settings().takesAnySize()) {
      probes.run("optional operations", this::replaceOptionalOperations);
    }
    if (plan.settings().takesOneKey() && printsItsOwnWay()) {
      // No interface fixes the format. The kit only demands some text.
      leaveOut("(Collection|Map)ToStringTester.*", "");
      checks.put("toString", this::checkPrintsSomething);
    }
    tests.forEach((name, runs) -> checks.put(name, () -> runs.forEach(GuavaTests::run)));
  }

  Map<String, Watchdog.Work> checks() {
    return checks;
  }

  private void replaceOptionalOperations() {
    Map.Entry<Object, Object> entry = Map.entry(plan.samples().key(0, 0), plan.samples().value(1));
    if (plan.quirks().isEmpty() && refusesSetValue(plan)) {
      // Map.Entry calls setValue optional, and ConcurrentSkipListMap does without it.
      leaveOut("MapEntrySetTester.*SetValue.*", "");
      checks.put(
          "entry.setValue",
          () -> {
            Subject subject = plan.create(1, 0);
            Map.Entry<Object, Object> only = subject.entries().iterator().next();
            require(
                !Faults.succeeds(() -> only.setValue(entry.getValue())),
                "setValue is refused only at times");
            require(
                plan.samples().value(0).equals(subject.find(entry.getKey())),
                "a refused setValue changed the map");
          });
    }
    if (!plan.has(MapFeature.ALLOWS_NULL_VALUES)
        && Faults.succeeds(() -> mergeNull(plan.create(0, 0)))) {
      // Hashtable ignores a null value here, instead of refusing it.
      leaveOut("MapMergeTester.testMergeNullValue", "");
      checks.put(
          "merge.nullValue",
          () ->
              require(
                  mergeNull(plan.create(0, 0)).contents(0).isEmpty(), "merge stored a null value"));
    }
    if (plan.has(MapFeature.ALLOWS_NULL_VALUES) && leavesNullInPlace()) {
      // ConcurrentMap.putIfAbsent only asks whether the key is present.
      leaveOut("(?i)MapPutIfAbsentTester.*(replacesNull|nullValueReplace).*", "");
      checks.put(
          "putIfAbsent.nullValue",
          () -> require(leavesNullInPlace(), "putIfAbsent replaces a null value only at times"));
    }
    if (plan.quirks().isEmpty() && Faults.succeeds(() -> plan.create(0, 0).entries().add(entry))) {
      // ConcurrentHashMap lets its entry set add mappings.
      leaveOut("CollectionAdd(All)?Tester.*_unsupported.*", " entrySet ");
      checks.put(
          "entrySet.add",
          () -> {
            Subject subject = plan.create(0, 0);
            require(subject.entries().add(entry), "entrySet().add of a new key returned false");
            require(
                subject.contents(1).equals(List.of(entry)),
                "entrySet().add did not add the mapping");
          });
    }
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new AssertionError(problem);
    }
  }

  private boolean entriesEndWithARemoval() {
    Iterator<Map.Entry<Object, Object>> entries =
        plan.create(Samples.NEEDED, 0).entries().iterator();
    List<Map.Entry<Object, Object>> kept = new ArrayList<>();
    List<Map.Entry<Object, Object>> copies = new ArrayList<>();
    while (kept.size() < Samples.NEEDED && entries.hasNext()) {
      Map.Entry<Object, Object> entry = entries.next();
      kept.add(entry);
      copies.add(Subject.entry(entry.getKey(), entry.getValue()));
      entries.remove();
    }
    return !Faults.orElse(() -> copies.equals(kept), false);
  }

  /** Guava's test of the iterator, on copies of the entries. */
  private void checkEntryIterator() {
    List<Map.Entry<Object, Object>> contents = plan.create(3, 0).contents(3);
    new IteratorTester<Map.Entry<Object, Object>>(
        4,
        Set.of(IteratorFeature.SUPPORTS_REMOVE),
        contents,
        IteratorTester.KnownOrder.UNKNOWN_ORDER) {
      @Override
      protected Iterator<Map.Entry<Object, Object>> newTargetIterator() {
        return Iterators.transform(
            plan.create(3, 0).entries().iterator(),
            entry -> Subject.entry(entry.getKey(), entry.getValue()));
      }
    }.test();
  }

  private boolean leavesNullInPlace() {
    Object key = plan.samples().key(0, 0);
    try {
      Map<Object, Object> map = plan.settings().create(List.of(Subject.entry(key, null))).map();
      return map instanceof ConcurrentMap
          && map.putIfAbsent(key, plan.samples().value(0)) == null
          && map.containsKey(key)
          && map.get(key) == null;
    } catch (RuntimeException fault) {
      return false;
    }
  }

  private static List<Object> viewsOf(Subject subject) {
    return subject.isMap()
        ? List.of(subject.map(), subject.keys(), subject.map().values(), subject.entries())
        : List.of(subject.collection);
  }

  private boolean printsItsOwnWay() {
    return probes.attempt(
        "toString", () -> !contentsToPrint().stream().allMatch(this::printsAsTheJdk), false);
  }

  /** A format may differ only when the collection is empty, in its separator, or for null. */
  private List<List<Map.Entry<Object, Object>>> contentsToPrint() {
    Samples samples = plan.samples();
    List<Map.Entry<Object, Object>> several =
        IntStream.range(0, Math.min(3, samples.size()))
            .mapToObj(number -> Subject.entry(samples.key(number, 0), samples.value(number)))
            .toList();
    List<List<Map.Entry<Object, Object>>> contents = new ArrayList<>();
    contents.add(several.subList(0, 1));
    if (plan.settings().takesAnySize()) {
      contents.add(List.of());
      contents.add(several);
    }
    if (plan.has(Features.nullKeys(plan.isMap()))) {
      contents.add(List.of(Subject.entry(null, samples.value(0))));
    }
    if (plan.has(MapFeature.ALLOWS_NULL_VALUES)) {
      contents.add(List.of(Subject.entry(samples.key(0, 0), null)));
    }
    return contents;
  }

  private boolean printsAsTheJdk(List<Map.Entry<Object, Object>> contents) {
    Subject subject = plan.settings().create(contents);
    Map<Object, Object> copy = new LinkedHashMap<>();
    subject.contents(contents.size()).forEach(entry -> copy.put(entry.getKey(), entry.getValue()));
    Subject usual = new Subject(plan.isMap() ? copy : copy.keySet());
    return viewsOf(subject).toString().equals(viewsOf(usual).toString());
  }

  private void checkPrintsSomething() {
    for (int size :
        plan.settings().takesAnySize() ? new int[] {0, 1, plan.samples().size()} : new int[] {1}) {
      viewsOf(plan.create(size, 0))
          .forEach(view -> require(view.toString() != null, "toString returned null"));
    }
  }

  @SuppressWarnings("NullAway") // The null is what is tested.
  private Subject mergeNull(Subject subject) {
    subject.map().merge(plan.samples().key(0, 0), null, (old, given) -> given);
    return subject;
  }

  static boolean refusesSetValue(Plan plan) {
    return Faults.of(
            () -> plan.create(1, 0).entries().iterator().next().setValue(plan.samples().value(1)))
        instanceof UnsupportedOperationException;
  }

  /** Leaves out the tests whose names match, in the suites whose names hold a text. */
  private void leaveOut(String namePattern, String suite) {
    tests.forEach(
        (name, runs) ->
            runs.removeIf(test -> name.matches(namePattern) && test.toString().contains(suite)));
    tests.values().removeIf(List::isEmpty);
  }
}
