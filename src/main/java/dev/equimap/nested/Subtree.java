package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;
import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.core.TableWithoutCompareTo;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.SharedBoxes;
import dev.equimap.table.view.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * A nested map is a tree with a level for each part of a key. What a part leads to is called a
 * slot (see Slots). After put(north, 2026, 12), put(north, 2027, 15) and put(south, 2026, 9):
 *
 *   sentinel -> Branch, count 3                    a table of children
 *                 north -> Branch, count 2
 *                            2026 -> 12            a leaf is the bare value
 *                            2027 -> 15
 *                 south -> SingleChildNode, count 1
 *                            2026 -> 9
 *
 * The sentinel is a dummy parent of the root, so that the root needs no special cases.
 *
 * get(south, 2026) takes one step for each part, and allocates nothing.
 *
 * put(south, 2027, 4) makes a PathUpdate. That hashes each part and follows the path for as far as
 * it exists, recording the nodes in a NodePath. It then turns south's node into a Branch, adds the
 * row, and raises the count of every node on the way. Removing the last value below a node removes
 * the node too.
 *
 * Nodes come and go, so a view such as at(south) holds no node. It is a Subtree: the sentinel and
 * the Prefix [south], which every call follows again. PathMap and NextKeys show a Subtree as a Map
 * and as a Set. Paths can be very long, so nothing recurses.
 */

/**
 * A tree and a position in it, which need not exist. It is all the state of a nested map or a view,
 * and every call finds the position afresh.
 */
final class Subtree {
  final Sentinel sentinel;

  final Prefix prefix;

  /** The equivalence of each level. The last one also serves all deeper levels. */
  private final List<Equivalence<Object>> equivalences;

  private Subtree(Sentinel sentinel, Prefix prefix, List<Equivalence<Object>> equivalences) {
    this.sentinel = sentinel;
    this.prefix = prefix;
    this.equivalences = equivalences;
  }

  /** Returns the root of a new, empty tree. */
  static Subtree newTree(List<? extends Equivalence<?>> equivalences) {
    return new Subtree(
        new Sentinel(), Prefix.EMPTY, List.copyOf(Lists.transform(equivalences, Keys::erase)));
  }

  Subtree at(@Nullable Object part) {
    return new Subtree(sentinel, prefix.plus(part), equivalences);
  }

  /** Returns what compares the parts at a depth, counted from the root. */
  Equivalence<Object> equivalenceAt(int depth) {
    return equivalences.get(Math.min(depth, equivalences.size() - 1));
  }

  /** Returns a new part of a tree with this many values, or an equal box that other nodes hold. */
  @Nullable Object toStore(int depth, @Nullable Object part, int values) {
    if (part == null || values < SharedBoxes.MIN_KEYS || !Keys.isNatural(equivalenceAt(depth))) {
      return part;
    } else if (sentinel.sharedBoxes == null) {
      sentinel.sharedBoxes = new SharedBoxes();
    }
    return sentinel.sharedBoxes.share(depth, part, values);
  }

  /** Returns the equivalences of the levels in this subtree. */
  List<Equivalence<Object>> equivalencesBelow() {
    int levels = equivalences.size();
    return equivalences.subList(Math.min(prefix.length(), levels - 1), levels);
  }

  Origin origin() {
    return Origin.of(sentinel, TableWithoutCompareTo::new)
        .at(prefix.length(), this::equivalenceAt, prefix::part);
  }

  int size() {
    return Slots.count(slot());
  }

  @Nullable Object slot() {
    Object slot = sentinel.slot;
    for (int depth = 0; depth < prefix.length(); depth++) {
      slot = child(slot, depth - prefix.length(), prefix.part(depth));
    }
    return slot;
  }

  @Nullable Object slot(@Nullable Object a) {
    return child(slot(), 0, a);
  }

  @Nullable Object slot(@Nullable Object a, @Nullable Object b) {
    return child(slot(a), 1, b);
  }

  @Nullable Object slot(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return child(slot(a, b), 2, c);
  }

  @Nullable Object slot(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return child(slot(a, b, c), 3, d);
  }

  /**
   * Takes one step of a query. {@code level} is the slot's depth relative to this subtree's root,
   * and is negative within the prefix.
   */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object child(@Nullable Object slot, int level, @Nullable Object part) {
    if (slot instanceof Branch branch) {
      return branch.getOrDefault(part, NONE);
    }
    return slot instanceof SingleChildNode single
            && (single.key == part || rowOf(single, prefix.length() + level, part) != ABSENT)
        ? single.slot
        : NONE;
  }

  /** Returns the row of a child, or ABSENT, also if the part is of the wrong type. */
  private int rowOf(Node node, int depth, @Nullable Object part) {
    if (node instanceof Branch branch) {
      return branch.rowOf(part);
    }
    Equivalence<Object> equivalence = equivalenceAt(depth);
    try {
      return ((SingleChildNode) node).holds(part, equivalence) ? SingleChildNode.ROW : ABSENT;
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(equivalence, wrongType);
      return ABSENT;
    }
  }

  /** Follows a query's path from here for as far as it exists. */
  NodePath follow(@Nullable Object... parts) {
    NodePath nodePath = new NodePath(sentinel, prefix.length() + parts.length);
    boolean onPath = true;
    while (onPath && nodePath.length() < prefix.length() + parts.length) {
      onPath = step(nodePath, partAt(nodePath.length(), parts));
    }
    return nodePath;
  }

  /** Extends a node path by a query's part, and returns whether there is such a child. */
  boolean step(NodePath nodePath, @Nullable Object part) {
    if (!(nodePath.slot() instanceof Node node)) {
      return false;
    }
    int row = rowOf(node, nodePath.length(), part);
    if (row != ABSENT) {
      nodePath.push(node, row);
    }
    return row != ABSENT;
  }

  /** Returns the node path to the slot of a query's path, or null if there is none. */
  @Nullable NodePath find(@Nullable Object... parts) {
    NodePath nodePath = follow(parts);
    return nodePath.length() == prefix.length() + parts.length && !Slots.isNone(nodePath.slot())
        ? nodePath
        : null;
  }

  /** Returns the part at a depth of the whole path, which goes on from here with these parts. */
  @Nullable Object partAt(int depth, @Nullable Object[] parts) {
    return depth < prefix.length() ? prefix.part(depth) : parts[depth - prefix.length()];
  }

  /** Removes the value of a path, and returns it or null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The maps know the type of their values.
  <V extends @Nullable Object> @Nullable V remove(@Nullable Object... parts) {
    NodePath nodePath = find(parts);
    if (nodePath == null || !Slots.hasValue(nodePath.slot())) {
      return null;
    }
    V old = Slots.valueOr(nodePath.slot(), null);
    nodePath.removeValue();
    return old;
  }

  /** Removes all values. */
  void clear() {
    NodePath nodePath = find();
    if (nodePath != null) {
      nodePath.removeBranch();
    }
  }

  /** Removes a child with all below it, and returns whether it existed. */
  boolean removeKey(@Nullable Object part) {
    NodePath nodePath = find(new @Nullable Object[] {part});
    if (nodePath != null) {
      nodePath.removeKey();
    }
    return nodePath != null;
  }

  /** Gives back the spare room of every table in this subtree. */
  void trimToSize() {
    sentinel.sharedBoxes = null;
    NodePath nodePath = find();
    if (nodePath == null || !(nodePath.slot() instanceof Node root)) {
      return;
    }
    // Trimming renumbers rows, which open iterators must notice.
    nodePath.addToCounts(0);
    forEachNode(
        root,
        node -> {
          node.addToCount(0);
          if (node instanceof Branch branch) {
            branch.trimToSize();
          }
        });
  }

  /** Stores every part under its present hash, and refuses two in one node that are equivalent. */
  void rehashIfMutated() {
    List<Node> level = slot() instanceof Node root ? List.of(root) : List.of();
    for (int depth = prefix.length(); !level.isEmpty(); depth++) {
      for (Node node : level) {
        if (node instanceof SingleChildNode single) {
          single.hash = Keys.hash(equivalenceAt(depth), single.key);
        } else {
          Rehashing.rehashIfMutated((Branch) node);
        }
      }
      level = childNodes(level);
    }
  }

  /** Returns the distinct parts that lie this many levels below here, in the map's order. */
  <P extends @Nullable Object> EquivalenceHashSet<P> distinct(int position) {
    if (position < 0) {
      throw new IndexOutOfBoundsException("positions count from 0, but this was " + position);
    }
    List<Node> level = slot() instanceof Node root ? List.of(root) : List.of();
    for (int depth = 0; depth < position && !level.isEmpty(); depth++) {
      level = childNodes(level);
    }
    List<Equivalence<Object>> below = equivalencesBelow();
    EquivalenceHashSet<P> parts =
        new EquivalenceHashSet<P>(below.get(Math.min(position, below.size() - 1)));
    for (Node node : level) {
      for (int row = node.firstRow(); row != ABSENT; row = node.rowAfter(row)) {
        parts.add(Keys.<P>cast(node.keyAt(row)));
      }
    }
    return parts;
  }

  private static List<Node> childNodes(List<Node> parents) {
    List<Node> children = new ArrayList<>();
    for (Node node : parents) {
      for (int row = node.firstRow(); row != ABSENT; row = node.rowAfter(row)) {
        if (node.valueAt(row) instanceof Node child) {
          children.add(child);
        }
      }
    }
    return children;
  }

  /** Visits each node before it reads that node's children. */
  private static void forEachNode(Node root, Consumer<Node> action) {
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      action.accept(node);
      childNodes(List.of(node)).forEach(pending::push);
    }
  }

  /** Finds a path in order to write to it. */
  <V extends @Nullable Object> PathUpdate<V> update(@Nullable Object... parts) {
    return new PathUpdate<>(this, parts);
  }

  /** Returns a new tree with what lies here, without calling user code for its contents. */
  Subtree copy() {
    Subtree copy = newTree(equivalencesBelow());
    copy.sentinel.slot = slot();
    copy.sentinel.addToCount(Slots.count(copy.sentinel.slot));
    forEachNode(
        copy.sentinel,
        node -> {
          for (int row = node.firstRow(); row != ABSENT; row = node.rowAfter(row)) {
            if (node.valueAt(row) instanceof Node shared) {
              node.setValueAt(row, shared.shallowCopy());
            }
          }
        });
    return copy;
  }
}
