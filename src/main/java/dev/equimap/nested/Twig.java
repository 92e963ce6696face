package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;
import static dev.equimap.table.Rows.ABSENT;

import com.google.common.base.Equivalence;
import dev.equimap.table.Keys;
import org.jspecify.annotations.Nullable;

/**
 * A node with one child and no value. Sparse data is mostly twigs, at a fifth of a table's size.
 */
final class Twig implements Node {
  static final int ROW = 0;

  final @Nullable Object key;

  /** Kept for the day that it becomes a branch. With one child, a search needs no hash. */
  int hash;

  @Nullable Object slot;
  private int count;
  private int version;

  Twig(@Nullable Object key, int hash, @Nullable Object slot) {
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

  // A twig that gains a child is replaced, and one that loses its child is pruned.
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
    return new Twig(key, hash, slot);
  }
}
