package dev.equimap.table.rowview;

import com.google.common.collect.UnmodifiableIterator;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.RowSpliterator;
import dev.equimap.table.key.Keys;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shows a table to the views of an immutable collection. They get this and never the table, because
 * {@code equals} hands a view to the other collection's code. The table has no holes.
 */
public final class ImmutableView<K extends @Nullable Object, V extends @Nullable Object>
    extends RowsView<K, V> {

  public ImmutableView(KeyTable<K, V> table) {
    super(table);
  }

  public static UnsupportedOperationException refused() {
    return new UnsupportedOperationException("the collection is immutable");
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
    return new AbstractMap.SimpleImmutableEntry<>(table.keyAt(row), valueAt(row));
  }

  @Override
  protected void removeRow(int row) {
    throw refused();
  }

  @Override
  public boolean findsEveryKey() {
    return table.findsEveryKey();
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return table.containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return Keys.cast(table.get(key));
  }

  @Override
  public void checkWritable() {
    throw refused();
  }

  @Override
  public Iterator<K> keyIterator() {
    return new InOrder<K>() {
      @Override
      public K next() {
        return table.keyAt(nextRow());
      }
    };
  }

  @Override
  public Iterator<V> valueIterator() {
    return new InOrder<V>() {
      @Override
      public V next() {
        return valueAt(nextRow());
      }
    };
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return new InOrder<Entry<K, V>>() {
      @Override
      public Entry<K, V> next() {
        return entryAt(nextRow());
      }
    };
  }

  @Override
  public Spliterator<K> keySpliterator() {
    return spliterator(table::keyAt, Keys.distinctFlag(keyEquivalence()));
  }

  @Override
  public Spliterator<V> valueSpliterator() {
    return spliterator(this::valueAt, 0);
  }

  @Override
  public Spliterator<Entry<K, V>> entrySpliterator() {
    return spliterator(this::entryAt, Keys.distinctFlag(keyEquivalence()));
  }

  private <T extends @Nullable Object> Spliterator<T> spliterator(
      IntFunction<T> reader, int flags) {
    return new RowSpliterator<>(table, reader, flags | Spliterator.IMMUTABLE);
  }

  private abstract class InOrder<T extends @Nullable Object> extends UnmodifiableIterator<T> {
    private final int size = table.size();
    private int row;

    @Override
    public final boolean hasNext() {
      return row < size;
    }

    final int nextRow() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return row++;
    }
  }
}
