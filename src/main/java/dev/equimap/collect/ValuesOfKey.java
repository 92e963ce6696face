package dev.equimap.collect;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.view.FailFastIterator;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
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

  /** The row of that collection, which stays the same while it is not empty. */
  private int row;

  /** Starts with the values in a row, or with none for ABSENT. */
  ValuesOfKey(EquivalenceMultimap<K, V> multimap, K key, int row) {
    this.multimap = multimap;
    this.key = key;
    this.row = row;
    this.values = row == ABSENT ? multimap.newValues(List.of()) : multimap.table().valueAt(row);
  }

  /** Returns the collection that has the values now. Change it only inside {@link #change}. */
  Collection<V> get() {
    if (values.isEmpty()) {
      int found = multimap.table().rowOf(key);
      if (found != ABSENT) {
        row = found;
        values = multimap.table().valueAt(found);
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
    R result = change.get();
    if (before == 0 && !values.isEmpty()) {
      addKey();
    } else if (before > 0 && values.isEmpty()) {
      multimap.table().removeRow(row);
    }
    multimap.addToSize(values.size() - before);
    return result;
  }

  private void addKey() {
    try {
      row = multimap.table().add(key, multimap.table().hash(key), values);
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
