package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkElementIndex;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.UnmodifiableIterator;
import dev.equimap.table.HalvingSpliterator;
import dev.equimap.table.KeyTable;
import dev.equimap.table.RowTree;
import dev.equimap.table.RowTree.Node;
import java.util.AbstractList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The items that share a key, in the list's order: a live, read-only list. Once it has left its
 * index, it shows whichever group has its key.
 */
final class Group<K extends @Nullable Object, E> extends AbstractList<E> {
  private final Ledger<?, E> ledger;
  private final KeyTable<K, Group<K, E>> home;
  private final K key;
  private final RowTree<Group<K, E>> members = new RowTree<>();

  /** The group's row in its table, so that it can leave even if its key was mutated. */
  int row;

  Group(Ledger<?, E> ledger, KeyTable<K, Group<K, E>> home, K key) {
    this.ledger = ledger;
    this.home = home;
    this.key = key;
  }

  void link(Node<Group<K, E>> node) {
    members.addBefore(members.ceiling(other -> other.row - node.row), node);
    modCount++;
  }

  /** Returns how many members are left. */
  int unlink(Node<Group<K, E>> node) {
    members.remove(node);
    modCount++;
    return members.size();
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Group<K, E> current() {
    return row <= home.lastRow() && home.valueAt(row) == this ? this : home.get(key);
  }

  @Override
  public int size() {
    Group<K, E> current = current();
    return current == null ? 0 : current.members.size();
  }

  @Override
  public E get(int index) {
    checkElementIndex(index, size());
    return ledger.itemIn(requireNonNull(current()).members.get(index).row);
  }

  @Override
  public Iterator<E> iterator() {
    Group<K, E> current = current();
    return current == null ? Collections.emptyIterator() : current.new Members();
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Spliterator.NONNULL);
  }

  private final class Members extends UnmodifiableIterator<E> {
    private final int expectedModCount = modCount;
    private @Nullable Node<Group<K, E>> next = members.first();

    @Override
    public boolean hasNext() {
      return next != null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public E next() {
      Node<Group<K, E>> node = next;
      if (node == null) {
        throw new NoSuchElementException();
      } else if (modCount != expectedModCount || current() != Group.this) {
        throw new ConcurrentModificationException();
      }
      next = node.next();
      return ledger.itemIn(node.row);
    }
  }
}
