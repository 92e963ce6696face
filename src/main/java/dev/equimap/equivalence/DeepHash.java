package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import org.jspecify.annotations.Nullable;

/** The hash of {@code deep()}. An instance is one container that is being hashed. */
final class DeepHash {
  private final @Nullable DeepHash parent;
  private final Object container;
  private final Structure kind;
  private final long start;
  private final @Nullable Object[] parts;
  private int done;

  /** The hash of the parts so far. For a record, a set or a map, it is a sum. */
  private long state;

  private int hashOfKey;

  private DeepHash(@Nullable DeepHash parent, Object container, Structure kind, long start) {
    this.parent = parent;
    this.container = container;
    this.kind = kind;
    this.start = start;
    parts = kind.parts(container);
    state = kind.isUnordered() || kind == Structure.RECORD ? 0 : Mix.START;
  }

  /** Hashes a value that lies inside this many containers. */
  static int startingAt(int depth, Object value, Equivalence<Object> leaves) {
    Structure kind = Structure.of(value);
    return kind.isContainer()
        ? of(value, leaves, new Traversal(depth))
        : ofLeaf(value, kind, leaves);
  }

  static int of(@Nullable Object root, Equivalence<Object> leaves, Traversal traversal) {
    DeepHash level = null;
    for (Object value = root; ; value = level.parts[level.done]) {
      Structure kind = value == null ? Structure.LEAF : Structure.of(value);
      long start = value == null ? 0 : traversal.visit(value, kind);
      Handles record;
      int hash;
      if (value == null || Traversal.isSmallLeaf(value, kind)) {
        hash = ofLeaf(value, kind, leaves);
      } else if (traversal.knowsHash(value)) {
        hash = traversal.knownHash(value);
      } else if (!kind.isContainer()) {
        hash = traversal.rememberHash(value, start, ofLeaf(value, kind, leaves));
      } else if ((record = CompiledRecord.withinWalk(value, kind, leaves, traversal)) != null) {
        hash = record.hashOf(value);
      } else {
        traversal.enter(value);
        level = new DeepHash(level, value, kind, start);
        if (level.parts.length > 0) {
          continue;
        }
        hash = level.finish(traversal);
        level = level.parent;
      }
      while (level != null && level.addPart(hash)) {
        hash = level.finish(traversal);
        level = level.parent;
      }
      if (level == null) {
        return hash;
      }
    }
  }

  private static int ofLeaf(@Nullable Object leaf, Structure kind, Equivalence<Object> leaves) {
    return leaf == null || kind == Structure.LEAF
        ? Keys.portableHash(leaves, leaf)
        : PrimitiveArrays.hash(leaf);
  }

  static int ofMapping(int hashOfKey, int hashOfValue) {
    return Mix.hash(Mix.pair(hashOfKey, hashOfValue));
  }

  /** Adds the hash of the next part, and returns whether that was the last. */
  private boolean addPart(int hash) {
    if (kind == Structure.RECORD) {
      state += Mix.partFactor(done) * hash;
    } else if (!kind.isUnordered()) {
      state = Mix.add(state, hash);
    } else if (kind == Structure.SET) {
      state += Mix.term(hash);
    } else if (done % 2 == 0) {
      hashOfKey = hash;
    } else {
      state += Mix.term(ofMapping(hashOfKey, hash));
    }
    return ++done == parts.length;
  }

  @SuppressWarnings("EnumOrdinal") // Hashes may change with the release.
  private int finish(Traversal traversal) {
    traversal.leave();
    // Mixing the kind in would add collisions of its own at every level.
    int hash =
        kind == Structure.RECORD
            ? Mix.finishParts(state)
            : Mix.finish(kind.isUnordered() ? Mix.add(Mix.START, state) : state) + kind.ordinal();
    return traversal.rememberHash(container, start, hash);
  }
}
