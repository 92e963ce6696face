package dev.equimap.table.collision;

/**
 * Records which of the objects in a key were {@code KeyedHashable}, and which were not. An object
 * of one kind may equal one of the other, as a subclass equals its superclass, and yet their keyed
 * hashes differ. So fingerprints cannot tell two keys apart that have both kinds in one place.
 *
 * @param plain a bit for each place with an object that is not {@code KeyedHashable}, and may equal
 *     one that is
 * @param hashable a bit for each place with a {@code KeyedHashable}
 */
record KeyedHashablePlaces(int plain, int hashable) {
  /** No such object. */
  static final KeyedHashablePlaces NONE = new KeyedHashablePlaces(0, 0);

  private static final int PLACES = Integer.SIZE / 2;

  /**
   * Every piece of a key counts its places from here, because the elements of a set come in any
   * order. Objects that share a place can only make a search slower.
   */
  static final int FIRST_PLACE_IN_A_PIECE = PLACES / 2;

  /** Adds the object at a place, counted in the order of reading. */
  KeyedHashablePlaces with(int place, Object object, boolean isHashable) {
    // A list, a date and the like can only equal another, so they have bits of their own.
    int bit = 1 << (place % PLACES + (JdkValues.hasValueSupertype(object) ? PLACES : 0));
    return union(isHashable ? new KeyedHashablePlaces(0, bit) : new KeyedHashablePlaces(bit, 0));
  }

  /** Returns the places of two keys or sets of keys together. */
  KeyedHashablePlaces union(KeyedHashablePlaces other) {
    int allPlain = plain | other.plain;
    int allHashable = hashable | other.hashable;
    return allPlain == plain && allHashable == hashable
        ? this
        : new KeyedHashablePlaces(allPlain, allHashable);
  }

  /** Returns whether a key with these places may equal one with those, whatever their hashes. */
  boolean conflictsWith(KeyedHashablePlaces other) {
    return ((plain & other.hashable) | (hashable & other.plain)) != 0;
  }
}
