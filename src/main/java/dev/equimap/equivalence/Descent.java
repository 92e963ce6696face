package dev.equimap.equivalence;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of one deep comparison or hash. It stops at cycles, and remembers the results for large
 * parts, so that a part that is reached by many paths is read once.
 */
final class Descent {
  /** More than any real data has, and shallow enough for a thread with a small stack. */
  static final int MAX_DEPTH = 256;

  /** Smaller parts are cheaper to read again than to remember. */
  private static final int STEPS_WORTH_REMEMBERING = 64;

  private int depth;
  private long steps;
  private @Nullable IdentityHashMap<Object, Long> hashes;
  private @Nullable IdentityHashMap<Object, Object> twins;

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
    return twins != null && representative(twins, a) == representative(twins, b);
  }

  void rememberEqual(Object a, Object b) {
    if (twins == null) {
      twins = new IdentityHashMap<>();
    }
    if (!knownEqual(a, b)) {
      twins.put(representative(twins, a), representative(twins, b));
    }
  }

  /** Returns the container that stands for all that were found equal to this one. */
  @SuppressWarnings("ReferenceEquality")
  private static Object representative(IdentityHashMap<Object, Object> twins, Object container) {
    Object root = container;
    for (Object next = twins.get(root); next != null; next = twins.get(root)) {
      root = next;
    }
    // Shortens the chain for the next search.
    for (Object each = container; each != null && each != root; ) {
      each = twins.put(each, root);
    }
    return root;
  }
}
