package dev.equimap.jmh;

import java.util.function.LongSupplier;

/**
 * A batch of operations that is ready to be timed.
 *
 * @param batch runs them all, and returns an answer on which all peers must agree
 */
record Workload(int operations, LongSupplier batch) {
  /** Longer than any pattern that a branch predictor can learn. */
  static final int MIN_OPERATIONS = 1 << 17;

  /** Boxes that the JDK caches, so that reading a value never misses the processor's cache. */
  static Integer value(int number) {
    return number & 127;
  }

  static int operationsFor(int size) {
    return Math.max(size, MIN_OPERATIONS / size * size);
  }
}
