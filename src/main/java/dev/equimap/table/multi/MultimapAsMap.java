package dev.equimap.table.multi;

import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.collect.Maps;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rowview.RowsView;
import dev.equimap.table.view.MapContract;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a multimap by key. Keys can be removed here, and not put. */
final class MultimapAsMap<K extends @Nullable Object, V extends @Nullable Object>
    extends RowsView<K, Collection<V>> {
  private final AbstractMultimap<K, V> multimap;

  MultimapAsMap(AbstractMultimap<K, V> multimap) {
    super(multimap.table());
    this.multimap = multimap;
  }

  @Override
  protected UnsupportedOperationException refusal() {
    return new UnsupportedOperationException("put values through the multimap");
  }

  @Override
  protected Collection<V> valueAt(int row) {
    return multimap.viewOf(table.keyAt(row), row);
  }

  @Override
  protected Entry<K, Collection<V>> entryAt(int row) {
    return Maps.immutableEntry(table.keyAt(row), valueAt(row));
  }

  @Override
  protected void removeRow(int row) {
    multimap.removeRow(row);
  }

  @Override
  public @Nullable Collection<V> remove(@Nullable Object key) {
    Collection<V> values = multimap.removeKey(key);
    return values.isEmpty() ? null : values;
  }

  @Override
  public void clear() {
    multimap.clear();
  }

  @Override
  public @Nullable Collection<V> get(@Nullable Object key) {
    int row = table.rowOf(key);
    return row == ABSENT ? null : multimap.viewOf(Keys.cast(key), row);
  }

  @SuppressWarnings("UndefinedEquals") // The values are a list or a set.
  @Override
  protected int rowOf(@Nullable Object key, @Nullable Object values) {
    int row = table.rowOf(key);
    return row != ABSENT && multimap.viewOf(Keys.cast(key), row).equals(values) ? row : ABSENT;
  }

  @Override
  public void putAll(Map<? extends K, ? extends Collection<V>> map) {
    map.forEach(this::put);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return MapContract.equal(this, object);
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
