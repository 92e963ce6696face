package dev.equimap.table.core;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.view.FailFastIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the rows of a table in order, and fails fast. */
public abstract class RowIterator<T extends @Nullable Object> implements FailFastIterator<T> {
  private final Table<?> table;

  /** Whether the rows are 0, 1, 2 and so on. */
  private final boolean counts;

  /** Above every row. The iterator has ended when {@link #next} gets here. */
  private final int end;

  private int expectedModCount;
  private int current = ABSENT;

  /**
   * The next row is found in advance, so that a removal during a loop makes it fail and not just
   * end early.
   */
  private int next;

  /** Starts before the first row. */
  protected RowIterator(Table<?> table) {
    this(table, table.firstRow(), table.isContiguous());
  }

  /**
   * Starts before any row, or at the end for ABSENT, for a subclass with its own {@link #rowAfter}.
   */
  protected RowIterator(Table<?> table, int firstRow) {
    this(table, firstRow, /* counts= */ false);
  }

  private RowIterator(Table<?> table, int firstRow, boolean counts) {
    this.table = table;
    this.expectedModCount = table.modCount();
    this.counts = counts;
    this.end = table.end;
    this.next = orEnd(firstRow);
  }

  /** Returns the row that follows another in this walk, or ABSENT. */
  protected int rowAfter(int row) {
    return table.rowAfter(row);
  }

  private int orEnd(int row) {
    return row == ABSENT ? end : row;
  }

  @Override
  public final boolean hasNext() {
    return next < end;
  }

  @Override
  public final void checkUnchanged() {
    table.checkUnchanged(expectedModCount);
  }

  /** Moves to the next row and returns it. */
  protected final int nextRow() {
    checkUnchanged();
    int row = next;
    if (row >= end) {
      throw new NoSuchElementException();
    }
    // Over contiguous rows this is a counted loop, which the compiler unrolls.
    next = counts ? row + 1 : orEnd(rowAfter(row));
    current = row;
    return row;
  }

  @Override
  public final void remove() {
    checkState(current != ABSENT, "remove() must follow next()");
    checkUnchanged();
    removeRow(current);
    current = ABSENT;
    expectedModCount = table.modCount();
  }

  /** Removes a row, and must renumber no other. */
  protected void removeRow(int row) {
    table.removeRow(row);
  }
}
