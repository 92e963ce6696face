package dev.equimap.table.rows;

import java.util.ConcurrentModificationException;

/** The exceptions for a collection that changed while a call was using it. */
public final class FailFast {
  private FailFast() {}

  /** For a function that computes what a call will store. */
  public static ConcurrentModificationException afterFunction() {
    return new ConcurrentModificationException(
        "a function wrote to the collection that called it, or another thread did. To memoize a"
            + " recursion, call get, compute the value, and then call put.");
  }

  /** For an iterator, a sublist, or a call that visits all elements. */
  public static ConcurrentModificationException inLoop() {
    return new ConcurrentModificationException(
        "a loop or a function wrote to the collection that it was walking, or another thread did."
            + " Loop over a copy, and keep no iterator or sublist across a change. In access order, get is a write: use"
            + " getQuietly. To change the items of a group, use updateAll.");
  }
}
