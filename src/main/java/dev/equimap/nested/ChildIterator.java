package dev.equimap.nested;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.FailFastIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Iterates over the parts that lead on from a subtree's root. In a map of maps, a loop over the
 * outer keys may empty and refill the inner maps. Here an emptied branch disappears, so this
 * iterator skips one that did, and accepts the return of the one that it is at. It fails fast if
 * any other key is added, or if one is removed as a key.
 *
 * <p>It keeps its position as a row id, because writes may compact or replace the node.
 */
final class ChildIterator<K extends @Nullable Object> implements FailFastIterator<K> {
  private final Subtree subtree;

  // The state of the tree when this iterator last looked.
  private @Nullable Node node;
  private int treeVersion;
  private int keyRemovals;

  /** The id after those of the children that were there at the start. */
  private final int endId;

  /** The id after those of the children that this iterator knows of. */
  private int knownId;

  private int nextRow = ABSENT;
  private int nextId;
  private @Nullable Object current = Slots.NONE;
  private int currentRow;
  private int currentId;
  private boolean changed;

  ChildIterator(Subtree subtree) {
    this.subtree = subtree;
    Node root = root();
    endId = root == null ? 0 : root.nextId();
    knownId = endId;
    acceptChanges(root);
    if (root != null) {
      moveTo(root, root.firstRow());
    }
  }

  @Override
  public boolean hasNext() {
    catchUp();
    return nextRow != ABSENT;
  }

  @Override
  public K next() {
    boolean hadNext = nextRow != ABSENT;
    checkUnchanged();
    if (node == null || nextRow == ABSENT) {
      throw hadNext ? FailFast.inLoop() : new NoSuchElementException();
    }
    current = node.keyAt(nextRow);
    currentRow = nextRow;
    currentId = nextId;
    moveTo(node, node.rowAfter(nextRow));
    return Keys.cast(current);
  }

  @Override
  public void remove() {
    checkState(!Slots.isNone(current), "remove() must follow next()");
    checkUnchanged();
    int row = node == null ? ABSENT : node.ceilingRow(currentId, currentRow);
    if (node != null && row != ABSENT && node.idAt(row) == currentId) {
      // The child is removed by its row, so that a mutated part can be removed too.
      NodePath nodePath = subtree.follow();
      nodePath.push(node, row);
      nodePath.removeKey();
    } else {
      subtree.removeKey(current);
    }
    current = Slots.NONE;
    acceptChanges(root());
  }

  @Override
  public void checkUnchanged() {
    catchUp();
    if (changed) {
      throw FailFast.inLoop();
    }
  }

  private @Nullable Node root() {
    return subtree.slot() instanceof Node root ? root : null;
  }

  private void acceptChanges(@Nullable Node root) {
    node = root;
    treeVersion = subtree.sentinel.version();
    keyRemovals = root == null ? 0 : root.keyRemovals();
  }

  /** Finds the next row again after writes to the tree, or notes that this iterator must fail. */
  private void catchUp() {
    if (changed || treeVersion == subtree.sentinel.version()) {
      return;
    }
    Node root = root();
    changed = lostKeys(root) || (root != null && gainedKeys(root));
    if (changed) {
      return;
    }
    acceptChanges(root);
    if (root == null || nextRow == ABSENT) {
      nextRow = ABSENT;
    } else {
      moveTo(root, root.ceilingRow(nextId, nextRow));
    }
    knownId = root == null ? knownId : root.nextId();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean lostKeys(@Nullable Node root) {
    if (node == null) {
      return false;
    } else if (node.keyRemovals() != keyRemovals) {
      return true;
    }
    // A node that left the tree with its children was cleared, unless a branch took them over.
    return node != root
        && node.size() > 0
        && (root == null
            || root.size() == 0
            || root.idAt(root.firstRow()) != node.idAt(node.firstRow()));
  }

  private boolean gainedKeys(Node root) {
    Equivalence<Object> equivalence = subtree.equivalenceAt(subtree.prefix.length());
    for (int row = root.ceilingRow(knownId, 0); row != ABSENT; row = root.rowAfter(row)) {
      if (Slots.isNone(current) || !Keys.equivalent(equivalence, current, root.keyAt(row))) {
        return true;
      }
    }
    return false;
  }

  private void moveTo(Node root, int row) {
    // A child that was emptied and refilled has a new row, and has been visited already.
    boolean isNew =
        row != ABSENT && Integer.compareUnsigned(root.idAt(row) - endId, root.nextId() - endId) < 0;
    nextRow = isNew ? ABSENT : row;
    nextId = nextRow == ABSENT ? endId : root.idAt(row);
  }
}
