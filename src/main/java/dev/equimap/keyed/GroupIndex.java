package dev.equimap.keyed;

import static dev.equimap.table.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.keyed.Group.Member;
import dev.equimap.table.KeyTable;
import dev.equimap.table.RowTree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An index with any number of items for each key: a table of groups, each a tree of rows. */
final class GroupIndex<K extends @Nullable Object, E> implements ItemIndex<E> {
  final KeyTable<K, Group<K, E>> groups;
  private final Ledger<?, E> ledger;
  private final Function<? super E, ? extends K> keyOf;

  /** Where each row of the list stands, so that removing it needs no key. Null for a hole. */
  private ArrayList<@Nullable Node<Member<K, E>>> nodes = new ArrayList<>();

  GroupIndex(
      Ledger<?, E> ledger,
      Function<? super E, ? extends K> keyOf,
      Equivalence<? super K> equivalence) {
    this.ledger = ledger;
    this.keyOf = requireNonNull(keyOf);
    this.groups = new KeyTable<>(equivalence);
  }

  @Override
  public Runnable prepare(E item, int row) {
    return prepare(item, row, groups);
  }

  /** New groups belong to {@code home}, which differs from this table while an index is rebuilt. */
  @SuppressWarnings("ReferenceEquality")
  private Runnable prepare(E item, int row, KeyTable<K, Group<K, E>> home) {
    K key = keyOf.apply(item);
    Node<Member<K, E>> old = row == ABSENT ? null : nodeAt(row);
    int ownGroup = old == null ? ABSENT : old.payload.group().distrust(old);
    int hash = groups.hash(key);
    Filing<K, Group<K, E>> filing = new Filing<>(groups, key, hash, ownGroup);
    boolean staysAlone = filing.holder == ABSENT && filing.unchanged;
    Group<K, E> known = groups.valueOr(staysAlone ? ownGroup : filing.holder, null);
    Group<K, E> group = known == null ? new Group<>(ledger, home) : known;
    Node<Member<K, E>> node =
        new Node<>(row, new Member<>(group, key, groups.fingerprintIfPiled(key, hash)));
    return () -> {
      if (staysAlone) {
        filing.replace();
      } else if (known == null) {
        makeRoomForGroup();
        group.found(filing.add(group), node);
      }
      if (old == null) {
        node.row = nodes.size();
        nodes.add(node);
        group.link(node);
      } else if (old.payload.group() == group) {
        group.respell(old, node.payload);
      } else {
        nodes.set(row, node);
        group.link(node);
        leave(old);
      }
    };
  }

  @Override
  public Runnable prepareAll(List<E> items, Function<String, RuntimeException> clash) {
    GroupIndex<K, E> fresh = new GroupIndex<>(ledger, keyOf, groups.keyEquivalence());
    for (E item : items) {
      fresh.prepare(item, ABSENT, groups).run();
    }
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
  public void makeRoom(int row) {
    nodes.ensureCapacity(nodes.size() + 1);
    // A compaction would make room without allocating, and must wait until a group is added.
    if (!groups.needsCompaction()) {
      groups.growIfFull();
    }
  }

  private void makeRoomForGroup() {
    if (groups.needsCompaction()) {
      groups.compact();
      groups.forEachRow(row -> groups.valueAt(row).row = row);
    }
    groups.growIfFull();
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
    // The list's table drops the holes at its end too.
    while (!nodes.isEmpty() && nodes.get(nodes.size() - 1) == null) {
      nodes.remove(nodes.size() - 1);
    }
  }

  private void leave(Node<Member<K, E>> node) {
    Group<K, E> group = node.payload.group();
    int emptied = group.release(node);
    group.unlink(node);
    if (emptied != ABSENT) {
      groups.removeRow(emptied);
    }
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
  public boolean isMisfiled(E item, int row) {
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
