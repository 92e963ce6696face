package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rowview.RowsView;
import dev.equimap.table.view.LiveEntry;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A live map over the table of an index. Nothing can be put, and removal is up to its owner. */
class IndexMap<K extends @Nullable Object, V> extends RowsView<K, V> {

  private final IntConsumer remover;

  IndexMap(KeyTable<K, ? extends V> table, IntConsumer remover) {
    super(table);
    this.remover = remover;
  }

  /** Makes a read-only map. */
  IndexMap(KeyTable<K, ? extends V> table) {
    this(
        table,
        row -> {
          throw refused();
        });
  }

  static UnsupportedOperationException refused() {
    return new UnsupportedOperationException("make this change through the KeyedCollection");
  }

  @Override
  protected UnsupportedOperationException refusal() {
    return refused();
  }

  @Override
  protected V valueAt(int row) {
    return Keys.cast(table.valueAt(row));
  }

  @Override
  protected Entry<K, V> entryAt(int row) {
    return new IndexEntry(row);
  }

  @Override
  protected void removeRow(int row) {
    remover.accept(row);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return Keys.cast(table.get(key));
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    V value = get(key);
    return value == null ? fallback : value;
  }

  /**
   * Checks its row at every read, because the rows of an index can be exchanged or get other keys.
   */
  private final class IndexEntry extends LiveEntry<K, V> {
    private final int id;
    private final int formerRow;

    IndexEntry(int row) {
      super(table.keyAt(row), valueAt(row));
      id = table.idAt(row);
      formerRow = row;
    }

    @Override
    protected V read(V fallback) {
      int row = table.rowOfMapping(id, getKey(), formerRow);
      return row == ABSENT ? fallback : valueAt(row);
    }

    @Override
    protected V write(V value, V fallback) {
      throw refused();
    }
  }
}
