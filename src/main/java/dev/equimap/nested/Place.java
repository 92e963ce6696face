package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;
import static dev.equimap.table.Rows.ABSENT;

import com.google.common.base.Equivalence;
import dev.equimap.table.Keys;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree and a position in it, which need not exist. It is all the state of a nested map or a view,
 * and every call finds the position afresh.
 */
final class Place {
  /** Holds the root in its slot, so that the root is replaced and pruned like any other. */
  final Twig anchor;

  final Prefix prefix;

  /** One for each level. The last serves all deeper levels too. */
  private final List<Equivalence<Object>> equivalences;

  private Place(Twig anchor, Prefix prefix, List<Equivalence<Object>> equivalences) {
    this.anchor = anchor;
    this.prefix = prefix;
    this.equivalences = equivalences;
  }

  /** Returns the root of a new, empty tree. */
  static Place newTree(List<? extends Equivalence<?>> equivalences) {
    return new Place(
        new Twig(null, 0, NONE), Prefix.EMPTY, equivalences.stream().map(Keys::erase).toList());
  }

  Place at(@Nullable Object part) {
    return new Place(anchor, prefix.plus(part), equivalences);
  }

  /** Returns what compares the parts at a depth, counted from the root. */
  Equivalence<Object> equivalenceAt(int depth) {
    return equivalences.get(Math.min(depth, equivalences.size() - 1));
  }

  /** Returns the equivalences of the levels below this place. */
  List<Equivalence<Object>> equivalencesBelow() {
    int levels = equivalences.size();
    return equivalences.subList(Math.min(prefix.length(), levels - 1), levels);
  }

  int size() {
    return Slots.count(slot());
  }

  @Nullable Object slot() {
    Object slot = anchor.slot;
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
   * Takes one step of a query, from a slot this many levels below the place, or above if negative.
   */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object child(@Nullable Object slot, int level, @Nullable Object part) {
    if (slot instanceof Branch branch) {
      return branch.descend(part, NONE);
    }
    return slot instanceof Twig twig
            && (twig.key == part || rowOf(twig, prefix.length() + level, part) != ABSENT)
        ? twig.slot
        : NONE;
  }

  /** Returns the row of a child, or ABSENT, also if the part is of the wrong type. */
  private int rowOf(Node node, int depth, @Nullable Object part) {
    if (node instanceof Branch branch) {
      return branch.rowOf(part);
    }
    Equivalence<Object> equivalence = equivalenceAt(depth);
    try {
      return ((Twig) node).holds(part, equivalence) ? Twig.ROW : ABSENT;
    } catch (ClassCastException wrongType) {
      return Keys.absent(equivalence, wrongType);
    }
  }

  /** Follows a query's path from here for as far as it exists. */
  Trail follow(@Nullable Object... parts) {
    Trail trail = new Trail(anchor, prefix.length() + parts.length);
    boolean onPath = true;
    while (onPath && trail.length() < prefix.length() + parts.length) {
      onPath = step(trail, partAt(trail.length(), parts));
    }
    return trail;
  }

  /** Extends a trail by a query's part, and returns whether there is such a child. */
  boolean step(Trail trail, @Nullable Object part) {
    if (!(trail.slot() instanceof Node node)) {
      return false;
    }
    int row = rowOf(node, trail.length(), part);
    if (row != ABSENT) {
      trail.push(node, row);
    }
    return row != ABSENT;
  }

  /** Returns the trail to the slot of a query's path, or null if there is none. */
  @Nullable Trail find(@Nullable Object... parts) {
    Trail trail = follow(parts);
    return trail.length() == prefix.length() + parts.length && !Slots.isNone(trail.slot())
        ? trail
        : null;
  }

  /** Returns the part at a depth of the whole path, which goes on from here with these parts. */
  @Nullable Object partAt(int depth, @Nullable Object[] parts) {
    return depth < prefix.length() ? prefix.part(depth) : parts[depth - prefix.length()];
  }

  /** Removes the value of a path, and returns it or null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The maps know the type of their values.
  <V extends @Nullable Object> @Nullable V remove(@Nullable Object... parts) {
    Trail trail = find(parts);
    if (trail == null || !Slots.hasValue(trail.slot())) {
      return null;
    }
    V old = Slots.valueOr(trail.slot(), null);
    trail.removeValue();
    return old;
  }

  /** Removes a path with all below it, and returns whether it existed. */
  boolean cut(@Nullable Object... parts) {
    Trail trail = find(parts);
    if (trail != null) {
      trail.cut();
    }
    return trail != null;
  }

  /** Finds a path in order to write to it. */
  <V extends @Nullable Object> Mapping<V> mapping(@Nullable Object... parts) {
    return new Mapping<>(this, parts);
  }

  /** Returns a new tree with what lies here, without calling user code below this place. */
  Place copy() {
    Place copy = newTree(equivalencesBelow());
    copy.anchor.slot = slot();
    copy.anchor.addToCount(Slots.count(copy.anchor.slot));
    Deque<Node> sharing = new ArrayDeque<>(List.of(copy.anchor));
    while (!sharing.isEmpty()) {
      Node node = sharing.pop();
      for (int row = node.firstRow(); row != ABSENT; row = node.rowAfter(row)) {
        if (node.valueAt(row) instanceof Node shared) {
          Node own = shared.shallowCopy();
          node.setValueAt(row, own);
          sharing.push(own);
        }
      }
    }
    return copy;
  }
}
