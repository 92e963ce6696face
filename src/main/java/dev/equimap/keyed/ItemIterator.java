package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.table.core.Rows.ABSENT;

import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.FailFastIterator;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** Walks a list by position, and remembers the next row so that a step takes constant time. */
final class ItemIterator<E> implements ListIterator<E>, FailFastIterator<E> {
  private static final int NOTHING_RETURNED = -1;

  private final ItemList<E> list;
  private final IndexedStore<?, E> store;
  private int expectedModCount;
  private int cursor;
  private int returned = NOTHING_RETURNED;

  /**
   * The row at the cursor, or ABSENT if it is not known. It is valid while the table has {@link
   * #tableModCount}.
   */
  private int nextRow = ABSENT;

  private int tableModCount;

  ItemIterator(ItemList<E> list, int cursor) {
    this.list = list;
    this.store = list.store();
    this.expectedModCount = store.modCount();
    this.cursor = cursor;
  }

  // After any change this stays true, so that next() throws and the loop does not just end early.
  @Override
  public boolean hasNext() {
    return store.modCount() != expectedModCount || cursor < list.size();
  }

  @Override
  public E next() {
    checkUnchanged();
    if (cursor == list.size()) {
      throw new NoSuchElementException();
    }
    boolean known = nextRow != ABSENT && tableModCount == store.table.modCount();
    int row = known ? nextRow : store.rowAt(list.offset() + cursor);
    nextRow = store.table.rowAfter(row);
    tableModCount = store.table.modCount();
    returned = cursor++;
    return store.itemIn(row);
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
    expectedModCount = store.modCount();
  }

  private int checkReturned() {
    checkState(returned != NOTHING_RETURNED, "this call must follow next() or previous()");
    checkUnchanged();
    return returned;
  }

  @Override
  public void checkUnchanged() {
    if (store.modCount() != expectedModCount) {
      throw FailFast.inLoop();
    }
  }
}
