package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link EquivalenceMultimaps#listMultimap} returns.
 *
 * @serial include
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc reads it, to list the serial form.
final class EquivalenceListMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends EquivalenceMultimap<K, V> implements ListMultimap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  EquivalenceListMultimap(Equivalence<?> keyEquivalence) {
    initialize(keyEquivalence);
  }

  @Override
  protected Equivalence<Object> valueEquivalence() {
    return Equivalence.equals();
  }

  @Override
  protected List<V> newValues(Collection<? extends V> values) {
    return new ArrayList<>(values);
  }

  @Override
  protected List<V> copyOf(Collection<V> values) {
    return newValues(values);
  }

  @Override
  List<V> valuesAsRead(List<V> values, List<Runnable> repairs) {
    return newValues(values);
  }

  @Override
  protected List<V> viewOf(K key, int row) {
    return listOf(key, row);
  }

  @Override
  public List<V> get(K key) {
    return (List<V>) super.get(key);
  }

  @Override
  public List<V> removeAll(@Nullable Object key) {
    return Collections.unmodifiableList((List<V>) removeKey(key));
  }

  @Override
  public List<V> replaceValues(K key, Iterable<? extends V> values) {
    return Collections.unmodifiableList((List<V>) replace(key, values));
  }

  /**
   * Writes the multimap.
   *
   * @throws IOException if an equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalence, the number of keys (int), each key,
   *     and then for each key the number of its values (int) and those values
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeObject(keyEquivalence());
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
    initialize(SerialForm.readEquivalence(in));
    readContents(in);
  }
}
