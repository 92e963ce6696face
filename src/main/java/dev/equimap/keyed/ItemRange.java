package dev.equimap.keyed;

import java.util.ConcurrentModificationException;

/** A sublist. It fails once the list has moved items other than through it. */
final class ItemRange<E> extends ItemList<E> {
  private final ItemList<E> parent;
  private final Ledger<?, E> ledger;
  private final int offset;
  private int size;
  private int expectedModCount;

  ItemRange(ItemList<E> parent, int offset, int size) {
    this.parent = parent;
    this.ledger = parent.ledger();
    this.offset = offset;
    this.size = size;
    this.expectedModCount = ledger.modCount();
  }

  @Override
  public int size() {
    if (ledger.modCount() != expectedModCount) {
      throw new ConcurrentModificationException();
    }
    return size;
  }

  @Override
  Ledger<?, E> ledger() {
    return ledger;
  }

  @Override
  int offset() {
    return offset;
  }

  @Override
  void resized(int change) {
    for (ItemList<E> list = this; list instanceof ItemRange<E> range; list = range.parent) {
      range.size += change;
      range.expectedModCount = ledger.modCount();
    }
  }
}
