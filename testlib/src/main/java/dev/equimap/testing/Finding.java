package dev.equimap.testing;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A check that failed, and what it threw. */
record Finding(Check check, Throwable failure) {
  /** Ranks the failures that have no sequence of their own among those that have. */
  private static final int CALLS_WITHOUT_SEQUENCE = 1_000_000;

  int calls() {
    return failure instanceof Counterexample example ? example.calls() : CALLS_WITHOUT_SEQUENCE;
  }

  Finding shortened() {
    return failure instanceof Counterexample example
        ? new Finding(check, example.shortened())
        : this;
  }

  /** Returns what failures with one cause are likely to have in common. */
  String cause() {
    StackTraceElement frame = frameOfCollection();
    if (frame != null) {
      return Throwables.getRootCause(failure).getClass().getSimpleName() + " at " + frame;
    } else if (hasLostItsTrace()) {
      return Throwables.getRootCause(failure).getClass().getSimpleName();
    } else if (failure instanceof Counterexample example) {
      String call = example.wrongCall();
      return call != null
          ? "a wrong result of " + call
          : wrongContents(String.valueOf(example.getMessage()));
    }
    return check.name.contains("Tester.")
        ? "Guava's " + check.name.substring(0, check.name.indexOf('.'))
        : "other";
  }

  private static String wrongContents(String problem) {
    return switch (problem.substring(0, problem.indexOf(' '))) {
      case "size()" -> "a wrong size";
      case "iteration" -> "a wrong iteration";
      case "the" -> "a wrong order";
      default -> problem.startsWith("a view") ? "a stale view" : "a wrong look-up";
    };
  }

  /** Once the JVM has compiled a method, it may throw common exceptions from it without a trace. */
  private boolean hasLostItsTrace() {
    Throwable root = Throwables.getRootCause(failure);
    return !(root instanceof AssertionError) && root.getStackTrace().length == 0;
  }

  /** Returns where an exception came from, unless it is a test's own assertion. */
  private @Nullable StackTraceElement frameOfCollection() {
    Throwable root = Throwables.getRootCause(failure);
    StackTraceElement[] frames = root.getStackTrace();
    if (root instanceof AssertionError || frames.length == 0) {
      return null;
    }
    // The first frame outside the JDK, if the collection has one.
    return Arrays.stream(frames)
        .limit(4)
        .filter(
            frame -> frame.getModuleName() == null || !frame.getModuleName().startsWith("java."))
        .findFirst()
        .orElse(frames[0]);
  }

  String describe() {
    String text =
        failure instanceof Counterexample example
            ? example.describe()
            : failure instanceof AssertionError
                ? String.valueOf(failure.getMessage())
                : "threw " + failure;
    StackTraceElement frame = frameOfCollection();
    return text.lines().limit(12).map(Text::shorten).collect(joining("\n"))
        + (frame == null ? "" : "\n  thrown at " + frame)
        + (hasLostItsTrace() ? "\n  to see where, run with -XX:-OmitStackTraceInFastThrow" : "");
  }
}
