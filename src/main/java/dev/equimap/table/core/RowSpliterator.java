package dev.equimap.table.core;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Splits the rows of a table into exact halves. It binds at its first use, and fails fast. */
public final class RowSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private static final int UNBOUND = -1;

  private final Rows rows;
  private final IntFunction<T> reader;
  private final int characteristics;
  private int expectedModCount;
  private int row = ABSENT;
  private int remaining = UNBOUND;

  /** Covers all rows, with these characteristics beside the sized and ordered ones. */
  public RowSpliterator(Rows rows, IntFunction<T> reader, int characteristics) {
    this.rows = rows;
    this.reader = reader;
    this.characteristics = characteristics | ORDERED | SIZED | SUBSIZED;
  }

  private int remaining() {
    if (remaining == UNBOUND) {
      expectedModCount = rows.modCount();
      row = rows.firstRow();
      remaining = rows.size();
    }
    return remaining;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action);
    if (remaining() == 0) {
      return false;
    }
    rows.checkUnchanged(expectedModCount);
    T element = reader.apply(row);
    row = rows.rowAfter(row);
    remaining--;
    action.accept(element);
    rows.checkUnchanged(expectedModCount);
    return true;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    int half = remaining() / 2;
    if (half == 0) {
      return null;
    }
    rows.checkUnchanged(expectedModCount);
    RowSpliterator<T> front = new RowSpliterator<>(rows, reader, characteristics);
    front.expectedModCount = expectedModCount;
    front.row = row;
    front.remaining = half;
    remaining -= half;
    if (rows.isContiguous()) {
      row += half;
    } else {
      for (int i = 0; i < half; i++) {
        row = rows.rowAfter(row);
      }
    }
    return front;
  }

  @Override
  public long estimateSize() {
    return remaining();
  }

  @Override
  public int characteristics() {
    return characteristics;
  }
}
