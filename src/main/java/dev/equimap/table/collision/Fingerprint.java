package dev.equimap.table.collision;

import java.util.List;

/**
 * What orders a colliding key: its ordinary hash, then a keyed hash of its content. Equivalent keys
 * tie on those two, unless one {@linkplain #hashOnly has no keyed hash}. Ties are broken by a list
 * of {@code Comparable} objects, first by their classes and then by {@code compareTo}. That list is
 * usually empty. It holds the key itself if its content cannot be read and HashMap would trust its
 * order.
 */
public final class Fingerprint {
  private static final long NO_KEYED_HASH = 0;

  final int hash;
  private final long keyedHash;
  private final List<Comparable<Object>> comparables;
  private final boolean hasContent;
  private final KeyedHashablePlaces places;

  private Fingerprint(
      int hash,
      long keyedHash,
      List<Comparable<Object>> comparables,
      boolean hasContent,
      KeyedHashablePlaces places) {
    this.hasContent = hasContent;
    this.places = places;
    this.hash = hash;
    this.keyedHash = keyedHash;
    this.comparables = comparables;
  }

  static Fingerprint of(
      int hash,
      long keyedHash,
      List<Comparable<Object>> comparables,
      boolean hasContent,
      KeyedHashablePlaces places) {
    return new Fingerprint(hash, keyedHash | 1, comparables, hasContent, places);
  }

  /** Returns the fingerprint of a key that may be equivalent to any other with its hash. */
  static Fingerprint hashOnly(int hash) {
    return new Fingerprint(
        hash, NO_KEYED_HASH, List.of(), /* hasContent= */ false, KeyedHashablePlaces.NONE);
  }

  /** Returns whether this can tell a key from others with the same ordinary hash. */
  public boolean ordersKeys() {
    return hasContent || !comparables.isEmpty();
  }

  /** Returns whether the key may be equivalent to any other with its hash. */
  boolean isHashOnly() {
    return keyedHash == NO_KEYED_HASH;
  }

  KeyedHashablePlaces places() {
    return places;
  }

  /** Returns a fingerprint that can be compared with any other without calling user code. */
  Fingerprint withoutComparables() {
    return new Fingerprint(hash, keyedHash, List.of(), hasContent, places);
  }

  /** Compares the two hashes, which calls no user code. */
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
