package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.keyed.Group.Member;
import dev.equimap.table.collision.RowTree.Node;
import dev.equimap.table.core.EditableTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An index with any number of items for each key: a table of groups, each a tree of rows. */
final class GroupIndex<K extends @Nullable Object, E> implements ItemIndex<E> {
  final EditableTable<K, Group<K, E>> groups;
  private final IndexedStore<?, E> store;
  private final Function<? super E, ? extends K> keyOf;

  /**
   * The node of each row of the list in its group's tree, so that removing a row needs no key. Null
   * for a hole.
   */
  private ArrayList<@Nullable Node<Member<K, E>>> nodes = new ArrayList<>();

  GroupIndex(
      IndexedStore<?, E> store,
      Function<? super E, ? extends K> keyOf,
      Equivalence<? super @NonNull K> equivalence) {
    this.store = store;
    this.keyOf = requireNonNull(keyOf);
    this.groups = new EditableTable<>(equivalence);
  }

  @Override
  public Runnable prepare(E item, int row) {
    return prepare(item, row, groups);
  }

  /**
   * New groups belong to {@code owningTable}. While an index is rebuilt, that is the table which
   * will adopt this one.
   */
  @SuppressWarnings("ReferenceEquality")
  private Runnable prepare(E item, int row, EditableTable<K, Group<K, E>> owningTable) {
    K key = keyOf.apply(item);
    Node<Member<K, E>> old = row == ABSENT ? null : nodeAt(row);
    if (old != null) {
      old.payload.group().prepareKeyChange(old);
    }
    // If the replaced item is alone in its group, the search must skip that group's old key.
    int ownGroup =
        old != null && old.payload.group().hasOneMember() ? old.payload.group().row : ABSENT;
    int hash = groups.hash(key);
    PreparedInsert<K, Group<K, E>> insert = new PreparedInsert<>(groups, key, hash, ownGroup);
    boolean staysAlone = insert.existingRow == ABSENT && insert.unchanged;
    Group<K, E> known = groups.valueOr(staysAlone ? ownGroup : insert.existingRow, null);
    Group<K, E> group = known == null ? new Group<>(store, owningTable) : known;
    Node<Member<K, E>> node =
        new Node<>(row, new Member<>(group, key, groups.fingerprintIfColliding(key, hash)));
    return () -> {
      if (staysAlone) {
        insert.replace();
      } else if (known == null) {
        makeRoomForGroup();
        group.attach(insert.add(group), node);
      }
      if (old == null) {
        node.row = nodes.size();
        nodes.add(node);
        group.link(node);
      } else if (old.payload.group() == group) {
        group.replaceMember(old, node.payload);
      } else {
        nodes.set(row, node);
        group.link(node);
        leave(old);
      }
    };
  }

  @Override
  public Runnable prepareAll(List<E> items, Function<String, RuntimeException> duplicateError) {
    GroupIndex<K, E> fresh = new GroupIndex<>(store, keyOf, groups.keyEquivalence());
    for (E item : items) {
      fresh.prepare(item, ABSENT, groups).run();
    }
    fresh.groups.takeUnusedIds(groups);
    return () -> {
      groups.adopt(fresh.groups);
      nodes = fresh.nodes;
    };
  }

  @Override
  public Runnable prepareOrder(int[] rows, int firstMoved) {
    ArrayList<@Nullable Node<Member<K, E>>> ordered = new ArrayList<>(rows.length);
    for (int row : rows) {
      ordered.add(nodeAt(row));
    }
    return () -> {
      for (int row : rows) {
        if (row >= firstMoved) {
          nodeAt(row).payload.group().unlink(nodeAt(row));
        }
      }
      nodes = ordered;
      for (int row = 0; row < rows.length; row++) {
        nodeAt(row).row = row;
      }
      for (int row = 0; row < rows.length; row++) {
        if (rows[row] >= firstMoved) {
          nodeAt(row).payload.group().link(nodeAt(row));
        }
      }
    };
  }

  @Override
  public void makeRoom(int row, boolean mayBeUndone) {
    nodes.ensureCapacity(nodes.size() + 1);
    // Compaction renumbers the groups, so it waits until a group is really added.
    if (groups.needsCompaction(mayBeUndone)) {
      groups.prepareCompaction();
    } else {
      groups.growIfFull();
    }
  }

  private void makeRoomForGroup() {
    if (groups.needsCompaction(false)) {
      groups.compact();
      renumberGroups();
    }
    groups.growIfFull();
  }

  private void renumberGroups() {
    groups.forEachRow(row -> groups.valueAt(row).row = row);
  }

  @Override
  public void undoAdd() {
    Node<Member<K, E>> node = requireNonNull(nodes.remove(nodes.size() - 1));
    Group<K, E> group = node.payload.group();
    if (group.hasOneMember()) {
      groups.undoAdd();
    }
    group.undoLink(node);
  }

  @Override
  public void confirmAdds(int firstAddedRow) {
    // Only a call that added a group may fail the iterators over the groups.
    if (groups.hasManyHoles() && groups.valueAt(groups.lastRow()).firstItemRow() >= firstAddedRow) {
      groups.compact();
      renumberGroups();
    }
  }

  @Override
  public void prepareCompaction() {}

  @Override
  public void prepareSwaps() {}

  // Sorting keeps the order of the groups, and each group notices when its members move.
  @Override
  public void failIterators() {}

  @Override
  public void trimToSize() {
    groups.trimToSize();
    renumberGroups();
    nodes.trimToSize();
  }

  @Override
  public void compact(int[] rows) {
    for (int row = 0; row < rows.length; row++) {
      place(nodeAt(rows[row]), row);
    }
    nodes.subList(rows.length, nodes.size()).clear();
  }

  @Override
  public void remove(int row) {
    leave(nodeAt(row));
    nodes.set(row, null);
    // An emptied table starts again at its first row.
    if (groups.isEmpty()) {
      nodes.clear();
    }
  }

  private void leave(Node<Member<K, E>> node) {
    Group<K, E> group = node.payload.group();
    if (group.hasOneMember()) {
      groups.removeRow(group.row);
    }
    group.releaseKeyOf(node);
    group.unlink(node);
  }

  @Override
  public void swap(int first, int second) {
    Node<Member<K, E>> one = nodeAt(first);
    Node<Member<K, E>> other = nodeAt(second);
    one.payload.group().unlink(one);
    other.payload.group().unlink(other);
    place(one, second);
    place(other, first);
    one.payload.group().link(one);
    other.payload.group().link(other);
  }

  @Override
  public void clear() {
    groups.clear();
    nodes.clear();
  }

  @Override
  public boolean isMutated(E item, int row) {
    return groups.rowOf(keyOf.apply(item)) != nodeAt(row).payload.group().row;
  }

  private void place(Node<Member<K, E>> node, int row) {
    node.row = row;
    nodes.set(row, node);
  }

  private Node<Member<K, E>> nodeAt(int row) {
    return requireNonNull(nodes.get(row));
  }
}
