package dev.equimap.testing;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import dev.equimap.testing.Trial.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sequence of calls after which a collection was wrong. */
@SuppressWarnings("serial") // It is caught and described, and never leaves the kit.
final class Counterexample extends AssertionError {

  private static final int MAX_LINES = 10;

  /** A longer run of one operation is printed as a single line. */
  private static final int MAX_RUN = 4;

  private final Trial trial;
  private final List<Step> steps;
  private final Failure failure;

  Counterexample(Trial trial, List<Step> steps, Failure failure) {
    super(failure.problem(), failure.cause());
    this.trial = trial;
    this.steps = steps;
    this.failure = failure;
  }

  int calls() {
    return trial.initialSize() + steps.size();
  }

  /** Returns the operation of the last step, or null if there is no step. */
  @Nullable Operation lastOperation() {
    return steps.isEmpty() ? null : Iterables.getLast(steps).operation();
  }

  /** Says whether any of the keys collide. It says nothing of a single key. */
  String describeHashes() {
    Samples samples = trial.plan().samples();
    Map<Object, Integer> numbers = new LinkedHashMap<>();
    IntStream.range(0, trial.initialSize())
        .forEach(number -> numbers.put(samples.key(number, 0), number));
    steps.forEach(
        step ->
            step.keyNumbers()
                .forEach(
                    number -> {
                      numbers.put(samples.key(number, 0), number);
                      numbers.put(samples.key(number, step.spelling()), number);
                    }));
    // The collection may hash with either, whatever it compares with.
    for (Equivalence<Object> hashing :
        List.of(trial.plan().settings().equivalence, Equivalence.equals())) {
      Map<Integer, Object> byHash = new HashMap<>();
      for (Object key : numbers.keySet()) {
        byHash.putIfAbsent(hashing.hash(key), key);
        Object earlier = byHash.get(hashing.hash(key));
        if (!Objects.equals(numbers.get(earlier), numbers.get(key))) {
          return " " + Text.of(earlier) + " and " + Text.of(key) + " share a hash.";
        }
      }
    }
    return Set.copyOf(numbers.values()).size() < 2
        ? ""
        : " No two of these keys share a hashCode, or the equivalence's hash.";
  }

  Counterexample shortened() {
    Shortening shortening = new Shortening(trial, steps, failure);
    shortening.run();
    Failure last = shortening.failure();
    // The JVM drops the trace of an exception that is thrown often, so the first one is kept.
    boolean lostTrace = last.cause() != null && last.cause().getStackTrace().length == 0;
    return new Counterexample(
        trial,
        shortening.steps(),
        lostTrace ? new Failure(last.step(), last.problem(), failure.cause()) : last);
  }

  /** Returns the name of the call whose result was wrong, or null if the contents were. */
  @Nullable String wrongCall() {
    return failure.problem().startsWith("returned")
        ? Iterables.getLast(steps).operation().name()
        : null;
  }

  /** Returns the last call with its problem, and then the calls that lead to it. */
  String describe() {
    Samples samples = trial.plan().samples();
    List<String> lines = new ArrayList<>();
    lines.add(
        trial.initialSize() == 0
            ? "start empty"
            : "start with " + some(trial.initialSize(), "keys", number -> samples.key(number, 0)));
    int from = 0;
    for (int to = 1; to <= steps.size(); to++) {
      if (to == steps.size() || !steps.get(to).operation().equals(steps.get(from).operation())) {
        lines.addAll(describe(steps.subList(from, to), samples));
        from = to;
      }
    }
    if (lines.size() > MAX_LINES) {
      lines.subList(MAX_LINES / 2, lines.size() - MAX_LINES / 2).clear();
      lines.add(MAX_LINES / 2, "... (" + steps.size() + " calls in all)");
    }
    String lastCall =
        steps.isEmpty() ? "a new collection" : Iterables.getLast(steps).describe(samples);
    return lastCall + ": " + failure.problem() + "\n  " + String.join("\n  ", lines);
  }

  private List<String> describe(List<Step> run, Samples samples) {
    if (run.size() > MAX_RUN && run.get(0).operation().arguments().isEmpty()) {
      return List.of(run.get(0).operation().name() + ", " + run.size() + " times");
    } else if (run.size() > MAX_RUN) {
      return List.of(
          run.get(0).operation().name()
              + " with each of "
              + some(
                  run.size(),
                  "calls",
                  i -> samples.key(run.get(i).keyNumber(), run.get(i).spelling())));
    }
    return run.stream()
        .map(
            step ->
                step.describe(samples) + (trial.plan().isMap() ? step.describeValues(samples) : ""))
        .toList();
  }

  private static String some(int count, String unit, IntFunction<Object> key) {
    String first =
        IntStream.range(0, Math.min(count, 3)).mapToObj(key).map(Text::of).collect(joining(", "));
    return count <= 3
        ? first
        : first + " ... " + Text.of(key.apply(count - 1)) + " (" + count + " " + unit + ")";
  }
}
