package dev.equimap.table.rows;

import java.util.ConcurrentModificationException;

/** Reports a structure that is broken in a way that only a data race can cause. */
public final class Corruption extends ConcurrentModificationException {
  private static final long serialVersionUID = 1;

  private Corruption() {
    super("the collection was corrupted by writes from several threads without a lock");
  }

  /** Returns the exception to throw instead of looping forever. */
  public static ConcurrentModificationException exception() {
    return new Corruption();
  }
}
