package dev.equimap.table.multi;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.FailFastIterator;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the views of one key of a multimap share. It follows the key as that comes and goes, and
 * keeps the multimap in step with each change of the key's values.
 */
final class ValuesOfKey<K extends @Nullable Object, V extends @Nullable Object> {
  private final AbstractMultimap<K, V> multimap;
  private final K key;

  /** The multimap holds this collection under the key if, and only if, it is not empty. */
  private Collection<V> values;

  /** Where that collection was last seen. Another view may have removed it and added it again. */
  private int row;

  /** Starts with the values in a row, or with none for ABSENT. */
  ValuesOfKey(AbstractMultimap<K, V> multimap, K key, int row) {
    this.multimap = multimap;
    this.key = key;
    this.row = row;
    this.values = row == ABSENT ? multimap.newValues(List.of()) : multimap.table().valueAt(row);
  }

  /** Returns the collection that has the values now. Change it only inside {@link #change}. */
  Collection<V> get() {
    if (!isInRow()) {
      follow(multimap.table().rowOf(key));
    }
    return values;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isInRow() {
    return multimap.table().hasRow(row) && multimap.table().valueAt(row) == values;
  }

  private void follow(int found) {
    row = found;
    if (found != ABSENT) {
      values = multimap.table().valueAt(found);
    } else if (!values.isEmpty()) {
      // The key object of this view has been mutated, and no longer leads to those values.
      values = multimap.newValues(List.of());
    }
  }

  /** Looks the key up, and returns its hash, or null if the equivalence cannot take it. */
  private @Nullable Integer search() {
    try {
      int hash = multimap.table().hash(key);
      follow(multimap.table().find(key, hash));
      return hash;
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(multimap.keyEquivalence(), wrongType);
      return null;
    }
  }

  /** Fails if the key has got another collection since an iterator or a sublist took this one. */
  @SuppressWarnings("ReferenceEquality")
  static void checkSame(Collection<?> expected, Collection<?> present) {
    if (present != expected) {
      throw FailFast.inLoop();
    }
  }

  /**
   * Runs a change of the collection that has the values now. The change must not write to the
   * multimap, and must leave the size as it was if it fails.
   */
  <R extends @Nullable Object> R change(Function<Collection<V>, R> change) {
    Integer hash = isInRow() ? null : search();
    int before = values.size();
    R result = change.apply(values);
    if (before == 0 && !values.isEmpty()) {
      addKey(hash);
    } else if (before > 0 && values.isEmpty()) {
      multimap.table().removeRow(row);
    }
    multimap.addToSize(values.size() - before);
    return result;
  }

  private void addKey(@Nullable Integer hash) {
    try {
      row = multimap.table().add(key, hash == null ? multimap.table().hash(key) : hash, values);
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
      checkUnchanged(get());
    }

    private void checkUnchanged(Collection<V> present) {
      checkSame(source, present);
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
      change(
          present -> {
            checkUnchanged(present);
            write.run();
            return true;
          });
    }
  }
}
