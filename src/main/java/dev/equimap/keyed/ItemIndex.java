package dev.equimap.keyed;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One way to find the items of an {@link IndexedStore}, whose row numbers it shares. The store
 * takes every index through one step of a change before any goes to the next: see its design note.
 */
interface ItemIndex<E> {
  // Changing one item

  /**
   * Runs the user code for an item that replaces the one in a row, or goes last if the row is
   * ABSENT. The index keeps what it found in fields of its own.
   */
  void prepare(E item, int row);

  /**
   * Allocates what the prepared change needs.
   *
   * @param newRow the row of the item that goes last, or ABSENT
   * @param mayBeUndone whether {@link #undoAdd} may follow, so that open iterators must not fail
   *     yet
   */
  void reserve(int newRow, boolean mayBeUndone);

  /** Makes the change that was prepared with these arguments. It cannot fail. */
  void commit(E item, int row);

  /** Takes back whatever was prepared and reserved, and not committed. */
  void abandon();

  /** Calls no user code, and cannot fail. */
  void remove(int row);

  // Changing several. Each of these takes the place of prepare, and returns what takes that of
  // commit.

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
   * @param isSort whether the items of a group may change their order among themselves
   */
  Runnable prepareOrder(int[] rows, int[] partners, boolean isSort);

  // Upkeep

  /** Takes back the addition of the last row, so that iterators from before it can go on. */
  void undoAdd(int row);

  /**
   * Catches up on any compaction that was put off while the rows from this one on could be undone.
   */
  default void confirmAdds(int firstAddedRow) {}

  /** Allocates what {@link #compact} needs. */
  default void prepareCompaction() {}

  /**
   * Moves each row below a limit to its position in the list, and keeps a prepared addition valid.
   */
  void compact(int end);

  /** Gives back spare room. The list has no holes. */
  void trimToSize();

  void clear();

  /** Returns whether an item's key differs from the one that is stored for its row. */
  boolean isMutated(E item, int row);
}
