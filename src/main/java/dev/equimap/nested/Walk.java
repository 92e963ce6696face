package dev.equimap.nested;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.nested.Slots.NONE;
import static dev.equimap.table.Rows.ABSENT;

import java.util.ArrayDeque;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Iterates below a place: over all values, each node's own first, or over the children alone. It
 * fails fast if those change, and lets the rest of the tree change freely.
 *
 * @param <T> what it makes of a slot
 */
final class Walk<T extends @Nullable Object> implements Iterator<T> {
  private final Place place;
  private final boolean childrenOnly;
  private final Function<Trail, T> reader;
  private final Trail trail;

  /** The next row in each node below the place, found ahead because the current one may go. */
  private final Deque<Integer> nextRows = new ArrayDeque<>();

  /** The node at the place, if there is one, and the versions at which all was known to be well. */
  private final @Nullable Node top;

  private int topVersion;
  private int treeVersion;
  private int remaining;
  private int shared;
  private boolean started;
  private boolean mayDescend = true;
  private boolean mayRemove;

  private Walk(Place place, boolean childrenOnly, Function<Trail, T> reader) {
    this.place = place;
    this.childrenOnly = childrenOnly;
    this.reader = reader;
    trail = place.follow();
    Object slot = trail.length() == place.prefix.length() ? trail.slot() : NONE;
    top = slot instanceof Node node ? node : null;
    remaining = childrenOnly ? (top == null ? 0 : top.size()) : Slots.count(slot);
    acceptChanges();
  }

  static <T extends @Nullable Object> Walk<T> overValues(Place place, Function<Trail, T> reader) {
    return new Walk<>(place, false, reader);
  }

  static <T extends @Nullable Object> Walk<T> overChildren(Place place, Function<Trail, T> reader) {
    return new Walk<>(place, true, reader);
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
    shared = trail.length();
    if (started || childrenOnly) {
      step();
    }
    while (!childrenOnly && !Slots.hasValue(trail.slot())) {
      step();
    }
    started = true;
    mayRemove = true;
    remaining--;
    return reader.apply(trail);
  }

  private void step() {
    if (mayDescend && trail.slot() instanceof Node node && node.size() > 0) {
      enter(node, node.firstRow());
    } else {
      int row = ABSENT;
      Node node = trail.parent();
      while (row == ABSENT) {
        row = nextRows.pop();
        node = trail.parent();
        trail.pop();
      }
      shared = Math.min(shared, trail.length());
      enter(node, row);
    }
    mayDescend = !childrenOnly;
  }

  private void enter(Node node, int row) {
    trail.push(node, row);
    nextRows.push(node.rowAfter(row));
  }

  @Override
  public void remove() {
    checkState(mayRemove, "remove() must follow next()");
    checkUnchanged();
    if (childrenOnly) {
      trail.cut();
    } else {
      mayDescend = trail.removeValue();
    }
    mayRemove = false;
    acceptChanges();
  }

  private void acceptChanges() {
    treeVersion = place.anchor.version();
    topVersion = versionOfTop();
  }

  private int versionOfTop() {
    if (top == null) {
      return 0;
    }
    return childrenOnly ? top.modCount() : top.version();
  }

  @SuppressWarnings("ReferenceEquality")
  void checkUnchanged() {
    if (treeVersion == place.anchor.version()) {
      return;
    }
    // A change elsewhere may have replaced or renumbered the nodes above the place.
    Trail start = place.find();
    if (start == null
        || (start.slot() instanceof Node node ? node : null) != top
        || versionOfTop() != topVersion) {
      throw new ConcurrentModificationException();
    }
    trail.restartWith(start);
    acceptChanges();
  }
}
