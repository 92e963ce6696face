package dev.equimap.collect;

import com.google.common.collect.ForwardingSet;
import dev.equimap.table.concurrent.ConcurrentTable;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.view.OwnCollections;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What {@link ConcurrentEquivalenceHashMap#newKeySet} returns.
 *
 * @serial include
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc reads it, to list the serial form.
final class ConcurrentKeySet<E> extends ForwardingSet<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    OwnCollections.registerSet(
        ConcurrentKeySet.class, set -> ((ConcurrentKeySet<?>) set).delegate());
  }

  private final transient ConcurrentTable<E, Boolean> table;

  /** Takes the place of the table in a collection that was read from a stream. */
  private transient @Nullable ConcurrentTable<E, Boolean> readTable;

  ConcurrentKeySet(ConcurrentTable<E, Boolean> table) {
    this.table = table;
  }

  @Override
  protected Set<E> delegate() {
    return table().keySet();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return table().containsKey(element);
  }

  @Override
  public boolean add(E element) {
    return table().putIfAbsent(element, true) == null;
  }

  @Override
  public boolean addAll(Collection<? extends E> elements) {
    return standardAddAll(elements);
  }

  @Override
  public Spliterator<E> spliterator() {
    return table().keySpliterator();
  }

  private ConcurrentTable<E, Boolean> table() {
    return Construction.readOrConstructed(readTable, table);
  }

  /**
   * Writes the set.
   *
   * @throws IOException if an equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalence, the number of elements (int), then
   *     each element and {@code Boolean.TRUE}
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    ConcurrentSerialForm.write(out, table());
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
    readTable = ConcurrentSerialForm.readEmptyTable(in);
    ConcurrentSerialForm.readContents(in, table());
  }
}
