package dev.equimap.multikey;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import com.google.common.collect.Table;
import com.google.common.collect.Table.Cell;
import com.google.common.collect.Tables;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.core.RowIterator;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.PairEquivalence;
import dev.equimap.table.view.SetAdapter;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * Rows and columns work alike. An Axis stands for either: it knows which part of a key names a row
 * or a column, and which names a cell within that.
 *
 *   rowMap(), rowKeySet()   RowsOrColumns on the axis of part 0, and its keys
 *   row(a)                  a RowOrColumn on that axis, which holds nothing but the part a
 *
 * Both read the PartIndex of their axis, which the first call that needs it builds. So a table that is
 * only used through get, put and cellSet has no index.
 */

/** What {@link MultiKeyMap2#asTable} returns. */
final class TableView<
        A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
    implements Table<A, B, V> {
  private final PartsTable<Key2<A, B>, V> table;
  private final Axis<B, V> rows;
  private final Axis<A, V> columns;

  TableView(PartsTable<Key2<A, B>, V> table) {
    this.table = table;
    rows = new Axis<>(Keys.cast(table), 0);
    columns = new Axis<>(Keys.cast(table), 1);
  }

  @Override
  public boolean contains(@Nullable Object row, @Nullable Object column) {
    return table.containsKey(2, row, column, null, null, null);
  }

  @Override
  public boolean containsRow(@Nullable Object row) {
    return rowMap().containsKey(row);
  }

  @Override
  public boolean containsColumn(@Nullable Object column) {
    return columnMap().containsKey(column);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return table.containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object row, @Nullable Object column) {
    return table.getOrDefault(row, column, null);
  }

  @Override
  public boolean isEmpty() {
    return table.isEmpty();
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public @Nullable V put(A row, B column, V value) {
    return table.put(2, row, column, null, null, null, value);
  }

  @Override
  public void putAll(Table<? extends A, ? extends B, ? extends V> other) {
    other.cellSet().forEach(cell -> put(cell.getRowKey(), cell.getColumnKey(), cell.getValue()));
  }

  @Override
  public @Nullable V remove(@Nullable Object row, @Nullable Object column) {
    return table.removeAt(table.rowOf(2, row, column, null, null, null));
  }

  @Override
  public Map<B, V> row(A row) {
    return new RowOrColumn<>(rows, row);
  }

  @Override
  public Map<A, V> column(B column) {
    return new RowOrColumn<>(columns, column);
  }

  @Override
  public Set<Cell<A, B, V>> cellSet() {
    return SetAdapter.ofPairs(
        new Cells(),
        new PairEquivalence<Cell<?, ?, ?>>(
            Cell.class,
            TableView::keyOf,
            table.keyEquivalence(),
            Cell::getValue,
            Equivalence.equals()),
        table.origin());
  }

  @Override
  public Set<A> rowKeySet() {
    return rowMap().keySet();
  }

  @Override
  public Set<B> columnKeySet() {
    return columnMap().keySet();
  }

  @Override
  public Collection<V> values() {
    return table.values();
  }

  @Override
  public Map<A, Map<B, V>> rowMap() {
    return new RowsOrColumns<>(rows);
  }

  @Override
  public Map<B, Map<A, V>> columnMap() {
    return new RowsOrColumns<>(columns);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Table<?, ?, ?> other && cellSet().equals(other.cellSet());
  }

  @Override
  public int hashCode() {
    return cellSet().hashCode();
  }

  @Override
  public String toString() {
    return rowMap().toString();
  }

  @JsonValue
  Map<A, Map<B, V>> toJson() {
    return rowMap();
  }

  private static Key2<?, ?> keyOf(Cell<?, ?, ?> cell) {
    return new Key2<@Nullable Object, @Nullable Object>(cell.getRowKey(), cell.getColumnKey());
  }

  private final class Cells extends AbstractCollection<Cell<A, B, V>> {
    @Override
    public int size() {
      return table.size();
    }

    @Override
    public void clear() {
      table.clear();
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return object instanceof Cell<?, ?, ?> cell
          && table.containsMapping(keyOf(cell), cell.getValue());
    }

    @Override
    public boolean remove(@Nullable Object object) {
      return object instanceof Cell<?, ?, ?> cell && table.remove(keyOf(cell), cell.getValue());
    }

    @Override
    public Iterator<Cell<A, B, V>> iterator() {
      return new RowIterator<Cell<A, B, V>>(table) {
        @Override
        public Cell<A, B, V> next() {
          int row = nextRow();
          return Tables.<A, B, V>immutableCell(
              table.<A>partAt(row, 0), table.<B>partAt(row, 1), table.valueAt(row));
        }
      };
    }
  }
}
