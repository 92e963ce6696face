package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;
import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * A node with one child and no value. Sparse data is mostly such nodes, and each has a fifth of the
 * size of a table.
 */
final class SingleChildNode implements Node {
  static final int ROW = 0;

  final @Nullable Object key;

  /**
   * The key's hash. A search does not need it, but the {@link Branch} that may replace this node
   * does.
   */
  int hash;

  @Nullable Object slot;
  private int count;
  private int version;

  SingleChildNode(@Nullable Object key, int hash, @Nullable Object slot) {
    this.key = key;
    this.hash = hash;
    this.slot = slot;
    this.count = Slots.count(slot);
  }

  boolean holds(@Nullable Object part, Equivalence<Object> equivalence) {
    return Keys.equivalent(equivalence, part, key);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public void addToCount(int change) {
    count += change;
    version++;
  }

  @Override
  public int size() {
    return 1;
  }

  // This never changes: a node that gains a child is replaced, and one that loses its child is
  // removed.
  @Override
  public int modCount() {
    return 0;
  }

  @Override
  public int firstRow() {
    return ROW;
  }

  @Override
  public int rowAfter(int row) {
    return ABSENT;
  }

  @Override
  public @Nullable Object keyAt(int row) {
    return key;
  }

  @Override
  public @Nullable Object valueAt(int row) {
    return slot;
  }

  @Override
  public @Nullable Object setValueAt(int row, @Nullable Object newSlot) {
    Object old = slot;
    slot = newSlot;
    return old;
  }

  @Override
  public void removeRow(int row) {
    slot = NONE;
  }

  @Override
  public Node shallowCopy() {
    return new SingleChildNode(key, hash, slot);
  }
}
