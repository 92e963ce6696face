package dev.equimap.multikey;

import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.multikey.Line.BorrowedIndex;
import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.RowIterator;
import dev.equimap.table.core.TableWithoutCompareTo;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.FailFastIterator;
import dev.equimap.table.view.MapView;
import java.lang.ref.WeakReference;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The rows or the columns of a {@link TableView} that have a cell. They can only be removed. */
final class LineMap<
        P extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<P, Map<K, V>> {
  private final Axis<K, V> axis;

  LineMap(Axis<K, V> axis) {
    this.axis = axis;
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return axis.lineEquivalence();
  }

  @Override
  public <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return new TableWithoutCompareTo<>(keyEquivalence());
  }

  @Override
  public Object viewId() {
    return List.of(axis.table().viewId(), axis.position());
  }

  private Set<?> parts() {
    PartIndex index = axis.index();
    return index == null
        ? DistinctParts.<P>of(axis.table(), axis.position())
        : index.parts().keySet();
  }

  @Override
  public int size() {
    return parts().size();
  }

  @Override
  public boolean isEmpty() {
    return axis.table().isEmpty();
  }

  @Override
  public @Nullable Map<K, V> get(@Nullable Object part) {
    Map<K, V> line = new Line<>(axis, part, null);
    return line.isEmpty() ? null : line;
  }

  @Override
  public boolean containsKey(@Nullable Object part) {
    return get(part) != null;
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
  public void putAll(Map<? extends P, ? extends Map<K, V>> lines) {
    lines.forEach(this::put);
  }

  /** Returns a copy of the cells that were removed. */
  @Override
  public @Nullable Map<K, V> remove(@Nullable Object part) {
    List<Integer> rows = new Line<>(axis, part, null).rows();
    Map<K, V> removed = new EquivalenceHashMap<K, V>(axis.keyEquivalence());
    rows.forEach(row -> removed.put(axis.keyAt(row), axis.table().valueAt(row)));
    rows.forEach(axis.table()::removeRow);
    return removed.isEmpty() ? null : removed;
  }

  @Override
  public boolean removeKey(@Nullable Object part) {
    List<Integer> rows = new Line<>(axis, part, null).rows();
    rows.forEach(axis.table()::removeRow);
    return !rows.isEmpty();
  }

  @Override
  public void clear() {
    axis.table().clear();
  }

  @Override
  public Iterator<P> keyIterator() {
    return new LineIterator<>((part, line) -> part);
  }

  @Override
  public Iterator<Map<K, V>> valueIterator() {
    return new LineIterator<>((part, line) -> line);
  }

  @Override
  public Iterator<Entry<P, Map<K, V>>> entryIterator() {
    return new LineIterator<>(Maps::immutableEntry);
  }

  /** Goes on while cells come and go, until a line does. */
  private final class LineIterator<T extends @Nullable Object> implements FailFastIterator<T> {
    private final BiFunction<P, Map<K, V>, T> reader;
    private final @Nullable PartIndex tableIndex = axis.index();
    private final PartIndex index =
        tableIndex == null ? new PartIndex(axis.table(), axis.position()) : tableIndex;
    private final RowIterator<P> parts =
        new RowIterator<P>(index.parts()) {
          @Override
          public P next() {
            return Keys.cast(index.parts().keyAt(nextRow()));
          }

          @Override
          protected void removeRow(int row) {
            removeLine(row);
          }
        };

    private int expectedModCount = axis.table().modCount();
    private int changes;

    /** Null if the table has an index, or has changed since this loop built its own. */
    private @Nullable BorrowedIndex lent = tableIndex == null ? lend() : null;

    LineIterator(BiFunction<P, Map<K, V>, T> reader) {
      this.reader = reader;
    }

    private BorrowedIndex lend() {
      return new BorrowedIndex(new WeakReference<>(index), expectedModCount);
    }

    @Override
    public boolean hasNext() {
      return parts.hasNext();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void checkUnchanged() {
      parts.checkUnchanged();
      if (axis.table().modCount() == expectedModCount) {
        return;
      } else if (tableIndex == null
          ? Axis.isDueForScan(++changes) && !index.parts().keySet().equals(parts())
          : axis.index() != tableIndex) {
        throw new ConcurrentModificationException();
      }
      expectedModCount = axis.table().modCount();
      lent = null;
    }

    @Override
    public T next() {
      checkUnchanged();
      P part = parts.next();
      return reader.apply(part, new Line<>(axis, part, lent));
    }

    @Override
    public void remove() {
      checkUnchanged();
      parts.remove();
    }

    private void removeLine(int rowOfPart) {
      new Line<>(axis, index.parts().keyAt(rowOfPart), lent).clear();
      expectedModCount = axis.table().modCount();
      if (tableIndex == null) {
        index.parts().removeRow(rowOfPart);
        lent = lent == null ? null : lend();
      }
    }
  }
}
