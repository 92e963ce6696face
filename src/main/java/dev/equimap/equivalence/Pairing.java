package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.table.key.Mix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs off the elements of two sets or maps for {@code deep()}. It sorts them by hash, and names
 * the parts to compare among those with one hash, so that it need not compare any itself.
 */
final class Pairing {
  /** If more elements share one hash, a table pairs them off, because that is defended. */
  private static final int MOST_PAIRED_BY_TRIAL = 16;

  /** For each element, its hash and the offset of its parts. Both arrays have the same hashes. */
  private final long[] left;

  private final long[] right;

  /** The number of parts in an element. */
  private final int width;

  private int size;

  /** The first element on the left that has no partner yet, and its candidate on the right. */
  private int element;

  private int candidate;
  private int part = -1;

  private Pairing(long[] left, long[] right, int width) {
    this.left = left;
    this.right = right;
    this.width = width;
  }

  /** Takes the parts of two containers of one size. Returns null if they are known to differ. */
  static @Nullable Pairing of(
      @Nullable Object[] a,
      @Nullable Object[] b,
      int width,
      Equivalence<Object> leaves,
      Traversal traversal) {
    Equivalence<Object> deep = new WithinWalk(leaves, traversal);
    long[] left = sortedByHash(a, width, deep);
    long[] right = sortedByHash(b, width, deep);
    Pairing pairing = new Pairing(left, right, width);
    for (int from = 0, to = 0; from < left.length; from = to) {
      for (; to < left.length && hashIn(left[to]) == hashIn(left[from]); to++) {
        if (hashIn(right[to]) != hashIn(left[to])) {
          return null;
        }
      }
      if (to - from <= MOST_PAIRED_BY_TRIAL) {
        System.arraycopy(left, from, left, pairing.size, to - from);
        System.arraycopy(right, from, right, pairing.size, to - from);
        pairing.size += to - from;
      } else if (!Elements.sameMultiset(
          elements(a, left, from, to, width), elements(b, right, from, to, width), deep)) {
        return null;
      }
    }
    return pairing;
  }

  private static long[] sortedByHash(
      @Nullable Object[] parts, int width, Equivalence<Object> deep) {
    long[] pairs = new long[parts.length / width];
    for (int offset = 0; offset < parts.length; offset += width) {
      int hash = deep.hash(parts[offset]);
      pairs[offset / width] =
          Mix.pair(
              width == 1 ? hash : DeepHash.ofMapping(hash, deep.hash(parts[offset + 1])), offset);
    }
    Arrays.sort(pairs);
    return pairs;
  }

  private static int hashIn(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  private static List<?> elements(
      @Nullable Object[] parts, long[] pairs, int from, int to, int width) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = from; i < to; i++) {
      int offset = (int) pairs[i];
      elements.add(width == 1 ? parts[offset] : Arrays.copyOfRange(parts, offset, offset + width));
    }
    return elements;
  }

  /**
   * Takes the result for the last pair of parts, or true at the start, and returns whether there is
   * another to compare.
   */
  boolean advance(boolean matched) {
    if (!matched) {
      part = 0;
      return ++candidate < size && hashIn(right[candidate]) == hashIn(left[element]);
    } else if (++part == width) {
      right[candidate] = right[element];
      candidate = ++element;
      part = 0;
    }
    return !isComplete();
  }

  /** Returns whether every element has found a partner. */
  boolean isComplete() {
    return element == size;
  }

  int leftOffset() {
    return (int) left[element] + part;
  }

  int rightOffset() {
    return (int) right[candidate] + part;
  }

  /** {@code deep()}, as a part of the walk that is under way. */
  private static final class WithinWalk extends Equivalence<Object>
      implements KeyedHashing<Object> {
    private final Equivalence<Object> leaves;
    private final Traversal traversal;

    WithinWalk(Equivalence<Object> leaves, Traversal traversal) {
      this.leaves = leaves;
      this.traversal = traversal;
    }

    @Override
    protected boolean doEquivalent(Object a, Object b) {
      return DeepComparison.equivalent(a, b, leaves, traversal);
    }

    @Override
    protected int doHash(Object value) {
      return DeepHash.of(value, leaves, traversal);
    }

    // This starts afresh, because each fingerprint must learn the kinds of object in a shared part.
    @Override
    public void hashInto(Object value, KeyedHasher hasher) {
      DeepDigest.hashInto(value, leaves, hasher);
    }
  }
}
