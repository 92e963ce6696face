package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.core.EditableTable;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The position at which a key belongs in the table of an index. The constructor runs all the user
 * code that inserting the key needs, so {@link #add} and {@link #replace} cannot fail.
 *
 * @param <V> the type of the table's values
 */
final class PreparedInsert<K extends @Nullable Object, V extends @Nullable Object> {
  /** The row that already has the key, or ABSENT. The row that is being replaced does not count. */
  final int existingRow;

  private final EditableTable<K, V> table;
  private final int replaced;
  private final int hash;
  private final K key;
  private final @Nullable InsertionPoint insertionPoint;

  /** Whether the row that is being replaced has an equivalent key. */
  final boolean unchanged;

  /**
   * Searches for a key. {@code replaced} is the row that the key will take over, or ABSENT for a
   * new row. The search skips that row, because its key may have been mutated.
   */
  PreparedInsert(EditableTable<K, V> table, K key, int hash, int replaced) {
    this.table = table;
    this.replaced = replaced;
    this.hash = hash;
    unchanged =
        replaced != ABSENT
            && table.hashAt(replaced) == hash
            && Keys.equivalent(table.keyEquivalence(), key, table.keyAt(replaced));
    this.key = unchanged ? keyToKeep(table.keyAt(replaced), key) : key;
    Runnable reveal = replaced == ABSENT ? () -> {} : table.hide(replaced);
    try {
      existingRow = table.find(key, hash);
      insertionPoint = existingRow == ABSENT ? table.insertionPointFor(key, hash) : null;
    } finally {
      reveal.run();
    }
  }

  /**
   * Chooses which of two equivalent keys to store when the item that supplied the first one leaves.
   * A string cannot change, so it stays. Any other key may be a mutable part of that item, so the
   * key of the item that stays replaces it.
   */
  static <K extends @Nullable Object> K keyToKeep(K first, K staying) {
    return first instanceof String ? first : staying;
  }

  int add(V value) {
    return table.add(key, hash, insertionPoint, value);
  }

  void replace() {
    table.replaceKey(replaced, key, hash, insertionPoint);
  }
}
