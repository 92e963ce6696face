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

  /** The key, or its first part. It tells two mappings apart once the ids have wrapped around. */
  private final @Nullable Object firstCell;

  RowEntry(MapTable<K, V> table, int row) {
    this(table, row, table.keyAt(row));
  }

  RowEntry(MapTable<K, V> table, int row, K key) {
    super(key, table.valueAt(row));
    this.table = table;
    this.row = row;
    this.id = table.idAt(row);
    this.modCount = table.modCount();
    this.firstCell = table.firstCellAt(row);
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
    if (table.modCount() == modCount && row < table.end && holdsKey(row)) {
      return row;
    }
    int found = table.rowOfMapping(id, getKey(), row);
    return found == ABSENT || holdsKey(found) ? found : table.rowWithId(id, getKey());
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean holdsKey(int candidate) {
    return table.firstCellAt(candidate) == firstCell;
  }
}
