package dev.equimap.table.rowview;

import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.RowIterator;
import dev.equimap.table.view.MapView;
import dev.equimap.table.view.Origin;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shows the keys of a table as a map. Nothing can be put, and removal is up to the table's owner.
 */
public abstract class RowsView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> {
  protected final KeyTable<K, ?> table;

  protected RowsView(KeyTable<K, ?> table) {
    this.table = table;
  }

  protected abstract V valueAt(int row);

  protected abstract Entry<K, V> entryAt(int row);

  /** Removes a row, and must renumber no other. */
  protected abstract void removeRow(int row);

  /** Returns what a write throws that this map does not allow. */
  protected abstract UnsupportedOperationException refusal();

  @Override
  public final Equivalence<Object> keyEquivalence() {
    return table.keyEquivalence();
  }

  @Override
  public Origin origin() {
    return table.origin();
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return table.containsKey(key);
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return rowOf(key, value) != ABSENT;
  }

  /** Returns the row of a key if it has this value, or else ABSENT. */
  protected int rowOf(@Nullable Object key, @Nullable Object value) {
    int row = table.rowOf(key);
    return table.hasValue(row, value) ? row : ABSENT;
  }

  @Override
  public final @Nullable V put(K key, V value) {
    throw refusal();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    throw refusal();
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    int row = table.rowOf(key);
    V value = row == ABSENT ? null : valueAt(row);
    removeIfPresent(row);
    return value;
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object value) {
    return removeIfPresent(rowOf(key, value));
  }

  @Override
  public final boolean removeKey(@Nullable Object key) {
    checkWritable();
    return removeIfPresent(table.rowOf(key));
  }

  private boolean removeIfPresent(int row) {
    if (row != ABSENT) {
      removeRow(row);
    }
    return row != ABSENT;
  }

  @Override
  public void clear() {
    checkWritable();
    Arrays.stream(table.rowNumbers()).forEach(this::removeRow);
  }

  @Override
  public Iterator<K> keyIterator() {
    return this.<K>iterator(table::keyAt);
  }

  @Override
  public Iterator<V> valueIterator() {
    return this.<V>iterator(this::valueAt);
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return iterator(this::entryAt);
  }

  /** Iterates over what a function makes of each row. */
  public <T extends @Nullable Object> Iterator<T> iterator(IntFunction<T> reader) {
    return new RowIterator<T>(table) {
      @Override
      public T next() {
        return reader.apply(nextRow());
      }

      @Override
      protected void removeRow(int row) {
        RowsView.this.removeRow(row);
      }
    };
  }
}
