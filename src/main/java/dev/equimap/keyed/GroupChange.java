package dev.equimap.keyed;

import static java.util.Objects.requireNonNull;

import dev.equimap.table.collision.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * What a change will do to one row in one group, from the step that prepares it until its commit.
 */
final class GroupChange<K extends @Nullable Object, E> extends KeySearch<K> {
  enum Effect {
    /** The row is the first of a new group. */
    FOUNDS,
    JOINS,
    /** The row stays in its group, with an equivalent key. */
    STAYS,
    LEAVES
  }

  int row;
  Effect effect = Effect.JOINS;
  private @Nullable Group<K, E> group;

  /** What {@link GroupsOfRows#keyCell} gave. */
  @Nullable Object keyCell;

  /** Whether the row, which stays or leaves, supplied the group's key. */
  boolean suppliedKey;

  /** Null unless the key collides. */
  @Nullable Fingerprint fingerprint;

  /** In a sorted index, the group before which a new one goes, or null if it goes last. */
  @Nullable Group<K, E> successor;

  // What reserving has done, and abandoning must take back.
  boolean hasAddedGroup;
  boolean hasAddedRow;

  Group<K, E> group() {
    return requireNonNull(group);
  }

  void aimAt(Group<K, E> target, Effect newEffect) {
    group = target;
    effect = newEffect;
  }

  @Override
  void forget() {
    super.forget();
    group = null;
    keyCell = null;
    fingerprint = null;
    successor = null;
    hasAddedGroup = false;
    hasAddedRow = false;
  }
}
