package dev.equimap.multikey;

import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.RowIterator;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.MapView;
import dev.equimap.table.view.Origin;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows or the columns of a {@link TableView} that have a cell. They can only be removed. */
final class RowsOrColumns<
        P extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<P, Map<K, V>> {
  private final Axis<K, V> axis;

  RowsOrColumns(Axis<K, V> axis) {
    this.axis = axis;
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return axis.outerEquivalence();
  }

  @Override
  public Origin origin() {
    return axis.origin();
  }

  @Override
  public int size() {
    return axis.index().parts().size();
  }

  @Override
  public boolean isEmpty() {
    return axis.table().isEmpty();
  }

  @Override
  public @Nullable Map<K, V> get(@Nullable Object part) {
    return containsKey(part) ? new RowOrColumn<>(axis, part) : null;
  }

  @Override
  public boolean containsKey(@Nullable Object part) {
    return axis.index().parts().containsKey(part);
  }

  @Override
  public boolean containsMapping(@Nullable Object part, @Nullable Object cells) {
    return cells != null && cells.equals(get(part));
  }

  @Override
  public Map<K, V> put(P part, Map<K, V> cells) {
    throw new UnsupportedOperationException("put cells through the table, a row or a column");
  }

  @Override
  public void putAll(Map<? extends P, ? extends Map<K, V>> map) {
    map.forEach(this::put);
  }

  /** Returns a copy of the cells that were removed. */
  @Override
  public @Nullable Map<K, V> remove(@Nullable Object part) {
    int[] rows = axis.rowsOf(part);
    Map<K, V> removed = new EquivalenceHashMap<K, V>(axis.keyEquivalence());
    for (int row : rows) {
      removed.put(axis.keyAt(row), axis.table().valueAt(row));
    }
    return axis.table().removeRows(rows) ? removed : null;
  }

  @Override
  public boolean removeKey(@Nullable Object part) {
    return axis.table().removeRows(axis.rowsOf(part));
  }

  @Override
  public void clear() {
    axis.table().clear();
  }

  @Override
  public Iterator<P> keyIterator() {
    return this.<P>iterator(part -> part);
  }

  @Override
  public Iterator<Map<K, V>> valueIterator() {
    return iterator(part -> new RowOrColumn<>(axis, part));
  }

  @Override
  public Iterator<Entry<P, Map<K, V>>> entryIterator() {
    return iterator(part -> Maps.immutableEntry(part, new RowOrColumn<>(axis, part)));
  }

  /** Goes on while cells come and go, until a whole row or column does. */
  private <T extends @Nullable Object> Iterator<T> iterator(Function<P, T> reader) {
    PartIndex index = axis.index();
    return new RowIterator<T>(index.parts()) {
      @Override
      public T next() {
        return reader.apply(Keys.<P>cast(index.parts().keyAt(nextRow())));
      }

      @Override
      protected void removeRow(int row) {
        axis.table().removeRows(index.rows(row));
      }
    };
  }
}
