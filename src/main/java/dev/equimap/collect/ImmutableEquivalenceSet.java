package dev.equimap.collect;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.rowview.ImmutableView;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.view.OwnCollections;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An {@link EquivalenceHashSet} that can never change.
 *
 * <pre>{@code
 * static final Set<String> SAFE_METHODS =
 *     ImmutableEquivalenceSet.copyOf(Equivalences.caseInsensitive(), List.of("GET", "HEAD"));
 * }</pre>
 *
 * <p>It gives the guarantees of {@link ImmutableEquivalenceMap}, keeps insertion order, and takes
 * null.
 *
 * @since 1.1
 */
public final class ImmutableEquivalenceSet<E extends @Nullable Object> extends AbstractSet<E>
    implements Set<E>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    OwnCollections.registerSet(
        ImmutableEquivalenceSet.class, set -> ((ImmutableEquivalenceSet<?>) set).view());
  }

  private final transient KeyTable<E, E> table;

  /** Takes the place of the table in a collection that was read from a stream. */
  private transient @Nullable KeyTable<E, E> readTable;

  private ImmutableEquivalenceSet(KeyTable<E, E> source) {
    table = source.copy();
  }

  /** {@return a copy of a set, with its equivalence} */
  public static <E extends @Nullable Object> ImmutableEquivalenceSet<E> copyOf(
      EquivalenceHashSet<E> set) {
    return new ImmutableEquivalenceSet<>(set.table());
  }

  /**
   * {@return a set of the elements, with the first of any that are equivalent}
   *
   * @param equivalence what compares them
   */
  public static <E extends @Nullable Object> ImmutableEquivalenceSet<E> copyOf(
      Equivalence<? super @NonNull E> equivalence, Iterable<? extends E> elements) {
    KeyTable<E, E> distinct = KeyTable.forSet(equivalence);
    elements.forEach(distinct::addKey);
    return new ImmutableEquivalenceSet<>(distinct);
  }

  /**
   * {@return a set of the elements, with the first of any that are equivalent}
   *
   * @param equivalence what compares them
   * @since 1.2
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <E extends @Nullable Object> ImmutableEquivalenceSet<E> of(
      Equivalence<? super @NonNull E> equivalence, E... elements) {
    return ImmutableEquivalenceSet.<E>copyOf(equivalence, Arrays.asList(elements));
  }

  /** {@return what compares the elements} */
  public Equivalence<? super @NonNull E> equivalence() {
    return table().keyEquivalence();
  }

  /**
   * {@return the stored spelling of an element, or null if it is absent}
   *
   * @param element any spelling of the element
   */
  public @Nullable E get(@Nullable Object element) {
    return table().get(element);
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return table().containsKey(element);
  }

  @Override
  public Iterator<E> iterator() {
    return view().iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return view().spliterator();
  }

  @Override
  public int hashCode() {
    return view().hashCode();
  }

  /** Compares with another set, as {@link EquivalenceHashSet#equals} does. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object == this
        || view()
            .equals(object instanceof ImmutableEquivalenceSet<?> other ? other.view() : object);
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The set cannot change.
   */
  @Deprecated
  @Override
  public boolean add(E element) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The set cannot change.
   */
  @Deprecated
  @Override
  public boolean addAll(Collection<? extends E> elements) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The set cannot change.
   */
  @Deprecated
  @Override
  public boolean remove(@Nullable Object element) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The set cannot change.
   */
  @Deprecated
  @Override
  public boolean removeAll(Collection<?> elements) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The set cannot change.
   */
  @Deprecated
  @Override
  public boolean retainAll(Collection<?> elements) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The set cannot change.
   */
  @Deprecated
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The set cannot change.
   */
  @Deprecated
  @Override
  public void clear() {
    throw refused();
  }

  // A framework that builds the collection without its constructor goes on to fill it, and so gets
  // the message that names the remedy.
  private UnsupportedOperationException refused() {
    Construction.readOrConstructed(readTable, table);
    return ImmutableView.refused();
  }

  KeyTable<E, E> table() {
    return Construction.readOrConstructed(readTable, table);
  }

  private Set<E> view() {
    return new ImmutableView<>(table()).keySet();
  }

  @ReadsWholeForm
  static <E extends @Nullable Object> ImmutableEquivalenceSet<E> fromJson(List<E> elements) {
    return ImmutableEquivalenceSet.<E>copyOf(Equivalence.equals(), elements);
  }

  /**
   * Writes the set.
   *
   * @throws IOException if an equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalence, the number of elements (int), then
   *     each element, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeTable(out, table());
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
    // The table is set before the contents, which may refer back to the collection.
    readTable = KeyTable.forSet(SerialForm.readEquivalence(in));
    SerialForm.readImmutableRows(in, readTable);
  }
}
