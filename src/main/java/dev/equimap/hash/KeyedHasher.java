package dev.equimap.hash;

import com.google.common.base.Equivalence;
import org.jspecify.annotations.Nullable;

/**
 * Receives the content of a key and hashes it with a secret, so that nobody can choose keys that
 * collide. Collections hand one to a {@link KeyedHashing} or a {@link KeyedHashable} when many keys
 * share one ordinary hash.
 *
 * <p>Only the library implements this interface. Do not keep a hasher after the call returns.
 */
public interface KeyedHasher {
  /**
   * Adds a number.
   *
   * @param value the number; narrower ones widen to it
   * @return this hasher
   */
  KeyedHasher putLong(long value);

  /**
   * Adds text, with its length.
   *
   * @return this hasher
   */
  KeyedHasher putChars(CharSequence text);

  /**
   * Adds a value that is compared by {@code equals}. The JDK's value classes (strings, boxes,
   * {@code java.time}, dates, paths and the like), lists, map entries, optionals and {@link
   * KeyedHashable}s are read by content. Any other object adds its {@code hashCode}.
   *
   * @return this hasher
   */
  KeyedHasher put(@Nullable Object value);

  /**
   * Adds a value that is compared by an equivalence. If the equivalence is neither natural equality
   * nor a {@link KeyedHashing}, only its ordinary hash of the value is added.
   *
   * @param equivalence what compares it
   * @return this hasher
   */
  <T> KeyedHasher put(@Nullable T value, Equivalence<? super T> equivalence);

  /**
   * Adds values whose order does not matter. How often each occurs does matter.
   *
   * @param equivalence what compares them
   * @return this hasher
   */
  <T> KeyedHasher putUnordered(
      Iterable<? extends @Nullable T> values, Equivalence<? super T> equivalence);
}
