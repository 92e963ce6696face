package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Equivalence;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches loose samples for a break of the laws of equality: reflexivity, symmetry, transitivity,
 * stable hashing, and equal hashes for equivalent values.
 *
 * <pre>{@code
 * EquivalenceLaws.check(withinHalf, List.of(0.0, 0.4, 0.8, 5.0));
 * // AssertionError: not transitive: 0.0 matches 0.4, and 0.4 matches 0.8, but 0.0 does not match 0.8
 * }</pre>
 *
 * <p>The samples need no grouping. Every pair is compared, so a few thousand is a practical limit.
 * Of the counterexamples to a law, one with the shortest text is reported.
 */
public final class EquivalenceLaws {
  private final List<Object> samples = new ArrayList<>();
  private final BiPredicate<Object, @Nullable Object> test;
  private final ToIntFunction<Object> hash;

  /** For each sample, those that it matches. */
  private final List<BitSet> matches = new ArrayList<>();

  private final List<String> violations = new ArrayList<>();

  private EquivalenceLaws(
      Iterable<?> values, BiPredicate<Object, @Nullable Object> test, ToIntFunction<Object> hash) {
    for (Object value : values) {
      if (value != null) {
        samples.add(value);
      }
    }
    checkArgument(!samples.isEmpty(), "at least one sample that is not null is needed");
    samples.sort(Comparator.comparingInt(sample -> Text.of(sample).length()));
    this.test = test;
    this.hash = hash;
  }

  /**
   * Checks an equivalence. Guava itself makes each one reflexive and answers for null.
   *
   * @param <T> the type of samples
   * @param equivalence what to check
   * @param samples values, some of them equivalent or nearly so
   * @throws AssertionError with a counterexample to each law that is broken
   */
  public static <T> void check(
      Equivalence<? super T> equivalence, Iterable<? extends @Nullable T> samples) {
    Equivalence<Object> erased = Subject.cast(equivalence);
    new EquivalenceLaws(samples, erased::equivalent, erased::hash).run();
  }

  /**
   * Checks the samples' own {@code equals} and {@code hashCode}, also against null and a foreign
   * object.
   *
   * @param samples values, some of them equal or nearly so
   * @throws AssertionError with a counterexample to each law that is broken
   */
  public static void check(Iterable<?> samples) {
    EquivalenceLaws laws = new EquivalenceLaws(samples, Object::equals, Object::hashCode);
    laws.findOne("%s equals null", a -> laws.compare(laws.samples.get(a), null));
    laws.findOne(
        "not symmetric: %s equals a plain Object",
        a -> laws.compare(laws.samples.get(a), new Object()));
    laws.run();
  }

  private void run() {
    int[] hashes = samples.stream().mapToInt(this::hashOf).toArray();
    for (Object sample : samples) {
      BitSet row = new BitSet();
      for (int other = 0; other < samples.size(); other++) {
        row.set(other, compare(sample, samples.get(other)));
      }
      matches.add(row);
    }
    findOne("not reflexive: %s does not match itself", a -> !match(a, a));
    findOne(
        "unstable hash: %s hashes differently each time", a -> hashOf(samples.get(a)) != hashes[a]);
    findPair(
        "not symmetric: %s matches %s, but not the other way round",
        (a, b) -> match(a, b) && !match(b, a));
    findBrokenChain();
    findPair(
        "hash disagrees: %s matches %s, but their hashes differ",
        (a, b) -> match(a, b) && hashes[a] != hashes[b]);
    if (!violations.isEmpty()) {
      throw new AssertionError(String.join("\n", violations));
    }
  }

  private boolean match(int a, int b) {
    return matches.get(a).get(b);
  }

  private void findOne(String message, IntPredicate broken) {
    IntStream.range(0, samples.size())
        .filter(broken)
        .findFirst()
        .ifPresent(a -> report(message, a));
  }

  private void findPair(String message, BiPredicate<Integer, Integer> broken) {
    for (int later = 0; later < samples.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (broken.test(earlier, later)) {
          report(message, earlier, later);
          return;
        } else if (broken.test(later, earlier)) {
          report(message, later, earlier);
          return;
        }
      }
    }
  }

  private void findBrokenChain() {
    int[] best = null;
    for (int a = 0; a < samples.size(); a++) {
      for (int b : matches.get(a).stream().toArray()) {
        BitSet missed = (BitSet) matches.get(b).clone();
        missed.andNot(matches.get(a));
        missed.clear(a);
        int[] chain = {a, b, missed.nextSetBit(0)};
        if (!missed.isEmpty() && (best == null || Ints.max(chain) < Ints.max(best))) {
          best = chain;
        }
      }
    }
    if (best != null) {
      report(
          "not transitive: %1$s matches %2$s, and %2$s matches %3$s, but %1$s does not match %3$s",
          best);
    }
  }

  private void report(String message, int... numbers) {
    violations.add(
        message.formatted(Arrays.stream(numbers).mapToObj(i -> Text.of(samples.get(i))).toArray()));
  }

  private boolean compare(Object a, @Nullable Object b) {
    try {
      return test.test(a, b);
    } catch (RuntimeException e) {
      throw new AssertionError(
          "comparing " + Text.of(a) + " with " + Text.of(b) + " threw " + e, e);
    }
  }

  private int hashOf(Object sample) {
    try {
      return hash.applyAsInt(sample);
    } catch (RuntimeException e) {
      throw new AssertionError("hashing " + Text.of(sample) + " threw " + e, e);
    }
  }
}
