package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.core.EditableTable;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * A key, and where it belongs in the table of an index. An index uses one instance again and again.
 */
class KeySearch<K extends @Nullable Object> {
  private @Nullable K key;
  int hash;

  /** The row that has the key already, or ABSENT. The row that is being replaced does not count. */
  int twin;

  /** Whether the row that is being replaced has an equivalent key. */
  boolean unchanged;

  @Nullable InsertionPoint insertionPoint;

  /**
   * Returns whether an index must let go of a key when the item that supplied it leaves. A string
   * cannot change, so it stays. Any other key may be a mutable part of that item.
   */
  static boolean leavesWithItsItem(@Nullable Object key) {
    return !(key instanceof String);
  }

  /** Chooses between a stored key whose item leaves, and the equivalent key of one that stays. */
  static <K extends @Nullable Object> K keyToKeep(K stored, K staying) {
    return leavesWithItsItem(stored) ? staying : stored;
  }

  final K key() {
    return Keys.cast(key);
  }

  final void start(K newKey, int newHash) {
    key = newKey;
    hash = newHash;
    twin = ABSENT;
    unchanged = false;
    insertionPoint = null;
  }

  /**
   * Runs all the user code that storing the key needs.
   *
   * @param replaced the row that the key will take over, or ABSENT. The search skips that row,
   *     because its key may have been mutated.
   */
  final void search(EditableTable<K, ?> table, int replaced) {
    unchanged =
        replaced != ABSENT
            && table.hashAt(replaced) == hash
            && Keys.equivalent(table.keyEquivalence(), key, table.keyAt(replaced));
    Runnable reveal = replaced == ABSENT ? null : table.hideFromTree(replaced);
    try {
      twin = table.findOther(key(), hash, replaced);
      insertionPoint = twin == ABSENT ? table.insertionPointFor(key(), hash) : null;
    } finally {
      if (reveal != null) {
        reveal.run();
      }
    }
  }

  /** Gives the key to the row that the search skipped. */
  final void replace(EditableTable<K, ?> table, int row) {
    table.replaceKey(
        row, unchanged ? keyToKeep(table.keyAt(row), key()) : key(), hash, insertionPoint);
  }

  /** Lets go of the user's objects. */
  void forget() {
    key = null;
    insertionPoint = null;
  }
}
