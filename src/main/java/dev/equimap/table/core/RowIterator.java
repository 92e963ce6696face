package dev.equimap.table.core;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.view.FailFastIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the rows of a table in order, and fails fast. */
public abstract class RowIterator<T extends @Nullable Object> implements FailFastIterator<T> {
  private final Table<?> table;
  private final int end;
  private final boolean hasHoles;
  private int expectedModCount;
  private int current = ABSENT;

  /**
   * The next row is found in advance, so that a removal during a loop makes it fail and not just
   * end early.
   */
  private int next;

  /** Starts before the first row. */
  protected RowIterator(Table<?> table) {
    this.table = table;
    this.expectedModCount = table.modCount();
    this.hasHoles = table.hasHoles();
    this.end = hasHoles ? table.lastRow() + 1 : table.end;
    this.next = hasHoles ? table.firstRow() : 0;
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
    current = row;
    // Without holes this is a counted loop, which the compiler unrolls.
    next = (hasHoles && row + 1 < end) ? table.skipHoles(row + 1) : row + 1;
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
