package dev.equimap.multikey;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.view.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The rows or the columns of a {@link TableView}.
 *
 * @param position the outer part, which names a row or a column
 * @param <K> the type of the other part, which is the key within it
 */
record Axis<K extends @Nullable Object, V extends @Nullable Object>(
    PartsTable<Object, V> table, int position) {
  Equivalence<Object> outerEquivalence() {
    return table.equivalenceAt(position);
  }

  Equivalence<Object> keyEquivalence() {
    return table.equivalenceAt(1 - position);
  }

  Origin origin() {
    return table.origin().view(position == 0 ? "rows" : "columns");
  }

  K keyAt(int row) {
    return table.<K>partAt(row, 1 - position);
  }

  Object wholeKey(@Nullable Object outer, @Nullable Object key) {
    return position == 0
        ? new Key2<@Nullable Object, @Nullable Object>(outer, key)
        : new Key2<@Nullable Object, @Nullable Object>(key, outer);
  }

  @Nullable V getOrDefault(@Nullable Object outer, @Nullable Object key, @Nullable V fallback) {
    return position == 0
        ? table.getOrDefault(2, outer, key, null, null, null, fallback)
        : table.getOrDefault(2, key, outer, null, null, null, fallback);
  }

  int rowOf(@Nullable Object outer, @Nullable Object key) {
    return position == 0
        ? table.rowOf(2, outer, key, null, null, null)
        : table.rowOf(2, key, outer, null, null, null);
  }

  /** Returns the index on the outer part, which its first use builds. */
  PartIndex index() {
    return table.indexPart(position);
  }

  int[] rowsOf(@Nullable Object outer) {
    return index().rows(index().parts().rowOf(outer));
  }
}
