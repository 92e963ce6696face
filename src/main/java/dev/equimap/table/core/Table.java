package dev.equimap.table.core;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.collision.Fingerprinter;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.collision.Placement;
import dev.equimap.table.index.Cursor;
import dev.equimap.table.index.HashIndex;
import dev.equimap.table.index.Tags;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * HashMap allocates a node for each entry. A table instead keeps each entry in a row: a few
 * adjacent elements ("cells") of one Object array, with the key's hash in an int array beside it.
 * Rows are appended, so they lie in insertion order. An index of primitives leads from a hash to a
 * row. Here a map with room for sixteen rows got a, b, c and d, and then lost b and c:
 *
 *   row         0       1         2         3
 *   cells     a  1   HOLE null  HOLE null  d  4
 *   hashes     h(a)     2         2        h(d)      the ends of a run of holes hold its length
 *
 *   index     h(a) -> 0, h(d) -> 3                   see the note in HashIndex
 *
 * put(e, 5) on that map goes through these classes. From KeyTable on, each extends the next, so
 * that a table is a single object.
 *
 *   EquivalenceHashMap  hands the call to its KeyTable.
 *   KeyTable            hashes and compares keys that are one object. CompositeTable does so for
 *                       several parts. Its find asks for each row with h(e), and tests its key.
 *   MapTable            has the operations of a Map. Its put finds the key's place, and then adds.
 *   Table               knows keys. It runs all the user code that adding e needs.
 *   IndexedRows         owns the HashIndex. It makes room for row 4 and enters that under h(e).
 *   Rows                stores the cells and the hashes, and knows their order.
 *
 * - The rows grow by copying. The index grows on its own schedule, and is refilled from the stored
 *   hashes. Neither calls user code, and both allocate before they change anything.
 * - Removal leaves a hole, and iteration jumps a run of holes in one step. A table that is full and
 *   has many holes links its rows instead of growing, and then reuses them: see RowOrder. A row keeps
 *   its number until trimToSize or rehash.
 * - A table with room for at most eight rows has no index. The field smallTags stands in for it.
 * - The index takes sixteen rows with one hash. Further ones go to a CollisionTree, where each
 *   costs O(log n) if its content can be hashed or it is Comparable. A key that is
 *   one opaque object goes there after 64.
 * - The fences order a write so that a reader without a lock can notice it: see UnlockedRead.
 */

/**
 * Rows that can be found by key.
 *
 * @param <K> the type of a whole key
 */
public abstract class Table<K extends @Nullable Object> extends IndexedRows {

  Table(int width) {
    super(width);
  }

  /** Returns the key of a row. */
  public abstract K keyAt(int row);

  /** Returns the hash under which a key is stored. */
  public abstract int hash(K key);

  /** Returns whether a row holds a key that is equivalent to this one. */
  abstract boolean matches(int row, K key);

  /** Writes a key into the cells of a row. */
  abstract void storeKey(int row, K key);

  /** Returns the key of a row that starts at this offset of any array. */
  public abstract K keyIn(@Nullable Object[] cells, int offset);

  /** Returns an empty table for the same kind of rows. */
  abstract Table<K> emptyCopy();

  /** Feeds the content of a key to the keyed hash, which orders the collision tree. */
  abstract void hashInto(K key, KeyedHasher hasher);

  /**
   * Returns whether the collision tree may use a key's {@code compareTo}. It may only where HashMap
   * would, because an order often reads fields that {@code equals} ignores.
   */
  abstract boolean mayOrderByCompareTo();

  // Searching

  /** Returns the row of a key that has this hash, or {@link #ABSENT}. */
  public int find(K key, int hash) {
    return search(key, hash, ABSENT);
  }

  /** The full search, for a key that is not in the row that {@link #firstMatch} gave. */
  final int search(K key, int hash, int rejectedRow) {
    long cursor = Cursor.START;
    while ((cursor = nextCandidate(hash, cursor)) != Cursor.END) {
      int row = Cursor.row(cursor);
      if (row != rejectedRow && matches(row, key)) {
        return row;
      }
    }
    return treeHasHash(hash) ? findInTree(key, hash) : ABSENT;
  }

  final int findInTree(K key, int hash) {
    return searchTree(
        fingerprint(key, hash),
        row -> {
          UnlockedRead.beforeReadingRow();
          return matches(row, key);
        });
  }

  final Fingerprint fingerprint(K key, int hash) {
    return Fingerprinter.fingerprint(
        hash, hasher -> hashInto(key, hasher), mayOrderByCompareTo() ? key : null);
  }

  // Adding

  /**
   * Returns where a new key belongs in the collision tree, or null if it belongs in the index, as
   * nearly all keys do. This runs all the user code that inserting the key needs, and changes
   * nothing.
   */
  public final @Nullable InsertionPoint insertionPointFor(K key, int hash) {
    return belongsInTree(hash) ? insertionPointIfOrdered(fingerprint(key, hash), hash) : null;
  }

  /** As {@link #insertionPointFor}, together with the hash. */
  public final Placement placementFor(K key, int hash) {
    return new Placement(hash, insertionPointFor(key, hash));
  }

  /** Adds a key whose insertion point is known, and returns its row. Calls no user code. */
  public final int addRow(
      K key, int hash, @Nullable InsertionPoint insertionPoint, @Nullable Object value) {
    int row = prepareRow();
    cells[row * width() + valueColumn] = value;
    storeKey(row, key);
    addRow(row, hash, insertionPoint);
    return row;
  }

  /** Gives back all spare room, and makes the rows dense. */
  public void trimToSize() {
    dropReservation();
    if (capacity() > size() || isLinked()) {
      int[] rows = rowNumbers();
      Table<K> trimmed = emptyCopy();
      trimmed.copyRowsFrom(this, rows);
      trimmed.inheritIds(this, rows);
      adopt(trimmed);
    }
  }

  // Copying

  /**
   * Fills this unused table with all rows of another of the same kind. They keep their hashes, so
   * no user code is called, and get no spare room.
   */
  public final void copyRowsFrom(Table<K> source) {
    HashIndex sourceIndex = source.index;
    if (source.isEmpty() || !source.isContiguous() || source.tree() != null) {
      copyRowsFrom(source, source.rowNumbers());
      return;
    }
    copyContiguousRows(source);
    if (sourceIndex == null) {
      smallTags = source.smallTags;
    } else if (size() <= Tags.MAX_ROWS) {
      rebuildIndex();
    } else if (sourceIndex.isWorthCopying(size())) {
      index = sourceIndex.copy();
    } else {
      fillAndUse(new HashIndex(size(), size(), sourceIndex));
    }
  }

  /** As {@link #copyRowsFrom(Table)}, for the given rows in the given order. */
  private void copyRowsFrom(Table<K> source, int[] rows) {
    copyRows(source, rows);
    if (size() <= Tags.MAX_ROWS) {
      rebuildIndex();
      return;
    }
    CollisionTree tree = source.tree();
    HashIndex empty = new HashIndex(size(), size(), source.index);
    empty.setTree(tree == null ? null : tree.select(rows));
    fillAndUse(empty);
  }

  /**
   * Gives each row the key of the row at its position in a new table of the same size. Calls no
   * user code, and allocates before it changes anything.
   */
  final void takeKeysFrom(Table<K> source) {
    int[] rows = rowNumbers();
    CollisionTree sourceTree = source.tree();
    CollisionTree tree = sourceTree == null ? null : sourceTree.renumbered(row -> rows[row], end);
    for (int i = 0; i < rows.length; i++) {
      withdraw(rows[i]);
      hashes[rows[i]] = source.hashes[i];
      storeKey(rows[i], source.keyAt(i));
    }
    HashIndex index = this.index;
    if (index != null) {
      index.setTree(tree);
    }
    VarHandle.releaseFence();
    if (index == null || !tryToFill(index)) {
      rebuildIndex();
    }
  }

  /**
   * Takes over the contents of a new table of the same kind, which must not be used again. That
   * table must have {@linkplain #inheritIds inherited} the ids of this one.
   */
  public void adopt(Table<K> other) {
    // The old index must not lead a reader into the new rows.
    smallTags = 0;
    VarHandle.releaseFence();
    index = null;
    adoptRows(other);
    VarHandle.releaseFence();
    index = other.index;
    smallTags = other.smallTags;
  }
}
