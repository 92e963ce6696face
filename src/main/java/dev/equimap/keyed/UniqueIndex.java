package dev.equimap.keyed;

import static dev.equimap.table.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.KeyTable;
import dev.equimap.table.Keys;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An index with one item for each key: a table whose rows line up with those of the list. */
final class UniqueIndex<K extends @Nullable Object, E> implements ItemIndex<E> {
  final KeyTable<K, E> table;
  private final Function<? super E, ? extends K> keyOf;

  UniqueIndex(Function<? super E, ? extends K> keyOf, Equivalence<? super K> equivalence) {
    this.keyOf = requireNonNull(keyOf);
    this.table = new KeyTable<>(equivalence);
  }

  @Override
  public Runnable prepare(E item, int row) {
    return new Search(table, item).prepare(row);
  }

  Search search(E item) {
    return new Search(table, item);
  }

  /** An item with its key and hash, so that each is worked out once. */
  final class Search {
    private final KeyTable<K, E> target;
    private final E item;
    private final K key;
    private final int hash;

    private Search(KeyTable<K, E> target, E item) {
      this.target = target;
      this.item = item;
      key = keyOf.apply(item);
      hash = target.hash(key);
    }

    /** Returns the row that has the key, or ABSENT. */
    int row() {
      return target.find(key, hash);
    }

    /** As {@link ItemIndex#prepare}. */
    Runnable prepare(int row) {
      return prepare(row, IllegalArgumentException::new);
    }

    private Runnable prepare(int row, Function<String, RuntimeException> clash) {
      Filing<K, E> filing = new Filing<>(target, key, hash, row);
      if (filing.holder != ABSENT) {
        throw clash.apply(Keys.duplicate(key, target.keyAt(filing.holder)));
      } else if (row == ABSENT) {
        return () -> filing.add(item);
      }
      return () -> {
        filing.replace();
        target.setValueAt(row, item);
      };
    }
  }

  @Override
  public Runnable prepareAll(List<E> items, Function<String, RuntimeException> clash) {
    KeyTable<K, E> fresh = table.emptyCopy();
    fresh.expect(items.size());
    for (E item : items) {
      new Search(fresh, item).prepare(ABSENT, clash).run();
    }
    return () -> table.adopt(fresh);
  }

  @Override
  public Runnable prepareOrder(int[] rows, int firstMoved) {
    KeyTable<K, E> fresh = table.emptyCopy();
    fresh.layOut(table, rows);
    return () -> table.adopt(fresh);
  }

  @Override
  public void makeRoom(int row) {
    if (row == ABSENT) {
      table.growIfFull();
    }
  }

  @Override
  public void compact(int[] rows) {
    table.compact();
  }

  @Override
  public void remove(int row) {
    table.removeRow(row);
  }

  @Override
  public void swap(int first, int second) {
    table.swapRows(first, second);
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public boolean isMisfiled(E item, int row) {
    return search(item).row() != row;
  }
}
