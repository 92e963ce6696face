package dev.equimap.nested;

import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * Reads a <i>slot</i>, which is what a path leads to: {@link #NONE}, a {@link Node}, or else a bare
 * value with nothing below it. Most slots are bare values, and so cost no object.
 */
final class Slots {
  /** No value and no branch. Null cannot serve, because it is an ordinary value. */
  static final Object NONE = new Object();

  private Slots() {}

  @SuppressWarnings("ReferenceEquality")
  static boolean isNone(@Nullable Object slot) {
    return slot == NONE;
  }

  /** Returns the number of values in a slot and below it. */
  static int count(@Nullable Object slot) {
    if (slot instanceof Node node) {
      return node.count();
    }
    return isNone(slot) ? 0 : 1;
  }

  /** Returns a slot's own value, or {@link #NONE}. */
  static @Nullable Object ownValue(@Nullable Object slot) {
    if (slot instanceof Branch branch) {
      return branch.ownValue;
    }
    return slot instanceof SingleChildNode ? NONE : slot;
  }

  static boolean hasValue(@Nullable Object slot) {
    return !isNone(ownValue(slot));
  }

  static <V extends @Nullable Object> V valueOr(@Nullable Object slot, V fallback) {
    Object value = ownValue(slot);
    return isNone(value) ? fallback : Keys.<V>cast(value);
  }

  /** Replaces the value of a slot that has one. */
  static void replaceValue(Node parent, int row, @Nullable Object value) {
    if (parent.valueAt(row) instanceof Branch branch) {
      branch.ownValue = value;
    } else {
      parent.setValueAt(row, value);
    }
  }
}
