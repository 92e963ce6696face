package dev.equimap.multikey;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.PartIndex;
import dev.equimap.table.core.PartsTable;
import dev.equimap.table.view.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The rows or the columns of a {@link TableView}.
 *
 * @param position the part that names a line
 * @param <K> the type of the other part, which is the key within a line
 */
record Axis<K extends @Nullable Object, V extends @Nullable Object>(
    PartsTable<Object, V> table, int position) {
  Equivalence<Object> lineEquivalence() {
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

  Object wholeKey(@Nullable Object line, @Nullable Object key) {
    return position == 0
        ? new Key2<@Nullable Object, @Nullable Object>(line, key)
        : new Key2<@Nullable Object, @Nullable Object>(key, line);
  }

  @Nullable V getOrDefault(@Nullable Object line, @Nullable Object key, @Nullable V fallback) {
    return position == 0
        ? table.getOrDefault(2, line, key, null, null, null, fallback)
        : table.getOrDefault(2, key, line, null, null, null, fallback);
  }

  int rowOf(@Nullable Object line, @Nullable Object key) {
    return position == 0
        ? table.rowOf(2, line, key, null, null, null)
        : table.rowOf(2, key, line, null, null, null);
  }

  /** Returns the index of the lines, which its first use builds. */
  PartIndex index() {
    return table.indexPart(position);
  }

  int[] rowsOf(@Nullable Object line) {
    return index().rows(index().parts().rowOf(line));
  }
}
