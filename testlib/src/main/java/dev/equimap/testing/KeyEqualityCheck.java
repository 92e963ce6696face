package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that a collection joins and parts {@link SimilarKeys} as its equivalence does. */
final class KeyEqualityCheck {
  static final String NAME = "key equality";

  private record Mismatch(int length, String problem, @Nullable Throwable cause) {}

  private final Plan plan;
  private final Equivalence<Object> equivalence;
  private final Class<?> keyClass;
  private final List<Mismatch> mismatches = new ArrayList<>();

  private KeyEqualityCheck(Plan plan) {
    this.plan = plan;
    this.equivalence = plan.settings().equivalence;
    this.keyClass = KeyClass.declaredBy(plan.specimen());
  }

  /** Tries the kinds of key that the plans have, and reports the shortest pair that is wrong. */
  static void check(List<Plan> plans) {
    for (Plan plan : plans) {
      Object sample = plan.samples().key(0, 0);
      KeyEqualityCheck check = new KeyEqualityCheck(plan);
      if (sample instanceof String) {
        List<List<List<Object>>> texts = SimilarKeys.ofText();
        // A collection that does not fold needs only some of the surroundings.
        for (int i = 0; i < texts.size(); i += plan.settings().isNatural() ? 3 : 1) {
          check.explore(texts.get(i));
        }
      } else if (sample instanceof Number && !plan.settings().isNatural()) {
        // A sorted collection may join 1.0 and 1.00, if it was made for other numbers.
        check.explore(SimilarKeys.ofNumbers());
      }
      if (plan.equals(plans.get(0))
          && (sample.getClass().isArray() || check.joins(new int[] {1}, new int[] {1}))) {
        check.explore(SimilarKeys.ofArrays());
      }
    }
  }

  private void explore(List<List<Object>> families) {
    for (List<Object> family : families) {
      Object first = family.get(0);
      Subject subject = withOnly(first);
      for (Object other : subject == null ? List.of() : family.subList(1, family.size())) {
        // Only a suspect is tried in full, because making a collection may be costly.
        boolean joins = joins(first, other);
        if (joins || Faults.orElse(() -> requireNonNull(subject).has(other), true)) {
          tryPair(first, other);
          tryPair(other, first);
        }
      }
    }
    if (mismatches.isEmpty() && plan.supports(Operation.Effect.ADDS)) {
      List<Object> keys = families.stream().flatMap(List::stream).distinct().toList();
      Lists.partition(keys, Math.max(1, plan.manySamples().size() - 1)).forEach(this::addTogether);
    }
    if (!mismatches.isEmpty()) {
      Mismatch shortest = Collections.min(mismatches, Comparator.comparingInt(Mismatch::length));
      throw new AssertionError(shortest.problem, shortest.cause);
    }
  }

  /** Finds the keys that a write joins wrongly, also those of different families. */
  private void addTogether(List<Object> keys) {
    Subject subject = plan.create(0, 0);
    Map<Equivalence.Wrapper<Object>, Object> distinct = new LinkedHashMap<>();
    for (Object key : keys) {
      int before = subject.size();
      if (keyClass.isInstance(key)
          && isLawful(key, key)
          && Faults.succeeds(() -> subject.add(key, plan.samples().value(distinct.size())))) {
        boolean isNew = distinct.putIfAbsent(equivalence.wrap(key), key) == null;
        if (isNew != (subject.size() > before) && mismatches.isEmpty()) {
          distinct.values().stream()
              .filter(earlier -> isNew || joins(earlier, key))
              .forEach(earlier -> tryPair(earlier, key));
        }
      }
    }
  }

  /** Returns a collection of one key, or null if it or its equivalence does not take that. */
  private @Nullable Subject withOnly(Object key) {
    if (!keyClass.isInstance(key) || !isLawful(key, key)) {
      return null;
    }
    try {
      return plan.settings().create(List.of(Map.entry(key, plan.samples().value(0))));
    } catch (IllegalArgumentException | ClassCastException refused) {
      return null;
    } catch (RuntimeException fault) {
      // Only text is sure to be of the collection's type.
      if (key instanceof String) {
        mismatches.add(
            new Mismatch(
                lengthOf(key), "with " + Text.of(key) + ", " + Faults.describe(fault), fault));
      }
      return null;
    }
  }

  private void tryPair(Object stored, Object other) {
    Subject subject = isLawful(stored, other) && withOnly(other) != null ? withOnly(stored) : null;
    if (subject == null) {
      return;
    }
    boolean joins = joins(stored, other);
    String pair = describe(stored) + " and " + describe(other);
    String rule = joins ? " are equivalent, but " : " are not equivalent, but ";
    int length = lengthOf(stored) + lengthOf(other);
    try {
      if (subject.has(other) != joins || (subject.find(other) != null) != joins) {
        mismatches.add(
            new Mismatch(
                length,
                pair
                    + rule
                    + "a look-up of the second "
                    + (joins ? "misses" : "finds")
                    + " the first",
                null));
      } else if (plan.supports(Operation.Effect.ADDS) && plan.manySamples().size() > 1) {
        subject.add(other, plan.samples().value(1));
        if ((subject.size() == 1) != joins) {
          mismatches.add(
              new Mismatch(
                  length, pair + rule + "adding both gives a size of " + subject.size(), null));
        }
      }
    } catch (RuntimeException fault) {
      // A sorted collection may take two classes, though not together.
      if (!(fault instanceof ClassCastException) || stored.getClass() == other.getClass()) {
        mismatches.add(new Mismatch(length, "with " + pair + ", " + Faults.describe(fault), fault));
      }
    }
  }

  private boolean joins(Object a, Object b) {
    return Faults.orElse(() -> equivalence.equivalent(a, b), false);
  }

  /** Where the equivalence breaks its own laws, or fails, the collection is not to blame. */
  private boolean isLawful(Object a, Object b) {
    return Faults.orElse(
        () -> {
          boolean sameHash = equivalence.hash(a) == equivalence.hash(b);
          boolean joins = equivalence.equivalent(a, b);
          return joins == equivalence.equivalent(b, a) && (sameHash || !joins);
        },
        false);
  }

  private static String describe(Object key) {
    return (key instanceof String ? "" : "the " + key.getClass().getSimpleName() + " ")
        + Text.of(key);
  }

  /** Of two that are equally long, the one without escapes is easier to read. */
  private static int lengthOf(Object key) {
    return key instanceof String text
        ? 100 * text.length() + Text.of(text).length()
        : Text.of(key).length();
  }
}
