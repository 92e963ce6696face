package dev.equimap.collect;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.core.KeyTable;
import dev.equimap.table.view.FailFastIterator;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the views of one key of a multimap share. It follows the key as that comes and goes, and
 * keeps the multimap in step with each change of the key's values.
 */
final class ValuesOfKey<K extends @Nullable Object, V extends @Nullable Object> {
  private final EquivalenceMultimap<K, V> multimap;
  private final K key;

  /** The multimap holds this collection under the key if, and only if, it is not empty. */
  private Collection<V> values;

  ValuesOfKey(EquivalenceMultimap<K, V> multimap, K key, Collection<V> values) {
    this.multimap = multimap;
    this.key = key;
    this.values = values;
  }

  /** Returns the collection that has the values now. Change it only inside {@link #change}. */
  Collection<V> get() {
    if (values.isEmpty()) {
      Collection<V> stored = multimap.table().get(key);
      if (stored != null) {
        values = stored;
      }
    }
    return values;
  }

  /** Fails if the key has got another collection since an iterator or a sublist took this one. */
  @SuppressWarnings("ReferenceEquality")
  void checkSame(Collection<V> expected) {
    if (get() != expected) {
      throw new ConcurrentModificationException();
    }
  }

  /**
   * Runs a change of the collection that {@link #get} has just returned. The change must not write
   * to the multimap, and must leave the size as it was if it fails.
   */
  <R extends @Nullable Object> R change(Supplier<R> change) {
    int before = values.size();
    // The search calls the equivalence, so it must come before the last value goes.
    int row = before == 0 ? ABSENT : findRow();
    R result = change.get();
    if (before == 0 && !values.isEmpty()) {
      addKey();
    } else if (before > 0 && values.isEmpty()) {
      multimap.table().removeRow(row);
    }
    multimap.addToSize(values.size() - before);
    return result;
  }

  @SuppressWarnings("ReferenceEquality")
  private int findRow() {
    KeyTable<K, Collection<V>> table = multimap.table();
    int row = table.rowOf(key);
    if (table.valueOr(row, null) != values) {
      // The key was mutated.
      row = table.firstRow();
      while (table.valueAt(row) != values) {
        row = table.rowAfter(row);
      }
    }
    return row;
  }

  private void addKey() {
    try {
      multimap.table().put(key, values);
    } catch (RuntimeException | Error refused) {
      values.clear();
      throw refused;
    }
  }

  /** Wraps an iterator over the values, or over a range of them. */
  class ValueIterator implements FailFastIterator<V> {
    private final Collection<V> source = values;
    private final Iterator<V> iterator;

    ValueIterator(Iterator<V> iterator) {
      this.iterator = iterator;
    }

    @Override
    public final void checkUnchanged() {
      checkSame(source);
      FailFastIterator.checkUnchanged(iterator);
    }

    @Override
    public final boolean hasNext() {
      return iterator.hasNext();
    }

    @Override
    public final V next() {
      checkUnchanged();
      return iterator.next();
    }

    @Override
    public final void remove() {
      write(iterator::remove);
    }

    final void write(Runnable write) {
      checkUnchanged();
      change(
          () -> {
            write.run();
            return true;
          });
    }
  }
}
