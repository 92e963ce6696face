package dev.equimap.table.core;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.Capacity;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows can be exchanged or given other keys, and whose owner decides when it is
 * compacted. KeyedCollection needs that to keep several tables in step, row for row.
 */
public final class EditableTable<K extends @Nullable Object, V extends @Nullable Object>
    extends CompactingTable<K, V> {
  /**
   * The last id that a row got with a new key. These ids count down, because taking the next
   * ordinary one would fail open iterators.
   */
  private int lastReplacementId;

  private final boolean mayOrderByCompareTo;

  /** Makes an empty table of keys and values. */
  public EditableTable(Equivalence<?> equivalence) {
    this(equivalence, Keys.isNatural(equivalence));
  }

  /** Makes one whose owner says whether the collision tree may trust the keys' own order. */
  public EditableTable(Equivalence<?> equivalence, boolean mayOrderByCompareTo) {
    super(equivalence);
    this.mayOrderByCompareTo = mayOrderByCompareTo;
  }

  @Override
  boolean mayOrderByCompareTo() {
    return mayOrderByCompareTo;
  }

  /** Returns the row that the next key takes. */
  public int nextRow() {
    return end;
  }

  /** Makes room for one more row, and renumbers none. */
  public void makeRoomForOne() {
    if (!hasRoomFor(end)) {
      growIfFull();
    }
  }

  /** Adds an absent key, with what {@link #fingerprintIfColliding} gave for it. */
  public int addFingerprinted(K key, int hash, @Nullable Fingerprint fingerprint, V value) {
    return add(key, hash, insertionPointFrom(fingerprint, hash), value);
  }

  /**
   * Returns whether the next row should get its room from {@link #compact}. A change that may still
   * be undone prefers growth, because compaction fails open iterators.
   */
  public boolean needsCompaction(boolean mayBeUndone) {
    return needsCompaction() && (!mayBeUndone || capacity() == Capacity.maxRows(width()));
  }

  /** Allocates what {@link #renewId} and {@link #takeId} need. */
  public void prepareToChangeIds() {
    storeIds();
  }

  /** Makes a row a new mapping, which detaches the entries of the old one. */
  public void renewId(int row) {
    setId(row, --lastReplacementId);
  }

  /** Makes a row the mapping that another row was, whose key it is about to take. */
  public void takeId(int row, int id) {
    setId(row, id);
  }

  /** Makes open iterators fail, after the rows have been put in another order. */
  public void failIterators() {
    changeModCount();
  }

  /** Takes back the addition of the last row, so that iterators from before it can go on. */
  public void undoAdd() {
    withdraw(end - 1);
    undoOccupy();
    rebuildIndexIfNeeded();
  }

  /**
   * As {@link #find}, but passes over one row, which may be ABSENT, unless that is in the collision
   * tree.
   */
  public int findOther(K key, int hash, int row) {
    return row == ABSENT ? find(key, hash) : search(key, hash, row);
  }

  /**
   * Returns whether a row's key has been changed to one with another hash, or to that of another
   * row.
   */
  public boolean isKeyMutated(int row) {
    K key = keyAt(row);
    int hash = hash(key);
    return hash != hashAt(row) || (!isInTree(row) && findOther(key, hash, row) != ABSENT);
  }

  /**
   * Takes a row out of the collision tree until the result is run. Nothing may change meanwhile.
   * Returns null if the row is not in the tree.
   */
  public @Nullable Runnable hideFromTree(int row) {
    return isInTree(row) ? requireNonNull(tree()).hide(row) : null;
  }

  /** Allocates what {@link #reorder} and {@link #failIterators} need. */
  public void prepareToReorder() {
    storeIds();
    CollisionTree tree = tree();
    if (tree != null) {
      tree.ensureRows(end);
    }
  }

  /**
   * Exchanges each of some rows in turn with its partner, which is one of them too. Calls no user
   * code.
   */
  public void reorder(int[] rows, int[] partners) {
    for (int row : rows) {
      if (!isInTree(row)) {
        withdraw(row);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      swapContents(rows[i], partners[i]);
    }
    for (int row : rows) {
      // Once the index wants a rebuild, going on could be quadratic.
      if (!isInTree(row) && (index == null || !index.needsRebuild())) {
        enter(row, hashes[row], null);
      }
    }
    rebuildIndexIfNeeded();
  }

  private void swapContents(int first, int second) {
    for (int column = 0; column < width(); column++) {
      Object cell = cellAt(first, column);
      cells[first * width() + column] = cellAt(second, column);
      cells[second * width() + column] = cell;
    }
    int hash = hashes[first];
    hashes[first] = hashes[second];
    hashes[second] = hash;
    int id = idAt(first);
    setId(first, idAt(second));
    setId(second, id);
    CollisionTree tree = tree();
    if (tree != null) {
      tree.swapRows(first, second);
    }
  }
}
