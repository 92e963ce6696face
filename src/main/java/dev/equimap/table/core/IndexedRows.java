package dev.equimap.table.core;

import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.index.Cursor;
import dev.equimap.table.index.HashIndex;
import dev.equimap.table.index.Tags;
import dev.equimap.table.rows.Capacity;
import java.lang.invoke.VarHandle;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Rows that can be found by hash. It owns the index and the growth, and knows nothing of keys. */
public abstract class IndexedRows extends Rows {
  /** Null while there is room for at most eight rows. */
  @Nullable HashIndex index;

  /**
   * In a table without an index: one byte of each row's hash, all searched at once (see {@link
   * Tags}). A table with an index or without arrays needs no tags, and keeps here the size that
   * {@link #ensureCapacity} reserved, because a field for that would enlarge every map.
   */
  long smallTags;

  IndexedRows(int width) {
    super(width);
  }

  // Searching

  /**
   * Returns the first row whose tag suits a hash, which nearly always is the row that is sought. If
   * there is none, returns ABSENT, or {@link HashIndex#UNSURE} if the collision tree may have the
   * key.
   */
  final int firstMatch(int hash) {
    HashIndex index = this.index;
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
    HashIndex index = this.index;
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

  // The collision tree

  final @Nullable CollisionTree tree() {
    HashIndex index = this.index;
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
    HashIndex index = this.index;
    return index != null && index.treeHasHash(hash);
  }

  /**
   * Returns whether the index holds so many rows with this hash that the next may go to the tree.
   */
  final boolean belongsInTree(int hash) {
    return belongsInTree(hash, HashIndex.TREEIFY_THRESHOLD);
  }

  private boolean belongsInTree(int hash, int threshold) {
    HashIndex index = this.index;
    return index != null && index.belongsInTree(hash, threshold, hashes);
  }

  /** Returns whether any row is in the collision tree. */
  final boolean usesTree() {
    CollisionTree tree = tree();
    return tree != null && !tree.isEmpty();
  }

  /**
   * Returns the row that passes a test, among those of the tree that could hold a key, or ABSENT.
   */
  final int searchTree(Fingerprint key, IntPredicate holdsKey) {
    CollisionTree tree = tree();
    return tree == null ? ABSENT : tree.find(key, holdsKey).orElse(ABSENT);
  }

  /** Returns where a key goes in the tree, or null if the index serves it better. */
  final @Nullable InsertionPoint insertionPointIfOrdered(Fingerprint fingerprint, int hash) {
    if (!fingerprint.ordersKeys() && !belongsInTree(hash, HashIndex.UNORDERED_THRESHOLD)) {
      return null;
    }
    CollisionTree tree = tree();
    return (tree == null ? new CollisionTree() : tree).insertionPointFor(fingerprint, end + 1);
  }

  // Adding and removing

  /** Makes room for one more row, and returns it. The caller fills its cells, and then adds it. */
  protected final int prepareRow() {
    int row = vacantRow();
    if (hasRoomFor(row)) {
      return row;
    } else if (capacity() == 0 && reservedSize() == 0) {
      // Most tables never get further, so their first arrays skip the general steps.
      allocateRows(Capacity.FIRST_ROWS);
    } else {
      makeRoom();
    }
    return vacantRow();
  }

  final boolean hasRoomFor(int vacantRow) {
    HashIndex index = this.index;
    return vacantRow != capacity() && (index == null || !index.isFull(size()));
  }

  /** Adds the row that {@link #prepareRow} gave to the index, and makes it the last. */
  final void addRow(int row, int hash, @Nullable InsertionPoint insertionPoint) {
    occupy(row, hash);
    VarHandle.releaseFence();
    enter(row, hash, insertionPoint);
  }

  /** Enters a row in the index, or in the collision tree if it has an insertion point there. */
  final void enter(int row, int hash, @Nullable InsertionPoint insertionPoint) {
    HashIndex index = this.index;
    if (index == null) {
      smallTags = Tags.add(smallTags, row, hash);
    } else if (insertionPoint == null) {
      index.add(hash, row, size());
    } else {
      index.setTree(insertionPoint.insert(row));
      index.markTreeRow(hash);
    }
  }

  /** Removes a row, and renumbers no other. Calls no user code. */
  public void removeRow(int row) {
    withdraw(row);
    vacate(row);
  }

  /** Removes all rows and keeps the capacity. */
  public void clear() {
    HashIndex index = this.index;
    if (index == null) {
      smallTags = reservedSize();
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
    HashIndex index = this.index;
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
        && (size() < reservedSize() || Capacity.isWorthReusing(end - size(), end, width()));
  }

  /** As {@link #makeRoom}, but reuses no hole. */
  void growIfFull() {
    int capacity = capacity();
    int reserved = reservedSize();
    if (capacity == 0 && reserved > 0) {
      resize(reserved, reserved);
      reserve(reserved);
      return;
    }
    int rows = vacantRow() == capacity ? grownCapacity() : capacity;
    if (capacity < reserved && reserved <= rows + 1) {
      // Only a cache has reserved more rows than it has.
      resize(reserved, Capacity.indexedForCache(reserved));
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
      reserve(rows);
      return;
    }
    // Holes count as room, because a table reuses them until it holds the reserved size.
    boolean fits = rows <= capacity;
    // At least the usual step, so that asking for one more each time is not quadratic.
    resize(fits ? capacity : Math.max(rows, Capacity.grow(capacity, width())), rows);
    reserve(rows);
  }

  /** Makes growth stop at the size of a cache, and one more row for a key that comes. */
  final void expectCache(int maximumSize) {
    if (index != null && maximumSize < Capacity.maxRows(width())) {
      reserve(maximumSize + 1);
    }
  }

  private boolean hasTags() {
    return index == null && capacity() > 0;
  }

  private int reservedSize() {
    return hasTags() ? 0 : (int) smallTags;
  }

  /** A table with tags reuses any hole, and so needs no reservation. */
  private void reserve(int rows) {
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

  final void resize(int rowCapacity, int size) {
    HashIndex larger = null;
    if (index == null && rowCapacity > Tags.MAX_ROWS) {
      larger = new HashIndex(Math.max(size, size()), rowCapacity, null);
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

  /** Forgets the size that {@link #ensureCapacity} reserved. */
  final void dropReservation() {
    smallTags = hasTags() ? smallTags : 0;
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
  final void fillAndUse(HashIndex empty) {
    while (!tryToFill(empty)) {
      empty.clearBuckets();
    }
    empty.finishRebuild();
    VarHandle.releaseFence();
    index = empty;
  }

  /** Gives up as soon as the index wants another multiplier, since going on could be quadratic. */
  final boolean tryToFill(HashIndex empty) {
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
}
