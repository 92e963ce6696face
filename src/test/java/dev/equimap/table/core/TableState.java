package dev.equimap.table.core;

import dev.equimap.table.collision.CollisionTree;
import dev.equimap.table.index.Index;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The states of a table that five keys never reach by themselves. */
public enum TableState {
  SMALL,
  INDEXED,
  WITH_HOLES,
  COLLISION_TREE;

  /** Puts the empty table of a collection into this state. */
  public <C> C force(C collection) {
    Table<?> table = Tables.of(collection);
    if (this != SMALL) {
      table.index = new Index(0, 1, null);
    }
    if (this == COLLISION_TREE) {
      table.index.setTree(new CollisionTree(true));
    }
    return collection;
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
        fillers.add(table.addRow(Integer.MIN_VALUE + fillers.size(), null));
      }
      add.accept(collection, elements.get(i));
    }
    fillers.forEach(table::removeRow);
    Tables.checkInvariants(table);
    return collection;
  }
}
