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
 *
 * <p>These keys still give the right answers, but are not defended:
 *
 * <ul>
 *   <li>a list, an entry, or a subclass of a JDK value, with an {@code equals} from outside the JDK
 *       and Guava, unless it implements this interface. A list is also defended under {@code
 *       Equivalences.sequence}, and a wrapper such as {@code unmodifiableList} while its {@code
 *       hashCode} is that of the {@code List} contract.
 *   <li>a {@code Comparable} class of yours as a field that an equivalence reads, or as a key of
 *       {@code addMultiIndex}. As a value of a two-way map or the key of a group it is defended,
 *       until that group takes over an equal key of another class. {@code compareTo} is called only
 *       where {@code HashMap} would, because an order often reads fields that {@code equals}
 *       ignores.
 *   <li>{@code Timestamp}s of one millisecond inside a set, a map or a {@code deep()} value.
 *   <li>keys that mix this interface with another class of yours in one place, because the two may
 *       be equal. All elements of a set count as one place.
 * </ul>
 *
 * <pre>{@code
 * set.add(new SafeId(1));   // extends Id, and implements KeyedHashable
 * set.contains(new Id(1));  // true, after a look at every key with that hash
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
