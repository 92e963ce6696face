package dev.equimap.collect;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;
import static dev.equimap.table.multi.MultisetEntries.checkCount;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import dev.equimap.table.collision.Placement;
import dev.equimap.table.core.RowIterator;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.multi.CountTable;
import dev.equimap.table.multi.MultisetEntries;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.serial.StreamRows;
import dev.equimap.table.view.FailFastIterator;
import dev.equimap.table.view.HalvingSpliterator;
import dev.equimap.table.view.MembershipTest;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Multiset} whose elements are compared by an {@link Equivalence}. It counts in an array
 * of ints, and makes no object for an element.
 *
 * <pre>{@code
 * Multiset<String> words = EquivalenceHashMultiset.create(Equivalences.caseInsensitive());
 * words.add("Tea");
 * words.add("TEA");
 * words.count("tea");  // 2
 * }</pre>
 *
 * <p>Order is insertion order, and each element keeps its first spelling. Null is an ordinary
 * element. An entry follows its element's count. Iterators fail if an element comes or goes, and
 * not if a count changes. Cost and failures are as in {@link EquivalenceHashMap}. If one thread
 * writes, every thread needs the lock.
 *
 * @since 1.2
 */
public final class EquivalenceHashMultiset<E extends @Nullable Object> extends AbstractCollection<E>
    implements Multiset<E>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private transient CountTable<E> table;

  private EquivalenceHashMultiset(Equivalence<?> equivalence) {
    table = new CountTable<>(equivalence);
  }

  /**
   * {@return an empty multiset}
   *
   * @param equivalence what compares the elements
   */
  public static <E extends @Nullable Object> EquivalenceHashMultiset<E> create(
      Equivalence<? super @NonNull E> equivalence) {
    return new EquivalenceHashMultiset<>(equivalence);
  }

  /**
   * {@return a multiset of the elements}
   *
   * @param equivalence what compares them
   */
  public static <E extends @Nullable Object> EquivalenceHashMultiset<E> create(
      Equivalence<? super @NonNull E> equivalence, Iterable<? extends E> elements) {
    EquivalenceHashMultiset<E> multiset = new EquivalenceHashMultiset<>(equivalence);
    Iterables.addAll(multiset, elements);
    return multiset;
  }

  /** {@return what compares the elements} */
  public Equivalence<? super @NonNull E> equivalence() {
    return table().keyEquivalence();
  }

  @Override
  public int size() {
    return Ints.saturatedCast(table().total());
  }

  @Override
  public int count(@Nullable Object element) {
    return table().countAt(table().rowOf(element));
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return table().containsKey(element);
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    return elementSet().containsAll(MembershipTest.distinct(elements));
  }

  @Override
  public boolean add(E element) {
    add(element, 1);
    return true;
  }

  @Override
  public int add(E element, int occurrences) {
    return table().increase(element, checkCount(occurrences));
  }

  @Override
  public boolean addAll(Collection<? extends E> elements) {
    if (elements instanceof Multiset<? extends E> other) {
      // Guava's flavour for Android has no forEachEntry.
      other.entrySet().forEach(entry -> add(entry.getElement(), entry.getCount()));
      return !other.isEmpty();
    }
    return super.addAll(elements);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return remove(element, 1) > 0;
  }

  @Override
  public int remove(@Nullable Object element, int occurrences) {
    checkCount(occurrences);
    int row = table().rowOf(element);
    int count = table().countAt(row);
    if (row != ABSENT) {
      table().setCountAt(row, Math.max(0, count - occurrences));
    }
    return count;
  }

  @Override
  public int setCount(E element, int count) {
    int hash = table().hash(element);
    int row = table().find(element, hash);
    int old = table().countAt(row);
    table().setCountAt(row, element, hash, checkCount(count));
    return old;
  }

  @Override
  public boolean setCount(E element, int oldCount, int newCount) {
    checkCount(newCount);
    int hash = table().hash(element);
    int row = table().find(element, hash);
    boolean matches = table().countAt(row) == checkCount(oldCount);
    if (matches) {
      table().setCountAt(row, element, hash, newCount);
    }
    return matches;
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return elementSet().removeAll(elements);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return elementSet().retainAll(elements);
  }

  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public Set<E> elementSet() {
    return table().keySet();
  }

  @Override
  public Set<Entry<E>> entrySet() {
    return new Entries().asSet(table().origin());
  }

  /** Runs an action for each distinct element and its count, in order. */
  @SuppressWarnings("MissingOverride") // It overrides nothing in Guava's flavour for Android.
  public void forEachEntry(ObjIntConsumer<? super E> action) {
    requireNonNull(action);
    table().forEachRow(row -> action.accept(table().keyAt(row), table().countAt(row)));
  }

  @Override
  public Iterator<E> iterator() {
    return new Occurrences();
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    FailFastIterator.forEach(this, action);
  }

  @Override
  public Spliterator<E> spliterator() {
    return table().total() > Integer.MAX_VALUE
        ? Spliterators.spliterator(iterator(), table().total(), Spliterator.ORDERED)
        : new HalvingSpliterator<>(this, 0);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Multiset<?> other && entrySet().equals(other.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    return entrySet().toString();
  }

  private CountTable<E> table() {
    return Construction.checked(table);
  }

  private final class Entries extends MultisetEntries<E> {
    Entries() {
      super(table());
    }

    @Override
    protected int countAt(int row) {
      return table().countAt(row);
    }

    @Override
    protected void removeRow(int row) {
      table().removeRow(row);
    }

    @Override
    public void clear() {
      table().clear();
    }

    @Override
    public Iterator<Entry<E>> iterator() {
      return new RowIterator<Entry<E>>(table()) {
        @Override
        public Entry<E> next() {
          int row = nextRow();
          int id = table().idAt(row);
          E element = table().keyAt(row);
          return liveEntry(
              element, () -> table().isCurrent(row, id) ? table().countAt(row) : count(element));
        }
      };
    }
  }

  /** Returns each element as often as it was counted when its turn came. */
  private final class Occurrences implements FailFastIterator<E> {
    private final RowIterator<Integer> rows =
        new RowIterator<Integer>(table()) {
          @Override
          public Integer next() {
            return nextRow();
          }
        };

    private int row = ABSENT;
    private int remaining;
    private boolean canRemove;

    @Override
    public boolean hasNext() {
      return remaining > 0 || rows.hasNext();
    }

    @Override
    public void checkUnchanged() {
      rows.checkUnchanged();
    }

    @Override
    public E next() {
      checkUnchanged();
      if (remaining == 0) {
        row = rows.next();
        remaining = table().countAt(row);
      }
      remaining--;
      canRemove = true;
      return table().keyAt(row);
    }

    @Override
    public void remove() {
      checkState(canRemove, "remove() must follow next()");
      checkUnchanged();
      canRemove = false;
      if (table().countAt(row) > 1) {
        table().setCountAt(row, table().countAt(row) - 1);
      } else {
        rows.remove();
        remaining = 0;
      }
    }
  }

  @ReadsWholeForm
  static <E extends @Nullable Object> EquivalenceHashMultiset<E> fromJson(List<E> elements) {
    return EquivalenceHashMultiset.<E>create(Equivalence.equals(), elements);
  }

  /**
   * Writes the multiset.
   *
   * @throws IOException if the equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalence, the number of distinct elements (int),
   *     each of them, and then the count of each (int)
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeObject(equivalence());
    SerialForm.writeRows(out, table());
    for (int row : table().rowNumbers()) {
      out.writeInt(table().countAt(row));
    }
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
    table = new CountTable<>(SerialForm.readEquivalence(in));
    StreamRows<E> rows = new StreamRows<>(table);
    for (E element : SerialForm.<E>readList(in, 0)) {
      int count = SerialForm.readInt(in, "a count", 1, Integer.MAX_VALUE);
      Placement placement = SerialForm.provisionalPlacement(table, element);
      table.addAbsent(element, placement.hash(), placement.insertionPoint(), count);
      rows.added();
    }
    rows.completeWith(in);
  }
}
