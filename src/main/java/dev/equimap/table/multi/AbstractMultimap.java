package dev.equimap.table.multi;

import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.PairEquivalence;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.view.Origin;
import dev.equimap.table.view.SetAdapter;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map from each key to a collection of its values. No collection in the map is empty, and one
 * that leaves the map is emptied, which tells its views to look the key up again.
 */
public abstract class AbstractMultimap<K extends @Nullable Object, V extends @Nullable Object>
    implements Multimap<K, V> {

  /** Null if a framework made this object without its constructor. */
  private transient @Nullable KeyTable<K, Collection<V>> table;

  private transient int size;

  /** Starts with an empty table. */
  protected final void initialize(KeyTable<K, Collection<V>> empty) {
    table = empty;
    size = 0;
  }

  /** Returns a collection of the kind that holds a key's values. */
  protected abstract Collection<V> newValues(Collection<? extends V> values);

  /** Returns a copy of a key's collection, without calling user code. */
  protected abstract Collection<V> copyOf(Collection<V> values);

  /** Returns the live view of a key, which for now is in this row or is ABSENT. */
  protected abstract Collection<V> viewOf(K key, int row);

  protected abstract Equivalence<Object> valueEquivalence();

  /** Returns what {@link #viewOf} does in a list multimap. */
  protected final List<V> listOf(K key, int row) {
    return new MultimapList<>(new ValuesOfKey<>(this, key, row));
  }

  /** Returns what {@link #viewOf} does in a set multimap. */
  protected final Set<V> setOf(K key, int row) {
    return new MultimapSet<>(this, key, row);
  }

  /** Returns the entries of a set multimap. */
  protected final Set<Map.Entry<K, V>> asSet(Collection<Map.Entry<K, V>> entries) {
    return new SetAdapter<>(entries, entryEquivalence(), origin().view("entries"));
  }

  protected final KeyTable<K, Collection<V>> table() {
    return Construction.checked(table);
  }

  protected final Equivalence<Object> keyEquivalence() {
    return table().keyEquivalence();
  }

  final Equivalence<Object> entryEquivalence() {
    return PairEquivalence.<Map.Entry<?, ?>>of(
        Map.Entry.class,
        Map.Entry::getKey,
        keyEquivalence(),
        Map.Entry::getValue,
        valueEquivalence());
  }

  final Origin origin() {
    return Origin.of(this, KeyTable::new);
  }

  protected final void addToSize(int change) {
    size += change;
  }

  @Override
  public final int size() {
    return isEmpty() ? 0 : size;
  }

  @Override
  public final boolean isEmpty() {
    return table().isEmpty();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return table().containsKey(key);
  }

  @Override
  public final boolean containsValue(@Nullable Object value) {
    return table().values().stream().anyMatch(values -> values.contains(value));
  }

  @Override
  public final boolean containsEntry(@Nullable Object key, @Nullable Object value) {
    Collection<V> values = table().get(key);
    return values != null && values.contains(value);
  }

  @Override
  public Collection<V> get(K key) {
    return viewOf(key, table().rowOf(key));
  }

  @Override
  public final boolean put(K key, V value) {
    int before = size;
    put(key, value, ABSENT);
    return size != before;
  }

  /** Takes the key's row if that is known, or else ABSENT, and returns the row. */
  private int put(K key, V value, int knownRow) {
    int hash = knownRow == ABSENT ? table().hash(key) : 0;
    int row = knownRow == ABSENT ? table().find(key, hash) : knownRow;
    if (row == ABSENT) {
      row = table().add(key, hash, newValues(Collections.singletonList(value)));
      size++;
    } else if (table().valueAt(row).add(value)) {
      size++;
    }
    return row;
  }

  @Override
  public final boolean putAll(K key, Iterable<? extends V> values) {
    // The values are copied, because they may be a view of this multimap.
    List<V> copy = Lists.newArrayList(values);
    int before = size;
    int row = ABSENT;
    for (V value : copy) {
      row = put(key, value, row);
    }
    return size != before;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A run of entries with one key object needs one search.
  public final boolean putAll(Multimap<? extends K, ? extends V> multimap) {
    int before = size;
    int row = ABSENT;
    K previous = null;
    for (Map.Entry<? extends K, ? extends V> entry : List.copyOf(multimap.entries())) {
      row = put(entry.getKey(), entry.getValue(), entry.getKey() == previous ? row : ABSENT);
      previous = entry.getKey();
    }
    return size != before;
  }

  /** As {@link #replaceValues}, but returns a collection that nothing else refers to. */
  protected final Collection<V> replace(K key, Iterable<? extends V> values) {
    Collection<V> added = newValues(Lists.newArrayList(values));
    int hash = table().hash(key);
    int row = table().find(key, hash);
    Collection<V> old = copyOfRow(row);
    if (added.isEmpty()) {
      removeRow(row);
    } else if (row == ABSENT) {
      table().add(key, hash, added);
    } else {
      release(table().setValueAt(row, added));
    }
    size += added.size();
    return old;
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object value) {
    return removeFromRow(table().rowOf(key), value);
  }

  private boolean removeFromRow(int row, @Nullable Object value) {
    if (row == ABSENT || !table().valueAt(row).remove(value)) {
      return false;
    }
    size--;
    if (table().valueAt(row).isEmpty()) {
      table().removeRow(row);
    }
    return true;
  }

  /** Removes a key, and returns a copy of its values, which is empty if it was absent. */
  protected final Collection<V> removeKey(@Nullable Object key) {
    int row = table().rowOf(key);
    Collection<V> old = copyOfRow(row);
    removeRow(row);
    return old;
  }

  private Collection<V> copyOfRow(int row) {
    return row == ABSENT ? newValues(List.of()) : copyOf(table().valueAt(row));
  }

  /** Removes the key in a row, which may be ABSENT, and returns whether there was one. */
  protected final boolean removeRow(int row) {
    Collection<V> values = table().removeAt(row);
    if (values != null) {
      release(values);
    }
    return values != null;
  }

  private void release(Collection<V> values) {
    size -= values.size();
    values.clear();
  }

  @Override
  public final void clear() {
    table().values().forEach(this::release);
    table().clear();
  }

  @Override
  public Collection<Map.Entry<K, V>> entries() {
    return new MultimapCollection<K, V, Map.Entry<K, V>>(
        this, entryEquivalence(), Maps::immutableEntry) {
      @Override
      public boolean contains(@Nullable Object element) {
        return element instanceof Map.Entry<?, ?> entry
            && containsEntry(entry.getKey(), entry.getValue());
      }

      @Override
      public boolean remove(@Nullable Object element) {
        return element instanceof Map.Entry<?, ?> entry
            && multimap.remove(entry.getKey(), entry.getValue());
      }
    };
  }

  @Override
  public final Set<K> keySet() {
    return asMap().keySet();
  }

  @Override
  public final Multiset<K> keys() {
    return new MultimapKeys<>(this);
  }

  @Override
  public final Collection<V> values() {
    return new MultimapCollection<K, V, V>(this, valueEquivalence(), (key, value) -> value) {
      @Override
      public boolean contains(@Nullable Object value) {
        return containsValue(value);
      }

      @Override
      public boolean remove(@Nullable Object value) {
        int row = table().firstRow();
        while (row != ABSENT && !removeFromRow(row, value)) {
          row = table().rowAfter(row);
        }
        return row != ABSENT;
      }
    };
  }

  @Override
  public final Map<K, Collection<V>> asMap() {
    return new MultimapAsMap<>(this);
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    return object instanceof Multimap<?, ?> other && asMap().equals(other.asMap());
  }

  @Override
  public final int hashCode() {
    return asMap().hashCode();
  }

  @Override
  public final String toString() {
    return asMap().toString();
  }
}
