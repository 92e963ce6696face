package dev.equimap.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call of the collection that did not return, with the stack of its thread. */
@SuppressWarnings("serial") // It never leaves the kit.
final class Hang extends Error {
  private static final int MAX_FRAMES = 6;

  final Duration timeout;

  /** The frames above those of the kit and of Guava's testers, innermost first. */
  private final List<StackTraceElement> frames;

  private final @Nullable Addition addition;

  /** The call by which a new collection was being filled. */
  record Addition(@Nullable Object key, int keysBefore) {}

  Hang(Thread stuck, Duration timeout, @Nullable Addition addition) {
    this.addition = addition;
    this.timeout = timeout;
    setStackTrace(stuck.getStackTrace());
    frames = Arrays.stream(getStackTrace()).takeWhile(frame -> !Frames.isOfTests(frame)).toList();
  }

  /** Returns the hang that a failure is or reports, or null. */
  static @Nullable Hang in(@Nullable Throwable failure) {
    return failure == null || failure instanceof Hang ? (Hang) failure : in(failure.getCause());
  }

  /** Returns whether the thread is in the collection, and not waiting for another that is. */
  boolean isInCollection() {
    return frames.stream().anyMatch(frame -> !Frames.isOfJdk(frame));
  }

  String problem() {
    return "did not return within " + timeout.toMillis() + " ms";
  }

  @Override
  public String getMessage() {
    return Frames.callIn(this)
        + (addition == null ? "" : " with " + Text.of(addition.key()))
        + " "
        + problem()
        + (addition == null || addition.keysBefore() == 0
            ? ""
            : ", after " + addition.keysBefore() + " other keys");
  }

  /** Returns a line for each of the innermost frames, and one for the call that was made. */
  String describeStack() {
    List<StackTraceElement> shown = new ArrayList<>(frames);
    if (shown.size() > MAX_FRAMES) {
      shown.subList(MAX_FRAMES - 1, shown.size() - 1).clear();
    }
    return shown.stream().map(frame -> "\n  stuck at " + frame).collect(Collectors.joining());
  }
}
