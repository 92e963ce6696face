package dev.equimap.testing;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check that failed, and what it threw. */
record Finding(Check check, Throwable failure) {
  /** Ranks the failures that have no sequence of their own among those that have. */
  private static final int CALLS_WITHOUT_SEQUENCE = 1_000_000;

  int calls() {
    if (failure instanceof Quirk.Found) {
      return -1;
    }
    return failure instanceof Counterexample example ? example.calls() : CALLS_WITHOUT_SEQUENCE;
  }

  /** Returns the names under which the user may expect this failure, the narrowest first. */
  List<String> names() {
    if (failure instanceof Watchdog.NotRun) {
      return List.of();
    }
    Operation last = failure instanceof Counterexample example ? example.lastOperation() : null;
    Stream<String> ofCall = last == null ? Stream.empty() : last.names().stream();
    // In growth, the last call is seldom the one at fault, and its name would excuse too much.
    return (check.name.equals(SuiteAssembly.GROWTH)
            ? Stream.concat(check.names.stream(), ofCall)
            : Stream.concat(ofCall, check.names.stream()))
        .distinct()
        .toList();
  }

  boolean isRace() {
    return check.names.contains(SuiteAssembly.RACES);
  }

  boolean isWorthAnExample() {
    return failure instanceof Counterexample
        || Hang.in(failure) != null
        || check.name.equals(KeyEqualityCheck.NAME)
        || check.name.equals(SuiteAssembly.GUAVA);
  }

  /** Returns what failures with one cause are likely to have in common. */
  String cause() {
    StackTraceElement frame = frameOfCollection();
    if (Hang.in(failure) != null) {
      return "a call that does not return";
    } else if (failure instanceof Watchdog.NotRun) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof Quirk.Found || check.name.equals(KeyEqualityCheck.NAME)) {
      return failure instanceof Quirk.Found ? "the design" : "another idea of equal keys";
    } else if (isRace()) {
      return "a race";
    } else if (frame != null) {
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
        : "a failure of " + check.name;
  }

  private static String wrongContents(String problem) {
    return switch (problem.substring(0, Math.max(0, problem.indexOf(' ')))) {
      case "size()" -> "a wrong size";
      case "iteration" -> "a wrong iteration";
      case "the" -> "a wrong order";
      case "then" -> "a failure after the call";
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
        .takeWhile(frame -> !Frames.isOfTests(frame))
        .filter(frame -> !Frames.isOfJdk(frame))
        .findFirst()
        .orElse(frames[0]);
  }

  String describe() {
    Hang hang = Hang.in(failure);
    if (hang != null) {
      return summary() + hang.describeStack();
    }
    StringBuilder text = new StringBuilder(summary());
    // The summary names the outermost exception that is not the kit's own.
    Throwables.getCausalChain(failure).stream()
        .dropWhile(each -> each instanceof AssertionError)
        .skip(1)
        .forEach(cause -> text.append("\n  caused by ").append(cause));
    StackTraceElement frame = frameOfCollection();
    return text
        + (frame == null ? "" : "\n  thrown at " + frame)
        + (frame == null ? describeAssertion() : "")
        + (hasLostItsTrace() ? "\n  to see where, run with -XX:-OmitStackTraceInFastThrow" : "");
  }

  /** Many of Guava's assertions have no message, so only their line says what was expected. */
  private String describeAssertion() {
    return Arrays.stream(Throwables.getRootCause(failure).getStackTrace())
        .filter(Frames::isOfGuavaTester)
        .findFirst()
        .map(frame -> "\n  asserted at " + frame)
        .orElse("");
  }

  private String summary() {
    if (failure instanceof Counterexample example) {
      return example.describe();
    }
    return failure instanceof AssertionError || failure instanceof Hang
        ? String.valueOf(failure.getMessage())
        : Faults.describe(failure);
  }
}
