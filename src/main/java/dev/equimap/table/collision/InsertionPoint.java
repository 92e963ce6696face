package dev.equimap.table.collision;

import dev.equimap.table.rows.RowTree.Node;
import org.jspecify.annotations.Nullable;

/**
 * The position in a {@link CollisionTree} at which a key belongs. Finding it runs user code and may
 * fail, but changes nothing. Inserting there cannot fail. It is valid until the tree changes.
 */
public final class InsertionPoint {
  private final CollisionTree tree;
  private final Node<Fingerprint> node;
  private final @Nullable Node<Fingerprint> successor;

  InsertionPoint(
      CollisionTree tree, Fingerprint fingerprint, @Nullable Node<Fingerprint> successor) {
    this.tree = tree;
    this.node = new Node<>(0, fingerprint);
    this.successor = successor;
  }

  /** Inserts a row here, and returns the tree. If the row was in the tree already, it moves. */
  public CollisionTree insert(int row) {
    tree.link(row, node, successor);
    return tree;
  }
}
