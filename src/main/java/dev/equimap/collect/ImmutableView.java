package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.UnmodifiableIterator;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.RowSpliterator;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.ViewableMap;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shows a table to the views of an immutable collection. They get this and never the table, because
 * {@code equals} hands a view to the other collection's code. The table has no holes.
 */
final class ImmutableView<K extends @Nullable Object, V extends @Nullable Object>
    implements ViewableMap<K, V> {
  private final KeyTable<K, V> table;

  ImmutableView(KeyTable<K, V> table) {
    this.table = table;
  }

  static UnsupportedOperationException refused() {
    return new UnsupportedOperationException("the collection is immutable");
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return table.keyEquivalence();
  }

  @Override
  public Object viewId() {
    return table.viewId();
  }

  @Override
  public boolean findsEveryKey() {
    return table.findsEveryKey();
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return table.containsMapping(key, value);
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean isEmpty() {
    return table.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table.containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return table.containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return table.get(key);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table.forEach(action);
  }

  @Override
  public <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return table.newScratchMap();
  }

  @Override
  public void checkWritable() {
    throw refused();
  }

  @Override
  public @Nullable V put(K key, V value) {
    throw refused();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    throw refused();
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    throw refused();
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    throw refused();
  }

  @Override
  public void clear() {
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
        return table.valueAt(nextRow());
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

  private Entry<K, V> entryAt(int row) {
    return new AbstractMap.SimpleImmutableEntry<>(table.keyAt(row), table.valueAt(row));
  }

  @Override
  public Spliterator<K> keySpliterator() {
    return spliterator(table::keyAt, Keys.distinctFlag(keyEquivalence()));
  }

  @Override
  public Spliterator<V> valueSpliterator() {
    return spliterator(table::valueAt, 0);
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
