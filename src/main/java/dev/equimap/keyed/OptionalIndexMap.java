package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.core.EditableTable;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.rows.RowBits;
import dev.equimap.table.view.FailFastIterator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The live, read-only map of an optional unique index, which shows only the items that have a key.
 */
final class OptionalIndexMap<K, E> extends IndexMap<K, E> {
  private final EditableTable<K, E> rows;
  private final RowBits keyed;

  OptionalIndexMap(EditableTable<K, E> table, RowBits keyed) {
    super(table);
    this.rows = table;
    this.keyed = keyed;
  }

  @Override
  public int size() {
    return keyed.size();
  }

  @Override
  public <T extends @Nullable Object> Iterator<T> iterator(IntFunction<T> reader) {
    return new FailFastIterator<T>() {
      private final int expectedModCount = table.modCount();
      private int next = keyed.next(0, rows.nextRow());

      @Override
      public boolean hasNext() {
        return next != ABSENT;
      }

      @Override
      public void checkUnchanged() {
        table.checkUnchanged(expectedModCount);
      }

      @Override
      public T next() {
        checkUnchanged();
        int row = next;
        if (row == ABSENT) {
          throw new NoSuchElementException();
        } else if (!keyed.contains(row)) {
          // Its item has been replaced by one without a key.
          throw FailFast.inLoop();
        }
        next = keyed.next(row + 1, rows.nextRow());
        return reader.apply(row);
      }
    };
  }
}
