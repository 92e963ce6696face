package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value whose {@code equals} and {@code hashCode} follow an equivalence, with the hash computed
 * once. It brings an equivalence to a {@code ConcurrentHashMap} or a cache, and spares repeated
 * look-ups the hashing of a large value.
 *
 * <pre>{@code
 * Map<HashedKey<byte[]>, String> names = new ConcurrentHashMap<>();
 * names.put(HashedKey.of(digest, Equivalences.byteArray()), "logo.png");
 * }</pre>
 *
 * <p>The value must not change afterwards. The JDK's maps cannot order these keys, so keys that
 * were chosen to collide are slow there. A {@code HashedKey} is not serializable.
 */
public final class HashedKey<T extends @Nullable Object> implements KeyedHashable {
  private final T value;
  private final Equivalence<Object> equivalence;
  private final int hash;

  private HashedKey(T value, Equivalence<Object> equivalence) {
    this.value = value;
    this.equivalence = equivalence;
    this.hash = equivalence.hash(value);
  }

  /**
   * {@return a key for a value}
   *
   * @param value the value, which may be null
   * @param equivalence what compares it
   */
  public static <T extends @Nullable Object> HashedKey<T> of(
      T value, Equivalence<? super T> equivalence) {
    return new HashedKey<>(value, Keys.erase(equivalence));
  }

  /** {@return the value} */
  public T get() {
    return value;
  }

  /** Returns whether an object is a key with an equal equivalence and an equivalent value. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof HashedKey<?> other
        && hash == other.hash
        && Objects.equals(equivalence, other.equivalence)
        && equivalence.equivalent(value, other.value);
  }

  /** Returns the equivalence's hash of the value. */
  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public void hashInto(KeyedHasher hasher) {
    hasher.<Object>put(value, equivalence);
  }

  /** Prints the value, with the content of any arrays. */
  @Override
  public String toString() {
    return Keys.describe(value);
  }
}
