package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkElementIndex;
import static dev.equimap.table.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.UnmodifiableIterator;
import dev.equimap.table.Fingerprint;
import dev.equimap.table.HalvingSpliterator;
import dev.equimap.table.KeyTable;
import dev.equimap.table.Keys;
import dev.equimap.table.RowTree;
import dev.equimap.table.RowTree.Node;
import java.util.AbstractList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The items that share a key, in the list's order: a live, read-only list. Once it has left its
 * index, it shows whichever group has its key.
 */
final class Group<K extends @Nullable Object, E> extends AbstractList<E> {
  /** An item of a group, with its own spelling of the key. */
  record Member<K extends @Nullable Object, E>(
      Group<K, E> group, K key, @Nullable Fingerprint fingerprint) {}

  private final Ledger<?, E> ledger;
  private final KeyTable<K, Group<K, E>> home;

  private final RowTree<Member<K, E>> members = new RowTree<>();

  /** The group's row in its table, so that it can leave even if its key was mutated. */
  int row;

  /** The member that the group has its key from. */
  private @Nullable Node<Member<K, E>> speller;

  /** What finds the group's successor. */
  private @Nullable K key;

  Group(Ledger<?, E> ledger, KeyTable<K, Group<K, E>> home) {
    this.ledger = ledger;
    this.home = home;
  }

  void found(int row, Node<Member<K, E>> founder) {
    this.row = row;
    speller = founder;
    key = founder.payload.key();
  }

  /**
   * Readies the group for a search by the new key of a member, whose old key may have changed in
   * place. Returns the group's row if the search must pass it over, and otherwise ABSENT.
   */
  int distrust(Node<Member<K, E>> node) {
    if (members.size() == 1) {
      return row;
    } else if (!Keys.equivalent(
        home.keyEquivalence(), home.keyAt(row), beside(node).payload.key())) {
      release(node);
    }
    return ABSENT;
  }

  /**
   * Stops relying on the key of a member that leaves, by filing the group under another's. If there
   * is no other, returns the group's row, and otherwise ABSENT.
   */
  int release(Node<Member<K, E>> node) {
    if (members.size() == 1) {
      return row;
    } else if (isSpeller(node)) {
      spellAs(beside(node));
    }
    return ABSENT;
  }

  private Node<Member<K, E>> beside(Node<Member<K, E>> node) {
    Node<Member<K, E>> first = members.get(0);
    return first.row == node.row ? members.get(1) : first;
  }

  /** Gives a member another spelling, and disturbs no iterator. */
  void respell(Node<Member<K, E>> node, Member<K, E> member) {
    node.payload = member;
    if (isSpeller(node)) {
      spellAs(node);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isSpeller(Node<Member<K, E>> node) {
    return node == speller;
  }

  private void spellAs(Node<Member<K, E>> node) {
    Member<K, E> member = node.payload;
    home.respell(row, Filing.spelling(home.keyAt(row), member.key()), member.fingerprint());
    speller = node;
    key = home.keyAt(row);
  }

  void link(Node<Member<K, E>> node) {
    members.addBefore(members.ceiling(other -> other.row - node.row), node);
    modCount++;
  }

  void unlink(Node<Member<K, E>> node) {
    members.remove(node);
    modCount++;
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
    return super.subList(from, to);
  }

  private final class Members extends UnmodifiableIterator<E> {
    private final int expectedModCount = modCount;
    private @Nullable Node<Member<K, E>> next = members.first();

    @Override
    public boolean hasNext() {
      return next != null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public E next() {
      Node<Member<K, E>> node = next;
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
