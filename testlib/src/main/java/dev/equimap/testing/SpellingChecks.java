package dev.equimap.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tries each operation with other spellings of a stored key, in small and large collections. */
final class SpellingChecks {
  private static final int SMALL = 3;

  /** More keys than there are ready-made values, so that a value repeats. */
  private static final int WITH_A_REPEATED_VALUE = 6;

  private static final int LARGEST_TO_RETRY = 20;

  private final Plan plan;
  private final Samples samples;

  SpellingChecks(Plan plan) {
    this.plan = plan;
    this.samples = plan.samples();
  }

  void check(Operation operation) {
    int all = samples.size();
    for (int size :
        IntStream.of(
                1,
                SMALL,
                operation.takes(Operation.Argument.OLD_VALUE) ? WITH_A_REPEATED_VALUE : SMALL,
                all - 1)
            .filter(each -> each > 0 && each <= all)
            .distinct()
            .toArray()) {
      try {
        check(operation, size);
      } catch (Counterexample large) {
        // The smallest collection that shows the fault is the easiest to try by hand.
        for (int smaller = 2; smaller < Math.min(size, LARGEST_TO_RETRY); smaller++) {
          check(operation, smaller);
        }
        throw large;
      }
    }
  }

  private void check(Operation operation, int size) {
    int all = samples.size();
    // The first and the last key that are present, then one that is not.
    for (int keyNumber :
        IntStream.of(0, size - 1, size, all / 2).filter(each -> each < all).distinct().toArray()) {
      for (int spelling = 0; spelling < samples.keyGroups.get(keyNumber).size(); spelling++) {
        for (boolean knowsValue :
            operation.takes(Operation.Argument.OLD_VALUE) ? List.of(true, false) : List.of(true)) {
          new Trial(plan, size)
              .verify(
                  List.of(
                      new Step(
                          operation, keyNumber, spelling, size / 2, keyNumber + 1, knowsValue)));
        }
      }
    }
  }

  /** Checks that a sorted collection's comparator gives one order, also at the extremes. */
  void checkComparator(Comparator<Object> order) {
    List<Object> sorted = new ArrayList<>();
    for (int number = 0; number < samples.size(); number++) {
      Object key = samples.key(number, 0);
      int position =
          (int) sorted.stream().takeWhile(other -> order.compare(other, key) <= 0).count();
      for (Object later : sorted.subList(position, sorted.size())) {
        if (order.compare(key, later) >= 0 || order.compare(later, key) <= 0) {
          throw new AssertionError(
              "the comparator gives no consistent order of "
                  + Text.of(key)
                  + ", "
                  + Text.of(sorted.get(position))
                  + " and "
                  + Text.of(later));
        }
      }
      sorted.add(position, key);
    }
  }

  /** Compares collections, or their views, that hold the same keys in other spellings. */
  void checkEquality(String name, Function<Subject, Object> view, boolean hashes) {
    int spellings = samples.keyGroups.stream().mapToInt(List::size).max().orElseThrow();
    for (int size : new int[] {0, 1, Math.min(SMALL, samples.size()), samples.size()}) {
      // First, because equals would never return from an iterator that never ends.
      new Trial(plan, size).verify(List.of());
      Object first = view.apply(plan.create(size, 0));
      for (int spelling = 0; spelling < spellings; spelling++) {
        Object other = view.apply(plan.create(size, spelling));
        if (hashes
            ? first.hashCode() != other.hashCode()
            : !first.equals(other) || !other.equals(first)) {
          throw new AssertionError(
              name
                  + ": "
                  + Text.of(first)
                  + " and "
                  + Text.of(other)
                  + " hold the same keys, but "
                  + (hashes ? "hash differently" : "are not equal"));
        }
      }
      if (!hashes && size > 0 && first.equals(view.apply(plan.create(size - 1, 0)))) {
        throw new AssertionError(
            name + ": " + Text.of(first) + " equals a collection that lacks its last key");
      }
    }
  }
}
