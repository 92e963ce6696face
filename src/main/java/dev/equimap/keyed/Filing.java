package dev.equimap.keyed;

import static dev.equimap.table.Rows.ABSENT;

import dev.equimap.table.KeyTable;
import dev.equimap.table.Keys;
import dev.equimap.table.Piles;
import org.jspecify.annotations.Nullable;

/**
 * Where a key belongs in the table of an index. Making one runs all the user code that filing
 * needs.
 *
 * @param <K> the type of the key
 * @param <V> the type of the table's values
 */
final class Filing<K extends @Nullable Object, V extends @Nullable Object> {
  /** The row that has the key, the replaced one aside, or ABSENT. */
  final int holder;

  private final KeyTable<K, V> table;
  private final int replaced;
  private final int hash;
  private final K key;
  private final Piles.@Nullable Spot spot;

  /** Whether the replaced row is filed under an equivalent key. */
  final boolean unchanged;

  /** The replaced row, unless ABSENT, is hidden meanwhile: its key may have changed in place. */
  Filing(KeyTable<K, V> table, K key, int hash, int replaced) {
    this.table = table;
    this.replaced = replaced;
    this.hash = hash;
    unchanged =
        replaced != ABSENT
            && table.hashAt(replaced) == hash
            && Keys.equivalent(table.keyEquivalence(), key, table.keyAt(replaced));
    this.key = unchanged ? spelling(table.keyAt(replaced), key) : key;
    Runnable reveal = replaced == ABSENT ? () -> {} : table.hide(replaced);
    try {
      holder = table.find(key, hash);
      spot = holder == ABSENT ? table.spotFor(key, hash) : null;
    } finally {
      reveal.run();
    }
  }

  /**
   * Chooses between the key of an item that leaves and an equivalent one. A string keeps its first
   * spelling, but any other key may be a part of that item, which its owner is then free to change.
   */
  static <K extends @Nullable Object> K spelling(K first, K staying) {
    return first instanceof String ? first : staying;
  }

  int add(V value) {
    return table.add(key, hash, spot, value);
  }

  void replace() {
    table.rekey(replaced, key, hash, spot);
  }
}
