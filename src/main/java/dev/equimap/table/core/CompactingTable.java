package dev.equimap.table.core;

import com.google.common.base.Equivalence;
import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.rows.Capacity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows are never linked, for an owner that relies on their numbers rising with their
 * order. When it is full and has many holes, it moves the rows together instead (compaction).
 */
public abstract class CompactingTable<K extends @Nullable Object, V extends @Nullable Object>
    extends KeyTable<K, V> {
  /**
   * A full table is compacted instead of grown if a third of its rows are holes. Compaction then
   * moves at most two rows for each row that was removed.
   */
  private static final int ROWS_PER_HOLE = 3;

  protected CompactingTable(Equivalence<?> equivalence) {
    super(equivalence);
  }

  @Override
  public EditableTable<K, V> emptyCopy() {
    return new EditableTable<>(keyEquivalence(), mayOrderByCompareTo());
  }

  /** The keys are parts of what the user sees as a key, unless a subclass knows better. */
  @Override
  boolean mayOrderByCompareTo() {
    return false;
  }

  public final boolean hasHoles() {
    return size() != end;
  }

  /** Returns whether so many rows are holes that a compaction would pay. */
  public final boolean hasManyHoles() {
    return hasHoles()
        && (end - size() >= capacity() / ROWS_PER_HOLE || capacity() == Capacity.maxRows(width()));
  }

  /** Returns whether the next row should get its room from {@link #compact}. */
  public final boolean needsCompaction() {
    return end == capacity() && hasManyHoles();
  }

  @Override
  final void makeRoom() {
    if (needsCompaction()) {
      compact();
    }
    growIfFull();
  }

  @Override
  final int grownCapacity() {
    return Capacity.grow(end, width());
  }

  /** Allocates what {@link #compact} needs. */
  public final void prepareCompaction() {
    // If all holes come first, as in a queue, the ids still follow from the positions afterwards.
    if (!isEmpty() && firstRow() != end - size()) {
      storeIds();
    }
  }

  /** Closes all holes in place, which renumbers the rows. */
  public final void compact() {
    prepareCompaction();
    CollisionTree tree = tree();
    int target = 0;
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row), target++) {
      if (tree != null) {
        tree.renumber(row, target);
      }
      copyRow(this, row, target);
      if (storesIds()) {
        setId(target, idAt(row));
      }
    }
    Arrays.fill(cells, target * width(), end * width(), null);
    end = target;
    if (capacity() > 0) {
      rebuildIndex();
    }
  }

  /**
   * Returns the row with this id or, if that was removed, the first that was added after it, or
   * {@link #ABSENT}. The search tries {@code formerRow} first.
   */
  public final int ceilingRow(int id, int formerRow) {
    int row = hasId(formerRow, id) ? formerRow : searchId(id);
    while (row < end && isRemoved(row)) {
      row++;
    }
    return row < end ? row : ABSENT;
  }
}
