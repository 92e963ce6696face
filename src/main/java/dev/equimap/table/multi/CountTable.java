package dev.equimap.table.multi;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Equivalence;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A table of keys, each with a count above zero. The counts lie in an array beside the rows. */
public final class CountTable<E extends @Nullable Object> extends KeyTable<E, E> {
  private static final int[] NO_COUNTS = {};

  private int[] counts = NO_COUNTS;
  private long total;

  public CountTable(Equivalence<?> equivalence) {
    super(equivalence, SET_WIDTH);
  }

  /** Returns the sum of all counts. */
  public long total() {
    return total;
  }

  /** Returns the count of a row, or 0 for {@link #ABSENT}. */
  public int countAt(int row) {
    return row == ABSENT ? 0 : counts[row];
  }

  /** Changes the count of a row that is present. 0 removes the row. */
  public void setCountAt(int row, int count) {
    if (count == 0) {
      removeRow(row);
    } else {
      total += count - counts[row];
      counts[row] = count;
    }
  }

  /** As {@link #setCountAt}, for the result of a search, which may be {@link #ABSENT}. */
  public void setCountAt(int row, E key, int hash, int count) {
    if (row != ABSENT) {
      setCountAt(row, count);
    } else if (count > 0) {
      addAbsent(key, hash, insertionPointFor(key, hash), count);
    }
  }

  /** Adds occurrences of a key, and returns its former count. */
  public int increase(E key, int occurrences) {
    int hash = hash(key);
    int row = find(key, hash);
    if (row == ABSENT) {
      setCountAt(ABSENT, key, hash, occurrences);
      return 0;
    }
    int count = counts[row];
    checkArgument(
        occurrences <= Integer.MAX_VALUE - count,
        "a count of %s cannot grow by %s",
        count,
        occurrences);
    counts[row] = count + occurrences;
    total += occurrences;
    return count;
  }

  /** Adds a key whose insertion point is known. Calls no user code. */
  public void addAbsent(E key, int hash, @Nullable InsertionPoint insertionPoint, int count) {
    int row = prepareRow();
    if (counts.length < capacity()) {
      counts = Arrays.copyOf(counts, capacity());
    }
    counts[row] = count;
    total += count;
    add(key, hash, insertionPoint, key);
  }

  @Override
  public void removeRow(int row) {
    total -= counts[row];
    super.removeRow(row);
  }

  @Override
  public void clear() {
    super.clear();
    total = 0;
  }

  /** The other table must have the same keys in the same order, as a rehashed one does. */
  @Override
  public void adopt(Table<E> other) {
    counts = Arrays.stream(rowNumbers()).map(this::countAt).toArray();
    super.adopt(other);
  }
}
