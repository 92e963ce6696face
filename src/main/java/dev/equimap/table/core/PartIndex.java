package dev.equimap.table.core;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.FailFastIterator;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * An index on one part links the rows that share it into a list, in the order of the table. Here is
 * the index on the second part after put(a, x), put(b, y), put(c, x):
 *
 *   row        0      1      2          groups   x -> first 0, last 2, size 2
 *   key      (a,x)  (b,y)  (c,x)                 y -> first 1, last 1, size 1
 *   next       2      -      -
 *   previous   -      -      0
 *
 * A new row is the last of the table, so it goes last in its list. Each row also knows its group, so
 * removal needs no key and calls no user code.
 */

/** Finds the rows of a {@link PartsTable} that have a given part. */
public final class PartIndex {
  private static final class Group {
    int first = ABSENT;
    int last = ABSENT;
    int size;

    /** Counts the rows that came and went. */
    int modCount;

    /** Its row in the table of groups. */
    int row;
  }

  final int position;
  private final KeyTable<@Nullable Object, Group> groups;
  private @Nullable Group[] groupOf = {};
  private int[] next = {};
  private int[] previous = {};

  /** Indexes the rows that a table has now. */
  public PartIndex(PartsTable<?, ?> table, int position) {
    this.position = position;
    this.groups = new TableWithoutCompareTo<>(table.equivalenceAt(position));
    ensureRows(table.end, table.end);
    table.forEachRow(row -> prepareAdd(table.partAt(row, position)).accept(row));
  }

  /** Returns a table whose keys are the distinct parts, in the order in which they arose. */
  public KeyTable<@Nullable Object, ?> parts() {
    return groups;
  }

  /** Returns the number of rows with a part. */
  public int count(@Nullable Object part) {
    Group group = groups.get(part);
    return group == null ? 0 : group.size;
  }

  /** Returns the first row with a part, or ABSENT. */
  public int firstRow(@Nullable Object part) {
    Group group = groups.get(part);
    return group == null ? ABSENT : group.first;
  }

  /** Returns the next row with the same part, or ABSENT. */
  public int rowAfter(int row) {
    return next[row];
  }

  /** Returns all rows with the part in a row of {@link #parts}, which may be ABSENT. */
  public int[] rows(int rowOfPart) {
    Group group = groups.valueOr(rowOfPart, null);
    return group == null
        ? new int[0]
        : IntStream.iterate(group.first, this::rowAfter).limit(group.size).toArray();
  }

  /**
   * Walks the rows with one part. It fails if one of those comes or goes, and not for any other.
   */
  public <T extends @Nullable Object> Iterator<T> iterator(
      PartsTable<?, ?> table, @Nullable Object part, IntFunction<T> reader) {
    Group group = requireNonNullElseGet(groups.get(part), Group::new);
    return new FailFastIterator<T>() {
      private int expectedModCount = group.modCount;
      private int current = ABSENT;
      private int following = group.first;

      @Override
      public boolean hasNext() {
        return following != ABSENT;
      }

      @Override
      public void checkUnchanged() {
        if (group.modCount != expectedModCount) {
          throw FailFast.inLoop();
        }
      }

      @Override
      public T next() {
        checkUnchanged();
        if (following == ABSENT) {
          throw new NoSuchElementException();
        }
        current = following;
        following = next[current];
        return reader.apply(current);
      }

      @Override
      public void remove() {
        checkState(current != ABSENT, "remove() must follow next()");
        checkUnchanged();
        table.removeRow(current);
        current = ABSENT;
        expectedModCount = group.modCount;
      }
    };
  }

  /** Runs the user code that a new row needs, and returns what enters it and cannot fail. */
  IntConsumer prepareAdd(@Nullable Object part) {
    int hash = groups.hash(part);
    Group known = groups.valueOr(groups.find(part, hash), null);
    if (known != null) {
      return row -> link(row, known);
    }
    InsertionPoint insertionPoint = groups.insertionPointFor(part, hash);
    groups.prepareRow();
    Group group = new Group();
    return row -> {
      group.row = groups.add(part, hash, insertionPoint, group);
      link(row, group);
    };
  }

  /**
   * Makes room for the rows below a limit. A table that was cleared may never use its capacity
   * again.
   */
  void ensureRows(int limit, int capacity) {
    if (previous.length < limit) {
      int length = (int) Math.min(capacity, 2L * limit);
      groupOf = Arrays.copyOf(groupOf, length);
      next = Arrays.copyOf(next, length);
      previous = Arrays.copyOf(previous, length);
    }
  }

  private void link(int row, Group group) {
    group.modCount++;
    groupOf[row] = group;
    previous[row] = group.last;
    next[row] = ABSENT;
    if (group.size++ == 0) {
      group.first = row;
    } else {
      next[group.last] = row;
    }
    group.last = row;
  }

  void remove(int row, PartsTable<?, ?> table) {
    Group group = requireNonNull(groupOf[row]);
    group.modCount++;
    groupOf[row] = null;
    if (--group.size == 0) {
      groups.removeRow(group.row);
      return;
    }
    if (row == group.last) {
      group.last = previous[row];
    } else {
      previous[next[row]] = previous[row];
    }
    if (row == group.first) {
      group.first = next[row];
      // The part that leaves must not stay reachable, and its owner may go on to change it.
      groups.storeKey(group.row, table.partAt(group.first, position));
    } else {
      next[previous[row]] = next[row];
    }
  }

  void clear() {
    for (int groupRow = groups.firstRow();
        groupRow != ABSENT;
        groupRow = groups.rowAfter(groupRow)) {
      groups.valueAt(groupRow).modCount++;
      for (int row = groups.valueAt(groupRow).first; row != ABSENT; row = next[row]) {
        groupOf[row] = null;
      }
    }
    groups.clear();
  }
}
