package dev.equimap.nested;

import dev.equimap.table.key.Mix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and rows on the way from the sentinel to a slot. It stands in for parent pointers and
 * for recursion, and it calls no user code.
 */
final class NodePath {
  private Node[] nodes;
  private int[] rows;

  /** The number of parts on the way, and so the position of the last node. */
  private int length;

  /** Starts at the root. */
  NodePath(Sentinel sentinel, int expectedLength) {
    nodes = new Node[expectedLength + 1];
    rows = new int[expectedLength + 1];
    nodes[0] = sentinel;
  }

  int length() {
    return length;
  }

  /** Returns the node that holds the slot. */
  Node parent() {
    return nodes[length];
  }

  int row() {
    return rows[length];
  }

  @Nullable Object slot() {
    return parent().valueAt(row());
  }

  void setSlot(@Nullable Object slot) {
    parent().setValueAt(row(), slot);
  }

  /** Returns a number that no other value of this path has had, or will have. */
  long mappingId() {
    int removals = slot() instanceof Branch branch ? branch.ownValueRemovals() : 0;
    return Mix.pair(parent().idAt(row()), removals);
  }

  /** Returns the stored parts from a depth on. */
  @Nullable Object[] partsFrom(int depth) {
    @Nullable Object[] parts = new Object[length - depth];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = nodes[depth + i + 1].keyAt(rows[depth + i + 1]);
    }
    return parts;
  }

  void push(Node node, int row) {
    if (length + 1 == nodes.length) {
      rows = Arrays.copyOf(rows, 2 * nodes.length);
      nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    }
    length++;
    nodes[length] = node;
    rows[length] = row;
  }

  void pop() {
    length--;
  }

  /** Replaces the start of this path by another way to the same slot. */
  void restartWith(NodePath start) {
    System.arraycopy(start.nodes, 0, nodes, 0, start.length + 1);
    System.arraycopy(start.rows, 0, rows, 0, start.length + 1);
  }

  /** Records in every node on the way that values were added or removed. */
  void addToCounts(int change) {
    for (int i = 0; i <= length; i++) {
      nodes[i].addToCount(change);
    }
  }

  /** Removes the value of a slot that has one, and returns whether the slot is still there. */
  boolean removeValue() {
    if (slot() instanceof Branch branch && branch.count() > 1) {
      branch.removeOwnValue();
      addToCounts(-1);
      return true;
    }
    removeBranch();
    return false;
  }

  /** Removes the slot, and the nodes above it that held nothing else. */
  void removeBranch() {
    addToCounts(-Slots.count(slot()));
    // The nodes above are emptied too, so that an open iterator can tell them from a cleared one.
    int depth = length;
    do {
      nodes[depth].removeRow(rows[depth]);
    } while (nodes[depth].count() == 0 && --depth >= 0);
  }

  /** As {@link #removeBranch}, but also fails the iterators over the parent's keys. */
  void removeKey() {
    parent().recordKeyRemoval();
    removeBranch();
  }
}
