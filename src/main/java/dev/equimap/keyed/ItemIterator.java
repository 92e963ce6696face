package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.Rows.ABSENT;

import java.util.ConcurrentModificationException;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** Walks a list by position, and remembers the next row so that a step takes constant time. */
final class ItemIterator<E> implements ListIterator<E> {
  private static final int NOTHING_RETURNED = -1;

  private final ItemList<E> list;
  private final Ledger<?, E> ledger;
  private int expectedModCount;
  private int cursor;
  private int returned = NOTHING_RETURNED;

  /** The row at the cursor, or ABSENT if it is not known. Good while the table keeps its layout. */
  private int nextRow = ABSENT;

  private int layout;

  ItemIterator(ItemList<E> list, int cursor) {
    this.list = list;
    this.ledger = list.ledger();
    this.expectedModCount = ledger.modCount();
    this.cursor = cursor;
  }

  // True after a change, so that a removal behind the iterator's back cannot end a loop silently.
  @Override
  public boolean hasNext() {
    return ledger.modCount() != expectedModCount || cursor < list.size();
  }

  @Override
  public E next() {
    checkUnchanged();
    if (cursor == list.size()) {
      throw new NoSuchElementException();
    }
    boolean known = nextRow != ABSENT && layout == ledger.table.modCount();
    int row = known ? nextRow : ledger.rowAt(list.offset() + cursor);
    nextRow = ledger.table.rowAfter(row);
    layout = ledger.table.modCount();
    returned = cursor++;
    return ledger.itemIn(row);
  }

  @Override
  public boolean hasPrevious() {
    return cursor > 0;
  }

  @Override
  public E previous() {
    checkUnchanged();
    if (cursor == 0) {
      throw new NoSuchElementException();
    }
    nextRow = ABSENT;
    returned = --cursor;
    return list.get(cursor);
  }

  @Override
  public int nextIndex() {
    return cursor;
  }

  @Override
  public int previousIndex() {
    return cursor - 1;
  }

  @Override
  public void remove() {
    list.remove(checkReturned());
    resumeAt(returned);
  }

  @Override
  public void set(E item) {
    list.set(checkReturned(), item);
  }

  @Override
  public void add(E item) {
    checkUnchanged();
    list.add(cursor, item);
    resumeAt(cursor + 1);
  }

  private void resumeAt(int position) {
    cursor = position;
    returned = NOTHING_RETURNED;
    expectedModCount = ledger.modCount();
  }

  private int checkReturned() {
    checkState(returned != NOTHING_RETURNED, "this call must follow next() or previous()");
    checkUnchanged();
    return returned;
  }

  private void checkUnchanged() {
    if (ledger.modCount() != expectedModCount) {
      throw new ConcurrentModificationException();
    }
  }
}
