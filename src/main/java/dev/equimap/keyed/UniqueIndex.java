package dev.equimap.keyed;

import static dev.equimap.table.core.Rows.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.EditableTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.RowBits;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An index with one item for each key: a table whose rows line up with those of the list.
 *
 * <p>An optional index leaves out the items whose key is null. Each of those still has a row, with
 * null for its key and a hash of its own under which no search looks for null.
 */
final class UniqueIndex<K extends @Nullable Object, E> implements ItemIndex<E> {
  final EditableTable<K, E> table;
  private final IndexedStore<?, E> store;
  private final Function<? super E, ? extends K> keyOf;
  private final KeySearch<K> prepared = new KeySearch<>();

  /** The rows that have a key, or null if this index is not optional. */
  final @Nullable RowBits keyed;

  private int itemsWithoutKey;

  UniqueIndex(
      IndexedStore<?, E> store,
      Function<? super E, ? extends K> keyOf,
      Equivalence<?> equivalence,
      boolean isOptional) {
    this.store = store;
    this.keyOf = requireNonNull(keyOf);
    table = new EditableTable<>(equivalence);
    keyed = isOptional ? new RowBits() : null;
  }

  private boolean isLeftOut(K key) {
    return key == null && keyed != null;
  }

  private void readKey(E item, KeySearch<K> search) {
    K key = store.<K>apply(keyOf, item);
    // The hash of null is 0, so these are odd.
    search.start(key, isLeftOut(key) ? ++itemsWithoutKey * 0x9E3779B9 | 1 : table.hash(key));
  }

  private void checkUnique(
      KeySearch<K> search,
      EditableTable<K, E> target,
      int row,
      Function<String, RuntimeException> duplicateError) {
    if (!isLeftOut(search.key())) {
      search.search(target, row);
      if (search.twin != ABSENT) {
        throw duplicateError.apply(duplicate(search.key(), target, search.twin));
      }
    }
  }

  private String duplicate(K key, EditableTable<K, E> holder, int row) {
    return Keys.duplicate(key, holder.keyAt(row))
        + (key == null ? ". To leave out items without a key, use addOptionalUniqueIndex" : "");
  }

  /** Returns the row that has an item's key, or ABSENT. */
  int rowOf(E item) {
    K key = store.<K>apply(keyOf, item);
    return table.find(key, table.hash(key));
  }

  @Override
  public void prepare(E item, int row) {
    readKey(item, prepared);
    prepareForRow(row);
  }

  /** As {@link #prepare}, for the row that has the item's key. Returns that row, or ABSENT. */
  int prepareToPut(E item) {
    readKey(item, prepared);
    int row = table.find(prepared.key(), prepared.hash);
    prepareForRow(row);
    return row;
  }

  private void prepareForRow(int row) {
    checkUnique(prepared, table, row, IllegalArgumentException::new);
    if (row != ABSENT && !prepared.unchanged) {
      table.prepareToChangeIds();
    }
  }

  @Override
  public void reserve(int newRow) {
    if (newRow != ABSENT) {
      table.makeRoomForOne();
      if (keyed != null) {
        keyed.ensureRow(newRow);
      }
    }
  }

  @Override
  public void commit(E item, int row) {
    if (row == ABSENT) {
      noteKey(table.add(prepared.key(), prepared.hash, prepared.insertionPoint, item));
    } else {
      if (!prepared.unchanged) {
        table.renewId(row);
      }
      prepared.replace(table, row);
      table.setValueAt(row, item);
      noteKey(row);
    }
    prepared.forget();
  }

  private void noteKey(int row) {
    if (keyed != null) {
      keyed.set(row, table.hasRow(row) && table.keyAt(row) != null);
    }
  }

  private void noteKeysBelow(int end) {
    for (int row = 0; keyed != null && row < end; row++) {
      noteKey(row);
    }
  }

  @Override
  public void abandon() {
    prepared.forget();
  }

  @Override
  public void remove(int row, boolean undo) {
    if (undo) {
      table.undoAdd();
    } else {
      table.removeRow(row);
    }
    noteKey(row);
  }

  /** Returns a new table of items, and refuses two with one key. */
  private EditableTable<K, E> tableOf(
      List<E> items, Function<String, RuntimeException> duplicateError) {
    EditableTable<K, E> fresh = table.emptyCopy();
    fresh.expect(items.size());
    KeySearch<K> search = new KeySearch<>();
    for (E item : items) {
      readKey(item, search);
      checkUnique(search, fresh, ABSENT, duplicateError);
      fresh.add(search.key(), search.hash, search.insertionPoint, item);
    }
    return fresh;
  }

  @Override
  public @Nullable Runnable prepareEach(int[] rows, List<E> items) {
    EditableTable<K, E> fresh = tableOf(items, IllegalArgumentException::new);
    int[] formerRows = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int hash = fresh.hashAt(i);
      if (table.isColliding(hash) || fresh.isColliding(hash) || isKeyMutated(rows[i])) {
        return null;
      }
      int twin = isLeftOut(fresh.keyAt(i)) ? ABSENT : table.find(fresh.keyAt(i), hash);
      if (twin != ABSENT && Arrays.binarySearch(rows, twin) < 0) {
        throw new IllegalArgumentException(duplicate(fresh.keyAt(i), table, twin));
      }
      formerRows[i] = twin;
    }
    if (!Arrays.equals(formerRows, rows)) {
      table.prepareToChangeIds();
    }
    int[] ids = Arrays.stream(formerRows).map(row -> row == ABSENT ? 0 : table.idAt(row)).toArray();
    return () -> {
      for (int i = 0; i < rows.length; i++) {
        K key = fresh.keyAt(i);
        if (formerRows[i] == rows[i]) {
          key = KeySearch.keyToKeep(table.keyAt(rows[i]), key);
        } else if (formerRows[i] == ABSENT) {
          table.renewId(rows[i]);
        } else {
          table.takeId(rows[i], ids[i]);
        }
        table.replaceKey(rows[i], key, fresh.hashAt(i), null);
        table.setValueAt(rows[i], fresh.valueAt(i));
        noteKey(rows[i]);
      }
    };
  }

  private boolean isKeyMutated(int row) {
    return !Keys.isImmutable(table.keyAt(row)) && table.isKeyMutated(row);
  }

  @Override
  public Runnable prepareAll(List<E> items, Function<String, RuntimeException> duplicateError) {
    EditableTable<K, E> fresh = tableOf(items, duplicateError);
    if (!table.isEmpty()) {
      fresh.inheritIds(table, formerRows(fresh));
    } else {
      fresh.takeUnusedIds(table);
    }
    int end = Math.max(table.nextRow(), fresh.size());
    if (keyed != null) {
      keyed.ensureRow(end);
    }
    return () -> {
      table.adopt(fresh);
      noteKeysBelow(end);
    };
  }

  /**
   * Returns, for each key of a rebuilt table, the row that it has in the present one, or ABSENT.
   */
  private int[] formerRows(EditableTable<K, E> fresh) {
    int[] rows = table.rowNumbers();
    for (int row = 0; row < rows.length; row++) {
      K key = fresh.keyAt(row);
      // Comparing first also finds a key that was mutated, which a search would miss.
      if (!Keys.equivalent(table.keyEquivalence(), key, table.keyAt(rows[row]))) {
        rows[row] = table.find(key, fresh.hashAt(row));
      }
    }
    return rows;
  }

  @Override
  public Runnable prepareSwap(int first, int second) {
    int[] rows = {first, second};
    int[] partners = {second, second};
    table.prepareToReorder();
    return () -> reorder(rows, partners);
  }

  @Override
  public Runnable prepareOrder(int[] rows, int[] partners, int[] resorted) {
    table.prepareToReorder();
    return () -> {
      reorder(rows, partners);
      table.failIterators();
    };
  }

  private void reorder(int[] rows, int[] partners) {
    table.reorder(rows, partners);
    for (int row : rows) {
      noteKey(row);
    }
  }

  @Override
  public void prepareCompaction() {
    table.prepareCompaction();
  }

  @Override
  public void compact(int end) {
    table.compact();
    noteKeysBelow(end);
  }

  @Override
  public void trimToSize() {
    table.trimToSize();
    if (keyed != null) {
      keyed.trimTo(table.size());
    }
  }

  @Override
  public void clear() {
    int end = table.nextRow();
    table.clear();
    noteKeysBelow(end);
  }

  @Override
  public boolean isMutated(E item, int row) {
    K key = store.<K>apply(keyOf, item);
    return isLeftOut(key) ? table.keyAt(row) != null : table.find(key, table.hash(key)) != row;
  }
}
