package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.core.Rows;
import dev.equimap.table.key.Keys;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The groups that each row of the list is in, so that removing a row needs no key. A <i>member</i>
 * is the number of one such place. It also has the item's own key, which the group may have to take
 * over.
 *
 * <p>If an item has at most one key, its member is its row. Otherwise the members of a row are a
 * linked list, and those that were released wait on a free list.
 */
final class GroupsOfRows<K extends @Nullable Object, E> {
  /** A key that collides, and what lets the collision tree take it without calling user code. */
  private record Fingerprinted(@Nullable Object key, Fingerprint fingerprint) {}

  private static final int[] NO_INTS = {};

  private final Rows list;
  private final boolean severalKeys;

  /** The group and the key of each member. */
  private @Nullable Object[] cells = {};

  // These hold a member plus one, so that a new array says "none".
  private int[] firstOfRow = NO_INTS;
  private int[] next = NO_INTS;

  private int firstFree = ABSENT;
  private int free;
  private int used;

  GroupsOfRows(Rows list, boolean severalKeys) {
    this.list = list;
    this.severalKeys = severalKeys;
  }

  /** Returns the member that a row got last, or ABSENT. */
  int first(int row) {
    if (severalKeys) {
      return firstOfRow[row] - 1;
    }
    return cells[2 * row] == null ? ABSENT : row;
  }

  /** Returns the member that its row got before this one, or ABSENT. */
  int next(int member) {
    return severalKeys ? next[member] - 1 : ABSENT;
  }

  Group<K, E> group(int member) {
    return Keys.cast(cells[2 * member]);
  }

  K key(int member) {
    Object cell = cells[2 * member + 1];
    return Keys.cast(cell instanceof Fingerprinted colliding ? colliding.key : cell);
  }

  @Nullable Fingerprint fingerprint(int member) {
    return cells[2 * member + 1] instanceof Fingerprinted colliding ? colliding.fingerprint : null;
  }

  /** Returns what {@link #add} takes for a key. */
  static @Nullable Object keyCell(@Nullable Object key, @Nullable Fingerprint fingerprint) {
    return fingerprint == null ? key : new Fingerprinted(key, fingerprint);
  }

  /** Allocates what the rows below a limit, and this many more members, need. */
  void reserve(int end, int members) {
    int needed = severalKeys ? used + Math.max(0, members - free) : end;
    if (2 * needed > cells.length) {
      cells = Arrays.copyOf(cells, 2 * grown(needed));
    }
    if (severalKeys && needed > next.length) {
      next = Arrays.copyOf(next, cells.length / 2);
    }
    if (severalKeys && end > firstOfRow.length) {
      firstOfRow = Arrays.copyOf(firstOfRow, grown(end));
    }
  }

  private static int grown(int needed) {
    return Math.max(4, needed + needed / 2);
  }

  /** Returns the new member. */
  int add(int row, Group<K, E> group, @Nullable Object keyCell) {
    int member = row;
    if (severalKeys) {
      member = free == 0 ? used++ : takeFree();
      next[member] = firstOfRow[row];
      firstOfRow[row] = member + 1;
    }
    cells[2 * member] = group;
    cells[2 * member + 1] = keyCell;
    return member;
  }

  private int takeFree() {
    int member = firstFree;
    firstFree = next(member);
    free--;
    return member;
  }

  void clear(int row) {
    for (int member = first(row); member != ABSENT; member = first(row)) {
      cells[2 * member] = null;
      cells[2 * member + 1] = null;
      if (severalKeys) {
        firstOfRow[row] = next[member];
        next[member] = firstFree + 1;
        firstFree = member;
        free++;
      }
    }
  }

  // Moving rows

  /** Exchanges the members of two rows. The groups must then be told, by {@link #renumber}. */
  void exchange(int first, int second) {
    if (severalKeys) {
      int members = firstOfRow[first];
      firstOfRow[first] = firstOfRow[second];
      firstOfRow[second] = members;
      return;
    }
    boolean firstHasKey = suppliesKey(first);
    if (suppliesKey(second)) {
      group(second).keyMember = first;
    }
    if (firstHasKey) {
      group(first).keyMember = second;
    }
    for (int column = 0; column < 2; column++) {
      Object cell = cells[2 * first + column];
      cells[2 * first + column] = cells[2 * second + column];
      cells[2 * second + column] = cell;
    }
  }

  boolean suppliesKey(int member) {
    return cells[2 * member] != null && group(member).keyMember == member;
  }

  /** Fails the iterators of a row's groups, and tells each group which member that row is now. */
  void noteMove(int row) {
    for (int member = first(row); member != ABSENT; member = next(member)) {
      group(member).countChange(1);
      group(member).rows.setMember(row, member);
    }
  }

  /**
   * Tells the groups where their members are, after those have moved among a run of the list's
   * rows. A group has as many members in that run as before, so it overwrites them in place.
   */
  void renumber(int firstRow, int items) {
    for (int i = 0, row = firstRow; i < items; i++, row = list.rowAfter(row)) {
      for (int member = first(row); member != ABSENT; member = next(member)) {
        Group<K, E> group = group(member);
        group.mark =
            group.mark == Group.UNMARKED ? group.rows.countBelow(firstRow) : group.mark + 1;
        group.rows.set(group.mark, row, member);
      }
    }
    for (int i = 0, row = firstRow; i < items; i++, row = list.rowAfter(row)) {
      for (int member = first(row); member != ABSENT; member = next(member)) {
        group(member).mark = Group.UNMARKED;
      }
    }
  }

  /** Returns a copy without spare room, to which the groups then belong. The list has no holes. */
  GroupsOfRows<K, E> trimmed() {
    GroupsOfRows<K, E> copy = new GroupsOfRows<>(list, severalKeys);
    int members = severalKeys ? used - free : list.size();
    copy.cells = new Object[2 * members];
    copy.next = new int[severalKeys ? members : 0];
    copy.firstOfRow = new int[severalKeys ? list.size() : 0];
    BitSet suppliers = new BitSet();
    for (int row = 0; row < list.size(); row++) {
      for (int member = first(row); member != ABSENT; member = next(member)) {
        suppliers.set(copy.add(row, group(member), cells[2 * member + 1]), suppliesKey(member));
        if (suppliesKey(member)) {
          group(member).rows.trim();
        }
      }
    }
    // Nothing is allocated from here on.
    for (int member = suppliers.nextSetBit(0);
        member >= 0;
        member = suppliers.nextSetBit(member + 1)) {
      copy.group(member).keyMember = member;
    }
    copy.renumber(0, list.size());
    return copy;
  }
}
