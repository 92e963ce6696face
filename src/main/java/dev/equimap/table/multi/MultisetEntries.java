package dev.equimap.table.multi;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import com.google.common.collect.Multiset.Entry;
import com.google.common.collect.Multisets;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.PairEquivalence;
import dev.equimap.table.view.Origin;
import dev.equimap.table.view.SetAdapter;
import java.util.AbstractCollection;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The entries of any of our multisets, and the checks that those share. */
public abstract class MultisetEntries<E extends @Nullable Object>
    extends AbstractCollection<Entry<E>> {
  private final KeyTable<E, ?> table;

  /** Takes a table with a row for each distinct element. */
  protected MultisetEntries(KeyTable<E, ?> table) {
    this.table = table;
  }

  protected abstract int countAt(int row);

  protected abstract void removeRow(int row);

  @Override
  public abstract void clear();

  public static int checkCount(int count) {
    checkArgument(count >= 0, "a count cannot be negative, but was %s", count);
    return count;
  }

  /** Returns an entry that follows a count. */
  public static <E extends @Nullable Object> Entry<E> liveEntry(E element, IntSupplier count) {
    return new LiveCount<>(element, count);
  }

  public final Set<Entry<E>> asSet(Origin origin) {
    return SetAdapter.ofPairs(
        this,
        new PairEquivalence<Entry<?>>(
            Entry.class,
            Entry::getElement,
            table.keyEquivalence(),
            Entry::getCount,
            Equivalence.equals()),
        origin);
  }

  @Override
  public final int size() {
    return table.size();
  }

  private int rowOf(@Nullable Object object) {
    if (!(object instanceof Entry<?> entry)) {
      return ABSENT;
    }
    int row = table.rowOf(entry.getElement());
    return row != ABSENT && countAt(row) == entry.getCount() ? row : ABSENT;
  }

  @Override
  public final boolean contains(@Nullable Object object) {
    return rowOf(object) != ABSENT;
  }

  @Override
  public final boolean remove(@Nullable Object object) {
    int row = rowOf(object);
    if (row != ABSENT) {
      removeRow(row);
    }
    return row != ABSENT;
  }

  private static final class LiveCount<E extends @Nullable Object> implements Entry<E> {
    private final E element;
    private final IntSupplier count;

    LiveCount(E element, IntSupplier count) {
      this.element = element;
      this.count = count;
    }

    @Override
    public E getElement() {
      return element;
    }

    @Override
    public int getCount() {
      return count.getAsInt();
    }

    private Entry<E> snapshot() {
      return Multisets.immutableEntry(element, getCount());
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return snapshot().equals(object);
    }

    @Override
    public int hashCode() {
      return snapshot().hashCode();
    }

    @Override
    public String toString() {
      return snapshot().toString();
    }
  }
}
