package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkElementIndex;
import static java.util.Objects.requireNonNull;

import dev.equimap.table.rows.FailFast;
import dev.equimap.table.rows.RowSet;
import dev.equimap.table.rows.RowTree.Node;
import dev.equimap.table.view.FailFastIterator;
import dev.equimap.table.view.HalvingSpliterator;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A live, read-only list of the items that share a key, in the list's order. A user may keep it
 * after the index has dropped it. It then shows the group that has its key now, if there is one.
 */
final class Group<K extends @Nullable Object, E> extends AbstractList<E> {
  static final int UNMARKED = -1;

  private final GroupIndex<K, E> owner;
  final RowSet rows;

  /** The key that the index holds. It also finds the group that replaces this one. */
  private K key;

  /** The {@linkplain GroupsOfRows member} that supplied the key, or that has taken its place. */
  int keyMember;

  /** Where a hash index has this group, so that it can leave even if its key was mutated. */
  int tableRow;

  /** Where a sorted index has it, or null once that has dropped it. */
  @Nullable Node<Group<K, E>> node;

  /** A number that the index notes here during one step of a change, instead of in a map. */
  int mark = UNMARKED;

  Group(GroupIndex<K, E> owner, K key) {
    this.owner = owner;
    rows = new RowSet(owner.severalKeys);
    this.key = key;
  }

  K key() {
    return key;
  }

  Map.Entry<K, List<E>> asEntry() {
    return new AbstractMap.SimpleImmutableEntry<>(key, this);
  }

  void setKey(K newKey) {
    key = newKey;
  }

  /** Takes 1 to fail open iterators, or -1 to take that back. */
  void countChange(int change) {
    modCount += change;
  }

  private @Nullable Group<K, E> current() {
    return owner.current(this);
  }

  @SuppressWarnings("ReferenceEquality")
  private void checkAttached() {
    if (current() != this) {
      throw FailFast.inLoop();
    }
  }

  @Override
  public int size() {
    Group<K, E> current = current();
    return current == null ? 0 : current.rows.size();
  }

  @Override
  public E get(int index) {
    Group<K, E> current = current();
    checkElementIndex(index, current == null ? 0 : current.rows.size());
    return owner.store.itemIn(requireNonNull(current).rows.get(index));
  }

  @Override
  public Iterator<E> iterator() {
    Group<K, E> current = current();
    return current == null ? Collections.emptyIterator() : current.new Members();
  }

  @Override
  public boolean containsAll(Collection<?> items) {
    return Membership.containsAll(this, items);
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    FailFastIterator.forEach(this, action);
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Spliterator.NONNULL);
  }

  @Override
  public ListIterator<E> listIterator(int index) {
    Group<K, E> current = current();
    return current == null ? List.<E>of().listIterator(index) : current.ownListIterator(index);
  }

  private ListIterator<E> ownListIterator(int index) {
    return super.listIterator(index);
  }

  @Override
  public List<E> subList(int from, int to) {
    Group<K, E> current = current();
    return current == null ? List.<E>of().subList(from, to) : current.ownSubList(from, to);
  }

  private List<E> ownSubList(int from, int to) {
    return new Range<>(this, super.subList(from, to));
  }

  private final class Members extends RowSet.Cursor implements FailFastIterator<E> {
    private final IndexedStore<?, E> store = owner.store;
    private final int expectedModCount = modCount;
    private final int size = rows.size();
    private int position;

    /** While the store has this stamp, the group is as it was, and the cursor is valid. */
    private int stamp = store.stamp();

    @Override
    public boolean hasNext() {
      return position < size;
    }

    @Override
    public void checkUnchanged() {
      if (stamp != store.stamp()) {
        checkAttached();
        if (modCount != expectedModCount) {
          throw FailFast.inLoop();
        }
        stamp = store.stamp();
        end = 0;
      }
    }

    @Override
    public E next() {
      if (position == size) {
        throw new NoSuchElementException();
      }
      checkUnchanged();
      if (index >= end) {
        rows.seek(position, this);
      }
      position++;
      return store.itemIn(leaf[index++]);
    }
  }

  /** A sublist. It adds the check after the last step of a loop, which AbstractList's lacks. */
  static final class Range<E> extends AbstractList<E> {
    private final Group<?, E> group;
    private final List<E> items;

    private Range(Group<?, E> group, List<E> items) {
      this.group = group;
      this.items = items;
    }

    // This fails if the group has changed, and every hasNext() calls it.
    @Override
    public int size() {
      group.checkAttached();
      return items.size();
    }

    @Override
    public E get(int index) {
      group.checkAttached();
      return items.get(index);
    }

    @Override
    public List<E> subList(int from, int to) {
      return new Range<>(group, items.subList(from, to));
    }

    @Override
    public Spliterator<E> spliterator() {
      return new HalvingSpliterator<>(this, Spliterator.NONNULL);
    }
  }
}
