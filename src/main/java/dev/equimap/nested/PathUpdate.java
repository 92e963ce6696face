package dev.equimap.nested;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.Place;
import org.jspecify.annotations.Nullable;

/**
 * One write to a path, which is hashed and searched once. Missing nodes are built apart from the
 * tree and attached last, so a call that fails or stores nothing leaves none behind.
 */
final class PathUpdate<V extends @Nullable Object> extends Place<V> {
  private final Subtree subtree;
  private final @Nullable Object[] parts;
  private final int length;
  private final int expectedVersion;

  /** Leads as far along the path as it exists. */
  final NodePath nodePath;

  /** The hash of each part. */
  private final int[] hashes;

  PathUpdate(Subtree subtree, @Nullable Object[] parts) {
    this.subtree = subtree;
    this.parts = parts;
    length = subtree.prefix.length() + parts.length;
    hashes = new int[length];
    for (int depth = 0; depth < length; depth++) {
      hashes[depth] = Keys.hash(subtree.equivalenceAt(depth), partAt(depth));
    }
    expectedVersion = subtree.sentinel.version();
    nodePath = new NodePath(subtree.sentinel, length);
    while (nodePath.length() < length && nodePath.slot() instanceof Node node) {
      int row = rowIn(node, nodePath.length());
      if (row == ABSENT) {
        break;
      }
      nodePath.push(node, row);
    }
  }

  private @Nullable Object partAt(int depth) {
    return subtree.partAt(depth, parts);
  }

  private @Nullable Object partToStore(int depth) {
    return subtree.toStore(depth, partAt(depth), subtree.sentinel.count());
  }

  private int rowIn(Node node, int depth) {
    if (node instanceof Branch branch) {
      return branch.find(partAt(depth), hashes[depth]);
    }
    boolean found = ((SingleChildNode) node).holds(partAt(depth), subtree.equivalenceAt(depth));
    return found ? SingleChildNode.ROW : ABSENT;
  }

  @Override
  public boolean isPresent() {
    return nodePath.length() == length && Slots.hasValue(nodePath.slot());
  }

  @Override
  public @Nullable V value() {
    return nodePath.length() == length ? Slots.<@Nullable V>valueOr(nodePath.slot(), null) : null;
  }

  @Override
  protected void store(V value) {
    if (isPresent()) {
      Slots.replaceValue(nodePath.parent(), nodePath.row(), value);
    } else {
      add(value);
    }
  }

  @Override
  protected void remove() {
    nodePath.removeValue();
  }

  @Override
  protected void afterFunction() {
    if (subtree.sentinel.version() != expectedVersion) {
      throw FailFast.afterFunction();
    }
  }

  private void add(V value) {
    checkState(
        subtree.sentinel.count() < Integer.MAX_VALUE,
        "the collection is full: it holds at most %s values",
        Integer.MAX_VALUE);
    int depth = nodePath.length();
    if (Slots.isNone(nodePath.slot())) {
      nodePath.setSlot(chainFrom(depth, value));
    } else {
      Branch branch =
          Branch.from(nodePath.slot(), subtree.equivalenceAt(depth), subtree.sentinel.version());
      if (depth == length) {
        branch.ownValue = value;
      } else {
        branch.add(partToStore(depth), hashes[depth], chainFrom(depth + 1, value));
      }
      branch.addToCount(1);
      nodePath.setSlot(branch);
    }
    nodePath.addToCounts(1);
  }

  /** Returns a slot in which the parts from this depth on lead to the value. */
  private @Nullable Object chainFrom(int start, V value) {
    Object slot = value;
    for (int depth = length - 1; depth >= start; depth--) {
      slot =
          new SingleChildNode(partToStore(depth), hashes[depth], slot, subtree.sentinel.version());
    }
    return slot;
  }
}
