package dev.equimap.table.core;

import com.google.common.collect.ObjectArrays;
import dev.equimap.table.collision.InsertionPoint;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The indexes on the parts of one table, which change together with its rows. */
final class PartIndexes {
  private final PartIndex[] indexes;

  private PartIndexes(PartIndex... indexes) {
    this.indexes = indexes;
  }

  /** Returns these indexes, of which there may be none, and a new one. */
  static PartIndexes plus(@Nullable PartIndexes existing, PartIndex added) {
    return existing == null
        ? new PartIndexes(added)
        : new PartIndexes(ObjectArrays.concat(existing.indexes, added));
  }

  /** Returns new indexes on the same parts of another table. */
  PartIndexes over(PartsTable<?, ?> table) {
    return new PartIndexes(
        Arrays.stream(indexes)
            .map(index -> new PartIndex(table, index.position))
            .toArray(PartIndex[]::new));
  }

  @Nullable PartIndex on(int position) {
    for (PartIndex index : indexes) {
      if (index.position == position) {
        return index;
      }
    }
    return null;
  }

  /** Adds an absent key. All user code runs, and all room is made, before any row changes. */
  <K, V extends @Nullable Object> int add(PartsTable<K, V> table, K key, int hash, V value) {
    InsertionPoint insertionPoint = table.insertionPointFor(key, hash);
    IntConsumer[] changes = new IntConsumer[indexes.length];
    Arrays.setAll(changes, i -> indexes[i].prepareAdd(table.partOf(key, indexes[i].position)));
    int vacant = table.prepareRow();
    for (PartIndex index : indexes) {
      index.ensureRows(vacant + 1, table.capacity());
    }
    int row = table.add(key, hash, insertionPoint, value);
    for (IntConsumer change : changes) {
      change.accept(row);
    }
    return row;
  }

  void remove(int row, PartsTable<?, ?> table) {
    for (PartIndex index : indexes) {
      index.remove(row, table);
    }
  }

  void clear() {
    for (PartIndex index : indexes) {
      index.clear();
    }
  }
}
