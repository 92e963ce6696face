package dev.equimap.testing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.equimap.testing.Operation.Count;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/**
 * Removes half of the keys in one loop of an iterator. A table that moves keys into the gaps may
 * then give a key twice or never, but only in a few layouts, so many small collections are tried.
 */
final class IteratorRemovalCheck {
  private static final int ROUNDS = 300;

  /** Fills a table of 64 slots to three quarters. */
  private static final int MAX_KEYS = 48;

  private IteratorRemovalCheck() {}

  /** Returns the name of this check, and that of the single removal which it repeats. */
  static List<String> names(Plan plan) {
    String single = (plan.isMap() ? "keySet." : "") + "iterator.remove";
    return List.of(single + "(half)", single);
  }

  static void check(Plan plan) {
    Random random = new Random(plan.settings().seed);
    for (int round = 0; round < ROUNDS; round++) {
      Samples samples = plan.manySamples().draw(1 + random.nextInt(MAX_KEYS), random);
      Operation removeHalf =
          new Operation(
              names(plan),
              Operation.Effect.REMOVES_BY_ITERATOR,
              Operations.NOTHING,
              (subject, with) -> removeEvenNumbers(subject, with, samples));
      new Trial(plan.with(samples), samples.size())
          .verify(List.of(new Step(removeHalf, 0, 0, 0, 0, /* knowsValue= */ true)));
    }
  }

  private static Count removeEvenNumbers(
      Subject subject, Operation.Arguments with, Samples samples) {
    Multiset<Integer> met = HashMultiset.create();
    Iterator<Object> keys = subject.keys().iterator();
    // A broken iterator may never end.
    while (met.size() <= samples.size() && keys.hasNext()) {
      int number = samples.numberOf(with.named(keys.next()));
      met.add(number);
      if (number % 2 == 0) {
        keys.remove();
      }
    }
    return new Count(
        met.entrySet().stream().filter(each -> each.getCount() == 1).count(),
        "keys that the loop met exactly once");
  }
}
