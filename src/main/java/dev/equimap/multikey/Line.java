package dev.equimap.multikey;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.core.TableWithoutCompareTo;
import dev.equimap.table.view.LiveEntry;
import dev.equimap.table.view.MapView;
import dev.equimap.table.view.ViewKey;
import java.lang.ref.WeakReference;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One row or column of a {@link TableView}, which need not have any cell. */
final class Line<K extends @Nullable Object, V extends @Nullable Object> extends MapView<K, V> {
  /** The index of a loop over all lines. It is held weakly, because a line may be kept for long. */
  record BorrowedIndex(WeakReference<PartIndex> index, int modCount) {}

  private final Axis<K, V> axis;
  private final PartsTable<Object, V> table;
  private final @Nullable Object part;
  private final @Nullable BorrowedIndex borrowed;

  Line(Axis<K, V> axis, @Nullable Object part, @Nullable BorrowedIndex borrowed) {
    this.axis = axis;
    this.table = axis.table();
    this.part = part;
    this.borrowed = borrowed;
  }

  private @Nullable PartIndex index() {
    return borrowed != null && borrowed.modCount == table.modCount() && axis.index() == null
        ? borrowed.index.get()
        : axis.index();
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
    PartIndex index = index();
    if (index != null) {
      return index.count(part);
    }
    int size = 0;
    for (int row = table.firstRow(); row != ABSENT; row = table.rowAfter(row)) {
      size += table.rowHasPart(row, axis.position(), part) ? 1 : 0;
    }
    return size;
  }

  @Override
  public boolean isEmpty() {
    return index() == null ? new PartView<>(table, axis.position(), part).isEmpty() : size() == 0;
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
    rows().forEach(table::removeRow);
  }

  List<Integer> rows() {
    return new PartView<>(table, axis.position(), part).rows(index());
  }

  @Override
  public Iterator<K> keyIterator() {
    return new CellIterator<>(axis::keyAt, index());
  }

  @Override
  public Iterator<V> valueIterator() {
    return new CellIterator<>(table::valueAt, index());
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return new CellIterator<>(CellEntry::new, index());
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

  /** Goes on while other lines change. */
  private final class CellIterator<T extends @Nullable Object> extends PartIterator<T> {
    private final IntFunction<T> reader;
    private final @Nullable PartIndex tableIndex = axis.index();
    private int expectedSize = size();
    private int currentId;
    private int nextId;
    private int changes;
    private int firstUnseenId = table.nextId();

    CellIterator(IntFunction<T> reader, @Nullable PartIndex index) {
      super(table, axis.position(), part, index);
      this.reader = reader;
      noteNextId();
    }

    private void noteNextId() {
      currentId = nextId;
      nextId = next == ABSENT ? 0 : table.idAt(next);
    }

    @Override
    public T next() {
      int row = nextRow();
      noteNextId();
      return reader.apply(row);
    }

    @Override
    public void remove() {
      super.remove();
      expectedSize--;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    boolean survivesChange() {
      // A table that renumbers its rows replaces its indexes.
      return axis.index() == tableIndex
          && (current == ABSENT || table.isCurrent(current, currentId))
          && (next == ABSENT || table.isCurrent(next, nextId))
          && !hasNewCell()
          && ((tableIndex == null && !Axis.isDueForScan(++changes)) || size() == expectedSize);
    }

    /** New rows are the last of the table, so this reads only those. */
    private boolean hasNewCell() {
      for (int row = table.lastRow();
          row != ABSENT && table.idAt(row) - firstUnseenId >= 0;
          row = table.rowBefore(row)) {
        if (table.rowHasPart(row, axis.position(), part)) {
          return true;
        }
      }
      firstUnseenId = table.nextId();
      return false;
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
