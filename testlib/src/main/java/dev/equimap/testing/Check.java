package dev.equimap.testing;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** One test of a suite. It runs at most once, since the report may need its outcome early. */
final class Check {
  final String name;

  /** Names the keys. */
  final String label;

  private final Executable body;
  private boolean hasRun;
  private @Nullable Throwable failure;

  Check(String name, String label, Executable body) {
    this.name = name;
    this.label = label;
    this.body = body;
  }

  /** Returns what the check threw, or null if it passed. */
  synchronized @Nullable Throwable failure() {
    if (!hasRun) {
      hasRun = true;
      try {
        body.execute();
      } catch (Throwable thrown) {
        failure = thrown;
      }
    }
    return failure;
  }
}
