package dev.equimap.equivalence;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of one deep comparison or hash. It stops at cycles, and remembers the results for large
 * parts, so that a part that is reached by many paths is read once.
 *
 * <p>The walks that use it keep their levels on the heap. Recursion through 256 levels would
 * overflow a small stack.
 */
final class Traversal {
  /** More than any real data has. */
  static final int MAX_DEPTH = 256;

  /** Smaller parts are cheaper to read again than to remember. */
  private static final int STEPS_WORTH_REMEMBERING = 64;

  /** Reading this many elements of a primitive array or a string counts as one step. */
  private static final int ELEMENTS_PER_STEP = 4;

  private int depth;
  private long steps;
  private @Nullable IdentityHashMap<Object, Integer> hashes;

  /** Kept apart from the hashes, because one comparison may need both for the same part. */
  private @Nullable IdentityHashMap<Object, Long> digests;

  private @Nullable IdentityHashMap<Object, Object> equalTo;

  /** Starts inside this many containers. */
  Traversal(int depth) {
    this.depth = depth;
  }

  /** Returns whether this many further levels would stay within the limit. */
  boolean hasRoomFor(int levels) {
    return depth + levels <= MAX_DEPTH;
  }

  /** Counts a value, and returns what {@link #isWorthRemembering} needs once it has been read. */
  long visit(Object value, Structure kind) {
    long start = steps;
    steps += 1 + length(value, kind) / ELEMENTS_PER_STEP;
    return start;
  }

  private static int length(Object value, Structure kind) {
    if (kind == Structure.PRIMITIVE_ARRAY) {
      return Array.getLength(value);
    }
    return value instanceof String text ? text.length() : 0;
  }

  /** Returns whether a value is a leaf that is always cheaper to read than to look up. */
  static boolean isSmallLeaf(Object value, Structure kind) {
    return !kind.isContainer() && length(value, kind) < STEPS_WORTH_REMEMBERING * ELEMENTS_PER_STEP;
  }

  /** Returns whether a part took so many steps that its result should be kept. */
  private boolean isWorthRemembering(long start) {
    return depth > 0 && steps - start > STEPS_WORTH_REMEMBERING;
  }

  /** Goes into a container. */
  void enter(Object container) {
    if (++depth > MAX_DEPTH) {
      // Printing the value itself could overflow the stack.
      throw new IllegalArgumentException(
          "a "
              + container.getClass().getName()
              + " holds itself, or lies more than "
              + MAX_DEPTH
              + " levels deep");
    }
  }

  void leave() {
    depth--;
  }

  boolean knowsHash(Object part) {
    return hashes != null && hashes.containsKey(part);
  }

  int knownHash(Object part) {
    return requireNonNull(requireNonNull(hashes).get(part));
  }

  /** Returns the hash of a part, and keeps it if the part was large. */
  int rememberHash(Object part, long start, int hash) {
    if (isWorthRemembering(start)) {
      hashes = hashes == null ? new IdentityHashMap<>() : hashes;
      hashes.put(part, hash);
    }
    return hash;
  }

  @Nullable Long knownDigest(Object part) {
    return digests == null ? null : digests.get(part);
  }

  /** Returns the digest of a part, and keeps it if the part was large. */
  long rememberDigest(Object part, long start, long digest) {
    if (isWorthRemembering(start)) {
      digests = digests == null ? new IdentityHashMap<>() : digests;
      digests.put(part, digest);
    }
    return digest;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean knownEqual(Object a, Object b) {
    return equalTo != null && representative(equalTo, a) == representative(equalTo, b);
  }

  /** Notes that two parts are equal, if they were large. */
  void rememberEqual(Object a, Object b, long start) {
    if (isWorthRemembering(start) && !knownEqual(a, b)) {
      equalTo = equalTo == null ? new IdentityHashMap<>() : equalTo;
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
