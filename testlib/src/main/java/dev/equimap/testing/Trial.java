package dev.equimap.testing;

import com.google.common.collect.testing.features.CollectionFeature;
import dev.equimap.testing.Operation.Effect;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Takes steps on a collection and on its model, and finds where they part. */
final class Trial {
  /** Reading all contents after every step would make a trial quadratic, so it is spread out. */
  private static final int KEYS_READ_PER_STEP = 32;

  /** Fewer in a large trial, because a look-up may itself take linear time. */
  private static final int KEYS_READ_PER_STEP_OF_MANY = 2;

  private static final int MANY_KEYS = 1_000;

  /** A step after which the collection was wrong. Its number is -1 if it started wrong. */
  record Failure(int step, String problem, @Nullable Throwable cause) {}

  private final Plan plan;
  private final Samples samples;
  private final int initialSize;
  private final @Nullable Comparator<Object> sortOrder;

  /** The collection starts with the first spellings of the first keys. */
  Trial(Plan plan, int initialSize) {
    this.plan = plan;
    this.samples = plan.samples();
    this.initialSize = initialSize;
    this.sortOrder = plan.sortOrder();
  }

  Model newModel() {
    return new Model(plan, initialSize, sortOrder);
  }

  @Nullable Failure run(List<Step> steps) {
    Model model = newModel();
    int number = -1;
    AtomicInteger started = new AtomicInteger();
    AtomicBoolean isInStep = new AtomicBoolean();
    Watchdog.explainHangsBy(
        hang -> {
          String problem =
              isInStep.get()
                  ? hang.problem()
                  : (started.get() == 0 ? "" : "then ") + hang.getMessage();
          return new Counterexample(
              this, steps.subList(0, started.get()), new Failure(started.get() - 1, problem, hang));
        });
    try {
      Subject subject = plan.create(initialSize, 0);
      // First, because a call such as toArray would never return from an endless iterator.
      String problem = compareContents(subject, model);
      // A view that was made earlier must follow the map.
      List<Collection<?>> views =
          plan.isMap() && plan.quirks().stream().noneMatch(Quirk::isSnapshot)
              ? subject.views()
              : List.of();
      int credit = 0;
      while (problem == null && number + 1 < steps.size()) {
        Step step = steps.get(++number);
        Watchdog.tick();
        started.incrementAndGet();
        isInStep.set(true);
        Object result = step.operation().call().apply(subject, model.realArguments(step));
        isInStep.set(false);
        problem = compareResults(subject, model, step, result);
        if (problem == null
            && views.stream().anyMatch(view -> view.size() != model.subject.size())) {
          problem = "a view that was made before these calls has the wrong size";
        }
        credit += samples.size() > MANY_KEYS ? KEYS_READ_PER_STEP_OF_MANY : KEYS_READ_PER_STEP;
        boolean maintains = step.operation().effect() == Effect.MAINTAINS;
        boolean thorough =
            number + 1 == steps.size()
                || step.operation().name().equals(Operations.CLEAR)
                || maintains;
        if (problem == null && (credit >= model.subject.size() || thorough)) {
          credit = 0;
          problem = compareContents(subject, model);
        }
        if (problem == null && thorough && (steps.size() > 1 || maintains)) {
          problem = findAbsentKey(subject, model);
        }
      }
      return problem == null ? null : new Failure(number, problem, null);
    } catch (Watchdog.Abandoned abandoned) {
      throw abandoned;
    } catch (Throwable thrown) {
      String problem =
          isInStep.get()
              ? "threw " + thrown + placeOf(thrown, steps.get(number))
              : (number < 0 ? "" : "then ") + Faults.describe(thrown);
      return new Failure(number, problem, thrown);
    } finally {
      Watchdog.explainHangsBy(hang -> hang);
    }
  }

  /** An operation may make several calls. */
  private static String placeOf(Throwable thrown, Step step) {
    String call = Frames.callIn(thrown);
    return call.equals(Frames.UNKNOWN_CALL) || step.operation().name().contains(call)
        ? ""
        : " (in " + call + ")";
  }

  private static @Nullable String compareResults(
      Subject subject, Model model, Step step, @Nullable Object actual) {
    Object expected = model.take(step);
    if (!Objects.equals(expected, actual)) {
      return "returned "
          + Text.shorten(Text.of(actual))
          + ", but should return "
          + Text.of(expected);
    }
    // A key that was just added must be there, however seldom all contents are read.
    Object key = model.realArguments(step).key();
    if (step.operation().effect() == Effect.ADDS
        && model.subject.find(step.keyNumber()) != null
        && subject.find(key) == null) {
      return "a look-up of " + Text.of(key) + " finds nothing afterwards";
    }
    return subject.size() == model.subject.size()
        ? null
        : "size() is " + subject.size() + ", but should be " + model.subject.size();
  }

  private @Nullable String compareContents(Subject subject, Model model) {
    Set<Integer> seen = new LinkedHashSet<>();
    for (Map.Entry<Object, Object> entry : subject.contents(model.subject.size())) {
      int keyNumber = samples.numberOf(entry.getKey());
      Object expected = keyNumber == Samples.UNKNOWN ? null : model.subject.find(keyNumber);
      if (expected == null || !seen.add(keyNumber)) {
        return "iteration gives "
            + Text.of(entry.getKey())
            + (expected == null ? ", which should be absent" : " twice");
      } else if (!expected.equals(entry.getValue())) {
        return "iteration maps "
            + Text.of(entry.getKey())
            + " to "
            + Text.of(entry.getValue())
            + ", not "
            + Text.of(expected);
      }
    }
    List<Integer> keyNumbers = model.keyNumbers();
    for (int keyNumber : keyNumbers) {
      Object key = samples.key(keyNumber, 0);
      if (!seen.contains(keyNumber)) {
        return "iteration misses " + Text.of(key);
      } else if (!Objects.equals(model.subject.find(keyNumber), subject.find(key))) {
        return "a look-up of "
            + Text.of(key)
            + " gives "
            + Text.of(subject.find(key))
            + ", not "
            + Text.of(model.subject.find(keyNumber));
      }
    }
    return sortOrder != null || plan.has(CollectionFeature.KNOWN_ORDER)
        ? compareOrder(keyNumbers, List.copyOf(seen))
        : null;
  }

  private @Nullable String findAbsentKey(Subject subject, Model model) {
    for (int keyNumber = 0; keyNumber < samples.size(); keyNumber++) {
      Object key = samples.key(keyNumber, 0);
      if (model.subject.find(keyNumber) == null && subject.has(key)) {
        return "a look-up finds " + Text.of(key) + ", which should be absent";
      }
    }
    return null;
  }

  private @Nullable String compareOrder(List<Integer> expected, List<Integer> actual) {
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.get(i).equals(actual.get(i))) {
        return "the order is wrong: position "
            + i
            + ", counted from 0, has "
            + Text.of(samples.key(actual.get(i), 0))
            + ", not "
            + Text.of(samples.key(expected.get(i), 0));
      }
    }
    return null;
  }

  /** Runs steps, and throws a counterexample with those up to the first that fails. */
  void verify(List<Step> steps) {
    Failure failure = run(steps);
    if (failure != null) {
      throw new Counterexample(this, steps.subList(0, failure.step() + 1), failure);
    }
  }

  Plan plan() {
    return plan;
  }

  int initialSize() {
    return initialSize;
  }
}
