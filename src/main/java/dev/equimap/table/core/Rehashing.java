package dev.equimap.table.core;

import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.hash.HashStats;
import dev.equimap.table.key.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the keys of a table that changed after they were stored, and rehashes them. */
public final class Rehashing {
  private Rehashing() {}

  /** Returns the keys whose hash has changed, in order. */
  public static <K extends @Nullable Object> List<K> mutatedKeys(Table<K> table) {
    List<K> mutated = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (isMutated(table, row, table.keyAt(row))) {
            mutated.add(table.keyAt(row));
          }
        });
    return Collections.unmodifiableList(mutated);
  }

  /** Returns whether a search for this key would miss its row. */
  private static <K extends @Nullable Object> boolean isMutated(Table<K> table, int row, K key) {
    int hash = table.hash(key);
    // The collision tree also orders by content, which can change while the hash stays.
    return hash != table.hashAt(row) || (table.isInTree(row) && table.findInTree(key, hash) != row);
  }

  /** Rehashes all keys, or changes nothing if two are equivalent. */
  public static <K extends @Nullable Object> void rehash(Table<K> table) {
    Table<K> fresh = rehashed(table);
    checkDistinct(fresh);
    table.adopt(fresh);
  }

  /** As {@link #rehash}, but leaves the table as it is if no key has changed. */
  public static <K extends @Nullable Object> void rehashIfMutated(Table<K> table) {
    if (mayBeStale(table)) {
      table.adopt(rehashed(table));
    }
    checkDistinct(table);
  }

  /** Searching a collision tree of changed keys could be slow, so any table with one counts. */
  static <K extends @Nullable Object> boolean mayBeStale(Table<K> table) {
    return table.tree() != null
        || Arrays.stream(table.rowNumbers())
            .anyMatch(row -> isMutated(table, row, table.keyAt(row)));
  }

  /** Returns a table with the same rows, equivalent ones too, under their present hashes. */
  static <K extends @Nullable Object> Table<K> rehashed(Table<K> table) {
    Table<K> fresh = table.emptyCopy();
    fresh.ensureCapacity(table.size());
    table.forEachRow(
        row -> {
          K key = table.keyAt(row);
          int hash = table.hash(key);
          fresh.addRow(
              key, hash, fresh.insertionPointFor(key, hash), table.cellAt(row, table.valueColumn));
        });
    fresh.inheritIds(table, table.rowNumbers());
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
    int runStart = 0;
    for (int i = 0; i < hashes.length; i++) {
      if (i == 0 || hashes[i] != hashes[i - 1]) {
        distinct++;
        runStart = i;
      }
      largest = Math.max(largest, i - runStart + 1);
    }

    return new HashStats(hashes.length, distinct, largest, table.usesTree());
  }
}
