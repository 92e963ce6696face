package dev.equimap.testing;

import com.google.common.collect.testing.features.CollectionFeature;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes steps on a collection and on its model, and finds where they part. */
final class Trial {
  /** Reading all contents after every step would make a trial quadratic, so it is spread out. */
  private static final int KEYS_READ_PER_STEP = 32;

  /** A step after which the collection was wrong. Its number is -1 if it started wrong. */
  record Failure(int step, String problem, @Nullable Throwable cause) {}

  private final Plan plan;
  private final Samples samples;
  private final int initialSize;

  /** The collection starts with the first spellings of the first keys. */
  Trial(Plan plan, int initialSize) {
    this.plan = plan;
    this.samples = plan.samples();
    this.initialSize = initialSize;
  }

  Model newModel() {
    return new Model(samples, plan.isMap(), initialSize);
  }

  @Nullable Failure run(List<Step> steps) {
    Model model = newModel();
    int number = -1;
    try {
      Subject subject = plan.create(initialSize, 0);
      // First, because a call such as toArray would never return from an endless iterator.
      String problem = compareContents(subject, model);
      int credit = 0;
      while (problem == null && number + 1 < steps.size()) {
        problem = compareResults(subject, model, steps.get(++number));
        credit += KEYS_READ_PER_STEP;
        if (problem == null && (credit >= model.subject.size() || number + 1 == steps.size())) {
          credit = 0;
          problem = compareContents(subject, model);
        }
      }
      return problem == null ? null : new Failure(number, problem, null);
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      return new Failure(number, "threw " + thrown, thrown);
    }
  }

  private static @Nullable String compareResults(Subject subject, Model model, Step step) {
    Object actual = step.operation().call().apply(subject, model.realArguments(step));
    Object expected = model.take(step);
    if (!Objects.equals(expected, actual)) {
      return "returned " + Text.of(actual) + ", but should return " + Text.of(expected);
    }
    return subject.size() == model.subject.size()
        ? null
        : "size() is " + subject.size() + ", but should be " + model.subject.size();
  }

  private @Nullable String compareContents(Subject subject, Model model) {
    Set<Integer> seen = new LinkedHashSet<>();
    for (Map.Entry<Object, Object> entry : subject.contents(model.subject.size())) {
      int keyNumber = samples.numberOf(entry.getKey());
      Object expected = model.subject.find(keyNumber);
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
    return plan.has(CollectionFeature.KNOWN_ORDER)
        ? compareOrder(subject, keyNumbers, List.copyOf(seen))
        : null;
  }

  private @Nullable String compareOrder(
      Subject subject, List<Integer> expected, List<Integer> actual) {
    Comparator<Object> sortOrder = subject.sortOrder();
    if (sortOrder != null) {
      expected.sort(Comparator.comparing(keyNumber -> samples.key(keyNumber, 0), sortOrder));
    }
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.get(i).equals(actual.get(i))) {
        return "the order is wrong: position "
            + i
            + " has "
            + Text.of(samples.key(actual.get(i), 0))
            + ", not "
            + Text.of(samples.key(expected.get(i), 0));
      }
    }
    return null;
  }

  /** Returns an error that tells how to repeat a failure. */
  AssertionError report(String title, List<Step> steps, Failure failure) {
    StringBuilder text = new StringBuilder(title).append(": ").append(failure.problem());
    text.append("\n  start with the first keys of ").append(initialSize).append(" groups");
    for (Step step : steps.subList(0, failure.step() + 1)) {
      text.append("\n  ").append(step.describe(samples));
      text.append(plan.isMap() ? ", value " + Text.of(samples.value(step.value())) : "");
    }
    return new AssertionError(text.toString(), failure.cause());
  }
}
