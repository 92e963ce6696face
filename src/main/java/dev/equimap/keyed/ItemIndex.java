package dev.equimap.keyed;

/**
 * One way to find the items of an {@link IndexedStore}, whose row numbers it shares. The store
 * takes every index through one step of a change before any goes to the next: see its design note.
 */
interface ItemIndex<E> extends BulkChanges<E> {
  /**
   * Runs the user code for an item that replaces the one in a row, or goes last if the row is
   * ABSENT. The index keeps what it found in fields of its own.
   */
  void prepare(E item, int row);

  /** Allocates what the prepared change needs. The row is that of a new item, or ABSENT. */
  void reserve(int newRow);

  /** Makes the change that was prepared with these arguments. It cannot fail. */
  void commit(E item, int row);

  /** Takes back whatever was prepared and reserved, and not committed. */
  void abandon();

  /**
   * Calls no user code, and cannot fail.
   *
   * @param undo whether this takes back the last addition, so that older iterators can go on
   */
  void remove(int row, boolean undo);

  /** Returns whether an item's key differs from the one that is stored for its row. */
  boolean isMutated(E item, int row);
}
