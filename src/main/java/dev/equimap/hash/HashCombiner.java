package dev.equimap.hash;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Combines the hashes of values, one by one. The result is that of {@link Hashes#ofAll} for the
 * same values, with each primitive boxed. A {@code byte}, {@code short} or {@code char} is added as
 * an {@code int}, which is how its box hashes.
 *
 * <pre>{@code
 * public int hashCode() {
 *   return Hashes.combiner().add(name).add(id).add(weight).result();
 * }
 * }</pre>
 *
 * <p>An array is an object like any other, and hashes by identity. For its content, add {@code
 * Arrays.hashCode(array)}. A combiner is for one thread.
 *
 * @since 1.1
 */
public final class HashCombiner {
  private long state = Hashes.START;

  // Exactly two values have a formula of their own.
  private long count;
  private int previous;
  private int last;

  HashCombiner() {}

  /**
   * Adds an {@code int}, or a hash that you have computed.
   *
   * @return this combiner
   */
  public HashCombiner add(int value) {
    state = Hashes.add(state, value);
    count++;
    previous = last;
    last = value;
    return this;
  }

  /**
   * Adds a {@code long}.
   *
   * @return this combiner
   */
  public HashCombiner add(long value) {
    return add(Long.hashCode(value));
  }

  /**
   * Adds a {@code float}.
   *
   * @return this combiner
   */
  public HashCombiner add(float value) {
    return add(Float.hashCode(value));
  }

  /**
   * Adds a {@code double}.
   *
   * @return this combiner
   */
  public HashCombiner add(double value) {
    return add(Double.hashCode(value));
  }

  /**
   * Adds a {@code boolean}.
   *
   * @return this combiner
   */
  public HashCombiner add(boolean value) {
    return add(Boolean.hashCode(value));
  }

  /**
   * Adds the {@code hashCode} of an object, or 0 for null.
   *
   * @return this combiner
   */
  public HashCombiner add(@Nullable Object value) {
    return add(Objects.hashCode(value));
  }

  /** {@return the hash of the values so far} */
  public int result() {
    return count == 2 ? Hashes.combine(previous, last) : Hashes.finish(state);
  }
}
