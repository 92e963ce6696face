package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.keyed.Group.Member;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.collision.RowTree.Node;
import dev.equimap.table.core.EditableTable;
import dev.equimap.table.key.Keys;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A grouping index in which an item has any number of keys, and is once in the group of each. */
final class MultiGroupIndex<K extends @Nullable Object, E>
    extends AbstractGroupIndex<K, E, List<Node<Member<K, E>>>> {
  private final Function<? super E, ? extends Iterable<? extends K>> keysOf;

  /** How many groups the change that was last prepared will add. */
  private int newGroups;

  MultiGroupIndex(
      IndexedStore<?, E> store,
      Function<? super E, ? extends Iterable<? extends K>> keysOf,
      Equivalence<?> equivalence) {
    // Where one key goes in the collision tree depends on the keys added just before it. So that is
    // decided during the change, when no compareTo may be called.
    super(store, new EditableTable<>(equivalence, /* mayOrderByCompareTo= */ false));
    this.keysOf = requireNonNull(keysOf);
  }

  @Override
  List<Node<Member<K, E>>> unpack(List<Node<Member<K, E>>> nodesOfItem) {
    return nodesOfItem;
  }

  @Override
  MultiGroupIndex<K, E> emptyCopy() {
    return new MultiGroupIndex<>(store, keysOf, groups.keyEquivalence());
  }

  /** Returns the distinct keys of an item, with their hashes. */
  private EditableTable<K, Boolean> distinctKeys(E item) {
    EditableTable<K, Boolean> keys =
        new EditableTable<>(groups.keyEquivalence(), /* mayOrderByCompareTo= */ false);
    Iterable<? extends K> given = keysOf.apply(item);
    if (given == null) {
      throw new NullPointerException(
          "the keys of "
              + Keys.describe(item)
              + " are null: an item without keys needs an empty Iterable");
    }
    for (K key : given) {
      keys.put(key, true);
    }
    return keys;
  }

  @Override
  Runnable prepare(E item, int row, EditableTable<K, Group<K, E>> owningTable) {
    List<Node<Member<K, E>>> oldNodes = row == ABSENT ? List.of() : at(row);
    // By identity, because a group is a list, and equals any other with the same items.
    IdentityHashMap<Group<K, E>, Node<Member<K, E>>> leaving =
        new IdentityHashMap<>(oldNodes.size());
    for (Node<Member<K, E>> old : oldNodes) {
      old.payload.group().prepareKeyChange(old);
      leaving.put(old.payload.group(), old);
    }

    EditableTable<K, Boolean> keys = distinctKeys(item);
    List<Node<Member<K, E>>> newNodes = new ArrayList<>(keys.size());
    List<Runnable> changes = new ArrayList<>();
    int missing = 0;
    for (int i = 0; i < keys.size(); i++) {
      K key = keys.keyAt(i);
      int hash = keys.hashAt(i);
      Group<K, E> known = find(key, hash, leaving::containsKey);
      Group<K, E> group = known == null ? new Group<>(store, owningTable) : known;
      // The key may collide with those of the index, or with the item's own.
      Fingerprint colliding = groups.fingerprintIfColliding(key, hash);
      Member<K, E> member =
          new Member<>(
              group, key, colliding != null ? colliding : keys.fingerprintIfColliding(key, hash));
      Node<Member<K, E>> staying = leaving.remove(group);
      Node<Member<K, E>> node = staying == null ? new Node<>(row, member) : staying;
      newNodes.add(node);
      missing += known == null ? 1 : 0;
      changes.add(
          staying == null
              ? () -> join(node, hash, known == null)
              : () -> group.replaceMember(node, member));
    }
    newGroups = missing;

    return () -> {
      if (row == ABSENT) {
        newNodes.forEach(node -> node.row = nodes.size());
        nodes.add(newNodes);
      } else {
        nodes.set(row, newNodes);
      }
      changes.forEach(Runnable::run);
      leaving.values().forEach(this::leave);
    };
  }

  private @Nullable Group<K, E> find(K key, int hash, Predicate<Group<K, E>> hasTheItem) {
    Group<K, E> group = groups.valueOr(groups.find(key, hash), null);
    if (group == null || !group.hasOneMember() || !hasTheItem.test(group)) {
      return group;
    }
    // The item is alone here, and may have mutated this group's key into that of another.
    Runnable reveal = groups.hide(group.row);
    try {
      return groups.valueOr(groups.find(key, hash), group);
    } finally {
      reveal.run();
    }
  }

  private void join(Node<Member<K, E>> node, int hash, boolean isNewGroup) {
    Member<K, E> member = node.payload;
    if (isNewGroup) {
      member
          .group()
          .attach(
              groups.addFingerprinted(member.key(), hash, member.fingerprint(), member.group()),
              node);
    }
    member.group().link(node);
  }

  @Override
  public void makeRoom(int row, boolean mayBeUndone) {
    nodes.ensureCapacity(nodes.size() + 1);
    if (newGroups > 0) {
      // Compaction fails open iterators, which an insertion that is undone must not do.
      if (!mayBeUndone && groups.hasManyHoles()) {
        compactGroups();
      }
      groups.growBy(newGroups);
    }
  }

  @Override
  public boolean isMutated(E item, int row) {
    return !distinctKeys(item).keySet().stream()
        .map(groups::rowOf)
        .collect(Collectors.toSet())
        .equals(at(row).stream().map(node -> node.payload.group().row).collect(Collectors.toSet()));
  }
}
