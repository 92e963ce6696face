package dev.equimap.hash;

/**
 * Lets an {@link com.google.common.base.Equivalence Equivalence} take part in the defence against
 * colliding keys. Without it, keys that share a hash can only be compared one by one.
 *
 * <pre>{@code
 * final class SameEmail extends Equivalence<User> implements KeyedHashing<User> {
 *   protected boolean doEquivalent(User a, User b) { return a.email().equals(b.email()); }
 *   protected int doHash(User user) { return user.email().hashCode(); }
 *   public void hashInto(User user, KeyedHasher hasher) { hasher.putChars(user.email()); }
 * }
 * }</pre>
 *
 * <p>The hasher computes SipHash with a secret from {@code /dev/urandom}, which never blocks.
 * Systems without that device, such as Windows, and programs whose {@code SecurityManager} denies
 * it, use clocks and other state of the JVM. That is easier to guess for an attacker on the same
 * machine.
 *
 * @param <T> the type that the equivalence compares
 */
public interface KeyedHashing<T> {
  /**
   * Feeds the hasher what the equivalence compares. Equivalent values <b>must</b> make the same
   * calls, or a key may not be found. Values that are not equivalent should make different ones.
   *
   * @param value the value, never null
   * @param hasher receives its content
   */
  void hashInto(T value, KeyedHasher hasher);
}
