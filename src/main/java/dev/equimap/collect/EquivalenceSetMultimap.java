package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.SetMultimap;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.serial.StreamRows;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@link EquivalenceMultimaps#setMultimap} returns.
 *
 * @serial include
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc reads it, to list the serial form.
final class EquivalenceSetMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends EquivalenceMultimap<K, V> implements SetMultimap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private transient Equivalence<Object> valueEquivalence;

  EquivalenceSetMultimap(Equivalence<?> keyEquivalence, Equivalence<?> valueEquivalence) {
    this.valueEquivalence = Keys.erase(valueEquivalence);
    initialize(keyEquivalence);
  }

  @Override
  protected Equivalence<Object> valueEquivalence() {
    return valueEquivalence;
  }

  @Override
  protected Set<V> newValues(Collection<? extends V> values) {
    return new EquivalenceHashSet<V>(valueEquivalence, values);
  }

  @Override
  protected Set<V> copyOf(Collection<V> values) {
    return ((EquivalenceHashSet<V>) values).clone();
  }

  @Override
  Set<V> valuesAsRead(List<V> values, List<Runnable> repairs) {
    EquivalenceHashSet<V> set = new EquivalenceHashSet<V>(valueEquivalence);
    StreamRows<V> rows = new StreamRows<>(set.table());
    for (V value : values) {
      SerialForm.addUnchecked(set.table(), new @Nullable Object[] {value});
      rows.added();
    }
    repairs.add(
        () -> {
          int before = set.size();
          rows.dropRepeats(set.table()::removeRow);
          addToSize(set.size() - before);
          Rehashing.rehashIfMutated(set.table());
        });
    return set;
  }

  @Override
  protected Set<V> viewOf(K key, int row) {
    return setOf(key, row);
  }

  @Override
  public Set<Map.Entry<K, V>> entries() {
    return asSet(super.entries());
  }

  @Override
  public Set<V> get(K key) {
    return (Set<V>) super.get(key);
  }

  @Override
  public Set<V> removeAll(@Nullable Object key) {
    return Collections.unmodifiableSet((Set<V>) removeKey(key));
  }

  @Override
  public Set<V> replaceValues(K key, Iterable<? extends V> values) {
    return Collections.unmodifiableSet((Set<V>) replace(key, values));
  }

  /**
   * Writes the multimap.
   *
   * @throws IOException if an equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalences of keys and of values, the number of
   *     keys (int), each key, and then for each key the number of its values (int) and those values
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeObject(keyEquivalence());
    out.writeObject(valueEquivalence);
    writeContents(out);
  }

  /**
   * Reads what {@code writeObject} wrote.
   *
   * @throws IOException if the stream is damaged or of an unknown version
   * @throws ClassNotFoundException if a class of the contents is missing
   */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.readVersion(in);
    Equivalence<Object> keyEquivalence = SerialForm.readEquivalence(in);
    valueEquivalence = SerialForm.readEquivalence(in);
    initialize(keyEquivalence);
    readContents(in);
  }
}
