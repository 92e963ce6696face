package dev.equimap.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Checks that {@code get} and {@code put} move their key to one end of a map, and no other key. */
final class AccessOrderCheck {
  private static final int KEYS = 12;
  private static final int STEPS = 200;

  private AccessOrderCheck() {}

  static void check(Plan plan) {
    int size = Math.min(KEYS, plan.samples().size());
    Subject subject = plan.create(size, 0);
    List<Integer> expected = orderOf(subject, plan);
    // LinkedHashMap has the newest key last, and some caches have it first.
    boolean newestFirst = size > 1 && expected.get(0) == size - 1;
    Random random = new Random(plan.settings().seed);
    for (int step = 0; step < STEPS; step++) {
      Integer number = random.nextInt(size);
      Object key = plan.samples().key(number, step);
      boolean puts = plan.supports(Operation.Effect.ADDS) && random.nextBoolean();
      if (puts) {
        subject.add(key, plan.samples().value(number, step));
      } else {
        subject.find(key);
      }
      expected.remove(/* element */ number);
      expected.add(newestFirst ? 0 : expected.size(), number);
      if (!orderOf(subject, plan).equals(expected)) {
        throw new AssertionError(
            String.format(
                "%s with %s should move just that key to the %s, but left the order %s",
                puts ? "put" : "get", Text.of(key), newestFirst ? "front" : "end", subject.keys()));
      }
    }
  }

  /** Returns the numbers of the keys. */
  static List<Integer> orderOf(Subject subject, Plan plan) {
    return subject.contents(plan.samples().size()).stream()
        .map(entry -> plan.samples().numberOf(entry.getKey()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
