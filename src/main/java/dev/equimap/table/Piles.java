package dev.equimap.table;

import static dev.equimap.table.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.equimap.table.RowTree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The collision fallback: the rows whose hash is too common for the index, in a search tree ordered
 * by {@link Fingerprint}. Rows with one fingerprint can only be compared one by one.
 */
public final class Piles {
  private final RowTree<Fingerprint> tree = new RowTree<>();
  private final List<@Nullable Node<Fingerprint>> nodeOfRow = new ArrayList<>();

  /** Set by tests, to run whole suites in the fallback. */
  boolean takesEveryRow;

  Piles() {}

  /** A place in the tree that has been found and not yet taken. */
  public final class Spot {
    private final Node<Fingerprint> node;
    private final @Nullable Node<Fingerprint> successor;

    private Spot(Fingerprint fingerprint, @Nullable Node<Fingerprint> successor) {
      this.node = new Node<>(ABSENT, fingerprint);
      this.successor = successor;
    }

    /** Files a row here, in place of where it was piled before, and returns the piles. */
    Piles take(int row) {
      node.row = row;
      tree.addBefore(successor, node);
      Node<Fingerprint> replaced = nodeOfRow.set(row, node);
      if (replaced != null) {
        tree.remove(replaced);
      }
      return Piles.this;
    }
  }

  /** Finds the place for a row below {@code rowLimit}, and allocates all that taking it needs. */
  Spot spotFor(Fingerprint fingerprint, int rowLimit) {
    coverRows(rowLimit);
    return new Spot(fingerprint, firstAfter(fingerprint, Fingerprint::compareFully));
  }

  boolean holds(int row) {
    return nodeOf(row) != null;
  }

  boolean hasHash(int hash) {
    Node<Fingerprint> node = tree.ceiling(other -> Integer.compare(other.payload.hash, hash));
    return node != null && node.payload.hash == hash;
  }

  /** Returns the row that passes the test among those that could hold this key, or ABSENT. */
  int find(Fingerprint key, IntPredicate test) {
    int row = scan(firstFrom(key, Fingerprint::compareFully), key, Fingerprint::compareFully, test);
    if (row != ABSENT) {
      return row;
    }
    // Objects of different classes have no common order, yet they may be equal.
    Node<Fingerprint> from = firstFrom(key, Fingerprint::compareHashes);
    row = scan(from, key, (other, own) -> other.compareClasses(own) < 0 ? 0 : 1, test);
    if (row != ABSENT) {
      return row;
    }
    from = firstAfter(key, Fingerprint::compareClasses);
    return scan(from, key, Fingerprint::compareHashes, test);
  }

  /** Tests rows from a node on, for as long as they tie with the key. */
  private int scan(
      @Nullable Node<Fingerprint> from, Fingerprint key, Order order, IntPredicate test) {
    Node<Fingerprint> node = from;
    for (int left = tree.size(); left > 0 && node != null; left--, node = node.next()) {
      if (order.applyAsInt(node.payload, key) != 0) {
        break;
      }
      if (test.test(node.row)) {
        return node.row;
      }
    }
    return ABSENT;
  }

  boolean isEmpty() {
    return tree.size() == 0;
  }

  // Emptied piles stay with their table, because making them again would cost a step per row.
  void remove(int row) {
    Node<Fingerprint> node = nodeOfRow.set(row, null);
    if (node != null) {
      tree.remove(node);
    }
  }

  /** Lets go of the key of a row, if it is piled, for an equivalent one. Calls no user code. */
  void respell(int row, Fingerprint fingerprint) {
    Node<Fingerprint> node = nodeOf(row);
    if (node != null && node.payload.compareClasses(fingerprint) == 0) {
      node.payload = fingerprint;
    } else if (node != null) {
      // Only compareTo could place it among another class. Every search visits unordered rows.
      spotFor(fingerprint.withoutComparables(), row + 1).take(row);
    }
  }

  /** Renumbers the rows as they will be once their holes are closed. */
  void closeHoles(Rows rows) {
    int target = 0;
    for (int row = rows.firstRow(); row != ABSENT; row = rows.rowAfter(row), target++) {
      Node<Fingerprint> node = nodeOf(row);
      if (node != null) {
        nodeOfRow.set(row, null);
        setNode(target, node);
      }
    }
  }

  /** Unlinks a piled row until the result is run. */
  Runnable hide(int row) {
    Node<Fingerprint> node = requireNonNull(nodeOf(row));
    Node<Fingerprint> successor = node.next();
    Runnable reveal = () -> tree.addBefore(successor, node);
    tree.remove(node);
    return reveal;
  }

  /** Exchanges the numbers of two rows that are covered. */
  void swapRows(int first, int second) {
    Node<Fingerprint> node = nodeOf(first);
    setNode(first, nodeOf(second));
    setNode(second, node);
  }

  private void setNode(int row, @Nullable Node<Fingerprint> node) {
    nodeOfRow.set(row, node);
    if (node != null) {
      node.row = row;
    }
  }

  /** Returns the piles of a table made of the given rows, or null if it has none. */
  @Nullable Piles select(int[] rows) {
    Map<Integer, Integer> newRowOf = new HashMap<>();
    for (int newRow = 0; newRow < rows.length; newRow++) {
      if (holds(rows[newRow])) {
        newRowOf.put(rows[newRow], newRow);
      }
    }
    Piles selected = new Piles();
    selected.coverRows(rows.length);
    Node<Fingerprint> node = tree.first();
    for (int left = tree.size(); left > 0 && node != null; left--, node = node.next()) {
      Integer newRow = newRowOf.get(node.row);
      if (newRow != null) {
        selected.new Spot(node.payload, null).take(newRow);
      }
    }
    selected.takesEveryRow = takesEveryRow;
    return selected.isEmpty() && !takesEveryRow ? null : selected;
  }

  private @Nullable Node<Fingerprint> nodeOf(int row) {
    return row < nodeOfRow.size() ? nodeOfRow.get(row) : null;
  }

  void coverRows(int rowLimit) {
    while (nodeOfRow.size() < rowLimit) {
      nodeOfRow.add(null);
    }
  }

  private @Nullable Node<Fingerprint> firstFrom(Fingerprint key, Order order) {
    return tree.ceiling(node -> order.applyAsInt(node.payload, key));
  }

  private @Nullable Node<Fingerprint> firstAfter(Fingerprint key, Order order) {
    return tree.ceiling(node -> order.applyAsInt(node.payload, key) > 0 ? 1 : -1);
  }

  private interface Order extends ToIntBiFunction<Fingerprint, Fingerprint> {}
}
