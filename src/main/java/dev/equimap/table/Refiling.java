package dev.equimap.table;

import static dev.equimap.table.Rows.ABSENT;

import dev.equimap.hash.HashStats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the keys of a table that changed after they were stored, and files them again. */
public final class Refiling {
  private Refiling() {}

  /** Returns the keys whose hash has changed, in order. */
  public static <K extends @Nullable Object> List<K> mutatedKeys(Table<K> table) {
    List<K> mutated = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (isMisfiled(table, row, table.keyAt(row))) {
            mutated.add(table.keyAt(row));
          }
        });
    return Collections.unmodifiableList(mutated);
  }

  /** Returns whether a search for this key would pass its row by. */
  public static <K extends @Nullable Object> boolean isMisfiled(Table<K> table, int row, K key) {
    int hash = table.hash(key);
    Piles piles = table.piles();
    // A piled key is also filed by its content, which can change while its hash does not.
    return hash != table.hashAt(row)
        || (piles != null && piles.holds(row) && table.findInPile(key, hash) != row);
  }

  /** Files all keys again, or changes nothing if two are equivalent. */
  public static <K extends @Nullable Object> void rehash(Table<K> table) {
    Table<K> fresh = refiled(table);
    checkDistinct(fresh);
    table.adopt(fresh);
  }

  /** Returns a table with the same rows, equivalent ones too, under their present hashes. */
  static <K extends @Nullable Object> Table<K> refiled(Table<K> table) {
    Table<K> fresh = table.emptyCopy();
    fresh.ensureCapacity(table.size);
    table.forEachRow(
        row -> {
          K key = table.keyAt(row);
          int hash = table.hash(key);
          fresh.addRow(hash, fresh.spotFor(key, hash), table.cells, row * table.width);
        });
    return fresh;
  }

  /** Throws an IllegalStateException that names two keys if they are equivalent. */
  static <K extends @Nullable Object> void checkDistinct(Table<K> table) {
    for (int row = table.firstRow(); row != ABSENT; row = table.rowAfter(row)) {
      int twin = table.find(table.keyAt(row), table.hashAt(row));
      if (twin != row && twin != ABSENT) {
        throw new IllegalStateException(
            "two keys are equivalent: "
                + Keys.describe(table.keyAt(Math.min(row, twin)))
                + " and "
                + Keys.describe(table.keyAt(Math.max(row, twin))));
      }
    }
  }

  /** Describes the stored hashes, without calling user code. */
  public static HashStats stats(Table<?> table) {
    int[] hashes = Arrays.stream(table.rowNumbers()).map(table::hashAt).sorted().toArray();
    int distinct = 0;
    int largest = 0;
    int groupStart = 0;
    for (int i = 0; i < hashes.length; i++) {
      if (i == 0 || hashes[i] != hashes[i - 1]) {
        distinct++;
        groupStart = i;
      }
      largest = Math.max(largest, i - groupStart + 1);
    }
    Piles piles = table.piles();
    return new HashStats(hashes.length, distinct, largest, piles != null && !piles.isEmpty());
  }
}
