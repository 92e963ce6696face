package dev.equimap.table.core;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link PartsTable} with two to four parts as separate arguments.
 *
 * <p>These methods repeat {@code PartsTable.rowOf}, which is too large to be inlined, so that its
 * count is no constant. A copy for each arity makes {@code get(a, b, c)} at least a fifth faster in
 * the benchmark.
 */
public final class PartsLookup {
  private static final Object NO_VALUE = new Object();

  private PartsLookup() {}

  /** Returns whether a key of two parts is present. */
  public static boolean containsKey(
      PartsTable<?, ?> table, @Nullable Object a, @Nullable Object b) {
    return isValue(getOrDefault(table, a, b, NO_VALUE));
  }

  /** Returns whether a key of three parts is present. */
  public static boolean containsKey(
      PartsTable<?, ?> table, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return isValue(getOrDefault(table, a, b, c, NO_VALUE));
  }

  /** Returns whether a key of four parts is present. */
  public static boolean containsKey(
      PartsTable<?, ?> table,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    return isValue(getOrDefault(table, a, b, c, d, NO_VALUE));
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isValue(@Nullable Object result) {
    return result != NO_VALUE;
  }

  /** Returns the value of a key of two parts, or the fallback. */
  public static <V extends @Nullable Object> @Nullable V getOrDefault(
      PartsTable<?, ? extends V> table,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable V fallback) {
    if (!table.hasNaturalParts(2)) {
      return valueOr(table, table.rowOf(2, a, b, null, null, null), fallback);
    }
    int hash = Mix.finishParts(term(0, a) + term(1, b));
    int row = table.firstMatch(hash);
    if (row >= 0) {
      int offset = row * 3;
      Object storedA = table.cells[offset];
      Object storedB = table.cells[offset + 1];
      V value = table.cell(offset + 2);
      if (table.hashes[row] == hash && Keys.equal(a, storedA) && Keys.equal(b, storedB)) {
        return value;
      }
    }
    return row == ABSENT
        ? fallback
        : valueOr(table, table.search(hash, row, 2, a, b, null, null, null), fallback);
  }

  /** Returns the value of a key of three parts, or the fallback. */
  public static <V extends @Nullable Object> @Nullable V getOrDefault(
      PartsTable<?, ? extends V> table,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable V fallback) {
    if (!table.hasNaturalParts(3)) {
      return valueOr(table, table.rowOf(3, a, b, c, null, null), fallback);
    }
    int hash = Mix.finishParts(term(0, a) + term(1, b) + term(2, c));
    int row = table.firstMatch(hash);
    if (row >= 0) {
      int offset = row * 4;
      Object storedA = table.cells[offset];
      Object storedB = table.cells[offset + 1];
      Object storedC = table.cells[offset + 2];
      V value = table.cell(offset + 3);
      if (table.hashes[row] == hash
          && Keys.equal(a, storedA)
          && Keys.equal(b, storedB)
          && Keys.equal(c, storedC)) {
        return value;
      }
    }
    return row == ABSENT
        ? fallback
        : valueOr(table, table.search(hash, row, 3, a, b, c, null, null), fallback);
  }

  /** Returns the value of a key of four parts, or the fallback. */
  public static <V extends @Nullable Object> @Nullable V getOrDefault(
      PartsTable<?, ? extends V> table,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable V fallback) {
    if (!table.hasNaturalParts(4)) {
      return valueOr(table, table.rowOf(4, a, b, c, d, null), fallback);
    }
    int hash = Mix.finishParts(term(0, a) + term(1, b) + term(2, c) + term(3, d));
    int row = table.firstMatch(hash);
    if (row >= 0) {
      int offset = row * 5;
      Object storedA = table.cells[offset];
      Object storedB = table.cells[offset + 1];
      Object storedC = table.cells[offset + 2];
      Object storedD = table.cells[offset + 3];
      V value = table.cell(offset + 4);
      if (table.hashes[row] == hash
          && Keys.equal(a, storedA)
          && Keys.equal(b, storedB)
          && Keys.equal(c, storedC)
          && Keys.equal(d, storedD)) {
        return value;
      }
    }
    return row == ABSENT
        ? fallback
        : valueOr(table, table.search(hash, row, 4, a, b, c, d, null), fallback);
  }

  private static long term(int position, @Nullable Object part) {
    return Mix.partTerm(position, Keys.naturalHash(part));
  }

  private static <V extends @Nullable Object> @Nullable V valueOr(
      PartsTable<?, ? extends V> table, int row, @Nullable V fallback) {
    return row == ABSENT ? fallback : table.valueAt(row);
  }
}
