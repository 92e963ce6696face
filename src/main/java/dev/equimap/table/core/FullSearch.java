package dev.equimap.table.core;

import dev.equimap.table.index.Cursor;
import dev.equimap.table.index.Index;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The search for a key that the first match did not settle.
 *
 * <p>This class is never thrown. It extends Throwable because HotSpot does not inline the methods
 * of one, and Java has no other way to ask for that. JDK 17 would otherwise copy this rare loop
 * into every look-up in about one JVM out of five, which made those a sixth slower in the
 * benchmark.
 */
@SuppressWarnings("serial")
final class FullSearch extends Throwable {
  private FullSearch() {}

  /** As {@link Table#search}. */
  static <K extends @Nullable Object> int search(Table<K> table, K key, int hash, int rejectedRow) {
    Index index = table.index;
    if (index != null
        && index.tree() == null
        && key != null
        && table instanceof KeyTable<?, ?> keys
        && Keys.isNatural(keys.keyEquivalence())) {
      return index.findEqual(key, hash, rejectedRow, table.hashes, table.cells, table.width());
    }
    long cursor = Cursor.START;
    while ((cursor = table.nextCandidate(hash, cursor)) != Cursor.END) {
      int row = Cursor.row(cursor);
      if (row != rejectedRow && table.matches(row, key)) {
        return row;
      }
    }
    return table.treeHasHash(hash) ? table.findInTree(key, hash) : Rows.ABSENT;
  }
}
