package dev.equimap.equivalence;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of one deep comparison or hash. It stops at cycles, and remembers the results for large
 * parts, so that a part that is reached by many paths is read once.
 */
final class Traversal {
  /** More than any real data has, and shallow enough for a thread with a small stack. */
  static final int MAX_DEPTH = 256;

  /** Smaller parts are cheaper to read again than to remember. */
  private static final int STEPS_WORTH_REMEMBERING = 64;

  private int depth;
  private long steps;
  private @Nullable IdentityHashMap<Object, Long> hashes;
  private @Nullable IdentityHashMap<Object, Object> equalTo;

  /** Counts a value, so that a wide part is as worth remembering as a deep one. */
  void step() {
    steps++;
  }

  /** Goes into a container, and returns what the matching call of {@code leave} needs. */
  long enter(Object container) {
    if (++depth > MAX_DEPTH) {
      // Printing the value itself could overflow the stack.
      throw new IllegalArgumentException(
          "a "
              + container.getClass().getName()
              + " holds itself, or lies more than "
              + MAX_DEPTH
              + " levels deep");
    }
    return steps;
  }

  /** Leaves a container, and returns whether its result is worth remembering. */
  boolean leave(long entered) {
    depth--;
    return steps - entered > STEPS_WORTH_REMEMBERING;
  }

  int depth() {
    return depth;
  }

  @Nullable Long knownHash(Object container) {
    return hashes == null ? null : hashes.get(container);
  }

  void rememberHash(Object container, long hash) {
    if (hashes == null) {
      hashes = new IdentityHashMap<>();
    }
    hashes.put(container, hash);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean knownEqual(Object a, Object b) {
    return equalTo != null && representative(equalTo, a) == representative(equalTo, b);
  }

  void rememberEqual(Object a, Object b) {
    if (equalTo == null) {
      equalTo = new IdentityHashMap<>();
    }
    if (!knownEqual(a, b)) {
      equalTo.put(representative(equalTo, a), representative(equalTo, b));
    }
  }

  /** Returns the container that stands for all that were found equal to this one. */
  @SuppressWarnings("ReferenceEquality")
  private static Object representative(IdentityHashMap<Object, Object> equalTo, Object container) {
    Object root = container;
    for (Object next = equalTo.get(root); next != null; next = equalTo.get(root)) {
      root = next;
    }
    // Shortens the chain for the next search.
    for (Object each = container; each != null && each != root; ) {
      each = equalTo.put(each, root);
    }
    return root;
  }
}
