package dev.equimap.table.core;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.view.FailFastIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the rows of a table in order, and fails fast. */
public abstract class RowIterator<T extends @Nullable Object> implements FailFastIterator<T> {
  private final Table<?> table;
  private final boolean descending;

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
    this(table, /* descending= */ false);
  }

  RowIterator(Table<?> table, boolean descending) {
    this.descending = descending;
    this.table = table;
    this.expectedModCount = table.modCount();
    this.counts = table.isContiguous() && !descending;
    this.end = table.end;
    this.next = counts ? 0 : following(ABSENT);
  }

  private int following(int row) {
    int following = descending ? table.rowBefore(row) : table.rowAfter(row);
    return following == ABSENT ? end : following;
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
    // Over contiguous rows this is a counted loop, which the compiler unrolls.
    next = counts ? row + 1 : following(row);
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
