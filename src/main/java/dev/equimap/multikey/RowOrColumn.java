package dev.equimap.multikey;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.view.LiveEntry;
import dev.equimap.table.view.Origin;
import dev.equimap.table.view.Place;
import dev.equimap.table.view.WritableMapView;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row or column of a {@link TableView}, which need not have any cell. */
final class RowOrColumn<K extends @Nullable Object, V extends @Nullable Object>
    extends WritableMapView<K, V> {

  private final Axis<K, V> axis;
  private final PartsTable<Object, V> table;
  private final @Nullable Object part;

  RowOrColumn(Axis<K, V> axis, @Nullable Object part) {
    this.axis = axis;
    this.table = axis.table();
    this.part = part;
  }

  private Object wholeKey(@Nullable Object key) {
    return axis.wholeKey(part, key);
  }

  @Override
  public Origin origin() {
    return axis.origin().at(axis.outerEquivalence(), part);
  }

  @Override
  public int size() {
    return axis.index().count(part);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    map.forEach(this::put);
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return table.removeKey(wholeKey(key));
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return axis.keyEquivalence();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return axis.getOrDefault(part, key, fallback);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return axis.rowOf(part, key) != ABSENT;
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return table.hasValue(axis.rowOf(part, key), value);
  }

  @Override
  protected Place<V> placeOf(K key) {
    return new CellPlace(wholeKey(key));
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return table.removeAt(axis.rowOf(part, key));
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return table.remove(wholeKey(key), value);
  }

  @Override
  public void clear() {
    table.removeRows(axis.rowsOf(part));
  }

  @Override
  public Iterator<K> keyIterator() {
    return axis.index().iterator(table, part, axis::keyAt);
  }

  @Override
  public Iterator<V> valueIterator() {
    return axis.index().iterator(table, part, table::valueAt);
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return axis.index().iterator(table, part, CellEntry::new);
  }

  /**
   * Guava lets a function change the table, so this searches again where the table itself would
   * fail.
   */
  private final class CellPlace extends Place<V> {
    private final Object whole;
    private final int hash;
    private final int modCount = table.modCount();
    private int row;

    CellPlace(Object whole) {
      this.whole = whole;
      hash = table.hash(whole);
      row = table.find(whole, hash);
    }

    @Override
    public boolean isPresent() {
      return row != ABSENT;
    }

    @Override
    public @Nullable V value() {
      return table.valueOr(row, null);
    }

    @Override
    protected void store(V value) {
      if (isPresent()) {
        table.setValueAt(row, value);
      } else {
        table.add(whole, hash, value);
      }
    }

    @Override
    protected void remove() {
      table.removeRow(row);
    }

    @Override
    protected void afterFunction() {
      row = table.modCount() == modCount ? row : table.find(whole, hash);
    }
  }

  private final class CellEntry extends LiveEntry<K, V> {
    private final Entry<Object, V> cell;

    CellEntry(int row) {
      super(axis.keyAt(row), table.valueAt(row));
      cell = requireNonNull(table.entryAt(row));
    }

    @Override
    protected V read(V fallback) {
      return cell.getValue();
    }

    @Override
    protected V write(V value, V fallback) {
      return cell.setValue(value);
    }
  }
}
