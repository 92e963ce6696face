package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.keyed.GroupChange.Effect;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.FailFastIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An index with any number of items for each key. This class keeps the {@link Group}s in step with
 * the list, and a subclass finds the group of a key.
 *
 * <p>A change is a list of {@link GroupChange}s. Preparing finds their groups. Reserving adds the
 * new groups and rows, since that may allocate and is easy to take back. Committing removes the old
 * ones.
 */
abstract class GroupIndex<K extends @Nullable Object, E> implements ItemIndex<E> {
  /** More changes than this are not kept for the next call. */
  private static final int KEPT_CHANGES = 64;

  final IndexedStore<?, E> store;

  /** The index that users see. While that is rebuilt, it is the one that will adopt this one. */
  private final GroupIndex<K, E> owner;

  final boolean severalKeys;
  GroupsOfRows<K, E> members;

  /** The first {@link #count} are pending. The others wait to be used again. */
  private final ArrayList<GroupChange<K, E>> changes = new ArrayList<>(2);

  private int count;

  /** Counts the groups that came and went, less those of a change that was taken back. */
  int modCount;

  /** While several items are being replaced: the changes that found groups, by key. */
  private @Nullable Map<K, GroupChange<K, E>> founders;

  GroupIndex(IndexedStore<?, E> store, @Nullable GroupIndex<K, E> owner, boolean severalKeys) {
    this.store = store;
    this.owner = owner == null ? this : owner;
    this.severalKeys = severalKeys;
    members = new GroupsOfRows<>(store.table, severalKeys);
  }

  // What a subclass does

  /** Calls {@link #newChange} for each distinct key of an item, and starts it with that key. */
  abstract void readKeys(E item, int row);

  /**
   * Returns the group of a change's key, or null after noting where a new one would go.
   *
   * @param replaced the row of the item that is being replaced, or ABSENT. A group in which that
   *     item is alone counts only if no other has the key, because its own may have been mutated.
   */
  abstract @Nullable Group<K, E> find(GroupChange<K, E> change, int replaced);

  /**
   * Returns an empty map whose order is the one in which {@link #attach} needs several new groups.
   */
  abstract Map<K, GroupChange<K, E>> newFounders();

  /** Returns whether a key can be added with these others, without a look at each other. */
  boolean canAddTogether(GroupChange<K, E> change, Map<K, GroupChange<K, E>> others) {
    return true;
  }

  abstract void attach(GroupChange<K, E> change);

  abstract void detach(Group<K, E> group);

  /** Holds a group's new key, which is equivalent to its old one, in place of that. */
  void keyChanged(Group<K, E> group, @Nullable Fingerprint fingerprint) {}

  /** Commits what {@link #find} has noted for a row that stays in its group. */
  void stay(GroupChange<K, E> change) {}

  /** Returns the group if it is in this index, or else the one with its key, or null. */
  abstract @Nullable Group<K, E> current(Group<K, E> group);

  abstract boolean areEquivalent(K a, K b);

  /** Returns whether the key that the index holds for a group still belongs where that group is. */
  abstract boolean isInPlace(Group<K, E> group);

  /** Returns an empty index like this one, whose groups belong to this one. */
  abstract GroupIndex<K, E> emptyCopy();

  /** Returns what takes over the groups of such a copy. */
  abstract Runnable prepareToAdopt(GroupIndex<K, E> copy);

  // Preparing

  final GroupChange<K, E> newChange(int row) {
    if (count == changes.size()) {
      changes.add(new GroupChange<>());
    }
    GroupChange<K, E> change = changes.get(count++);
    change.row = row;
    return change;
  }

  @Override
  public final void prepare(E item, int row) {
    // A key function may be making this call in the middle of another, which will then fail.
    forget();
    readKeys(item, row);

    for (int i = 0; i < count; i++) {
      aim(changes.get(i), find(changes.get(i), row));
    }
    if (row != ABSENT) {
      addLeavers(row, 0);
    }
  }

  private void aim(GroupChange<K, E> change, @Nullable Group<K, E> known) {
    change.aimAt(
        known == null ? new Group<>(owner, change.key()) : known,
        known == null ? Effect.FOUNDS : Effect.JOINS);
    change.keyCell = GroupsOfRows.keyCell(change.key(), change.fingerprint);
  }

  /**
   * Returns another member of a row's group if the group's key came from that row, and so may have
   * been mutated. Otherwise returns ABSENT.
   */
  final int substituteFor(int row, int member) {
    Group<K, E> group = members.group(member);
    return group.keyMember == member && group.rows.size() > 1 && !Keys.isImmutable(group.key())
        ? group.rows.memberAt(group.rows.get(0) == row ? 1 : 0)
        : ABSENT;
  }

  /** Returns the group in which an item with one key is alone, or null. The row may be ABSENT. */
  final @Nullable Group<K, E> soleGroupOf(int row) {
    int member = row == ABSENT ? ABSENT : members.first(row);
    return member != ABSENT && members.group(member).rows.size() == 1
        ? members.group(member)
        : null;
  }

  /**
   * Finds which of a row's changes, from an index on, keep it in a group. It leaves its other
   * groups.
   */
  private void addLeavers(int row, int from) {
    int to = count;
    for (int i = from; i < to; i++) {
      changes.get(i).group().mark = i;
    }
    try {
      for (int member = members.first(row); member != ABSENT; member = members.next(member)) {
        Group<K, E> group = members.group(member);
        boolean leaves = group.mark == Group.UNMARKED;
        GroupChange<K, E> change = leaves ? newChange(row) : changes.get(group.mark);
        change.aimAt(group, leaves ? Effect.LEAVES : Effect.STAYS);
        change.suppliedKey = group.keyMember == member;
      }
    } finally {
      for (int i = from; i < to; i++) {
        changes.get(i).group().mark = Group.UNMARKED;
      }
    }
  }

  @Override
  public final @Nullable Runnable prepareEach(int[] rows, List<E> items) {
    Map<K, GroupChange<K, E>> added = newFounders();
    for (int i = 0; i < rows.length; i++) {
      if (!hasIntactKeys(rows[i])) {
        return null;
      }
      int from = count;
      readKeys(items.get(i), rows[i]);
      for (GroupChange<K, E> change : changes.subList(from, count)) {
        if (!canAddTogether(change, added)) {
          return null;
        }
        Group<K, E> known = find(change, ABSENT);
        GroupChange<K, E> founder = known == null ? added.putIfAbsent(change.key(), change) : null;
        aim(change, founder == null ? known : founder.group());
      }
      addLeavers(rows[i], from);
    }
    founders = added;
    return this::commit;
  }

  /** Returns false if a key object of a row, or of one beside it in a group, has been mutated. */
  final boolean hasIntactKeys(int row) {
    for (int member = members.first(row); member != ABSENT; member = members.next(member)) {
      Group<K, E> group = members.group(member);
      K key = members.key(member);
      if (!Keys.isImmutable(key)) {
        int rank = group.rows.countBelow(row);
        if (!isInPlace(group)
            || !hasKeyAt(group, rank - 1, key)
            || !hasKeyAt(group, rank + 1, key)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasKeyAt(Group<K, E> group, int rank, K key) {
    return rank < 0
        || rank == group.rows.size()
        || areEquivalent(key, members.key(group.rows.memberAt(rank)));
  }

  // Reserving and committing

  @Override
  public final void reserve(int newRow) {
    members.reserve(newRow + 1, count);
    if (founders != null) {
      founders.values().forEach(this::addGroup);
    }
    for (int i = 0; i < count; i++) {
      GroupChange<K, E> change = changes.get(i);
      change.row = change.row == ABSENT ? newRow : change.row;
      if (change.effect == Effect.FOUNDS && !change.hasAddedGroup) {
        addGroup(change);
      }
      if (change.effect == Effect.FOUNDS || change.effect == Effect.JOINS) {
        change.hasAddedRow = change.group().rows.add(change.row);
      }
    }
  }

  private void addGroup(GroupChange<K, E> change) {
    attach(change);
    modCount++;
    change.hasAddedGroup = true;
  }

  @Override
  public final void commit(E item, int row) {
    commit();
  }

  private void commit() {
    boolean anyLeaves = false;
    for (int i = 0; i < count; i++) {
      GroupChange<K, E> change = changes.get(i);
      if (change.effect == Effect.STAYS || change.effect == Effect.LEAVES) {
        members.clear(change.row);
      }
      if (change.effect == Effect.LEAVES) {
        change.group().rows.remove(change.row);
        anyLeaves = true;
      }
    }
    for (int i = 0; i < count; i++) {
      enter(changes.get(i));
    }
    // This comes last, so that no group disappears which another item is about to join.
    for (int i = 0; anyLeaves && i < count; i++) {
      GroupChange<K, E> change = changes.get(i);
      if (change.effect == Effect.LEAVES) {
        afterLeaving(change.group(), change.suppliedKey, 1);
      }
    }
    forget();
  }

  private void enter(GroupChange<K, E> change) {
    if (change.effect == Effect.LEAVES) {
      return;
    }
    Group<K, E> group = change.group();
    int member = members.add(change.row, group, change.keyCell);
    group.rows.setMember(change.row, member);
    if (change.effect != Effect.STAYS) {
      group.keyMember = change.effect == Effect.FOUNDS ? member : group.keyMember;
      group.countChange(1);
    } else if (change.suppliedKey) {
      stay(change);
      handOverKey(group, member);
    }
  }

  /** The count is 1, or -1 if this takes back an addition. */
  private void afterLeaving(Group<K, E> group, boolean suppliedKey, int count) {
    group.countChange(count);
    // Of the rows that leave a group together, only one has supplied its key.
    if (suppliedKey && group.rows.size() == 0) {
      detach(group);
      modCount += count;
    } else if (suppliedKey) {
      handOverKey(group, group.rows.memberAt(0));
    }
  }

  final void handOverKey(Group<K, E> group, int member) {
    group.keyMember = member;
    if (KeySearch.leavesWithItsItem(group.key())) {
      group.setKey(members.key(member));
      keyChanged(group, members.fingerprint(member));
    }
  }

  @Override
  public final void abandon() {
    for (int i = count - 1; i >= 0; i--) {
      GroupChange<K, E> change = changes.get(i);
      if (change.hasAddedRow) {
        change.group().rows.remove(change.row);
      }
      if (change.hasAddedGroup) {
        detach(change.group());
        modCount--;
      }
    }
    forget();
  }

  private void forget() {
    while (count > 0) {
      changes.get(--count).forget();
    }
    if (changes.size() > KEPT_CHANGES) {
      changes.clear();
    }
    founders = null;
  }

  @Override
  public final void remove(int row, boolean undo) {
    for (int member = members.first(row); member != ABSENT; member = members.next(member)) {
      members.group(member).rows.remove(row);
      afterLeaving(members.group(member), members.suppliesKey(member), undo ? -1 : 1);
    }
    members.clear(row);
  }

  @Override
  public final Runnable prepareAll(
      List<E> items, Function<String, RuntimeException> duplicateError) {
    GroupIndex<K, E> fresh = emptyCopy();
    for (int row = 0; row < items.size(); row++) {
      fresh.prepare(items.get(row), ABSENT);
      fresh.reserve(row);
      fresh.commit();
    }
    Runnable adoptGroups = prepareToAdopt(fresh);
    return () -> {
      adoptGroups.run();
      members = fresh.members;
      modCount++;
    };
  }

  // Moving rows

  @Override
  public final Runnable prepareSwap(int first, int second) {
    joinGroupsOf(first, second);
    joinGroupsOf(second, first);
    return () -> {
      for (int i = 0; i < count; i++) {
        GroupChange<K, E> change = changes.get(i);
        // A group that has both rows has added neither.
        if (change.hasAddedRow) {
          change.group().rows.remove(change.row == first ? second : first);
        }
      }
      members.exchange(first, second);
      members.noteMove(first);
      members.noteMove(second);
      forget();
    };
  }

  private void joinGroupsOf(int row, int joiner) {
    for (int member = members.first(row); member != ABSENT; member = members.next(member)) {
      newChange(joiner).aimAt(members.group(member), Effect.JOINS);
    }
  }

  @Override
  public final Runnable prepareOrder(int[] rows, int[] partners, int[] resorted) {
    return () -> {
      for (int i = 0; i < rows.length; i++) {
        members.exchange(rows[i], partners[i]);
      }
      members.renumber(rows.length == 0 ? 0 : rows[0], rows.length);
      for (int row : resorted) {
        members.noteMove(row);
      }
    };
  }

  @Override
  public final void compact(int end) {
    for (int row = 0; row < end; row++) {
      if (members.first(row) != ABSENT) {
        members.exchange(row, store.positionOf(row));
      }
    }
    members.renumber(0, store.table.size());
  }

  @Override
  public void trimToSize() {
    members = members.trimmed();
    forget();
    changes.clear();
    changes.trimToSize();
  }

  @Override
  public void clear() {
    modCount++;
    for (int row = store.table.firstRow(); row != ABSENT; row = store.table.rowAfter(row)) {
      members.clear(row);
    }
  }

  /** Holds a group and not its place, so it goes on after a change that was taken back. */
  abstract class GroupIterator<T extends @Nullable Object> implements FailFastIterator<T> {
    private final int expectedModCount = modCount;
    @Nullable Group<K, E> next;

    GroupIterator(@Nullable Group<K, E> first) {
      next = first;
    }

    @Override
    public final boolean hasNext() {
      return next != null;
    }

    @Override
    public final void checkUnchanged() {
      if (modCount != expectedModCount) {
        throw FailFast.inLoop();
      }
    }

    /** Returns {@link #next}, which the caller then moves on. */
    final Group<K, E> nextGroup() {
      checkUnchanged();
      if (next == null) {
        throw new NoSuchElementException();
      }
      return next;
    }

    @Override
    public final void remove() {
      throw IndexMap.refused();
    }
  }
}
