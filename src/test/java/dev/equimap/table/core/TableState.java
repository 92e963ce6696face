package dev.equimap.table.core;

import dev.equimap.table.index.HashIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The states of a table that five keys never reach by themselves. */
public enum TableState {
  SMALL,
  INDEXED,
  WITH_HOLES,
  COLLISION_TREE,

  /** A table that never links its rows is just indexed in this state. */
  LINKED;

  /** Sends every row to the collision tree. */
  private static final class TreeOnlyIndex extends HashIndex {
    TreeOnlyIndex(int size, int rowCapacity, HashIndex predecessor) {
      super(size, rowCapacity, predecessor);
    }

    @Override
    public boolean belongsInTree(int hash, int threshold, int[] hashes) {
      return true;
    }

    @Override
    public HashIndex resized(int size, int rowCapacity) {
      return new TreeOnlyIndex(size, rowCapacity, this);
    }
  }

  /** Puts the empty table of a collection into this state. */
  public <C> C force(C collection) {
    Table<?> table = Tables.of(collection);
    if (this != SMALL) {
      table.index =
          this == COLLISION_TREE ? new TreeOnlyIndex(0, 1, null) : new HashIndex(0, 1, null);
    }
    if (this == LINKED && !(table instanceof CompactingTable)) {
      // New keys take these rows from the last to the first.
      IntStream.range(0, 4).forEach(hash -> addFiller(table, hash));
      table.link();
      IntStream.range(0, 4).forEach(table::removeRow);
    }
    return collection;
  }

  private static int addFiller(Table<?> table, int number) {
    int row = table.prepareRow();
    table.addRow(row, Integer.MIN_VALUE + number, null);
    return row;
  }

  /** Adds elements; in {@link #WITH_HOLES}, with runs of holes before and between them. */
  public <C, E> C fill(C collection, List<E> elements, BiConsumer<C, E> add) {
    Table<?> table = Tables.of(force(collection));
    if (this == WITH_HOLES) {
      table.ensureCapacity(4 * elements.size());
    }
    List<Integer> fillers = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      for (int run = this == WITH_HOLES ? 1 + i % 3 : 0; run > 0; run--) {
        fillers.add(addFiller(table, fillers.size()));
      }
      add.accept(collection, elements.get(i));
    }
    fillers.forEach(table::removeRow);
    Tables.checkInvariants(table);
    return collection;
  }
}
