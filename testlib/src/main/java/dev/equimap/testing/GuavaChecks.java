package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import junit.framework.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Guava's tests for a plan, by name. A sorted map's suite runs each on hundreds of views and sizes,
 * and all those runs make one check here.
 *
 * <p>A few tests demand more than the collection's interface does. Each is left out only where the
 * collection shows that it takes the freedom, and another check takes its place.
 */
final class GuavaChecks {
  private final Plan plan;
  private final Map<String, List<Test>> tests = new LinkedHashMap<>();
  private final Map<String, Executable> checks = new LinkedHashMap<>();

  /** The names that the user may skip, with those of tests that were replaced. */
  final Set<String> names;

  GuavaChecks(Plan plan) {
    this.plan = plan;
    // A collection that is bounded below this cannot hold what Guava puts into it.
    if (plan.samples().size() >= Samples.NEEDED) {
      GuavaSuites.leaves(new GuavaPlan(plan).suite())
          .forEach(
              test ->
                  tests
                      .computeIfAbsent(GuavaSuites.nameOf(test), name -> new ArrayList<>())
                      .add(test));
    }
    names = Set.copyOf(tests.keySet());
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
      replaceOptionalOperations();
    }
    tests.forEach((name, runs) -> checks.put(name, () -> runs.forEach(GuavaSuites::run)));
  }

  Map<String, Executable> checks() {
    return checks;
  }

  private void replaceOptionalOperations() {
    Map.Entry<Object, Object> entry = Map.entry(plan.samples().key(0, 0), plan.samples().value(1));
    if (refusesSetValue(plan)) {
      // Map.Entry calls setValue optional, and ConcurrentSkipListMap does without it.
      leaveOut("MapEntrySetTester.*SetValue.*", "");
      checks.put(
          "entry.setValue",
          () -> {
            Subject subject = plan.create(1, 0);
            assertThrows(
                UnsupportedOperationException.class,
                () -> subject.entries().iterator().next().setValue(entry.getValue()));
            assertEquals(plan.samples().value(0), subject.find(entry.getKey()));
          });
    }
    if (!plan.has(MapFeature.ALLOWS_NULL_VALUES)
        && Features.succeeds(() -> mergeNull(plan.create(0, 0)))) {
      // Hashtable ignores a null value here, instead of refusing it.
      leaveOut("MapMergeTester.testMergeNullValue", "");
      checks.put(
          "merge.nullValue",
          () -> assertEquals(List.of(), mergeNull(plan.create(0, 0)).contents(0)));
    }
    if (Features.succeeds(() -> plan.create(0, 0).entries().add(entry))) {
      // ConcurrentHashMap lets its entry set add mappings.
      leaveOut("CollectionAdd(All)?Tester.*_unsupported.*", " entrySet ");
      checks.put(
          "entrySet.add",
          () -> {
            Subject subject = plan.create(0, 0);
            assertTrue(subject.entries().add(entry));
            assertEquals(List.of(entry), subject.contents(1));
          });
    }
  }

  @SuppressWarnings("NullAway") // The null is what is tested.
  private Subject mergeNull(Subject subject) {
    subject.map().merge(plan.samples().key(0, 0), null, (old, given) -> given);
    return subject;
  }

  static boolean refusesSetValue(Plan plan) {
    try {
      plan.create(1, 0).entries().iterator().next().setValue(plan.samples().value(1));
      return false;
    } catch (RuntimeException e) {
      return e instanceof UnsupportedOperationException;
    }
  }

  /** Leaves out the tests whose names match, in the suites whose names hold a text. */
  private void leaveOut(String namePattern, String suite) {
    tests.forEach(
        (name, runs) ->
            runs.removeIf(test -> name.matches(namePattern) && test.toString().contains(suite)));
    tests.values().removeIf(List::isEmpty);
  }
}
