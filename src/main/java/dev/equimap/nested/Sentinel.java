package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;

import dev.equimap.table.key.SharedBoxes;
import org.jspecify.annotations.Nullable;

/** The dummy parent of a tree's root. It lets the root be replaced and removed like any node. */
final class Sentinel extends SingleChildNode {
  private int version;

  /** Null while the tree is small. */
  @Nullable SharedBoxes sharedBoxes;

  Sentinel() {
    super(null, 0, NONE, 0);
  }

  /**
   * Returns the version of the whole tree. It rises by one or more with each value, so it is above
   * the id of every row, and a new node starts its ids here.
   */
  @Override
  public int version() {
    return version;
  }

  @Override
  public void addToCount(int change) {
    super.addToCount(change);
    version += Math.max(1, change);
  }

  @Override
  public void removeRow(int row) {
    super.removeRow(row);
    id++;
    sharedBoxes = null;
  }
}
