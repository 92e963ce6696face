package dev.equimap.table.core;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.collision.Fingerprinter;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.collision.Placement;
import dev.equimap.table.index.Cursor;
import dev.equimap.table.index.Index;
import dev.equimap.table.index.Tags;
import dev.equimap.table.rows.Capacity;
import java.lang.invoke.VarHandle;
import java.util.function.IntPredicate;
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
 *   KeyTable            hashes and compares keys that are one object. CompositeTable does so for
 *                       several parts. Its find asks for each row with h(e), and tests its key.
 *   MapTable            has the operations of a Map. Its put hashes, finds, and then adds.
 *   Table               owns the Index. It makes room for row 4 and enters that row under h(e).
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
 * Rows that can be found by hash: growth, removal and the collision defence.
 *
 * @param <K> the type of a whole key
 */
public abstract class Table<K extends @Nullable Object> extends Rows {
  /** Null while there is room for at most eight rows. */
  @Nullable Index index;

  /**
   * In a table without an index: one byte of each row's hash, all searched at once (see {@link
   * Tags}). A table with an index or without arrays needs no tags, and keeps here the size that
   * {@link #ensureCapacity} promised, because a field for that would enlarge every map.
   */
  long smallTags;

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
    int row;
    if (index != null) {
      row = index.firstMatch(hash);
    } else {
      row = Tags.firstMatch(smallTags, hash);
      row = row < end ? row : ABSENT;
    }
    UnlockedRead.beforeReadingRow();
    return row;
  }

  /**
   * Moves a {@link Cursor} to the next row that has this hash, or to its end. It leaves out the
   * rows in the collision tree.
   */
  final long nextCandidate(int hash, long cursor) {
    Index index = this.index;
    long next =
        index == null ? nextTaggedRow(hash, cursor) : index.nextCandidate(hash, cursor, hashes);
    UnlockedRead.beforeReadingRow();
    return next;
  }

  private long nextTaggedRow(int hash, long cursor) {
    for (int row = Cursor.slotsVisited(cursor); row < end; row++) {
      if (hashes[row] == hash && Tags.hasRow(smallTags, row)) {
        return Cursor.at(row, row + 1);
      }
    }
    return Cursor.END;
  }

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
    // This avoids tree(), which the compiler does not inline until CollisionTree is loaded.
    Index index = this.index;
    return index != null && index.treeHasHash(hash);
  }

  final int findInTree(K key, int hash) {
    CollisionTree tree = tree();
    IntPredicate holdsKey =
        row -> {
          UnlockedRead.beforeReadingRow();
          return matches(row, key);
        };
    return tree == null ? ABSENT : tree.find(fingerprint(key, hash), holdsKey).orElse(ABSENT);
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

  /** As {@link #insertionPointFor}, together with the hash. */
  public final Placement placementFor(K key, int hash) {
    return new Placement(hash, insertionPointFor(key, hash));
  }

  final @Nullable InsertionPoint insertionPointIfOrdered(Fingerprint fingerprint, int hash) {
    if (!fingerprint.ordersKeys() && !belongsInTree(hash, Index.UNORDERED_THRESHOLD)) {
      return null;
    }
    CollisionTree tree = tree();
    return (tree == null ? new CollisionTree() : tree).insertionPointFor(fingerprint, end + 1);
  }

  /** Makes room for one more row, and returns it. The caller fills its cells, and then adds it. */
  protected final int prepareRow() {
    int row = vacantRow();
    if (hasRoomFor(row)) {
      return row;
    } else if (capacity() == 0 && promisedSize() == 0) {
      // Most tables never get further, so their first arrays skip the general steps.
      allocateRows(Capacity.FIRST_ROWS);
    } else {
      makeRoom();
    }
    return vacantRow();
  }

  final boolean hasRoomFor(int vacantRow) {
    Index index = this.index;
    return vacantRow != capacity() && (index == null || !index.isFull(size()));
  }

  /** Adds the row that {@link #prepareRow} gave to the index, and makes it the last. */
  final void addRow(int row, int hash, @Nullable InsertionPoint insertionPoint) {
    occupy(row, hash);
    VarHandle.releaseFence();
    enter(row, hash, insertionPoint);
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

  /** Enters a row in the index, or in the collision tree if it has an insertion point there. */
  final void enter(int row, int hash, @Nullable InsertionPoint insertionPoint) {
    Index index = this.index;
    if (index == null) {
      smallTags = Tags.add(smallTags, row, hash);
    } else if (insertionPoint == null) {
      index.add(hash, row, size());
    } else {
      index.setTree(insertionPoint.insert(row));
      index.markTreeRow(hash);
    }
  }

  // Removing

  /** Removes a row, and renumbers no other. Calls no user code. */
  public void removeRow(int row) {
    withdraw(row);
    vacate(row);
  }

  /** Removes all rows and keeps the capacity. */
  public void clear() {
    Index index = this.index;
    if (index == null) {
      smallTags = promisedSize();
    } else if (index.isSparse(size())) {
      // Wiping the index would cost what the table once held.
      while (!isEmpty()) {
        removeRow(lastRow());
      }
    } else {
      index.clearBuckets();
      index.finishRebuild();
      index.setTree(null);
    }
    vacateAll();
  }

  /** Takes a row out of the index or the collision tree, so that searches miss it. */
  final void withdraw(int row) {
    Index index = this.index;
    if (index == null) {
      smallTags = Tags.remove(smallTags, row);
    } else if (!index.removeFromTree(row)) {
      index.remove(hashes[row], row);
    }
  }

  // Capacity

  /** Makes room for one more row in a table whose rows or index are full. */
  void makeRoom() {
    if (shouldReuseHoles()) {
      link();
    }
    growIfFull();
  }

  /** Returns whether the rows are full, and should be linked instead of grown. */
  final boolean shouldReuseHoles() {
    return !isLinked()
        && end == capacity()
        && size() < end
        && (size() < promisedSize() || Capacity.isWorthReusing(end - size(), end, width()));
  }

  /** As {@link #makeRoom}, but reuses no hole. */
  void growIfFull() {
    int capacity = capacity();
    int promised = promisedSize();
    if (capacity == 0 && promised > 0) {
      resize(promised, promised);
      promise(promised);
      return;
    }
    int rows = vacantRow() == capacity ? grownCapacity() : capacity;
    if (capacity < promised && promised <= rows + 1) {
      // Only a cache is promised more than it has room for.
      resize(promised, Capacity.indexedForCache(promised));
    } else {
      resize(rows, size() + 1);
    }
    rebuildIndexIfNeeded();
  }

  /** Returns the capacity that follows this one when all rows are in use. */
  int grownCapacity() {
    return Capacity.growWithHoles(end, end - size(), width());
  }

  /** Makes room for this many rows in all; in an unused table, when the first one comes. */
  public final void ensureCapacity(int rows) {
    Capacity.check(rows, width());
    int capacity = capacity();
    if (capacity == 0) {
      promise(rows);
      return;
    }
    // Holes count as room, because a table reuses them until it holds the promised size.
    boolean fits = rows <= capacity;
    // At least the usual step, so that asking for one more each time is not quadratic.
    resize(fits ? capacity : Math.max(rows, Capacity.grow(capacity, width())), rows);
    promise(rows);
  }

  /** Makes growth stop at the size of a cache, and one more row for a key that comes. */
  final void expectCache(int maximumSize) {
    if (index != null && maximumSize < Capacity.maxRows(width())) {
      promise(maximumSize + 1);
    }
  }

  private boolean hasTags() {
    return index == null && capacity() > 0;
  }

  private int promisedSize() {
    return hasTags() ? 0 : (int) smallTags;
  }

  /** A table with tags reuses any hole, and so needs no promise. */
  private void promise(int rows) {
    if (!hasTags()) {
      smallTags = Math.max(smallTags, rows);
    }
  }

  /** Prepares for a bulk call. The count is only a hint, so no count is an error. */
  public void expect(int rows) {
    if (rows > capacity() && rows <= Capacity.maxRows(width())) {
      ensureCapacity(rows);
    }
  }

  /** Gives back all spare room, and makes the rows dense. */
  public void trimToSize() {
    smallTags = hasTags() ? smallTags : 0;
    if (capacity() > size() || isLinked()) {
      int[] rows = rowNumbers();
      Table<K> trimmed = emptyCopy();
      trimmed.copyRowsFrom(this, rows);
      trimmed.inheritIds(this, rows);
      adopt(trimmed);
    }
  }

  final void resize(int rowCapacity, int size) {
    Index larger = null;
    if (index == null && rowCapacity > Tags.MAX_ROWS) {
      larger = new Index(Math.max(size, size()), rowCapacity, null);
    } else if (index != null && !index.fits(size, rowCapacity)) {
      larger = index.resized(Math.max(size, size()), rowCapacity);
    }
    boolean hadTags = hasTags();
    if (rowCapacity > capacity()) {
      growRows(rowCapacity);
    }
    if (larger != null) {
      fillAndUse(larger);
    }
    if (hasTags() != hadTags) {
      smallTags = 0;
    }
  }

  // Rebuilding the index

  /** Rebuilds the index if its searches have become slow. */
  final void rebuildIndexIfNeeded() {
    if (index != null && index.needsRebuild()) {
      rebuildIndex();
    }
  }

  final void rebuildIndex() {
    if (index != null) {
      index.clearBuckets();
      fillAndUse(index);
      return;
    }
    smallTags = 0;
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
      enter(row, hashes[row], null);
    }
  }

  /** Enters every row in an empty index, and makes that the table's. */
  private void fillAndUse(Index empty) {
    while (!tryToFill(empty)) {
      empty.clearBuckets();
    }
    empty.finishRebuild();
    VarHandle.releaseFence();
    index = empty;
  }

  /** Gives up as soon as the index wants another multiplier, since going on could be quadratic. */
  private boolean tryToFill(Index empty) {
    CollisionTree tree = empty.tree();
    int[] hashes = this.hashes;
    boolean allPresent = size() == end;
    int count = 0;
    // Jumping over the holes keeps the cost that of the rows, however large the table once was.
    for (int row = allPresent ? 0 : firstRow(); count < size() && !empty.needsRebuild(); count++) {
      if (tree != null && tree.holds(row)) {
        empty.markTreeRow(hashes[row]);
      } else {
        empty.add(hashes[row], row, count);
      }
      row = allPresent ? row + 1 : rowAfter(row);
    }
    return !empty.needsRebuild();
  }

  // Copying

  /**
   * Fills this unused table with all rows of another of the same kind. They keep their hashes, so
   * no user code is called, and get no spare room.
   */
  public final void copyRowsFrom(Table<K> source) {
    Index sourceIndex = source.index;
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
      fillAndUse(new Index(size(), size(), sourceIndex));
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
    Index empty = new Index(size(), size(), source.index);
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
    Index index = this.index;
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
