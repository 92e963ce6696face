package dev.equimap.table.view;

import com.google.common.base.Equivalence;
import com.google.common.collect.Multiset;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells which elements of a collection are in another, by the first one's idea of equality. */
public final class MembershipTest {
  private MembershipTest() {}

  /** Returns the distinct elements of a multiset, and any other collection as it is. */
  public static Collection<?> distinct(Collection<?> elements) {
    return elements instanceof Multiset<?> multiset ? multiset.elementSet() : elements;
  }

  /**
   * Returns a test that asks {@code others} itself, if that is one of our sets or multisets with
   * this equivalence, or else null.
   */
  public static <E extends @Nullable Object> @Nullable Predicate<E> byAsking(
      Collection<?> others, Equivalence<?> equivalence, boolean wanted) {
    SetView<?> view = OwnCollections.viewOf(distinct(others));
    return view != null && view.equivalence.equals(equivalence) && !(view instanceof EntrySetView)
        ? view.<E>presenceTest(wanted)
        : null;
  }

  /**
   * Returns a test that accepts the elements whose presence in {@code others} is as wanted. It
   * hashes them afresh, so that it also recognizes one that was mutated, as a list would. It
   * accepts no element that another thread adds later.
   *
   * @param scratch an empty map that compares keys as the first collection does its elements
   */
  public static <E extends @Nullable Object> Predicate<E> of(
      Iterable<E> elements,
      Map<@Nullable Object, Boolean> scratch,
      Collection<?> others,
      boolean wanted) {
    elements.forEach(element -> scratch.put(element, false));
    for (Object other : others) {
      // Only a query may be given a key of the wrong type.
      if (scratch.containsKey(other)) {
        scratch.put(other, true);
      }
    }
    return element -> Objects.equals(scratch.get(element), wanted);
  }
}
