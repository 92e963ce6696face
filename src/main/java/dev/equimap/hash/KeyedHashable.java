package dev.equimap.hash;

/**
 * Lets a key class that is compared by its own {@code equals} take part in the defence against
 * colliding keys. A class that declares itself {@link Comparable} is defended without it as a whole
 * key, but not as a part or an element of one.
 *
 * <pre>{@code
 * record Login(String realm, String user) implements KeyedHashable {
 *   public void hashInto(KeyedHasher hasher) { hasher.put(realm).put(user); }
 * }
 * }</pre>
 */
public interface KeyedHashable {
  /**
   * Feeds the hasher what {@code equals} compares. Equal objects <b>must</b> make the same calls,
   * or a key may not be found. Unequal ones should make different calls.
   *
   * @param hasher receives this object's content
   */
  void hashInto(KeyedHasher hasher);
}
