package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.RowTree;
import dev.equimap.table.rows.RowTree.Node;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A grouping index that keeps its groups in a search tree, and leaves out the items whose key is
 * null. A TreeMap would not do, because it compares keys while it changes.
 */
final class SortedIndex<K, E> extends GroupIndex<K, E> {
  /** Null for the natural order. */
  final @Nullable Comparator<? super K> comparator;

  private final Function<? super E, ? extends @Nullable K> keyOf;
  private RowTree<Group<K, E>> groups = new RowTree<>();

  SortedIndex(
      IndexedStore<?, E> store,
      @Nullable SortedIndex<K, E> owner,
      Function<? super E, ? extends @Nullable K> keyOf,
      @Nullable Comparator<? super K> comparator) {
    super(store, owner, /* severalKeys= */ false);
    this.keyOf = requireNonNull(keyOf);
    this.comparator = comparator;
  }

  // Reading

  int groupCount() {
    return groups.size();
  }

  Group<K, E> groupAt(int rank) {
    return groups.get(rank).payload;
  }

  /** Iterates over the groups from one rank to before another. */
  Iterator<Map.Entry<K, List<E>>> entries(int from, int to, boolean descending) {
    return new GroupIterator<>(from < to ? groupAt(descending ? to - 1 : from) : null) {
      private int remaining = to - from;

      @Override
      public Map.Entry<K, List<E>> next() {
        Group<K, E> group = nextGroup();
        Node<Group<K, E>> node = nodeOf(group);
        next = --remaining == 0 ? null : groupIn(descending ? node.previous() : node.next());
        return group.asEntry();
      }
    };
  }

  int compare(K a, K b) {
    return comparator == null ? Keys.<Comparable<K>>cast(a).compareTo(b) : comparator.compare(a, b);
  }

  /** Returns the number of groups below a key, and perhaps at it. */
  int countBelow(K key, boolean inclusive) {
    Group<K, E> ceiling = ceiling(key, null);
    if (ceiling == null) {
      return groups.size();
    }
    return nodeOf(ceiling).rank() + (inclusive && areEquivalent(ceiling.key(), key) ? 1 : 0);
  }

  @Nullable Group<K, E> get(K key) {
    Group<K, E> ceiling = ceiling(key, null);
    return ceiling != null && areEquivalent(ceiling.key(), key) ? ceiling : null;
  }

  /** Returns the first group that is not below a key, as if one group were not there. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable Group<K, E> ceiling(K key, @Nullable Group<K, E> skipped) {
    Group<K, E> found = null;
    Node<Group<K, E>> node = groups.root();
    for (int depth = 0; node != null; depth = RowTree.deeper(depth)) {
      Group<K, E> group = node.payload == skipped ? groupIn(node.next()) : node.payload;
      int order = group == null ? 1 : compare(group.key(), key);
      if (order == 0) {
        return group;
      }
      found = order > 0 ? group : found;
      node = order > 0 ? node.left() : node.right();
    }
    return found;
  }

  private @Nullable Group<K, E> groupIn(@Nullable Node<Group<K, E>> node) {
    return node == null ? null : node.payload;
  }

  private Node<Group<K, E>> nodeOf(Group<K, E> group) {
    return requireNonNull(group.node);
  }

  // Changing

  @Override
  void readKeys(E item, int row) {
    K key = store.<@Nullable K>apply(keyOf, item);
    if (key != null) {
      newChange(row).start(key, 0);
    }
  }

  /** The comparator never sees the key of the replaced item, unless that is alone in its group. */
  @Override
  @Nullable Group<K, E> find(GroupChange<K, E> change, int replaced) {
    int member = replaced == ABSENT ? ABSENT : members.first(replaced);
    int other = member == ABSENT ? ABSENT : substituteFor(replaced, member);
    if (other == ABSENT) {
      return search(change, soleGroupOf(replaced));
    }

    Group<K, E> group = members.group(member);
    K key = group.key();
    group.setKey(members.key(other));
    try {
      return search(change, null);
    } finally {
      group.setKey(key);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Group<K, E> search(GroupChange<K, E> change, @Nullable Group<K, E> sole) {
    K key = change.key();
    Group<K, E> ceiling = ceiling(key, sole);
    if (ceiling != null && areEquivalent(ceiling.key(), key)) {
      return ceiling;
    } else if (sole != null
        && groupIn(nodeOf(sole).next()) == ceiling
        && areEquivalent(sole.key(), key)) {
      return sole;
    }
    // As a TreeMap does, this tries a key on the comparator even if there is no other.
    var unused = compare(key, key);
    change.successor = ceiling;
    return null;
  }

  /** New groups enter in rising order, because several may have one successor. */
  @Override
  Map<K, GroupChange<K, E>> newFounders() {
    return new TreeMap<>(comparator);
  }

  @Override
  void attach(GroupChange<K, E> change) {
    Node<Group<K, E>> node = new Node<>(0, change.group());
    groups.addBefore(change.successor == null ? null : nodeOf(change.successor), node);
    change.group().node = node;
  }

  @Override
  void detach(Group<K, E> group) {
    groups.remove(nodeOf(group));
    group.node = null;
  }

  @Override
  @Nullable Group<K, E> current(Group<K, E> group) {
    return group.node != null ? group : get(group.key());
  }

  @Override
  boolean areEquivalent(K a, K b) {
    return compare(a, b) == 0;
  }

  @Override
  boolean isInPlace(Group<K, E> group) {
    Group<K, E> previous = groupIn(nodeOf(group).previous());
    Group<K, E> next = groupIn(nodeOf(group).next());
    return (previous == null || compare(previous.key(), group.key()) < 0)
        && (next == null || compare(group.key(), next.key()) < 0);
  }

  @Override
  GroupIndex<K, E> emptyCopy() {
    return new SortedIndex<>(store, this, keyOf, comparator);
  }

  @Override
  Runnable prepareToAdopt(GroupIndex<K, E> copy) {
    return () -> {
      dropGroups();
      groups = ((SortedIndex<K, E>) copy).groups;
    };
  }

  /**
   * A group that a user keeps must know that it has left, and keep none of the others reachable.
   */
  private void dropGroups() {
    for (Node<Group<K, E>> node = groups.first(); node != null; node = node.next()) {
      node.payload.node = null;
    }
    groups.clear();
  }

  @Override
  public void clear() {
    super.clear();
    dropGroups();
  }

  @Override
  public boolean isMutated(E item, int row) {
    K key = store.<@Nullable K>apply(keyOf, item);
    int member = members.first(row);
    if (key == null || member == ABSENT) {
      return (key == null) != (member == ABSENT);
    }
    return !areEquivalent(key, members.key(member)) || !hasIntactKeys(row);
  }
}
