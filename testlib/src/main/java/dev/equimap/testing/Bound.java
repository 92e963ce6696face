package dev.equimap.testing;

import com.google.common.primitives.Ints;
import dev.equimap.testing.Operation.Effect;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/**
 * Finds the most keys that a collection holds. One that evicts older keys at a steady size, or that
 * refuses further keys with an exception, is bounded. Any other loss is left for the checks to
 * find.
 */
final class Bound {
  static final int NONE = Integer.MAX_VALUE;

  /** A size that was seen less often than this cannot be told from a fault. */
  private static final int LEAST_EVIDENCE = 3;

  private static final int STEADY_STEPS = 100;

  private Bound() {}

  static int of(Plan plan) {
    return plan.supports(Effect.ADDS) ? byAdding(plan) : byCreating(plan);
  }

  /** Returns whether a map takes two keys with different values, and not with the same one. */
  static boolean needsDistinctValues(Plan plan) {
    return plan.isMap() && plan.samples().size() > 1 && holdsBoth(plan, 1) && !holdsBoth(plan, 0);
  }

  private static boolean holdsBoth(Plan plan, int secondValue) {
    Samples samples = plan.samples();
    List<Map.Entry<Object, Object>> entries =
        List.of(
            Map.entry(samples.key(0, 0), samples.value(0)),
            Map.entry(samples.key(1, 0), samples.value(secondValue)));
    return isTaken(() -> plan.settings().create(entries))
        && plan.settings().create(entries).size() == 2;
  }

  private static int byAdding(Plan plan) {
    Samples samples = plan.samples();
    Subject subject = plan.create(0, 0);
    int[] sizes = new int[samples.size()];
    int firstLoss = NONE;
    for (int number = 0; number < sizes.length; number++) {
      Object key = samples.key(number, 0);
      Object value = samples.value(number);
      boolean added = isTaken(() -> subject.add(key, value));
      if (added != (subject.find(key) != null)) {
        return NONE;
      }
      sizes[number] = subject.size();
      firstLoss = sizes[number] <= number ? Math.min(firstLoss, number) : firstLoss;
    }
    int peak = Ints.max(sizes);
    // A table that takes keys with one hash for equal also stops growing, but finds keys that it
    // lacks.
    long found =
        IntStream.range(0, sizes.length)
            .filter(number -> subject.find(samples.key(number, 0)) != null)
            .count();
    if (firstLoss == NONE || peak == 0 || !isSteady(sizes, firstLoss) || found != subject.size()) {
      return NONE;
    }
    // A cache of several segments starts to evict a little before it is full.
    return firstLoss >= peak / 2 ? firstLoss : peak;
  }

  /** The size must keep coming back to a peak that it has long reached. It may drop in batches. */
  private static boolean isSteady(int[] sizes, int firstLoss) {
    int peak = Ints.max(sizes);
    int reached = Ints.indexOf(sizes, peak);
    return reached <= Math.max(firstLoss, sizes.length - STEADY_STEPS)
        && Arrays.stream(sizes).filter(size -> size == peak).count() >= LEAST_EVIDENCE
        && Arrays.stream(sizes, reached, sizes.length).allMatch(size -> size >= peak / 2);
  }

  /** Returns false if a call was refused on purpose. */
  private static boolean isTaken(Runnable call) {
    try {
      call.run();
      return true;
    } catch (RuntimeException e) {
      if (isAccident(e)) {
        throw e;
      }
      return false;
    }
  }

  /** Halves the range of sizes, for a collection that gets all its keys at once. */
  private static int byCreating(Plan plan) {
    int taken = 0;
    int refused = plan.samples().size();
    if (canCreate(plan, refused)) {
      return NONE;
    }
    while (taken + 1 < refused) {
      int middle = (taken + refused) >>> 1;
      if (canCreate(plan, middle)) {
        taken = middle;
      } else {
        refused = middle;
      }
    }
    return taken < Samples.NEEDED ? NONE : taken;
  }

  private static boolean canCreate(Plan plan, int size) {
    return isTaken(() -> plan.create(size, 0));
  }

  /** Nobody throws these to say that a collection is full. */
  private static boolean isAccident(RuntimeException e) {
    return e instanceof IndexOutOfBoundsException
        || e instanceof NullPointerException
        || e instanceof ArithmeticException
        || e instanceof NegativeArraySizeException
        || e instanceof ClassCastException
        || e instanceof ConcurrentModificationException
        || e instanceof NoSuchElementException;
  }
}
