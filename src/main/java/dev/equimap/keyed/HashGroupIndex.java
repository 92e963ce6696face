package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.core.EditableTable;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A grouping index that finds its groups by hash. An item has one key, or any number of them. */
final class HashGroupIndex<K extends @Nullable Object, E> extends GroupIndex<K, E> {
  final EditableTable<K, Group<K, E>> groups;

  /** Returns a key, or an Iterable of them. */
  private final Function<? super E, ?> function;

  /** The distinct keys of the item that is being read, if it has several. */
  private final EditableTable<K, Boolean> keys;

  HashGroupIndex(
      IndexedStore<?, E> store,
      @Nullable HashGroupIndex<K, E> owner,
      Function<? super E, ?> function,
      Equivalence<?> equivalence,
      boolean severalKeys) {
    super(store, owner, severalKeys);
    this.function = requireNonNull(function);
    // Where one of several keys goes in the collision tree depends on those added just before it.
    // So that is decided while reserving, when no compareTo may be called.
    groups = new EditableTable<>(equivalence, !severalKeys && Keys.isNatural(equivalence));
    keys = new EditableTable<>(equivalence, /* mayOrderByCompareTo= */ false);
  }

  @Override
  void readKeys(E item, int row) {
    if (severalKeys) {
      readSeveralKeys(item, row);
    } else {
      K key = Keys.cast(store.<@Nullable Object>apply(function, item));
      int hash = groups.hash(key);
      start(newChange(row), key, hash, groups.fingerprintIfColliding(key, hash));
    }
    if (row != ABSENT) {
      dropMutatedKeys(row);
    }
  }

  /**
   * A group whose key an item has mutated takes that of another, so that searches still find it.
   */
  private void dropMutatedKeys(int row) {
    for (int member = members.first(row); member != ABSENT; member = members.next(member)) {
      int other = substituteFor(row, member);
      if (other != ABSENT && !areEquivalent(members.key(member), members.key(other))) {
        handOverKey(members.group(member), other);
      }
    }
  }

  private void readSeveralKeys(E item, int row) {
    int stamp = store.stamp();
    try {
      // A key function may be making this call in the middle of another.
      keys.clear();
      for (K key : keysOf(item)) {
        keys.put(key, true);
      }
      store.checkStamp(stamp);
      for (int i = 0; i < keys.size(); i++) {
        K key = keys.keyAt(i);
        int hash = keys.hashAt(i);
        // The key may collide with those of the index, or with the item's own.
        start(
            newChange(row),
            key,
            hash,
            (groups.isColliding(hash) ? groups : keys).fingerprintIfColliding(key, hash));
      }
    } finally {
      keys.clear();
    }
  }

  private void start(GroupChange<K, E> change, K key, int hash, @Nullable Fingerprint fingerprint) {
    change.start(key, hash);
    change.fingerprint = fingerprint;
  }

  private Iterable<K> keysOf(E item) {
    Object result = store.<@Nullable Object>apply(function, item);
    if (!severalKeys) {
      return Collections.singletonList(Keys.<K>cast(result));
    } else if (result == null) {
      throw new NullPointerException(
          "the keys of "
              + Keys.describe(item)
              + " are null: an item without keys needs an empty Iterable");
    }
    return Keys.cast(result);
  }

  @Override
  @Nullable Group<K, E> find(GroupChange<K, E> change, int replaced) {
    Group<K, E> sole = severalKeys ? null : soleGroupOf(replaced);
    change.search(groups, sole == null ? ABSENT : sole.tableRow);
    Group<K, E> found = groups.valueOr(change.twin, null);
    if (severalKeys && found != null && found.rows.size() == 1 && found.rows.get(0) == replaced) {
      // The item is alone here, and may have mutated this group's key into that of another.
      change.search(groups, found.tableRow);
      return groups.valueOr(change.twin, found);
    }
    return found == null && change.unchanged ? sole : found;
  }

  @Override
  Map<K, GroupChange<K, E>> newFounders() {
    return Keys.cast(groups.emptyCopy());
  }

  @Override
  boolean canAddTogether(GroupChange<K, E> change, Map<K, GroupChange<K, E>> others) {
    return !groups.isColliding(change.hash) && !((KeyTable<K, ?>) others).isColliding(change.hash);
  }

  @Override
  void attach(GroupChange<K, E> change) {
    if (groups.needsCompaction()) {
      groups.compact();
      renumberGroups();
    }
    Group<K, E> group = change.group();
    group.tableRow =
        severalKeys
            ? groups.addFingerprinted(change.key(), change.hash, change.fingerprint, group)
            : groups.add(change.key(), change.hash, change.insertionPoint, group);
  }

  @Override
  void detach(Group<K, E> group) {
    groups.removeRow(group.tableRow);
  }

  @Override
  void keyChanged(Group<K, E> group, @Nullable Fingerprint fingerprint) {
    groups.replaceWithEquivalentKey(group.tableRow, group.key(), fingerprint);
  }

  /**
   * An item that is alone in its group may have mutated its key to another place in the collision
   * tree.
   */
  @Override
  void stay(GroupChange<K, E> change) {
    if (!severalKeys && change.twin == ABSENT && change.unchanged) {
      change.replace(groups, change.group().tableRow);
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  @Nullable Group<K, E> current(Group<K, E> group) {
    return groups.hasRow(group.tableRow) && groups.valueAt(group.tableRow) == group
        ? group
        : groups.get(group.key());
  }

  @Override
  boolean areEquivalent(K a, K b) {
    return Keys.equivalent(groups.keyEquivalence(), a, b);
  }

  @Override
  boolean isInPlace(Group<K, E> group) {
    return !groups.isKeyMutated(group.tableRow);
  }

  @Override
  GroupIndex<K, E> emptyCopy() {
    return new HashGroupIndex<>(store, this, function, groups.keyEquivalence(), severalKeys);
  }

  @Override
  Runnable prepareToAdopt(GroupIndex<K, E> copy) {
    EditableTable<K, Group<K, E>> fresh = ((HashGroupIndex<K, E>) copy).groups;
    fresh.takeUnusedIds(groups);
    return () -> groups.adopt(fresh);
  }

  private void renumberGroups() {
    for (int row = 0; row < groups.size(); row++) {
      groups.valueAt(row).tableRow = row;
    }
  }

  @Override
  public void trimToSize() {
    super.trimToSize();
    keys.trimToSize();
    groups.trimToSize();
    renumberGroups();
  }

  @Override
  public void clear() {
    super.clear();
    groups.clear();
  }

  @Override
  public boolean isMutated(E item, int row) {
    Set<Integer> stored = new HashSet<>();
    for (int member = members.first(row); member != ABSENT; member = members.next(member)) {
      stored.add(members.group(member).tableRow);
    }
    return !stored.equals(Sets.newHashSet(Iterables.transform(keysOf(item), groups::rowOf)));
  }

  /** Returns a live, read-only map of the groups. */
  Map<K, List<E>> asMap() {
    return new IndexMap<K, List<E>>(groups) {
      @Override
      public <T extends @Nullable Object> Iterator<T> iterator(IntFunction<T> reader) {
        return new GroupIterator<T>(groups.valueOr(groups.firstRow(), null)) {
          @Override
          public T next() {
            int row = nextGroup().tableRow;
            next = groups.valueOr(groups.rowAfter(row), null);
            return reader.apply(row);
          }
        };
      }
    };
  }
}
