package dev.equimap.collect;

import com.google.common.base.Equivalence;
import dev.equimap.hash.HashStats;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.core.Rows;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.Capacity;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.view.FailFastIterator;
import dev.equimap.table.view.OwnCollections;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A hash set whose elements are compared by an {@link Equivalence}. Without one it uses {@code
 * equals}, and can replace a {@code HashSet}. {@link LinkedEquivalenceHashSet} replaces a {@code
 * LinkedHashSet}.
 *
 * <pre>{@code
 * Set<byte[]> seen = new EquivalenceHashSet<>(Equivalences.byteArray());
 * seen.add(new byte[] {1, 2});
 * seen.contains(new byte[] {1, 2});  // true
 * }</pre>
 *
 * <p>Order is insertion order, adding a present element keeps its first spelling, and null is an
 * ordinary element. Cost, limits, failures and threads are as in {@link EquivalenceHashMap}. Its
 * spliterator is {@code DISTINCT} only under natural equality, because another equivalence may keep
 * equal elements apart.
 */
public class EquivalenceHashSet<E extends @Nullable Object> extends AbstractSet<E>
    implements Set<E>, Cloneable, Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    OwnCollections.registerSet(
        EquivalenceHashSet.class, set -> ((EquivalenceHashSet<?>) set).table().keySet());
  }

  private transient KeyTable<E, E> table;

  /** Makes an empty set with natural equality. */
  public EquivalenceHashSet() {
    this(Equivalence.equals());
  }

  /**
   * Makes an empty set with natural equality.
   *
   * @param expectedSize how many elements it takes without growing
   * @throws IllegalArgumentException if that is negative or above 2<sup>29</sup>
   */
  public EquivalenceHashSet(int expectedSize) {
    this(Equivalence.equals(), expectedSize);
  }

  /**
   * Makes an empty set with natural equality, from the arguments that {@code HashSet} takes.
   *
   * @param expectedSize how many elements it takes without growing
   * @param loadFactor checked, and otherwise ignored
   * @throws IllegalArgumentException if the size is out of range or the factor is not positive
   */
  public EquivalenceHashSet(int expectedSize, float loadFactor) {
    this(expectedSize);
    Capacity.checkLoadFactor(loadFactor);
  }

  /**
   * Makes a set with natural equality, whatever equality the given collection has. {@link #clone}
   * keeps an equivalence.
   *
   * @param elements the elements to start with
   */
  public EquivalenceHashSet(Collection<? extends E> elements) {
    this(Equivalence.equals(), elements);
  }

  /**
   * Makes an empty set.
   *
   * @param equivalence what compares elements
   */
  public EquivalenceHashSet(Equivalence<? super @NonNull E> equivalence) {
    table = KeyTable.forSet(equivalence);
  }

  /**
   * Makes an empty set.
   *
   * @param equivalence what compares elements
   * @param expectedSize how many elements it takes without growing
   * @throws IllegalArgumentException if that is negative or above 2<sup>29</sup>
   */
  public EquivalenceHashSet(Equivalence<? super @NonNull E> equivalence, int expectedSize) {
    this(equivalence);
    table().ensureCapacity(expectedSize);
  }

  /**
   * Makes a set with the given elements. Of equivalent ones, the first is kept.
   *
   * @param equivalence what compares elements
   * @param elements the elements to start with
   */
  public EquivalenceHashSet(
      Equivalence<? super @NonNull E> equivalence, Collection<? extends E> elements) {
    this(equivalence);
    KeyTable<? extends E, ? extends E> source = tableOf(elements);
    if (source != null && table().tryToCopy(source)) {
      return;
    }
    // Any other collection may be mostly repeats.
    table().expect(elements instanceof Set ? elements.size() : 0);
    for (E element : elements) {
      table().addKey(element);
    }
  }

  /** Returns the table of one of our sets. A subclass may show other elements than that holds. */
  private static <E extends @Nullable Object> @Nullable KeyTable<E, E> tableOf(
      Collection<E> elements) {
    if (elements instanceof ImmutableEquivalenceSet<E> set) {
      return set.table();
    }
    return elements instanceof EquivalenceHashSet<E> set
            && (set.getClass() == EquivalenceHashSet.class
                || set.getClass() == LinkedEquivalenceHashSet.class)
        ? set.table()
        : null;
  }

  /** {@return what compares the elements} */
  public Equivalence<? super @NonNull E> equivalence() {
    return table().keyEquivalence();
  }

  /**
   * {@return the stored element that is equivalent to this one, or null if there is none}
   *
   * @param element any spelling of the element
   */
  public @Nullable E get(@Nullable Object element) {
    return table().get(element);
  }

  /**
   * Adds an element if it is absent. Use the result in its place, to keep one copy of each.
   *
   * @param element any spelling of the element
   * @return the stored element
   */
  public E intern(E element) {
    return table().keyAt(table().addKey(element));
  }

  /**
   * {@return the oldest element}
   *
   * @throws NoSuchElementException if the set is empty
   * @since 1.1
   */
  public E getFirst() {
    return table().keyAt(present(table().firstRow()));
  }

  /**
   * Removes the oldest element, in amortized constant time.
   *
   * @return that element
   * @throws NoSuchElementException if the set is empty
   * @since 1.1
   */
  public E removeFirst() {
    return Keys.cast(table().removeAt(present(table().firstRow())));
  }

  /**
   * {@return the newest element}
   *
   * @throws NoSuchElementException if the set is empty
   * @since 1.1
   */
  public E getLast() {
    return table().keyAt(present(table().lastRow()));
  }

  /**
   * Removes the newest element, in amortized constant time.
   *
   * @return that element
   * @throws NoSuchElementException if the set is empty
   * @since 1.1
   */
  public E removeLast() {
    return Keys.cast(table().removeAt(present(table().lastRow())));
  }

  private static int present(int row) {
    if (row == Rows.ABSENT) {
      throw new NoSuchElementException("the set is empty");
    }
    return row;
  }

  /**
   * Makes an element the newest, in amortized constant time. One that is present is moved, and
   * keeps its spelling. Moving it fails open iterators.
   *
   * @since 1.1
   */
  public void addLast(E element) {
    table().moveToEnd(table().addKey(element));
  }

  /**
   * Makes room, so that additions need not grow the set until it holds this many elements. Removals
   * after this call do not always give their room back.
   *
   * @param expectedSize the number of elements in all
   * @throws IllegalArgumentException if that is negative or above 2<sup>29</sup>
   */
  public void ensureCapacity(int expectedSize) {
    table().ensureCapacity(expectedSize);
  }

  /** Gives back spare room, which removal and {@code clear} keep. Open iterators may then fail. */
  public void trimToSize() {
    table().trimToSize();
  }

  /**
   * Lists the elements whose hash has changed since they were stored. Look-ups miss them until
   * {@link #rehash}, but iterators still reach them and can remove them.
   *
   * @return an unmodifiable snapshot, in the set's order
   */
  public List<E> mutatedKeys() {
    return Rehashing.mutatedKeys(table());
  }

  /**
   * Stores every element under its present hash, keeping the order.
   *
   * @throws IllegalStateException if two elements have become equivalent; nothing changes then
   */
  public void rehash() {
    Rehashing.rehash(table());
  }

  /** {@return how well the stored elements hash, found in O(n log n) time} */
  public HashStats stats() {
    return Rehashing.stats(table());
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
  public boolean add(E element) {
    int before = table().size();
    table().addKey(element);
    return table().size() != before;
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return table().removeKey(element);
  }

  /**
   * Removes the elements that are equivalent to any of these. Only with natural equality and a
   * {@code Set} argument may the argument's own {@code contains} decide, as in {@code HashSet}.
   */
  @Override
  public boolean removeAll(Collection<?> elements) {
    return table().keySet().removeAll(elements);
  }

  /**
   * Keeps the elements that are equivalent to any of these. Only with natural equality and a {@code
   * Set} argument does the argument's own {@code contains} decide, as in {@code HashSet}.
   */
  @Override
  public boolean retainAll(Collection<?> elements) {
    return table().keySet().retainAll(elements);
  }

  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public Iterator<E> iterator() {
    return table().keyIterator();
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    FailFastIterator.forEach(this, action);
  }

  @Override
  public Spliterator<E> spliterator() {
    return table().keySpliterator();
  }

  /**
   * Compares with another set. Two sets of one size are equal when each contains all of the other,
   * each by its own rules. Under natural equality, a set from outside this library gets the answer
   * that {@code HashSet} would give.
   */
  @Override
  public boolean equals(@Nullable Object object) {
    return object == this
        || table()
            .keySet()
            .equals(
                object instanceof EquivalenceHashSet<?> other ? other.table().keySet() : object);
  }

  /**
   * Returns the sum of the equivalence's hashes. Equal sets with one equivalence agree. A set with
   * a custom one may equal a {@code HashSet} and hash differently.
   */
  @Override
  public int hashCode() {
    return table().keySet().hashCode();
  }

  /** {@return a copy with the same equivalence and elements} */
  @Override
  public EquivalenceHashSet<E> clone() {
    try {
      @SuppressWarnings("unchecked") // A clone has the class of its original.
      EquivalenceHashSet<E> clone = (EquivalenceHashSet<E>) super.clone();
      clone.table = table().copy();
      return clone;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  final KeyTable<E, E> table() {
    return Construction.checked(table);
  }

  /**
   * Writes the set.
   *
   * @throws IOException if the equivalence or the contents cannot be written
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
    table = KeyTable.forSet(SerialForm.readEquivalence(in));
    SerialForm.readRows(in, table());
  }

  /**
   * Refuses a stream that has only a subclass's data.
   *
   * @throws InvalidObjectException always
   */
  @Serial
  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("the stream has no contents for this collection");
  }
}
