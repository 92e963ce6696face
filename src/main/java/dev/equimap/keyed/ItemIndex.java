package dev.equimap.keyed;

import java.util.List;
import java.util.function.Function;

/**
 * One way to find the items of a {@link Ledger}, whose row numbers it shares. Whatever can fail
 * happens in a method that changes nothing and returns the change, to be run once every index has
 * agreed.
 */
interface ItemIndex<E> {
  /** Prepares to file an item in place of the one in a row, or last if the row is ABSENT. */
  Runnable prepare(E item, int row);

  /** Prepares to replace all contents. The function makes the exception for a duplicate key. */
  Runnable prepareAll(List<E> items, Function<String, RuntimeException> clash);

  /**
   * Prepares to renumber the rows as they stand in the array. Those below {@code firstMoved} keep
   * their order among themselves.
   */
  Runnable prepareOrder(int[] rows, int firstMoved);

  /** Allocates what the change that {@link #prepare} returned for a row needs. */
  void makeRoom(int row);

  /** Closes the holes between these rows, and keeps prepared changes good. */
  void compact(int[] rows);

  void remove(int row);

  void swap(int first, int second);

  void clear();

  /** Returns whether an item's key is not the one that its row is filed under. */
  boolean isMisfiled(E item, int row);
}
