package dev.equimap.keyed;

import dev.equimap.table.rows.FailFast;

/** A sublist. It fails once the list has moved items other than through it. */
final class ItemRange<E> extends ItemList<E> {
  private final ItemList<E> parent;
  private final IndexedStore<?, E> store;
  private final int offset;
  private int size;
  private int expectedModCount;

  ItemRange(ItemList<E> parent, int offset, int size) {
    this.parent = parent;
    this.store = parent.store();
    this.offset = offset;
    this.size = size;
    this.expectedModCount = store.modCount();
  }

  @Override
  public int size() {
    if (store.modCount() != expectedModCount) {
      throw FailFast.inLoop();
    }
    return size;
  }

  @Override
  IndexedStore<?, E> store() {
    return store;
  }

  @Override
  int offset() {
    return offset;
  }

  @Override
  void resized(int change) {
    for (ItemList<E> list = this; list instanceof ItemRange<E> range; list = range.parent) {
      range.size += change;
      range.expectedModCount = store.modCount();
    }
  }
}
