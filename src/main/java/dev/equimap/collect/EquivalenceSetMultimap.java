package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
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

  private void initialize(Equivalence<?> keyEquivalence) {
    initialize(
        keyEquivalence,
        map ->
            Multimaps.<K, V>newSetMultimap(map, () -> new EquivalenceHashSet<V>(valueEquivalence)));
  }

  @Override
  Equivalence<Object> valueEquivalence() {
    return valueEquivalence;
  }

  @Override
  Set<V> viewOf(K key, Collection<V> values) {
    return new MultimapSet<>((Set<V>) values, valueEquivalence, idOf(keyEquivalence().wrap(key)));
  }

  @Override
  public Set<Map.Entry<K, V>> entries() {
    return new MultimapSet<>(
        (Set<Map.Entry<K, V>>) delegate().entries(), entryEquivalence(), idOf("entries"));
  }

  @Override
  public Set<V> get(K key) {
    return viewOf(key, valuesOf(key));
  }

  @Override
  public Set<V> removeAll(@Nullable Object key) {
    return (Set<V>) delegate().removeAll(key);
  }

  @Override
  public Set<V> replaceValues(K key, Iterable<? extends V> values) {
    // A copy, because the values may be a view of those that are replaced.
    return (Set<V>)
        delegate()
            .replaceValues(
                checkType(key),
                new EquivalenceHashSet<V>(valueEquivalence, Lists.newArrayList(values)));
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
