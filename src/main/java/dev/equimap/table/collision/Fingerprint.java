package dev.equimap.table.collision;

import java.util.List;

/**
 * What orders a colliding key: its ordinary hash, then a keyed hash of its content. Equivalent keys
 * always tie on those two. Ties are broken by a list of {@code Comparable} objects, first by their
 * classes and then by {@code compareTo}. That list is usually empty. It holds the key itself if its
 * content cannot be read and HashMap would trust its order.
 */
public final class Fingerprint {
  final int hash;
  private final long keyedHash;
  private final List<Comparable<Object>> comparables;

  Fingerprint(int hash, long keyedHash, List<Comparable<Object>> comparables) {
    this.hash = hash;
    this.keyedHash = keyedHash;
    this.comparables = comparables;
  }

  /** Returns a fingerprint that can be compared with any other without calling user code. */
  Fingerprint withoutComparables() {
    return new Fingerprint(hash, keyedHash, List.of());
  }

  int compareHashes(Fingerprint other) {
    int order = Integer.compare(hash, other.hash);
    return order != 0 ? order : Long.compare(keyedHash, other.keyedHash);
  }

  int compareHashesAndClasses(Fingerprint other) {
    int order = compareHashes(other);
    if (order == 0) {
      order = Integer.compare(comparables.size(), other.comparables.size());
    }
    for (int i = 0; order == 0 && i < comparables.size(); i++) {
      order = ComparableClasses.compare(comparables.get(i), other.comparables.get(i));
    }
    return order;
  }

  /** The only comparison that calls user code. */
  int compareFully(Fingerprint other) {
    int order = compareHashesAndClasses(other);
    for (int i = 0; order == 0 && i < comparables.size(); i++) {
      order = comparables.get(i).compareTo(other.comparables.get(i));
    }
    return order;
  }
}
