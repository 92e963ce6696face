package dev.equimap.collect;

import com.google.common.base.Equivalence;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Set operations under an {@link Equivalence}, over any {@code Iterable}.
 *
 * <pre>{@code
 * Set<String> missing = EquivalenceSets.difference(Equivalences.caseInsensitive(), required, sent);
 * }</pre>
 *
 * <p>Each reads its inputs once, takes linear time, and returns a new set rather than a view.
 * Results keep encounter order and the first spelling, with {@code a} before {@code b}. Only the
 * given equivalence decides, whatever equality the inputs have.
 */
public final class EquivalenceSets {
  private EquivalenceSets() {}

  /**
   * {@return the elements that are in either input}
   *
   * @param equivalence what compares them
   */
  public static <E extends @Nullable Object> EquivalenceHashSet<E> union(
      Equivalence<? super @NonNull E> equivalence,
      Iterable<? extends E> a,
      Iterable<? extends E> b) {
    EquivalenceHashSet<E> result = setOf(equivalence, a);
    b.forEach(result::add);
    return result;
  }

  /**
   * {@return the elements of {@code a} that are also in {@code b}}
   *
   * @param equivalence what compares them
   */
  public static <E extends @Nullable Object> EquivalenceHashSet<E> intersection(
      Equivalence<? super @NonNull E> equivalence,
      Iterable<? extends E> a,
      Iterable<? extends E> b) {
    EquivalenceHashSet<E> result = setOf(equivalence, a);
    Set<E> others = setOf(equivalence, b);
    result.removeIf(element -> !others.contains(element));
    return result;
  }

  /**
   * {@return the elements of {@code a} that are not in {@code b}}
   *
   * @param equivalence what compares them
   */
  public static <E extends @Nullable Object> EquivalenceHashSet<E> difference(
      Equivalence<? super @NonNull E> equivalence,
      Iterable<? extends E> a,
      Iterable<? extends E> b) {
    EquivalenceHashSet<E> result = setOf(equivalence, a);
    b.forEach(result::remove);
    return result;
  }

  /**
   * {@return the elements that are in just one of the inputs}
   *
   * @param equivalence what compares them
   */
  public static <E extends @Nullable Object> EquivalenceHashSet<E> symmetricDifference(
      Equivalence<? super @NonNull E> equivalence,
      Iterable<? extends E> a,
      Iterable<? extends E> b) {
    EquivalenceHashSet<E> result = setOf(equivalence, a);
    for (E element : EquivalenceSets.<E>setOf(equivalence, b)) {
      if (!result.remove(element)) {
        result.add(element);
      }
    }
    return result;
  }

  /**
   * Returns each element that is not equivalent to an earlier one, in order. It is lazy, also after
   * a sequential {@code flatMap}, and so works on endless streams. On a parallel stream, this step
   * reads its source from one thread at a time. If only the result is made parallel, it reads the
   * whole source, as {@link Stream#distinct} does.
   *
   * @param equivalence what compares the elements
   * @param stream the source, which is used up and is closed with the result
   * @return the distinct elements
   */
  public static <E extends @Nullable Object> Stream<E> distinct(
      Equivalence<? super @NonNull E> equivalence, Stream<? extends E> stream) {
    return stream.isParallel()
        ? DistinctStreams.ofParallel(equivalence, stream)
        : DistinctStreams.ofSequential(equivalence, stream);
  }

  private static <E extends @Nullable Object> EquivalenceHashSet<E> setOf(
      Equivalence<? super @NonNull E> equivalence, Iterable<? extends E> elements) {
    EquivalenceHashSet<E> set = new EquivalenceHashSet<E>(equivalence);
    elements.forEach(set::add);
    return set;
  }
}
