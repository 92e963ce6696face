package dev.equimap.keyed;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link ItemIndex} does when many rows change at once. A method that returns a {@code
 * Runnable} takes the place of {@code prepare}, and its result that of {@code commit}.
 */
interface BulkChanges<E> {
  /**
   * Replaces the items of several rows, given in rising order, which may exchange keys. Returns
   * null if that needs {@link #prepareAll}: if keys collide, or one has been mutated.
   */
  @Nullable Runnable prepareEach(int[] rows, List<E> items);

  /** Replaces all contents. The function makes the exception for a duplicate key. */
  Runnable prepareAll(List<E> items, Function<String, RuntimeException> duplicateError);

  Runnable prepareSwap(int first, int second);

  /**
   * Reorders a range of the list, by exchanging each of its rows in turn with that row's partner.
   *
   * @param resorted the rows whose new items may have passed others of their groups
   */
  Runnable prepareOrder(int[] rows, int[] partners, int[] resorted);

  /** Allocates what {@link #compact} needs. */
  default void prepareCompaction() {}

  /** Moves each row below a limit to its position in the list. A prepared addition stays valid. */
  void compact(int end);

  /** Gives back spare room. The list has no holes. */
  void trimToSize();

  void clear();
}
