package dev.equimap.table.core;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.collision.Fingerprinter;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.index.Cursor;
import dev.equimap.table.index.Index;
import dev.equimap.table.index.Tags;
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
 *   index     h(a) -> 0, h(d) -> 3                   see the note in Index
 *
 * put(e, 5) on that map goes through these classes. KeyTable extends MapTable, which extends Table,
 * which extends Rows, so that a table is a single object.
 *
 *   EquivalenceHashMap  hands the call to its KeyTable.
 *   KeyTable            hashes and compares keys that are one object. PartsTable does so for keys
 *                       of several parts. Its find asks for each row with h(e), and tests its key.
 *   MapTable            has the operations of a Map. Its put hashes, finds, and then adds.
 *   Table               owns the Index. It makes room for row 4 and links that row to h(e).
 *   Rows                stores the cells and the hashes.
 *
 * - The rows grow by copying. The index grows on its own schedule, and is refilled from the stored
 *   hashes. Neither calls user code, and both allocate before they change anything.
 * - Removal leaves a hole. Iteration jumps a run of holes in one step, so removal never moves a row
 *   and iterators stay simple. An insertion that finds the rows full closes the holes (compaction)
 *   if a third of the rows are holes, and grows the rows otherwise.
 * - A table with room for at most eight rows has no index. The field smallTags stands in for it.
 * - The index takes sixteen rows with one hash. Further ones go to a CollisionTree, where each
 *   costs O(log n) if its content can be hashed or it is Comparable. A key that is
 *   one opaque object goes there after 64.
 */

/**
 * Rows that can be found by hash: growth, removal, compaction and the collision defence.
 *
 * @param <K> the type of a whole key
 */
public abstract class Table<K extends @Nullable Object> extends Rows {

  /**
   * A full table is compacted instead of grown if a third of its rows are holes. Compaction then
   * moves at most two rows for each row that was removed.
   */
  private static final int ROWS_PER_HOLE = 3;

  /** Null while there is room for at most eight rows. */
  @Nullable Index index;

  /**
   * In a table without an index: one byte of each row's hash, all searched at once (see {@link
   * Tags}).
   */
  long smallTags;

  /**
   * The size that {@link #ensureCapacity} promised. An unused table allocates it with its first
   * row. Below that size, a full table compacts instead of growing. Compaction resets it.
   */
  private int reserved;

  /** Whether every key is an Integer. Under natural equality, equal hashes then mean equal keys. */
  boolean onlyIntegers = true;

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

  /**
   * Returns the first row whose tag suits a hash, which nearly always is the row that is sought. If
   * there is none, returns ABSENT, or {@link Index#UNSURE} if the collision tree may have the key.
   */
  final int firstMatch(int hash) {
    Index index = this.index;
    if (index != null) {
      return index.firstMatch(hash);
    }
    int row = Tags.firstMatch(smallTags, hash);
    return row == Tags.MAX_ROWS ? ABSENT : row;
  }

  /**
   * Moves a {@link Cursor} to the next row that has this hash, or to its end. It leaves out the
   * rows in the collision tree.
   */
  final long nextCandidate(int hash, long cursor) {
    Index index = this.index;
    if (index != null) {
      return index.nextCandidate(hash, cursor, hashes);
    }
    for (int row = Cursor.slotsVisited(cursor); row < end; row++) {
      if (hashes[row] == hash && Tags.hasRow(smallTags, row)) {
        return Cursor.at(row, row + 1);
      }
    }
    return Cursor.END;
  }

  final @Nullable CollisionTree tree() {
    Index index = this.index;
    return index == null ? null : index.tree();
  }

  /** Returns whether a row is in the collision tree, and so not in the index. */
  final boolean isInTree(int row) {
    CollisionTree tree = tree();
    return tree != null && tree.holds(row);
  }

  /** Returns whether a search that found nothing in the index must go on in the collision tree. */
  final boolean treeHasHash(int hash) {
    // Not through tree(), which the compiler does not inline until CollisionTree is loaded.
    Index index = this.index;
    return index != null && index.treeHasHash(hash);
  }

  /** Returns the row of a key that has this hash, or {@link #ABSENT}. */
  public final int find(K key, int hash) {
    int row = firstMatch(hash);
    boolean settled = row >= 0 ? hashes[row] == hash && matches(row, key) : row == ABSENT;
    return settled ? row : search(key, hash, row);
  }

  /** The full search, for a key that {@link #firstMatch} did not settle. */
  final int search(K key, int hash, int rejectedRow) {
    return FullSearch.search(this, key, hash, rejectedRow);
  }

  final int findInTree(K key, int hash) {
    CollisionTree tree = tree();
    return tree == null
        ? ABSENT
        : tree.find(fingerprint(key, hash), row -> matches(row, key)).orElse(ABSENT);
  }

  final Fingerprint fingerprint(K key, int hash) {
    return Fingerprinter.fingerprint(
        hash, hasher -> hashInto(key, hasher), mayOrderByCompareTo() ? key : null);
  }

  // Adding

  /**
   * Returns whether the index holds so many rows with this hash that the next may go to the tree.
   */
  final boolean belongsInTree(int hash) {
    return belongsInTree(hash, Index.TREEIFY_THRESHOLD);
  }

  private boolean belongsInTree(int hash, int threshold) {
    Index index = this.index;
    return index != null && index.belongsInTree(hash, threshold, hashes);
  }

  /**
   * Returns where a new key belongs in the collision tree, or null if it belongs in the index, as
   * nearly all keys do. This runs all the user code that inserting the key needs, and changes
   * nothing.
   */
  public final @Nullable InsertionPoint insertionPointFor(K key, int hash) {
    return belongsInTree(hash) ? insertionPointIfOrdered(fingerprint(key, hash), hash) : null;
  }

  final @Nullable InsertionPoint insertionPointIfOrdered(Fingerprint fingerprint, int hash) {
    if (!fingerprint.ordersKeys() && !belongsInTree(hash, Index.UNORDERED_THRESHOLD)) {
      return null;
    }
    CollisionTree tree = tree();
    return (tree == null ? new CollisionTree() : tree).insertionPointFor(fingerprint, end + 1);
  }

  /** Adds a row, whose cells the caller must then fill, and returns its number. */
  final int addRow(int hash, @Nullable InsertionPoint insertionPoint) {
    if (isFull()) {
      makeRoom();
    }
    link(end, hash, insertionPoint);
    return append(hash);
  }

  /** Adds a row for a key that is absent. The caller must then fill its cells. */
  final int addRowFor(K key, int hash) {
    return tryLinkNextRow(hash) ? append(hash) : addRow(hash, insertionPointFor(key, hash));
  }

  /** The quick way to link a new row. If it returns false, {@link #addRow} has to be used. */
  final boolean tryLinkNextRow(int hash) {
    Index index = this.index;
    if (end == capacity()) {
      return false;
    } else if (index == null) {
      smallTags = Tags.add(smallTags, end, hash);
      return true;
    }
    return index.tryAdd(hash, end, size);
  }

  /** Adds a row with the cells that start at this offset of any array. */
  public final void addRow(
      int hash, @Nullable InsertionPoint insertionPoint, @Nullable Object[] source, int offset) {
    int row = addRow(hash, insertionPoint);
    System.arraycopy(source, offset, cells, row * width(), width());
    onlyIntegers &= source[offset] instanceof Integer;
  }

  /** Enters a row in the index, or in the collision tree if it has an insertion point there. */
  final void link(int row, int hash, @Nullable InsertionPoint insertionPoint) {
    Index index = this.index;
    if (index == null) {
      smallTags = Tags.add(smallTags, row, hash);
    } else if (insertionPoint == null) {
      index.add(hash, row);
    } else {
      index.setTree(insertionPoint.insert(row));
      index.markOverflow(hash);
    }
  }

  /** Moves the row of a key to the end, and returns its new number. It stays the same mapping. */
  public final int moveToEnd(int row, K key, int hash) {
    if (row == lastRow()) {
      return row;
    }
    int from = row;
    if (end == capacity()) {
      makeRoom();
      from = find(key, hash);
    }
    storeIds();
    CollisionTree tree = tree();
    if (tree != null && tree.holds(from)) {
      tree.ensureRows(end + 1);
      tree.renumber(from, end);
    } else {
      unlink(from);
      link(end, hash, null);
    }
    int to = moveRowToEnd(from);
    rebuildIndexIfNeeded();
    return to;
  }

  // Removing

  /** Removes a row, and renumbers no other. Calls no user code. */
  public void removeRow(int row) {
    unlink(row);
    makeHole(row);
  }

  /** Removes all rows and keeps the capacity. */
  public void clear() {
    Index index = this.index;
    if (index != null && index.isSparse(size)) {
      // Wiping the index would cost what the table once held.
      while (size > 0) {
        removeRow(lastRow());
      }
    } else if (index != null) {
      index.clearBuckets();
      index.finishRebuild();
      CollisionTree tree = index.tree();
      index.setTree(tree == null ? null : tree.select(new int[0]));
    }
    smallTags = 0;
    onlyIntegers = true;
    clearRows();
  }

  /** Takes a row out of the index or the collision tree, so that searches miss it. */
  final void unlink(int row) {
    Index index = this.index;
    CollisionTree tree = tree();
    if (index == null) {
      smallTags = Tags.remove(smallTags, row);
    } else if (tree != null && tree.holds(row)) {
      tree.remove(row);
    } else {
      index.remove(hashes[row], row);
    }
  }

  /** Rebuilds the index if its searches have become slow. */
  final void rebuildIndexIfNeeded() {
    if (index != null && index.needsRebuild()) {
      index.clearBuckets();
      linkAllRows();
    }
  }

  // Capacity

  private boolean isFull() {
    return end == capacity() || (index != null && index.isFull(size));
  }

  /** Makes room for one more row, which may renumber the others. */
  final void makeRoom() {
    if (needsCompaction()) {
      compact();
    }
    growIfFull();
  }

  /** Returns whether the next row should get its room from {@link #compact}. */
  final boolean needsCompaction() {
    int holes = end - size;
    return end == capacity() && holes > 0 && (isWorthClosing(holes) || size < reserved);
  }

  final boolean isWorthClosing(int holes) {
    return holes >= capacity() / ROWS_PER_HOLE || capacity() == Capacity.maxRows(width());
  }

  /** Closes all holes in place, which renumbers the rows. */
  void compact() {
    prepareToCloseHoles();
    CollisionTree tree = tree();
    if (tree != null) {
      int newRow = 0;
      for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
        tree.renumber(row, newRow++);
      }
    }
    closeHoles();
    reserved = 0;
    if (index != null) {
      index.clearBuckets();
    }
    linkAllRows();
  }

  /** Makes room for one more row without renumbering any. */
  void growIfFull() {
    if (capacity() == 0 && reserved > 0) {
      resize(reserved, reserved);
    } else if (isFull()) {
      resize(end == capacity() ? Capacity.grow(end, width()) : capacity(), size + 1);
      rebuildIndexIfNeeded();
    }
  }

  /** Makes room for this many rows in all; in an unused table, when the first one comes. */
  public final void ensureCapacity(int rows) {
    Capacity.check(rows, width());
    int holes = end - size;
    if (capacity() > 0 && rows <= capacity() - (isWorthClosing(holes) ? 0 : holes)) {
      // The rows fit, so only the index may have to grow. Reserving here would let a caller force
      // a compaction at every put.
      resize(capacity(), rows);
      return;
    } else if (capacity() > 0) {
      // At least the usual step, so that asking for one more each time is not quadratic.
      resize(Math.max(rows, Capacity.grow(capacity(), width())), rows);
    }
    reserved = Math.max(reserved, rows);
  }

  /** Prepares for a bulk call. The count is only a hint, so no count is an error. */
  public final void expect(int rows) {
    if (rows > capacity() && rows <= Capacity.maxRows(width())) {
      ensureCapacity(rows);
    }
  }

  /** Gives back all spare room. */
  public final void trimToSize() {
    if (capacity() > size) {
      int[] rows = rowNumbers();
      Table<K> trimmed = emptyCopy();
      trimmed.copyRowsFrom(this, rows);
      trimmed.inheritIds(this, rows);
      adopt(trimmed);
    }
    reserved = 0;
  }

  final void resize(int rowCapacity, int size) {
    boolean reindex = index == null ? rowCapacity > Tags.MAX_ROWS : !index.fits(size, rowCapacity);
    Index newIndex = reindex ? new Index(Math.max(size, this.size), rowCapacity, index) : null;
    if (rowCapacity > capacity()) {
      growRows(rowCapacity);
    }
    if (newIndex != null) {
      index = newIndex;
      linkAllRows();
    }
  }

  /** Enters every row in the index, which must be empty. */
  private void linkAllRows() {
    Index index = this.index;
    smallTags = 0;
    if (index == null) {
      forEachRow(row -> link(row, hashes[row], null));
      return;
    }
    while (!tryLinkAllRows(index)) {
      index.clearBuckets();
    }
    index.finishRebuild();
  }

  /** Gives up as soon as the index wants another multiplier, since going on could be quadratic. */
  private boolean tryLinkAllRows(Index index) {
    if (index.tree() == null && !hasHoles()) {
      index.addAll(hashes, end);
    } else {
      for (int row = firstRow(); row != ABSENT && !index.needsRebuild(); row = rowAfter(row)) {
        if (isInTree(row)) {
          index.markOverflow(hashes[row]);
        } else {
          index.add(hashes[row], row);
        }
      }
    }
    return !index.needsRebuild();
  }

  /**
   * Fills this new table with the given rows of another of the same kind. They keep their hashes,
   * so no user code is called, and get no spare room.
   */
  public final void copyRowsFrom(Table<K> source, int[] rows) {
    copyRows(source, rows);
    onlyIntegers = source.onlyIntegers;
    if (size > Tags.MAX_ROWS) {
      CollisionTree tree = source.tree();
      index = new Index(size, size, null);
      index.setTree(tree == null ? null : tree.select(rows));
    }
    linkAllRows();
  }

  /**
   * Takes over the contents of a new table of the same kind, which must not be used again. That
   * table must have {@linkplain #inheritIds inherited} the ids of this one.
   */
  public void adopt(Table<K> other) {
    adoptRows(other);
    index = other.index;
    smallTags = other.smallTags;
    onlyIntegers = other.onlyIntegers;
  }
}
