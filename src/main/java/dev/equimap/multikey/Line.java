package dev.equimap.multikey;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.core.TableWithoutCompareTo;
import dev.equimap.table.view.LiveEntry;
import dev.equimap.table.view.MapView;
import dev.equimap.table.view.ViewKey;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One row or column of a {@link TableView}, which need not have any cell. */
final class Line<K extends @Nullable Object, V extends @Nullable Object> extends MapView<K, V> {

  private final Axis<K, V> axis;
  private final PartsTable<Object, V> table;
  private final @Nullable Object part;

  Line(Axis<K, V> axis, @Nullable Object part) {
    this.axis = axis;
    this.table = axis.table();
    this.part = part;
  }

  private Object wholeKey(@Nullable Object key) {
    return axis.wholeKey(part, key);
  }

  @Override
  public Object viewId() {
    return List.of(
        Line.class, table.viewId(), axis.position(), new ViewKey(axis.lineEquivalence(), part));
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
  public <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return new TableWithoutCompareTo<>(keyEquivalence());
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
  public @Nullable V put(K key, V value) {
    return table.put(wholeKey(key), value);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return table.putIfAbsent(wholeKey(key), value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return table.replace(wholeKey(key), value);
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return table.replace(wholeKey(key), oldValue, newValue);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function);
    CellUpdate cell = new CellUpdate(key);
    if (cell.old != null) {
      return cell.old;
    }
    V value = function.apply(key);
    return value == null ? null : cell.remap(value);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    CellUpdate cell = new CellUpdate(key);
    return cell.old == null ? null : cell.remap(function.apply(key, cell.old));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    CellUpdate cell = new CellUpdate(key);
    return cell.remap(function.apply(key, cell.old));
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value);
    requireNonNull(function);
    CellUpdate cell = new CellUpdate(key);
    return cell.remap(cell.old == null ? value : function.apply(cell.old, value));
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
   * A cell whose new value a function is about to compute. Guava lets that function change the
   * table, so this searches again where the table's own {@code compute} would fail.
   */
  private final class CellUpdate {
    final @Nullable V old;
    private final Object whole;
    private final int hash;
    private final int formerRow;
    private final int modCount;

    CellUpdate(K key) {
      whole = wholeKey(key);
      hash = table.hash(whole);
      formerRow = table.find(whole, hash);
      old = table.valueOr(formerRow, null);
      modCount = table.modCount();
    }

    /** Stores a value and returns it. Null removes the cell. */
    @Nullable V remap(@Nullable V value) {
      int row = table.modCount() == modCount ? formerRow : table.find(whole, hash);
      if (value == null) {
        table.removeAt(row);
      } else if (row == ABSENT) {
        table.add(whole, hash, value);
      } else {
        table.setValueAt(row, value);
      }
      return value;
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
