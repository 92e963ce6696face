package dev.equimap.testing;

import com.google.common.base.Ascii;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Looks for the traits of a collection that fail many checks without showing in any one. */
final class Diagnoses {
  /** How many times to wait a millisecond for another thread, after the last key was added. */
  private static final int WAITS = 100;

  private Diagnoses() {}

  /** Returns a line for each trait that the collection has. */
  static List<String> of(Plan plan, Watchdog watchdog) {
    Map<String, Predicate<Plan>> traits = new LinkedHashMap<>();
    traits.put(
        "The collection compares keys by identity: declare equivalence(Equivalence.identity()).",
        Diagnoses::comparesKeysByIdentity);
    traits.put(
        "The collection takes keys in another case for one key. If it should, declare that with equivalence(...).",
        Diagnoses::ignoresCaseUndeclared);
    traits.put(
        "The map compares values by identity, against the contract of Map: accept that with expectFailure.",
        Diagnoses::comparesValuesByIdentity);
    traits.put(
        "Iterator.remove is unsupported, and so are the bulk removals that rely on it: implement it, or override them.",
        Diagnoses::reliesOnMissingRemove);
    traits.put(
        "The collection drops keys on another thread: make it evict at once, or declare maximumSize(n).",
        Diagnoses::evictsOnAnotherThread);
    traits.put("A read reorders the map: declare accessOrder().", Diagnoses::reordersOnRead);
    List<String> lines = new CopyOnWriteArrayList<>();
    traits.forEach(
        (line, test) -> {
          // A collection that fails here does not have the trait, as far as the kit can tell.
          var unused =
              watchdog.run(
                  () -> {
                    if (plan.settings().takesAnySize() && test.test(plan)) {
                      lines.add(line);
                    }
                  });
        });
    return lines;
  }

  /** Returns a line that explains why a new collection failed at its first key, or none. */
  static List<String> ofFirstKey(Settings settings, Throwable failure) {
    if (failure instanceof UnsupportedOperationException && settings.fillable) {
      return List.of(
          "The collection is read-only: give the kit a factory that takes the contents, with "
              + (settings.isMap ? "MapConformance.ofEntries." : "SetConformance.ofElements."));
    }
    return failure instanceof IllegalArgumentException
        ? List.of(
            "If the collection refuses these samples on purpose, call keyGroups(...), and for a map values(...).")
        : List.of();
  }

  private static boolean comparesKeysByIdentity(Plan plan) {
    Object key = plan.samples().key(0, 0);
    Object copy = Samples.copyOf(key);
    Subject subject = plan.create(1, 0);
    return plan.settings().equivalence.equivalent(key, copy)
        && subject.has(key)
        && !subject.has(copy)
        && subject.find(copy) == null;
  }

  private static boolean ignoresCaseUndeclared(Plan plan) {
    return plan.samples().key(0, 0) instanceof String key
        && !plan.settings().equivalence.equivalent(key, Ascii.toUpperCase(key))
        && plan.create(1, 0).has(Ascii.toUpperCase(key))
        && !plan.create(1, 0).has(key + key);
  }

  private static boolean comparesValuesByIdentity(Plan plan) {
    Object value = plan.samples().value(0);
    Subject subject = plan.create(1, 0);
    return plan.isMap()
        && subject.map().containsValue(value)
        && !subject.map().containsValue(Samples.copyOf(value));
  }

  private static boolean reliesOnMissingRemove(Plan plan) {
    return plan.supports(Operation.Effect.REMOVES)
        && !plan.supports(Operation.Effect.REMOVES_BY_ITERATOR)
        && Faults.of(() -> plan.create(1, 0).keys().retainAll(List.of()))
            instanceof UnsupportedOperationException;
  }

  private static boolean evictsOnAnotherThread(Plan plan) {
    Samples samples = plan.allSamples();
    Subject subject = plan.create(0, 0);
    for (int number = 0; number < samples.size() + WAITS; number++) {
      if (number < samples.size()) {
        subject.add(samples.key(number, 0), samples.value(number));
      }
      int size = subject.size();
      if (size <= number || number >= samples.size()) {
        Watchdog.tick();
        LockSupport.parkNanos(number < samples.size() ? 1 : TimeUnit.MILLISECONDS.toNanos(1));
      }
      if (subject.size() < size) {
        return true;
      }
    }
    return false;
  }

  private static boolean reordersOnRead(Plan plan) {
    if (!plan.isMap() || plan.settings().accessOrder) {
      return false;
    }
    Subject subject = plan.create(3, 0);
    List<Integer> before = AccessOrderCheck.orderOf(subject, plan);
    subject.find(plan.samples().key(1, 0));
    List<Integer> after = AccessOrderCheck.orderOf(subject, plan);
    return !after.equals(before) && Set.copyOf(after).equals(Set.copyOf(before));
  }
}
