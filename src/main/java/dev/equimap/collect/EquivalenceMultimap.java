package dev.equimap.collect;

import static dev.equimap.table.core.Rows.ABSENT;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.core.RowIterator;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.PairEquivalence;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A map from each key to a collection of its values. No collection in the map is empty, and one
 * that leaves the map is emptied, which tells its views to look the key up again.
 */
abstract class EquivalenceMultimap<K extends @Nullable Object, V extends @Nullable Object>
    implements Multimap<K, V> {
  /** Not transient, so that a framework that only sees fields still gets the contents. */
  private @Nullable EquivalenceHashMap<K, Collection<V>> map;

  /** The same as the map's table, but null if a framework set that field by itself. */
  private transient @Nullable KeyTable<K, Collection<V>> table;

  private transient int size;

  /** Starts empty. The constructors and {@code readObject} call this. */
  final void initialize(Equivalence<?> keyEquivalence) {
    map = new EquivalenceHashMap<K, Collection<V>>(Keys.erase(keyEquivalence));
    table = map.table();
    size = 0;
  }

  /** Returns a collection of the kind that holds a key's values. */
  abstract Collection<V> newValues(Collection<? extends V> values);

  /** Returns a copy of a key's collection, without calling user code. */
  abstract Collection<V> copyOf(Collection<V> values);

  /** As {@link #newValues}, for values from a stream, whose fields may not be set yet. */
  abstract Collection<V> valuesAsRead(List<V> values);

  /** Returns the live view of a key, which for now is in this row or is ABSENT. */
  abstract Collection<V> viewOf(K key, int row);

  abstract Equivalence<Object> valueEquivalence();

  final KeyTable<K, Collection<V>> table() {
    return Construction.checked(table);
  }

  final Equivalence<Object> keyEquivalence() {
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

  /** Returns the {@linkplain ViewableMap#viewId id} of one of this multimap's views. */
  final Object idOf(Object view) {
    return List.of(Equivalence.identity().wrap(this), view);
  }

  final void addToSize(int change) {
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
  final Collection<V> replace(K key, Iterable<? extends V> values) {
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
  final Collection<V> removeKey(@Nullable Object key) {
    int row = table().rowOf(key);
    Collection<V> old = copyOfRow(row);
    removeRow(row);
    return old;
  }

  private Collection<V> copyOfRow(int row) {
    return row == ABSENT ? newValues(List.of()) : copyOf(table().valueAt(row));
  }

  /** Removes the key in a row, which may be ABSENT, and returns whether there was one. */
  final boolean removeRow(int row) {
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

  /** Returns an iterator that makes an element of each key and its row, and that removes keys. */
  final <T extends @Nullable Object> Iterator<T> keyIterator(BiFunction<K, Integer, T> element) {
    return new RowIterator<T>(table()) {
      @Override
      public T next() {
        int row = nextRow();
        return element.apply(table().keyAt(row), row);
      }

      @Override
      protected void removeRow(int row) {
        EquivalenceMultimap.this.removeRow(row);
      }
    };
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

  // With plain lists, Jackson keeps the declared type of the values.
  @JsonValue
  final Map<K, List<V>> toJson() {
    return Collections.unmodifiableMap(
        Maps.<K, Collection<V>, List<V>>transformValues(asMap(), ArrayList::new));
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

  /** Writes the number of keys, each key, and then the number and the values of each. */
  final void writeContents(ObjectOutputStream out) throws IOException {
    SerialForm.writeList(out, keySet());
    for (Collection<V> values : asMap().values()) {
      SerialForm.writeList(out, values);
    }
  }

  final void readContents(ObjectInputStream in) throws IOException, ClassNotFoundException {
    List<K> keys = SerialForm.readList(in, 0);
    for (K key : keys) {
      Collection<V> values = valuesAsRead(SerialForm.readList(in, 1));
      SerialForm.addUnchecked(table(), key, values);
      size += values.size();
    }
    GraphCompletion.whenComplete(in, this::rehashIfMutated);
  }

  private void rehashIfMutated() {
    Rehashing.rehashIfMutated(table());
    for (Collection<V> values : table().values()) {
      if (values instanceof EquivalenceHashSet<V> set) {
        Rehashing.rehashIfMutated(set.table());
      }
    }
  }
}
