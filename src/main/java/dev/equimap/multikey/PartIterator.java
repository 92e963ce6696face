package dev.equimap.multikey;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.view.FailFastIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the rows that have one part, in order. It fails if any key of the table comes or goes. */
abstract class PartIterator<T extends @Nullable Object> implements FailFastIterator<T> {
  private final PartsTable<?, ?> owner;
  private final int partPosition;
  private final @Nullable Object wanted;
  private final @Nullable PartIndex index;
  private int expectedModCount;
  private int current = ABSENT;
  private int next;

  PartIterator(PartsTable<?, ?> table, int position, @Nullable Object part) {
    owner = table;
    partPosition = position;
    wanted = part;
    index = table.partIndex(position);
    expectedModCount = table.modCount();
    next = index == null ? scanAfter(ABSENT) : index.firstRow(part);
  }

  private int scanAfter(int row) {
    int candidate = owner.rowAfter(row);
    while (candidate != ABSENT && !owner.rowHasPart(candidate, partPosition, wanted)) {
      candidate = owner.rowAfter(candidate);
    }
    return candidate;
  }

  @Override
  public final boolean hasNext() {
    return next != ABSENT;
  }

  @Override
  public final void checkUnchanged() {
    owner.checkUnchanged(expectedModCount);
  }

  /** Moves to the next row and returns it. */
  final int nextRow() {
    checkUnchanged();
    int row = next;
    if (row == ABSENT) {
      throw new NoSuchElementException();
    }
    next = index == null ? scanAfter(row) : index.rowAfter(row);
    current = row;
    return row;
  }

  @Override
  public final void remove() {
    checkState(current != ABSENT, "remove() must follow next()");
    checkUnchanged();
    owner.removeRow(current);
    current = ABSENT;
    expectedModCount = owner.modCount();
  }
}
