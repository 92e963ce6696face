package dev.equimap.nested;

import org.jspecify.annotations.Nullable;

/** A {@linkplain Slots slot} with children. Each child is a row, from a part to a slot. */
sealed interface Node permits Branch, SingleChildNode {
  /** Returns the number of values in this node and below it. */
  int count();

  /** Returns a number that changes whenever a value is added or removed, here or below. */
  int version();

  /** Records that values were added or removed, here or below. */
  void addToCount(int change);

  /**
   * Returns a number that changes when a child is removed by its key, and not when one disappears
   * because it was emptied.
   */
  int keyRemovals();

  /** Records that a child is about to be removed by its key. */
  void recordKeyRemoval();

  /** Returns the number of children. */
  int size();

  int firstRow();

  int rowAfter(int row);

  /** Returns an id that no earlier child had, in this node or in any that stood in its place. */
  int idAt(int row);

  /** Returns an id above those of all children. */
  int nextId();

  /** As {@link dev.equimap.table.core.CompactingTable#ceilingRow}. */
  int ceilingRow(int id, int formerRow);

  @Nullable Object keyAt(int row);

  @Nullable Object valueAt(int row);

  @Nullable Object setValueAt(int row, @Nullable Object slot);

  void removeRow(int row);

  /** Returns a node with the same children, which it shares with this one, and ids from 0. */
  Node shallowCopy();
}
