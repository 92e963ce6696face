package dev.equimap.table.core;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.view.LiveEntry;
import org.jspecify.annotations.Nullable;

/** An entry of a table. It knows its mapping by the id of the row. */
final class RowEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final MapTable<K, V> table;
  private final int row;
  private final int id;
  private final int modCount;

  RowEntry(MapTable<K, V> table, int row) {
    this(table, row, table.keyAt(row));
  }

  RowEntry(MapTable<K, V> table, int row, K key) {
    super(key, table.valueAt(row));
    this.table = table;
    this.row = row;
    this.id = table.idAt(row);
    this.modCount = table.modCount();
  }

  @Override
  protected V read(V fallback) {
    int current = currentRow();
    return current == ABSENT ? fallback : table.valueAt(current);
  }

  @Override
  protected V write(V value, V fallback) {
    int current = currentRow();
    return current == ABSENT ? fallback : table.setValueAt(current, value);
  }

  private int currentRow() {
    return table.modCount() == modCount ? row : table.rowOfMapping(id, getKey(), row);
  }
}
