package dev.equimap.nested;

import org.jspecify.annotations.Nullable;

/**
 * A {@linkplain Slots slot} with children. Each child is a row, whose key is a part and whose value
 * is a slot.
 */
sealed interface Node permits Branch, SingleChildNode {
  /** Returns the number of values in this node and below it. */
  int count();

  /** Returns a number that changes whenever a value is added or removed, here or below. */
  int version();

  /** Records that values were added or removed, here or below. */
  void addToCount(int change);

  /** Returns the number of children. */
  int size();

  /** Returns a number that changes whenever a child is added or removed. */
  int modCount();

  int firstRow();

  int rowAfter(int row);

  @Nullable Object keyAt(int row);

  @Nullable Object valueAt(int row);

  @Nullable Object setValueAt(int row, @Nullable Object slot);

  void removeRow(int row);

  /** Returns a node with the same children, which it shares with this one. */
  Node shallowCopy();
}
