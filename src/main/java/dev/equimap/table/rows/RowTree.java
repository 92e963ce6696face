package dev.equimap.table.rows;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A weight-balanced search tree of row numbers. Unlike a TreeMap, it separates finding a place from
 * linking a node there, and removes a node without comparing it. So no user code runs while the
 * tree changes, and a key that was mutated can still leave. It also finds a node by rank.
 *
 * @param <T> what a node carries beside its row
 */
public final class RowTree<T> {
  /**
   * A subtree may weigh this many times its sibling. With the next constant, (3, 2) is the only
   * pair of integers that keeps such a tree balanced.
   */
  private static final int MAX_IMBALANCE = 3;

  private static final int SINGLE_ROTATION_LIMIT = 2;

  /** Beyond the 70 levels of the largest tree: only a cycle from a data race gets here. */
  private static final int MAX_DEPTH = 100;

  /** A row in the tree. */
  public static final class Node<T> {
    /** The row. Renumbering rows must keep the order that the tree's user relies on. */
    public int row;

    /** What the tree's user keeps with the row. */
    public T payload;

    private @Nullable Node<T> parent;
    private @Nullable Node<T> left;
    private @Nullable Node<T> right;
    private int size = 1;

    /** Makes a node that is in no tree yet. */
    public Node(int row, T payload) {
      this.row = row;
      this.payload = payload;
    }

    /** Returns the subtree before this node, or null. */
    public @Nullable Node<T> left() {
      return left;
    }

    /** Returns the subtree after this node, or null. */
    public @Nullable Node<T> right() {
      return right;
    }

    /** Returns the following node, or null. */
    public @Nullable Node<T> next() {
      // Each link is read once, because a reader without a lock may be walking the tree.
      Node<T> below = right;
      if (below != null) {
        return leftmost(below);
      }
      Node<T> node = this;
      Node<T> above = parent;
      for (int depth = 0; above != null && above.right == node; depth = deeper(depth)) {
        node = above;
        above = node.parent;
      }
      return above;
    }

    /** Returns the preceding node, or null. */
    public @Nullable Node<T> previous() {
      if (left != null) {
        return rightmost(left);
      }
      Node<T> node = this;
      for (int depth = 0; node.parent != null && node.parent.left == node; depth = deeper(depth)) {
        node = node.parent;
      }
      return node.parent;
    }

    /** Returns the number of nodes before this one. */
    public int rank() {
      int rank = size(left);
      Node<T> node = this;
      for (int depth = 0; node.parent != null; depth = deeper(depth)) {
        rank += node.parent.right == node ? size(node.parent.left) + 1 : 0;
        node = node.parent;
      }
      return rank;
    }
  }

  private @Nullable Node<T> root;

  /** Makes an empty tree. */
  public RowTree() {}

  /** Returns the number of nodes. */
  public int size() {
    return size(root);
  }

  private static int size(@Nullable Node<?> node) {
    return node == null ? 0 : node.size;
  }

  /** Returns the node at which a search starts, or null. */
  public @Nullable Node<T> root() {
    return root;
  }

  /** Forgets all nodes. */
  public void clear() {
    root = null;
  }

  /** Returns the first node, or null. */
  public @Nullable Node<T> first() {
    return root == null ? null : leftmost(root);
  }

  /** Returns the node with this rank. */
  public Node<T> get(int rank) {
    Node<T> node = root;
    for (int depth = 0; node != null; depth = deeper(depth)) {
      int before = size(node.left);
      if (rank == before) {
        return node;
      }
      node = rank < before ? node.left : node.right;
      rank -= rank < before ? 0 : before + 1;
    }
    throw Corruption.exception();
  }

  /**
   * Returns the first node for which {@code order} is 0 or more, or null. The function must not
   * decrease from one node to the next.
   */
  public @Nullable Node<T> ceiling(ToIntFunction<Node<T>> order) {
    Node<T> found = null;
    Node<T> node = root;
    for (int depth = 0; node != null; depth = deeper(depth)) {
      if (order.applyAsInt(node) >= 0) {
        found = node;
        node = node.left;
      } else {
        node = node.right;
      }
    }
    return found;
  }

  /** Links a node that is in no tree before another, or last if that is null. */
  public void addBefore(@Nullable Node<T> successor, Node<T> node) {
    node.parent = null;
    node.left = null;
    node.right = null;
    node.size = 1;
    Node<T> subtree = successor == null ? root : successor.left;
    if (subtree != null) {
      setRight(rightmost(subtree), node);
    } else if (successor != null) {
      setLeft(successor, node);
    } else {
      root = node;
    }
    rebalanceUpFrom(node.parent);
  }

  /** Unlinks a node. */
  public void remove(Node<T> node) {
    if (node.left == null || node.right == null) {
      replace(node, node.left == null ? node.right : node.left);
      rebalanceUpFrom(node.parent);
      return;
    }
    Node<T> successor = leftmost(node.right);
    Node<T> lowestChanged = successor.parent == node ? successor : successor.parent;
    replace(successor, successor.right);
    setLeft(successor, node.left);
    setRight(successor, node.right);
    replace(node, successor);
    rebalanceUpFrom(lowestChanged);
  }

  private void rebalanceUpFrom(@Nullable Node<T> lowest) {
    Node<T> node = lowest;
    for (int depth = 0; node != null; depth = deeper(depth)) {
      Node<T> parent = node.parent;
      recount(node);
      if (node.right != null && weight(node.right) > MAX_IMBALANCE * weight(node.left)) {
        lift(node, node.right, node.right.left, node.right.right);
      } else if (node.left != null && weight(node.left) > MAX_IMBALANCE * weight(node.right)) {
        lift(node, node.left, node.left.right, node.left.left);
      }
      node = parent;
    }
  }

  private void lift(Node<T> top, Node<T> heavy, @Nullable Node<T> inner, @Nullable Node<T> outer) {
    if (inner != null && weight(inner) >= SINGLE_ROTATION_LIMIT * weight(outer)) {
      rotate(heavy, inner);
      rotate(top, inner);
    } else {
      rotate(top, heavy);
    }
  }

  private void rotate(Node<T> parent, Node<T> child) {
    replace(parent, child);
    if (parent.left == child) {
      setLeft(parent, child.right);
      setRight(child, parent);
    } else {
      setRight(parent, child.left);
      setLeft(child, parent);
    }
    recount(parent);
    recount(child);
  }

  private void replace(Node<T> node, @Nullable Node<T> replacement) {
    Node<T> parent = node.parent;
    if (parent == null) {
      root = replacement;
      if (replacement != null) {
        replacement.parent = null;
      }
    } else if (parent.left == node) {
      setLeft(parent, replacement);
    } else {
      setRight(parent, replacement);
    }
  }

  private static <T> void setLeft(Node<T> parent, @Nullable Node<T> child) {
    parent.left = child;
    if (child != null) {
      child.parent = parent;
    }
  }

  private static <T> void setRight(Node<T> parent, @Nullable Node<T> child) {
    parent.right = child;
    if (child != null) {
      child.parent = parent;
    }
  }

  private static <T> Node<T> leftmost(Node<T> subtree) {
    Node<T> node = subtree;
    Node<T> below = node.left;
    for (int depth = 0; below != null; depth = deeper(depth)) {
      node = below;
      below = node.left;
    }
    return node;
  }

  private static <T> Node<T> rightmost(Node<T> subtree) {
    Node<T> node = subtree;
    for (int depth = 0; node.right != null; depth = deeper(depth)) {
      node = node.right;
    }
    return node;
  }

  private static void recount(Node<?> node) {
    node.size = size(node.left) + 1 + size(node.right);
  }

  private static long weight(@Nullable Node<?> node) {
    return size(node) + 1L;
  }

  /** Counts a step of a search, and ends one that a data race has led into a cycle. */
  public static int deeper(int depth) {
    if (depth == MAX_DEPTH) {
      throw Corruption.exception();
    }
    return depth + 1;
  }
}
