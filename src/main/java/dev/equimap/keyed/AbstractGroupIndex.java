package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.equimap.keyed.Group.Member;
import dev.equimap.table.collision.RowTree.Node;
import dev.equimap.table.core.EditableTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An index with any number of items for each key: a table of groups, each a tree of rows.
 *
 * @param <N> what holds the nodes of one item
 */
abstract class AbstractGroupIndex<K extends @Nullable Object, E, N> implements ItemIndex<E> {
  final EditableTable<K, Group<K, E>> groups;
  final IndexedStore<?, E> store;

  /**
   * The nodes of each row of the list in the trees of its groups, so that removing a row needs no
   * key. Null for a hole.
   */
  ArrayList<@Nullable N> nodes = new ArrayList<>();

  AbstractGroupIndex(IndexedStore<?, E> store, EditableTable<K, Group<K, E>> groups) {
    this.store = store;
    this.groups = groups;
  }

  abstract List<Node<Member<K, E>>> unpack(N nodesOfItem);

  abstract AbstractGroupIndex<K, E, N> emptyCopy();

  /**
   * New groups belong to {@code owningTable}. While an index is rebuilt, that is the table which
   * will adopt this one.
   */
  abstract Runnable prepare(E item, int row, EditableTable<K, Group<K, E>> owningTable);

  @Override
  public final Runnable prepare(E item, int row) {
    return prepare(item, row, groups);
  }

  final N at(int row) {
    return requireNonNull(nodes.get(row));
  }

  @Override
  public final Runnable prepareAll(
      List<E> items, Function<String, RuntimeException> duplicateError) {
    AbstractGroupIndex<K, E, N> fresh = emptyCopy();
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
  public final Runnable prepareOrder(int[] rows, int firstMoved) {
    ArrayList<@Nullable N> ordered = new ArrayList<>(rows.length);
    for (int row : rows) {
      ordered.add(at(row));
    }
    return () -> {
      for (int row : rows) {
        if (row >= firstMoved) {
          unlink(row);
        }
      }
      nodes = ordered;
      for (int row = 0; row < rows.length; row++) {
        place(at(row), row);
      }
      for (int row = 0; row < rows.length; row++) {
        if (rows[row] >= firstMoved) {
          link(row);
        }
      }
    };
  }

  final void compactGroups() {
    groups.compact();
    renumberGroups();
  }

  private void renumberGroups() {
    groups.forEachRow(row -> groups.valueAt(row).row = row);
  }

  @Override
  public final void undoAdd() {
    for (Node<Member<K, E>> node :
        Lists.reverse(unpack(requireNonNull(nodes.remove(nodes.size() - 1))))) {
      Group<K, E> group = node.payload.group();
      if (group.hasOneMember()) {
        groups.undoAdd();
      }
      group.undoLink(node);
    }
  }

  @Override
  public final void confirmAdds(int firstAddedRow) {
    // Only a call that added a group may fail the iterators over the groups.
    if (groups.hasManyHoles() && groups.valueAt(groups.lastRow()).firstItemRow() >= firstAddedRow) {
      compactGroups();
    }
  }

  @Override
  public final void prepareCompaction() {}

  @Override
  public final void prepareSwaps() {}

  // Sorting keeps the order of the groups, and each group notices when its members move.
  @Override
  public final void failIterators() {}

  @Override
  public final void trimToSize() {
    groups.trimToSize();
    renumberGroups();
    nodes.trimToSize();
  }

  @Override
  public final void compact(int[] rows) {
    for (int row = 0; row < rows.length; row++) {
      place(at(rows[row]), row);
    }
    nodes.subList(rows.length, nodes.size()).clear();
  }

  @Override
  public final void remove(int row) {
    unpack(at(row)).forEach(this::leave);
    nodes.set(row, null);
    // An emptied list starts again at its first row.
    if (store.table.isEmpty()) {
      nodes.clear();
    }
  }

  final void leave(Node<Member<K, E>> node) {
    Group<K, E> group = node.payload.group();
    if (group.hasOneMember()) {
      groups.removeRow(group.row);
    }
    group.releaseKeyOf(node);
    group.unlink(node);
  }

  @Override
  public final void swap(int first, int second) {
    N one = at(first);
    unlink(first);
    unlink(second);
    place(at(second), first);
    place(one, second);
    link(first);
    link(second);
  }

  @Override
  public final void clear() {
    groups.clear();
    nodes.clear();
  }

  private void link(int row) {
    unpack(at(row)).forEach(node -> node.payload.group().link(node));
  }

  private void unlink(int row) {
    unpack(at(row)).forEach(node -> node.payload.group().unlink(node));
  }

  private void place(N nodesOfItem, int row) {
    unpack(nodesOfItem).forEach(node -> node.row = row);
    nodes.set(row, nodesOfItem);
  }
}
