package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.collision.Fingerprinter;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The keyed hash of {@code deep()}. Any part that may be large has a digest of its own, so that a
 * shared one is read once. An instance is one such part that is being read.
 */
@SuppressWarnings("EnumOrdinal") // The number never leaves this JVM.
final class DeepDigest {
  private final @Nullable DeepDigest parent;
  private final Object value;
  private final Structure kind;
  private final long start;
  private final KeyedHasher target;
  private final Fingerprinter content = Fingerprinter.startPiece();
  private final @Nullable Object[] parts;
  private int done;

  /** The element of a set or a map that is being read, and the sum of those before it. */
  private @Nullable Fingerprinter element;

  private long sum;

  private DeepDigest(
      @Nullable DeepDigest parent, Object value, Structure kind, long start, KeyedHasher target) {
    this.parent = parent;
    this.value = value;
    this.kind = kind;
    this.start = start;
    this.target = target;
    parts = kind.isContainer() ? kind.parts(value) : new Object[0];
  }

  static void hashInto(Object root, Equivalence<Object> leaves, KeyedHasher hasher) {
    Traversal traversal = new Traversal(0);
    DeepDigest level = read(null, root, leaves, hasher, traversal);
    while (level != null) {
      if (level.done == level.parts.length) {
        level.finish(traversal);
        level = level.parent;
      } else {
        KeyedHasher target = level.hasherOfNextPart();
        level = read(level, level.parts[level.done++], leaves, target, traversal);
      }
    }
  }

  /**
   * Feeds the target a small value, or starts a level for any other. Returns the level to go on
   * with.
   */
  private static @Nullable DeepDigest read(
      @Nullable DeepDigest parent,
      @Nullable Object value,
      Equivalence<Object> leaves,
      KeyedHasher target,
      Traversal traversal) {
    if (value == null) {
      target.putLong(-1);
      return parent;
    }
    Structure kind = Structure.of(value);
    long start = traversal.visit(value, kind);
    target.putLong(kind.ordinal());
    // Under another equivalence than equals, a short text may match a long one.
    if (Traversal.isSmallLeaf(value, kind) && Keys.isNatural(leaves)) {
      ownContentInto(value, kind, leaves, target);
      return parent;
    }
    Long known = traversal.knownDigest(value);
    if (known != null) {
      target.putLong(known);
      return parent;
    } else if (kind.isContainer()) {
      traversal.enter(value);
    }
    DeepDigest level = new DeepDigest(parent, value, kind, start, target);
    ownContentInto(value, kind, leaves, level.content);
    return level;
  }

  private static void ownContentInto(
      Object value, Structure kind, Equivalence<Object> leaves, KeyedHasher hasher) {
    if (kind == Structure.LEAF) {
      hasher.put(value, leaves);
    } else if (kind == Structure.PRIMITIVE_ARRAY) {
      PrimitiveArrays.hashInto(value, hasher.putChars(value.getClass().getName()));
    } else if (kind == Structure.RECORD) {
      hasher.putChars(value.getClass().getName());
    }
  }

  private KeyedHasher hasherOfNextPart() {
    if (kind.isUnordered() && done % kind.partsPerElement() == 0) {
      finishElement();
      element = Fingerprinter.startPiece();
    }
    return element == null ? content : element;
  }

  private void finishElement() {
    sum += element == null ? 0 : element.finishPiece(content);
  }

  private void finish(Traversal traversal) {
    finishElement();
    content.putLong(parts.length).putLong(sum);
    if (kind.isContainer()) {
      traversal.leave();
    }
    target.putLong(traversal.rememberDigest(value, start, content.finishPiece(target)));
  }
}
