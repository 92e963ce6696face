package dev.equimap.nested;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.equimap.table.Keys;
import java.util.ConcurrentModificationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One write to a path, which is hashed and searched once. Missing nodes are built apart from the
 * tree and attached last, so a call that fails or stores nothing leaves none behind.
 */
final class Mapping<V extends @Nullable Object> {
  private final Place place;
  private final @Nullable Object[] parts;
  private final int length;
  private final int expectedVersion;

  /** Leads as far along the path as it exists. */
  private final Trail trail;

  /** The hash of each part. */
  private final int[] hashes;

  Mapping(Place place, @Nullable Object[] parts) {
    this.place = place;
    this.parts = parts;
    length = place.prefix.length() + parts.length;
    hashes = new int[length];
    for (int depth = 0; depth < length; depth++) {
      hashes[depth] = Keys.hash(place.equivalenceAt(depth), partAt(depth));
    }
    expectedVersion = place.anchor.version();
    trail = new Trail(place.anchor, length);
    while (trail.length() < length && trail.slot() instanceof Node node) {
      int row = rowIn(node, trail.length());
      if (row == ABSENT) {
        break;
      }
      trail.push(node, row);
    }
  }

  private @Nullable Object partAt(int depth) {
    return place.partAt(depth, parts);
  }

  private int rowIn(Node node, int depth) {
    if (node instanceof Branch branch) {
      return branch.find(partAt(depth), hashes[depth]);
    }
    boolean found = ((Twig) node).holds(partAt(depth), place.equivalenceAt(depth));
    return found ? Twig.ROW : ABSENT;
  }

  boolean isPresent() {
    return trail.length() == length && Slots.hasValue(trail.slot());
  }

  @Nullable V value() {
    return trail.length() == length ? Slots.<@Nullable V>valueOr(trail.slot(), null) : null;
  }

  @Nullable V put(V value) {
    V old = value();
    if (isPresent()) {
      Slots.replaceValue(trail.parent(), trail.row(), value);
    } else {
      add(value);
    }
    return old;
  }

  /** The result is null only if the supplier's was. */
  V computeIfAbsent(Supplier<? extends V> supplier) {
    requireNonNull(supplier);
    V old = value();
    if (old != null) {
      return old;
    }
    V value = supplier.get();
    checkUnchanged();
    if (value != null) {
      put(value);
    }
    return value;
  }

  @Nullable V merge(V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value);
    requireNonNull(function);
    V old = value();
    return remap(old == null ? value : function.apply(old, value));
  }

  /** Stores what a remapping function returned: null removes the path's value. */
  @Nullable V remap(@Nullable V value) {
    checkUnchanged();
    if (value != null) {
      put(value);
    } else if (isPresent()) {
      trail.removeValue();
    }
    return value;
  }

  private void checkUnchanged() {
    if (place.anchor.version() != expectedVersion) {
      throw new ConcurrentModificationException();
    }
  }

  private void add(V value) {
    checkState(
        place.anchor.count() < Integer.MAX_VALUE,
        "the collection is full: it holds at most %s values",
        Integer.MAX_VALUE);
    int depth = trail.length();
    if (Slots.isNone(trail.slot())) {
      trail.setSlot(twigsFrom(depth, value));
    } else {
      Branch branch = Branch.from(trail.slot(), place.equivalenceAt(depth));
      if (depth == length) {
        branch.ownValue = value;
      } else {
        branch.add(partAt(depth), hashes[depth], twigsFrom(depth + 1, value));
      }
      branch.addToCount(1);
      trail.setSlot(branch);
    }
    trail.addToCounts(1);
  }

  /** Returns a slot in which the parts from this depth on lead to the value. */
  private @Nullable Object twigsFrom(int start, V value) {
    Object slot = value;
    for (int depth = length - 1; depth >= start; depth--) {
      slot = new Twig(partAt(depth), hashes[depth], slot);
    }
    return slot;
  }
}
