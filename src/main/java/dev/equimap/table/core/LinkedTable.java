package dev.equimap.table.core;

import com.google.common.base.Equivalence;
import dev.equimap.table.index.HashIndex;
import java.lang.invoke.VarHandle;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The table of a linked map. It may move a key at each access, and evict one after each insertion.
 */
public final class LinkedTable<K extends @Nullable Object, V extends @Nullable Object>
    extends KeyTable<K, V> {
  private boolean accessOrder;

  /** Zero for no bound. */
  private int maximumSize;

  /** Says whether the eldest entry should go, in place of the bound. */
  private @Nullable Predicate<Entry<K, V>> eviction;

  /** Makes a table in insertion order that evicts nothing. */
  public LinkedTable(Equivalence<?> equivalence) {
    super(equivalence);
  }

  /** Sets the kind of order, the bound or 0, and the test that replaces that bound or null. */
  public void configure(
      boolean accessOrder, int maximumSize, @Nullable Predicate<Entry<K, V>> eviction) {
    this.accessOrder = accessOrder;
    this.maximumSize = maximumSize;
    this.eviction = eviction;
  }

  public boolean hasAccessOrder() {
    return accessOrder;
  }

  public int maximumSize() {
    return maximumSize;
  }

  public boolean isOverfull() {
    return maximumSize > 0 && size() > maximumSize;
  }

  /** As {@link #getOrDefault}, and counts as an access. */
  public @Nullable V getAndAccess(@Nullable Object key, @Nullable V fallback) {
    if (!accessOrder) {
      return getOrDefault(key, fallback);
    }
    int row = rowOf(key);
    if (row == ABSENT) {
      return fallback;
    }
    moveToEnd(row);
    return valueAt(row);
  }

  @Override
  void access(int row) {
    if (accessOrder) {
      moveToEnd(row);
    }
  }

  @Override
  void insert(K key, int hash, V value) {
    HashIndex index = this.index;
    if (maximumSize > 0
        && size() == maximumSize
        && eviction == null
        && isLinked()
        && index != null
        && !index.needsRebuild()
        && !belongsInTree(hash)) {
      // The new key takes the evicted key's row, which spares a trip through the free list.
      int row = firstRow();
      withdraw(row);
      reoccupy(row, hash);
      cells[MAP_WIDTH * row + 1] = value;
      cells[MAP_WIDTH * row] = key;
      VarHandle.releaseFence();
      index.add(hash, row, maximumSize);
    } else {
      add(key, hash, value);
      evict();
    }
  }

  @Override
  public @Nullable V putFirst(K key, V value) {
    int before = size();
    V old = super.putFirst(key, value);
    if (size() > before) {
      evict();
    }
    return old;
  }

  private void evict() {
    int row = firstRow();
    if (eviction == null) {
      removeAt(isOverfull() ? row : ABSENT);
      return;
    }
    int modCount = modCount();
    Entry<K, V> eldest = new RowEntry<>(this, row);
    if (eviction.test(eldest)) {
      removeAt(modCount() == modCount ? row : rowOf(eldest.getKey()));
    }
  }

  /** Growth stops at the bound, and one more row for a key that comes. */
  @Override
  void makeRoom() {
    if (maximumSize > 0) {
      expectCache(maximumSize);
    }
    super.makeRoom();
  }

  /** A table that evicts would never use the room. */
  @Override
  public void expect(int rows) {
    if (maximumSize == 0 && eviction == null) {
      super.expect(rows);
    }
  }
}
