package dev.equimap.table.collision;

import static java.util.Objects.requireNonNull;

import dev.equimap.table.rows.RowTree;
import dev.equimap.table.rows.RowTree.Node;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows whose hash is too common for the index, in a search tree ordered by {@link Fingerprint}.
 * It does the job of HashMap's tree bins, but one tree serves all hashes of a table. Rows with
 * equal fingerprints can only be compared one by one.
 */
public final class CollisionTree {
  private final RowTree<Fingerprint> tree = new RowTree<>();

  /** The node of each row, or null for a row that is not in the tree. */
  private final List<@Nullable Node<Fingerprint>> nodeOfRow = new ArrayList<>();

  /** Those of all keys that the tree has held. */
  private KeyedHashablePlaces places = KeyedHashablePlaces.NONE;

  /** Makes an empty tree. */
  public CollisionTree() {}

  /** Returns whether no row is in the tree. */
  public boolean isEmpty() {
    return tree.size() == 0;
  }

  /** Returns whether a row is in the tree. */
  public boolean holds(int row) {
    return nodeOf(row) != null;
  }

  /** Returns whether any row in the tree has this hash. Calls no user code. */
  public boolean hasHash(int hash) {
    Node<Fingerprint> node = firstWithHash(hash);
    return node != null && node.payload.hash == hash;
  }

  /**
   * Returns the row that passes the test, among those that could hold a key with this fingerprint.
   */
  public OptionalInt find(Fingerprint key, IntPredicate test) {
    if (key.isHashOnly() || key.places().conflictsWith(places)) {
      return scan(firstWithHash(key.hash), other -> other.hash == key.hash, test);
    }
    OptionalInt row = findByKeyedHash(key, test);
    return row.isPresent() ? row : findByKeyedHash(Fingerprint.hashOnly(key.hash), test);
  }

  private OptionalInt findByKeyedHash(Fingerprint key, IntPredicate test) {
    OptionalInt row =
        scan(
            firstFrom(key, Fingerprint::compareFully), other -> other.compareFully(key) == 0, test);
    if (row.isPresent()) {
      return row;
    }
    // Objects of different classes have no common order, yet they may be equal. So the rows of the
    // classes that sort before this key's are tested, and then those of the classes after it.
    Node<Fingerprint> from = firstFrom(key, Fingerprint::compareHashes);
    row = scan(from, other -> other.compareHashesAndClasses(key) < 0, test);
    if (row.isPresent()) {
      return row;
    }
    from = firstAfter(key, Fingerprint::compareHashesAndClasses);
    return scan(from, other -> other.compareHashes(key) == 0, test);
  }

  /** Tests rows from a node on, for as long as their fingerprints are in range. */
  private OptionalInt scan(
      @Nullable Node<Fingerprint> from, Predicate<Fingerprint> inRange, IntPredicate test) {
    Node<Fingerprint> node = from;
    for (int left = tree.size(); left > 0 && node != null; left--, node = node.next()) {
      if (!inRange.test(node.payload)) {
        break;
      }
      if (test.test(node.row)) {
        return OptionalInt.of(node.row);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * Finds the position for a row below {@code rowLimit}, and allocates all that inserting needs.
   */
  public InsertionPoint insertionPointFor(Fingerprint fingerprint, int rowLimit) {
    ensureRows(rowLimit);
    places = places.union(fingerprint.places());
    return new InsertionPoint(
        this, fingerprint, firstAfter(fingerprint, Fingerprint::compareFully));
  }

  void link(int row, Node<Fingerprint> node, @Nullable Node<Fingerprint> successor) {
    // A reader without a lock must see the node complete.
    node.row = row;
    VarHandle.releaseFence();
    // The successor may be the row's old node, so that node has to leave second.
    tree.addBefore(successor, node);
    remove(row);
    setNode(row, node);
  }

  /** Removes a row if it is in the tree, and returns whether it was. */
  public boolean remove(int row) {
    Node<Fingerprint> node = nodeOf(row);
    if (node != null) {
      nodeOfRow.set(row, null);
      tree.remove(node);
    }
    return node != null;
  }

  /**
   * Gives a row the fingerprint of an equivalent key, so that the tree stops referring to the old
   * key. Does nothing if the row is not in the tree. Calls no user code.
   */
  public void replaceFingerprint(int row, Fingerprint fingerprint) {
    Node<Fingerprint> node = nodeOf(row);
    if (node != null && node.payload.compareHashesAndClasses(fingerprint) == 0) {
      places = places.union(fingerprint.places());
      node.payload = fingerprint;
    } else if (node != null) {
      // Placing the row among keys of another class would need their compareTo. It goes among the
      // rows that have no order instead, which every search for this hash visits.
      insertionPointFor(fingerprint.withoutComparables(), row + 1).insert(row);
    }
  }

  /** Gives a row a lower number that no row in the tree has. */
  public void renumber(int row, int newRow) {
    Node<Fingerprint> node = nodeOf(row);
    if (node != null) {
      nodeOfRow.set(row, null);
      setNode(newRow, node);
    }
  }

  /** Takes a row out of the tree until the result is run. */
  public Runnable hide(int row) {
    Node<Fingerprint> node = requireNonNull(nodeOf(row));
    Node<Fingerprint> successor = node.next();
    Runnable reveal = () -> tree.addBefore(successor, node);
    tree.remove(node);
    return reveal;
  }

  /**
   * Exchanges the numbers of two rows, which must be below a limit given to {@link #ensureRows}.
   */
  public void swapRows(int first, int second) {
    Node<Fingerprint> node = nodeOf(first);
    setNode(first, nodeOf(second));
    setNode(second, node);
  }

  /** Returns the tree for a table that is made of the given rows, or null if it needs none. */
  public @Nullable CollisionTree select(int[] rows) {
    Map<Integer, Integer> newRowOf = new HashMap<>();
    for (int newRow = 0; newRow < rows.length; newRow++) {
      if (holds(rows[newRow])) {
        newRowOf.put(rows[newRow], newRow);
      }
    }
    return renumbered(row -> newRowOf.getOrDefault(row, -1), rows.length);
  }

  /**
   * Returns a copy whose rows have other numbers, below a limit, or null if that would be empty. A
   * negative number leaves a row out.
   */
  public @Nullable CollisionTree renumbered(IntUnaryOperator newRowOf, int rowLimit) {
    CollisionTree copy = new CollisionTree();
    copy.places = places;
    copy.ensureRows(rowLimit);
    Node<Fingerprint> node = tree.first();
    for (int left = tree.size(); left > 0 && node != null; left--, node = node.next()) {
      int newRow = newRowOf.applyAsInt(node.row);
      if (newRow >= 0) {
        copy.link(newRow, new Node<>(newRow, node.payload), null);
      }
    }
    return copy.isEmpty() ? null : copy;
  }

  /** Allocates what the tree needs to refer to any row below a limit. */
  public void ensureRows(int rowLimit) {
    while (nodeOfRow.size() < rowLimit) {
      nodeOfRow.add(null);
    }
  }

  private @Nullable Node<Fingerprint> nodeOf(int row) {
    return row < nodeOfRow.size() ? nodeOfRow.get(row) : null;
  }

  private void setNode(int row, @Nullable Node<Fingerprint> node) {
    nodeOfRow.set(row, node);
    if (node != null) {
      node.row = row;
    }
  }

  private @Nullable Node<Fingerprint> firstWithHash(int hash) {
    return tree.ceiling(node -> Integer.compare(node.payload.hash, hash));
  }

  private @Nullable Node<Fingerprint> firstFrom(Fingerprint key, Order order) {
    return tree.ceiling(node -> order.applyAsInt(node.payload, key));
  }

  private @Nullable Node<Fingerprint> firstAfter(Fingerprint key, Order order) {
    return tree.ceiling(node -> order.applyAsInt(node.payload, key) > 0 ? 1 : -1);
  }

  private interface Order extends ToIntBiFunction<Fingerprint, Fingerprint> {}
}
