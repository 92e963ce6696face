package dev.equimap.testing;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls by which the kit learns about a collection before it tests it. If one does not return,
 * planning starts again without it, and the checks then report that fault in full.
 */
final class Probes {
  private static final String OF_KEY = "key ";

  private final Map<String, Hang> hung = Collections.synchronizedMap(new LinkedHashMap<>());
  private volatile @Nullable String current;

  /** Returns the result of a probe, or the fallback if it throws or has hung before. */
  <T> T attempt(String name, Supplier<T> probe, T fallback) {
    if (hung.containsKey(name)) {
      return fallback;
    }
    current = name;
    try {
      Watchdog.tick();
      return Faults.orElse(probe, fallback);
    } finally {
      // A probe that returns late must not disturb the next attempt.
      if (!hung.containsKey(name)) {
        current = null;
      }
    }
  }

  boolean anyHung() {
    return !hung.isEmpty();
  }

  void run(String name, Runnable probe) {
    var unused =
        attempt(
            name,
            () -> {
              probe.run();
              return true;
            },
            false);
  }

  /** Probes a single key. If that hangs, the checks do without the key, so the hang is kept. */
  <T> T attemptKey(String name, Supplier<T> probe, T fallback) {
    return attempt(OF_KEY + name, probe, fallback);
  }

  List<Throwable> hangsOfKeys() {
    return List.copyOf(Maps.filterKeys(hung, name -> name.startsWith(OF_KEY)).values());
  }

  /** Notes that the running probe has hung, and returns whether one was running. */
  boolean giveUpCurrent(Hang hang) {
    String name = current;
    current = null;
    return name != null && hung.putIfAbsent(name, hang) == null;
  }
}
