package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import dev.equimap.testing.Operation.Arguments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a collection should hold: a linked or sorted map or set whose keys are the numbers of the
 * sample keys.
 */
final class Model {
  final Subject subject;
  private final Samples samples;
  private final @Nullable Comparator<Object> sortOrder;

  /** Starts with the first keys, each mapped to the value of its own number. */
  Model(Plan plan, int size, @Nullable Comparator<Object> sortOrder) {
    this.samples = plan.samples();
    this.sortOrder = sortOrder;
    // Keys that the order wrongly takes for one stay apart here.
    Comparator<Object> order =
        sortOrder == null
            ? null
            : Comparator.comparing((Object number) -> samples.key((Integer) number, 0), sortOrder)
                .thenComparingInt(number -> (Integer) number);
    Map<Object, Object> map = order == null ? new LinkedHashMap<>() : new TreeMap<>(order);
    for (int keyNumber = 0; keyNumber < size; keyNumber++) {
      map.put(keyNumber, samples.value(keyNumber));
    }
    Set<Object> set = order == null ? new LinkedHashSet<>() : new TreeSet<>(order);
    set.addAll(map.keySet());
    subject = new Subject(plan.isMap() ? map : set);
  }

  List<Integer> keyNumbers() {
    return Subject.cast(new ArrayList<>(subject.keys()));
  }

  /** Returns a step's arguments with real keys. Use them before the model takes the step. */
  Arguments realArguments(Step step) {
    return new StepArguments(
        step, false, keyNumber -> samples.key(keyNumber, step.spelling()), samples::numberOf);
  }

  @Nullable Object take(Step step) {
    Arguments numbers = new StepArguments(step, true, keyNumber -> keyNumber, key -> (Integer) key);
    return step.operation().call().apply(subject, numbers);
  }

  private final class StepArguments implements Arguments {
    private final Step step;
    private final boolean isForModel;
    private final IntFunction<Object> keyOf;
    private final ToIntFunction<Object> numberOf;

    StepArguments(
        Step step, boolean isForModel, IntFunction<Object> keyOf, ToIntFunction<Object> numberOf) {
      this.step = step;
      this.isForModel = isForModel;
      this.keyOf = keyOf;
      this.numberOf = numberOf;
    }

    @Override
    public boolean isForModel() {
      return isForModel;
    }

    @Override
    public Object key() {
      return keyOf.apply(step.keyNumber());
    }

    @Override
    public List<Object> twoKeys() {
      return Arrays.asList(key(), keyOf.apply(step.otherKeyNumber()));
    }

    @Override
    public List<Object> repeatedKey() {
      return Collections.nCopies(subject.size() + 1, key());
    }

    @Override
    public List<Object> otherKeys() {
      return keyNumbers().stream()
          .filter(keyNumber -> keyNumber != step.keyNumber())
          .map(keyOf::apply)
          .toList();
    }

    @Override
    public Object value() {
      return samples.value(step.keyNumber(), step.value());
    }

    @Override
    public Object valueFor(Object key) {
      return samples.value(numberOf.applyAsInt(key), step.value());
    }

    @Override
    public Comparator<Object> order() {
      return requireNonNull(isForModel ? subject.sortOrder() : sortOrder);
    }

    @Override
    public Object valueOf(Object key) {
      return Objects.requireNonNullElse(subject.find(numberOf.applyAsInt(key)), valueFor(key));
    }

    @Override
    public Object oldValue() {
      Object present = valueOf(key());
      return step.knowsValue() ? present : samples.valueAfter(present);
    }

    @Override
    public @Nullable Object named(@Nullable Object key) {
      int number = key == null ? Samples.UNKNOWN : numberOf.applyAsInt(key);
      return number == Samples.UNKNOWN ? key : samples.key(number, 0);
    }

    @Override
    public boolean isKey(Object stored) {
      return numberOf.applyAsInt(stored) == step.keyNumber();
    }
  }
}
