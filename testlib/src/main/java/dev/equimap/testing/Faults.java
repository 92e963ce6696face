package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls a collection that may throw anything. */
final class Faults {
  private Faults() {}

  /** Returns what a call threw, or null. */
  static @Nullable Throwable of(Runnable call) {
    try {
      call.run();
      return null;
    } catch (Watchdog.Abandoned abandoned) {
      throw abandoned;
    } catch (Throwable fault) {
      return fault;
    }
  }

  static boolean succeeds(Runnable call) {
    return of(call) == null;
  }

  /** Returns the result of a call, or the fallback if it throws. The checks report such a fault. */
  static <T> T orElse(Supplier<T> call, T fallback) {
    AtomicReference<T> result = new AtomicReference<>(fallback);
    return succeeds(() -> result.set(call.get())) ? requireNonNull(result.get()) : fallback;
  }

  /** Says what was thrown, and by which method of the collection. */
  static String describe(Throwable fault) {
    return Frames.callIn(fault) + " threw " + fault;
  }
}
