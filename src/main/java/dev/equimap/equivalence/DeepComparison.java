package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The test of {@code deep()}. An instance is one pair of containers whose parts are being compared.
 */
final class DeepComparison {
  private final @Nullable DeepComparison parent;
  private final Object a;
  private final Object b;
  private final long start;
  private final @Nullable Object[] left;
  private final @Nullable Object[] right;

  /** Null if the parts are compared in order. */
  private @Nullable Pairing pairing;

  /** The offsets of the two parts to compare next. */
  private int leftOffset = -1;

  private int rightOffset;

  /** The answer, once there is no further pair to compare. */
  private boolean same;

  private DeepComparison(
      @Nullable DeepComparison parent, Object a, Object b, Structure kind, long start) {
    this.parent = parent;
    this.a = a;
    this.b = b;
    this.start = start;
    left = kind.parts(a);
    right = kind.parts(b);
  }

  /** Compares two values that lie inside this many containers. */
  static boolean startingAt(int depth, Object a, Object b, Equivalence<Object> leaves) {
    Structure kind = Structure.of(a);
    return kind.isContainer()
        ? equivalent(a, b, leaves, new Traversal(depth))
        : (kind.fits(a, b) && sameLeaf(a, b, kind, leaves));
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean equivalent(
      Object first, Object second, Equivalence<Object> leaves, Traversal traversal) {
    DeepComparison level = null;
    for (Object a = first, b = second;
        ;
        a = level.left[level.leftOffset], b = level.right[level.rightOffset]) {
      boolean same = a == b;
      if (a != b && a != null && b != null) {
        Structure kind = Structure.of(a);
        long start = traversal.visit(a, kind);
        Handles record;
        if (!kind.fits(a, b)) {
          same = false;
        } else if (Traversal.isSmallLeaf(a, kind)) {
          same = sameLeaf(a, b, kind, leaves);
        } else if (traversal.knownEqual(a, b)) {
          same = true;
        } else if ((record = CompiledRecord.withinWalk(a, kind, leaves, traversal)) != null) {
          same = record.matches(a, b);
        } else if (kind.isContainer()) {
          traversal.enter(a);
          level = new DeepComparison(level, a, b, kind, start);
          same = level.prepare(kind, leaves, traversal);
        } else if (sameLeaf(a, b, kind, leaves)) {
          same = true;
          traversal.rememberEqual(a, b, start);
        }
      }
      while (level != null && !level.advance(same)) {
        same = level.finish(traversal);
        level = level.parent;
      }
      if (level == null) {
        return same;
      }
    }
  }

  private static boolean sameLeaf(Object a, Object b, Structure kind, Equivalence<Object> leaves) {
    return kind == Structure.LEAF ? Keys.equivalent(leaves, a, b) : PrimitiveArrays.equal(a, b);
  }

  /**
   * Returns false if the two containers differ in their sizes or in the hashes of their elements.
   */
  private boolean prepare(Structure kind, Equivalence<Object> leaves, Traversal traversal) {
    if (left.length != right.length) {
      return false;
    } else if (kind.isUnordered() && left.length > kind.partsPerElement()) {
      pairing = Pairing.of(left, right, kind.partsPerElement(), leaves, traversal);
      return pairing != null;
    }
    return true;
  }

  /** Takes the result for the last pair of parts, and moves to the next pair if one is needed. */
  private boolean advance(boolean matched) {
    if (pairing == null) {
      same = matched;
      rightOffset = ++leftOffset;
      return matched && leftOffset < left.length;
    } else if (!pairing.advance(matched)) {
      same = pairing.isComplete();
      return false;
    }
    leftOffset = pairing.leftOffset();
    rightOffset = pairing.rightOffset();
    return true;
  }

  private boolean finish(Traversal traversal) {
    traversal.leave();
    if (same) {
      traversal.rememberEqual(a, b, start);
    }
    return same;
  }
}
