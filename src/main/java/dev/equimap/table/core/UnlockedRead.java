package dev.equimap.table.core;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.Corruption;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * Reading a map without the lock that its writer holds is a mistake, but a common one, and HashMap
 * mostly forgives it. Here a row can pass to another key between the search and the read of its
 * value, so a look-up checks that none did:
 *
 *   reader                                  writer
 *   notes the removals and the cells
 *   finds "a" in row 3                      takes row 3 out of the index, counts a removal
 *                                           fills row 3 with "b", enters it in the index
 *   reads the value of "b"
 *   sees another count, and looks again
 *
 * Reading the key a second time would not do, since the row may have passed to "b" and back. Growth
 * and trimToSize replace the cells, which the reader notices likewise. A miss is not checked, so a key
 * may seem absent while the index is rebuilt. This is a guard, and not thread safety.
 *
 * Each of the writer's release fences has an acquire fence of the reader to match it:
 *
 *   the writer                                      so a reader
 *   unlists a row, FENCE, counts the removal        that saw the count in begin cannot find the row
 *   counts the removal, FENCE, overwrites the row   that read the new cells sees the count in isValid
 *   fills a row, FENCE, lists it                    that found it reads, after beforeReadingRow, its
 *                                                   new key and value, and neither of the old ones
 *   replaces the cells, FENCE, replaces the index   that used the new index sees other cells in isValid
 */

/**
 * Lets a look-up notice a write by another thread, and so never answer with another key's value.
 */
final class UnlockedRead {
  /** A reader that meets a write this many times in a row answers "absent" instead of starving. */
  private static final int MAX_ATTEMPTS = 100_000;

  private UnlockedRead() {}

  /**
   * Looks a key up in any table. A table with a quicker search makes its first attempt itself, with
   * the same steps.
   */
  static <V extends @Nullable Object> @Nullable V get(
      MapTable<?, V> table, @Nullable Object key, @Nullable V fallback) {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      int removals = table.removals();
      @Nullable Object[] cells = begin(table);
      try {
        int row = table.rowOf(key);
        return row == ABSENT
            ? fallback
            : UnlockedRead.<V>valueAt(
                table, row * table.width() + table.valueColumn, removals, cells);
      } catch (RuntimeException failure) {
        if (!shouldRetry(failure, table, removals, cells)) {
          break;
        }
      }
    }
    return fallback;
  }

  /** Returns the cells, before a search. The caller must have read the removals. */
  static @Nullable Object[] begin(Rows rows) {
    @Nullable Object[] cells = rows.cells;
    VarHandle.acquireFence();
    return cells;
  }

  /** Goes between finding a row, in the tags, the index or the tree, and reading its cells. */
  static void beforeReadingRow() {
    VarHandle.acquireFence();
  }

  /**
   * Returns the value of the row that a search found, and throws if that has passed to another key.
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The table knows the type of its values.
  static <V extends @Nullable Object> V valueAt(
      Rows rows, int valueOffset, int removals, @Nullable Object[] cells) {
    V value = Keys.cast(cells[valueOffset]);
    if (!isValid(rows, removals, cells)) {
      throw Corruption.exception();
    }
    return value;
  }

  /** Returns whether every row still belongs to the key that it had before the search. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isValid(Rows rows, int removals, @Nullable Object[] cells) {
    VarHandle.acquireFence();
    return rows.removals() == removals && rows.cells == cells;
  }

  /**
   * Decides what a failed search means. Returns true if it met a write, and false if the key is
   * absent. Throws the failure again if it is the user's own.
   */
  static boolean shouldRetry(
      RuntimeException failure, MapTable<?, ?> table, int removals, @Nullable Object[] cells) {
    if (!isValid(table, removals, cells)) {
      return true;
    } else if (failure instanceof ClassCastException wrongType) {
      Keys.rethrowIfNatural(table.keyEquivalence(), wrongType);
    } else if (!(failure instanceof Corruption)) {
      throw failure;
    }
    return false;
  }
}
