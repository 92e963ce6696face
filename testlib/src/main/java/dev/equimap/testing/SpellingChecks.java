package dev.equimap.testing;

import java.util.List;
import java.util.function.Function;

/** Tries each operation with other spellings of a stored key, in small and large collections. */
final class SpellingChecks {
  private static final int SMALL = 3;

  private final Plan plan;
  private final Samples samples;

  SpellingChecks(Plan plan) {
    this.plan = plan;
    this.samples = plan.samples();
  }

  void check(Operation operation) {
    int all = samples.keyGroups.size();
    for (int size : new int[] {1, SMALL, all - 1}) {
      // The first and the last key that are present, then one that is not.
      for (int keyNumber : new int[] {0, size - 1, size, all / 2}) {
        for (int spelling = 0; spelling < samples.keyGroups.get(keyNumber).size(); spelling++) {
          Step step = new Step(operation, keyNumber, spelling, size / 2, keyNumber + 1);
          verify(step.describe(samples), size, List.of(step));
        }
      }
    }
  }

  private void verify(String title, int size, List<Step> steps) {
    Trial trial = new Trial(plan, size);
    Trial.Failure failure = trial.run(steps);
    if (failure != null) {
      throw trial.report(title, steps, failure);
    }
  }

  /** Compares collections, or their views, that hold the same keys in other spellings. */
  void checkEquality(String name, Function<Subject, Object> view, boolean hashes) {
    int spellings = samples.keyGroups.stream().mapToInt(List::size).max().orElseThrow();
    for (int size : new int[] {0, 1, SMALL, samples.keyGroups.size()}) {
      // First, because equals would never return from an iterator that never ends.
      verify(name, size, List.of());
      Object first = view.apply(plan.create(size, 0));
      for (int spelling = 0; spelling < spellings; spelling++) {
        Object other = view.apply(plan.create(size, spelling));
        if (hashes
            ? first.hashCode() != other.hashCode()
            : !first.equals(other) || !other.equals(first)) {
          throw new AssertionError(
              name
                  + ": "
                  + first
                  + " and "
                  + other
                  + " hold the same keys, but "
                  + (hashes ? "hash differently" : "are not equal"));
        }
      }
      if (!hashes && size > 0 && first.equals(view.apply(plan.create(size - 1, 0)))) {
        throw new AssertionError(
            name + ": " + first + " equals a collection that lacks its last key");
      }
    }
  }
}
