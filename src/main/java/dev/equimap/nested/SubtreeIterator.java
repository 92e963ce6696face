package dev.equimap.nested;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.nested.Slots.NONE;
import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.FailFastIterator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Iterates over all values of a subtree, each node's own first. It fails fast if those change, and
 * lets the rest of the tree change freely.
 */
final class SubtreeIterator<T extends @Nullable Object> implements FailFastIterator<T> {
  private final Subtree subtree;
  private final Function<NodePath, T> reader;
  private final NodePath nodePath;

  /**
   * The next row in each node on the path. It is found in advance, because the current row may be
   * removed.
   */
  private final Deque<Integer> nextRows = new ArrayDeque<>();

  /** The root of the subtree, or null if that is a bare value or does not exist. */
  private final @Nullable Node top;

  /** The versions of that node and of the whole tree when this iterator last checked them. */
  private int topVersion;

  private int treeVersion;

  /** Identifies the value of a subtree that is a bare value. */
  private final long bareValueId;

  private int remaining;
  private int shared;
  private boolean started;
  private boolean mayDescend = true;
  private boolean mayRemove;

  SubtreeIterator(Subtree subtree, Function<NodePath, T> reader) {
    this.subtree = subtree;
    this.reader = reader;
    nodePath = subtree.follow();
    Object slot = nodePath.length() == subtree.prefix.length() ? nodePath.slot() : NONE;
    top = slot instanceof Node node ? node : null;
    remaining = Slots.count(slot);
    bareValueId = nodePath.mappingId();
    acceptChanges();
  }

  /** Returns how many parts the current path, from the root, shares with the one before it. */
  int sharedLength() {
    return shared;
  }

  @Override
  public boolean hasNext() {
    return remaining > 0;
  }

  @Override
  public T next() {
    if (remaining == 0) {
      throw new NoSuchElementException();
    }
    checkUnchanged();
    shared = nodePath.length();
    if (started) {
      step();
    }
    while (!Slots.hasValue(nodePath.slot())) {
      step();
    }
    started = true;
    mayRemove = true;
    remaining--;
    return reader.apply(nodePath);
  }

  private void step() {
    if (mayDescend && nodePath.slot() instanceof Node node && node.size() > 0) {
      enter(node, node.firstRow());
    } else {
      int row = ABSENT;
      Node node = nodePath.parent();
      while (row == ABSENT) {
        row = nextRows.pop();
        node = nodePath.parent();
        nodePath.pop();
      }
      shared = Math.min(shared, nodePath.length());
      enter(node, row);
    }
    mayDescend = true;
  }

  private void enter(Node node, int row) {
    nodePath.push(node, row);
    nextRows.push(node.rowAfter(row));
  }

  @Override
  public void remove() {
    checkState(mayRemove, "remove() must follow next()");
    checkUnchanged();
    mayDescend = nodePath.removeValue();
    mayRemove = false;
    acceptChanges();
  }

  private void acceptChanges() {
    treeVersion = subtree.sentinel.version();
    topVersion = top == null ? 0 : top.version();
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void checkUnchanged() {
    if (treeVersion == subtree.sentinel.version()) {
      return;
    }
    // A change elsewhere may have replaced or renumbered the nodes above the subtree.
    NodePath start = subtree.find();
    if (start == null
        || (top == null && start.mappingId() != bareValueId)
        || (start.slot() instanceof Node node ? node : null) != top
        || (top != null && top.version() != topVersion)) {
      throw FailFast.inLoop();
    }
    nodePath.restartWith(start);
    acceptChanges();
  }
}
