package dev.equimap.table.collision;

import java.util.ConcurrentModificationException;

/** Reports a structure that is broken in a way that only a data race can cause. */
public final class Corruption {
  private Corruption() {}

  /** Returns the exception to throw instead of looping forever. */
  public static ConcurrentModificationException exception() {
    return new ConcurrentModificationException(
        "the collection was corrupted by writes from several threads without a lock");
  }
}
