package dev.equimap.table.rows;

import static java.util.Objects.requireNonNull;

import dev.equimap.table.key.Mix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * The rows are a B-tree whose nodes count what lies below them. A node is a RowSet itself.
 * Most sets have at most 64 rows, and so are one leaf: a sorted array. With a width of 4:
 *
 *   rows 2, 9, 30   size 9              an inner node has the first row of each child
 *        |  |  |
 *        |  |  30, 31          size 2
 *        |  9, 14, 20, 22      size 4
 *        2, 3, 7               size 3
 *
 * A leaf may also keep a number beside each row, its member.
 *
 * A change moves at most 64 numbers at each level. An addition splits the full nodes on its way down, so
 * that running out of memory leaves the contents as they were. A removal only merges nodes, and allocates
 * nothing.
 */

/**
 * A set of row numbers in rising order, which it can also find by rank. Each change takes O(log n).
 */
public final class RowSet {
  /**
   * A position in a leaf. It is valid until the set gains or loses a row, or makes room for one.
   */
  public static class Cursor {
    protected int[] leaf = NO_ROWS;
    protected int index;
    protected int end;
  }

  private static final int WIDTH = 64;
  private static final int[] NO_ROWS = {};

  /** Only the root has less room than the full width. */
  private int[] rows;

  private int @Nullable [] members;
  private RowSet @Nullable [] children;
  private int length;
  private int size;

  public RowSet(boolean hasMembers) {
    this(2, hasMembers, /* isLeaf= */ true);
  }

  private RowSet(int room, boolean hasMembers, boolean isLeaf) {
    rows = new int[room];
    members = hasMembers ? new int[room] : null;
    children = isLeaf ? null : new RowSet[room];
  }

  private RowSet emptyCopy(int room) {
    return new RowSet(room, members != null, children == null);
  }

  public int size() {
    return size;
  }

  /** Returns the row with a rank. */
  public int get(int rank) {
    return read(rank, /* member= */ false);
  }

  /** Returns the member with a rank, which is its row if this set has no members. */
  public int memberAt(int rank) {
    return read(rank, /* member= */ true);
  }

  private int read(int rank, boolean member) {
    if (children == null) {
      return member && members != null ? members[rank] : rows[rank];
    }
    long place = locate(children, rank);
    return children[childIn(place)].read((int) place, member);
  }

  /** Returns the child that has a rank, in the high half, and the rank within that child. */
  private static long locate(RowSet[] children, int rank) {
    int child = 0;
    int rest = rank;
    while (rest >= children[child].size) {
      rest -= children[child++].size;
    }
    return Mix.pair(child, rest);
  }

  private static int childIn(long place) {
    return (int) (place >>> Integer.SIZE);
  }

  /** Moves a cursor to the row with a rank. */
  public void seek(int rank, Cursor cursor) {
    if (children == null) {
      cursor.leaf = rows;
      cursor.index = rank;
      cursor.end = length;
    } else {
      long place = locate(children, rank);
      children[childIn(place)].seek((int) place, cursor);
    }
  }

  /** Replaces the row with a rank. The caller must leave all rows in rising order in the end. */
  public void set(int rank, int row, int member) {
    if (children == null) {
      rows[rank] = row;
      if (members != null) {
        members[rank] = member;
      }
      return;
    }
    long place = locate(children, rank);
    int child = childIn(place);
    children[child].set((int) place, row, member);
    rows[child] = children[child].rows[0];
  }

  /** Returns the number of rows below one, which need not be in the set. */
  public int countBelow(int row) {
    int last = floor(row - 1);
    if (children == null || last < 0) {
      return last + 1;
    }
    int count = children[last].countBelow(row);
    for (int child = 0; child < last; child++) {
      count += children[child].size;
    }
    return count;
  }

  /** Records the member of a row that is in the set. */
  public void setMember(int row, int member) {
    if (members != null) {
      set(countBelow(row), row, member);
    }
  }

  /** Gives back spare room. */
  public void trim() {
    RowSet copy = new RowSet(members != null);
    for (int rank = 0; rank < size; rank++) {
      copy.add(get(rank));
      copy.setMember(get(rank), memberAt(rank));
    }
    takeOver(copy);
  }

  /** Returns the last index whose row is at most this one, or -1. */
  private int floor(int row) {
    if (length == 0 || row >= rows[length - 1]) {
      return length - 1;
    }
    // A mask takes the place of a branch, which would be mispredicted half of the time.
    int index = -1;
    for (int candidates = length; candidates > 1; candidates -= candidates / 2) {
      index += (rows[index + candidates / 2] - row - 1) >> 31 & candidates / 2;
    }
    return index;
  }

  // Adding

  /** Returns false if the row was there already. */
  public boolean add(int row) {
    if (length == WIDTH) {
      RowSet root = new RowSet(2, members != null, /* isLeaf= */ false);
      RowSet child = emptyCopy(0);
      child.takeOver(this);
      root.rows[root.length++] = rows[0];
      requireNonNull(root.children)[0] = child;
      root.size = size;
      takeOver(root);
    } else if (length == rows.length) {
      RowSet wider = emptyCopy(Math.max(8, 2 * length));
      moveTo(wider, 0);
      takeOver(wider);
    }
    return insert(row);
  }

  private void takeOver(RowSet other) {
    rows = other.rows;
    members = other.members;
    children = other.children;
    length = other.length;
    size = other.size;
  }

  /** This node must have room. */
  private boolean insert(int row) {
    int index = floor(row);
    RowSet[] below = children;
    if (below == null) {
      if (index >= 0 && rows[index] == row) {
        return false;
      }
      shift(index + 1, 1);
      rows[index + 1] = row;
    } else {
      index = Math.max(0, index);
      if (below[index].length == WIDTH) {
        split(below, index, row);
        index += row >= rows[index + 1] ? 1 : 0;
      }
      if (!below[index].insert(row)) {
        return false;
      }
      rows[index] = below[index].rows[0];
    }
    size++;
    return true;
  }

  private void split(RowSet[] below, int index, int comingRow) {
    RowSet left = below[index];
    RowSet right = left.emptyCopy(WIDTH);
    // Most rows come last. Halving would then leave every node half empty.
    left.moveTo(
        right, index == length - 1 && comingRow > left.rows[WIDTH - 1] ? WIDTH - 1 : WIDTH / 2);
    shift(index + 1, 1);
    rows[index + 1] = right.rows[0];
    below[index + 1] = right;
  }

  // Removing

  /** Removes a row, which must be there. */
  public void remove(int row) {
    delete(row);
    while (children != null && length == 1) {
      takeOver(children[0]);
    }
    if (length == 0) {
      children = null;
    }
  }

  private void delete(int row) {
    int index = floor(row);
    RowSet[] below = children;
    size--;
    if (below != null) {
      below[index].delete(row);
    }
    if (below == null || below[index].length == 0) {
      shift(index + 1, -1);
      return;
    }
    rows[index] = below[index].rows[0];
    if (below[index].length <= WIDTH / 4 && !tryToMerge(below, index)) {
      tryToMerge(below, index - 1);
    }
  }

  /**
   * Merges a child with the next if that leaves it half empty, so that it will not split at once.
   */
  private boolean tryToMerge(RowSet[] below, int index) {
    if (index < 0
        || index + 1 == length
        || below[index].length + below[index + 1].length > WIDTH / 2) {
      return false;
    }
    below[index + 1].moveTo(below[index], 0);
    shift(index + 2, -1);
    return true;
  }

  /** Moves the entries from an index on to the end of another node. */
  private void moveTo(RowSet target, int from) {
    int count = length - from;
    int moved = children == null ? count : 0;
    for (int child = from; children != null && child < length; child++) {
      moved += children[child].size;
    }
    copy(from, target, target.length);
    target.length += count;
    target.size += moved;
    size -= moved;
    shift(length, -count);
  }

  /** Moves the entries from an index on by a distance, which opens a gap or closes one. */
  private void shift(int from, int distance) {
    if (from < length) {
      copy(from, this, from + distance);
    }
    if (children != null && distance < 0) {
      Arrays.fill(children, length + distance, length, null);
    }
    length += distance;
  }

  private void copy(int from, RowSet target, int to) {
    System.arraycopy(rows, from, target.rows, to, length - from);
    if (children != null) {
      System.arraycopy(children, from, requireNonNull(target.children), to, length - from);
    } else if (members != null) {
      System.arraycopy(members, from, requireNonNull(target.members), to, length - from);
    }
  }
}
