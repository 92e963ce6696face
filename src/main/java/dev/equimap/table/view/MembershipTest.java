package dev.equimap.table.view;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells which elements of a collection are in another, by the first one's idea of equality. */
public final class MembershipTest {
  private MembershipTest() {}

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
