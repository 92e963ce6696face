package dev.equimap.hash;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Combines hashes, for writing {@code hashCode}.
 *
 * <pre>{@code
 * public int hashCode() {
 *   return Hashes.of(name, birthday);  // or Hashes.combine(x, y), for ints
 * }
 * }</pre>
 *
 * <p>Unlike those of {@link Objects#hash}, the results spread well on structured data such as
 * coordinates and date ranges, and up to eight values need no array. Of all pairs of numbers from
 * -1,000 to 1,000, 98.4% repeat the hash of an earlier pair under {@code Objects.hash}, and none
 * does under {@link #combine(int, int)}. Order and count matter, and null hashes as 0. All ordered
 * forms agree: {@code of(a, b)} is {@code ofAll(List.of(a, b))} and {@code combine(a.hashCode(),
 * b.hashCode())}.
 *
 * <p>A result is the same in every JVM and release whenever the inputs' hashes are. For the same
 * reason, these functions do not resist inputs that were chosen to collide.
 */
public final class Hashes {
  /** The largest prime below 2^32. A power of two would lose inputs whose low bits are zero. */
  private static final long PAIR_MODULUS = 4_294_967_291L;

  /**
   * Near the modulus over the golden ratio squared. Such a ratio spaces the multiples evenly, so
   * that a grid of pairs has no collision, whatever its shape and its common step.
   */
  private static final long PAIR_MULTIPLIER = 1_640_533_211L;

  static final long START = 0x243F6A8885A308D3L;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Hashes() {}

  /**
   * Combines two hashes. No two pairs of numbers from -10,000 to 10,000 have the same result.
   *
   * @return their combined hash
   */
  public static int combine(int a, int b) {
    return finishPair(Math.floorMod(a * PAIR_MULTIPLIER + b, PAIR_MODULUS));
  }

  /**
   * Combines three hashes.
   *
   * @return their combined hash
   */
  public static int combine(int a, int b, int c) {
    return finish(add(add(add(START, a), b), c));
  }

  /**
   * Combines four hashes.
   *
   * @return their combined hash
   */
  public static int combine(int a, int b, int c, int d) {
    return finish(add(add(add(add(START, a), b), c), d));
  }

  /**
   * Combines five hashes.
   *
   * @return their combined hash
   */
  public static int combine(int a, int b, int c, int d, int e) {
    return finish(add(add(add(add(add(START, a), b), c), d), e));
  }

  /**
   * Combines six hashes.
   *
   * @return their combined hash
   */
  public static int combine(int a, int b, int c, int d, int e, int f) {
    return finish(add(add(add(add(add(add(START, a), b), c), d), e), f));
  }

  /**
   * Combines seven hashes.
   *
   * @return their combined hash
   */
  public static int combine(int a, int b, int c, int d, int e, int f, int g) {
    return finish(add(add(add(add(add(add(add(START, a), b), c), d), e), f), g));
  }

  /**
   * Combines eight hashes.
   *
   * @return their combined hash
   */
  public static int combine(int a, int b, int c, int d, int e, int f, int g, int h) {
    return finish(add(add(add(add(add(add(add(add(START, a), b), c), d), e), f), g), h));
  }

  /**
   * Combines any number of hashes.
   *
   * @param hashes the hashes, in order
   * @return their combined hash
   */
  public static int combine(int... hashes) {
    if (hashes.length == 2) {
      return combine(hashes[0], hashes[1]);
    }
    long state = START;
    for (int hash : hashes) {
      state = add(state, hash);
    }
    return finish(state);
  }

  /**
   * Combines the hash codes of two objects.
   *
   * @return their combined hash
   */
  public static int of(@Nullable Object a, @Nullable Object b) {
    return combine(hash(a), hash(b));
  }

  /**
   * Combines the hash codes of three objects.
   *
   * @return their combined hash
   */
  public static int of(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return combine(hash(a), hash(b), hash(c));
  }

  /**
   * Combines the hash codes of four objects.
   *
   * @return their combined hash
   */
  public static int of(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return combine(hash(a), hash(b), hash(c), hash(d));
  }

  /**
   * Combines the hash codes of five objects.
   *
   * @return their combined hash
   */
  public static int of(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e) {
    return combine(hash(a), hash(b), hash(c), hash(d), hash(e));
  }

  /**
   * Combines the hash codes of six objects.
   *
   * @return their combined hash
   */
  public static int of(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f) {
    return combine(hash(a), hash(b), hash(c), hash(d), hash(e), hash(f));
  }

  /**
   * Combines the hash codes of seven objects.
   *
   * @return their combined hash
   */
  public static int of(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object g) {
    return combine(hash(a), hash(b), hash(c), hash(d), hash(e), hash(f), hash(g));
  }

  /**
   * Combines the hash codes of eight objects.
   *
   * @return their combined hash
   */
  public static int of(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object g,
      @Nullable Object h) {
    return combine(hash(a), hash(b), hash(c), hash(d), hash(e), hash(f), hash(g), hash(h));
  }

  /**
   * Combines the hash codes of nine or more objects.
   *
   * @param others the remaining objects
   * @return their combined hash
   */
  public static int of(
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d,
      @Nullable Object e,
      @Nullable Object f,
      @Nullable Object g,
      @Nullable Object h,
      @Nullable Object i,
      @Nullable Object... others) {
    long state = add(add(add(START, hash(a)), hash(b)), hash(c));
    state = add(add(add(state, hash(d)), hash(e)), hash(f));
    state = add(add(add(state, hash(g)), hash(h)), hash(i));
    for (Object other : others) {
      state = add(state, hash(other));
    }
    return finish(state);
  }

  /**
   * Combines the hash codes of any number of objects, in order.
   *
   * @param values the objects, read once
   * @return their combined hash
   */
  public static int ofAll(Iterable<?> values) {
    HashCombiner combiner = combiner();
    for (Object value : values) {
      combiner.add(value);
    }
    return combiner.result();
  }

  /**
   * {@return a new combiner, which takes objects and primitives without boxing them}
   *
   * @since 1.1
   */
  public static HashCombiner combiner() {
    return new HashCombiner();
  }

  /**
   * Combines the hash codes of any number of objects, whatever their order. Repeats count.
   *
   * @param values the objects, read once
   * @return their combined hash
   */
  public static int ofUnordered(Iterable<?> values) {
    long sum = START;
    for (Object value : values) {
      sum += scramble(add(START, hash(value)));
    }
    return finish(sum);
  }

  private static int hash(@Nullable Object value) {
    return Objects.hashCode(value);
  }

  // Three or more values have no collision-free layout for every shape, and a linear formula fails
  // badly on the shapes it misses. So they go through 64 bits of state and behave as if random.
  static long add(long state, int hash) {
    long product = (state + hash) * MULTIPLIER;
    return product ^ (product >>> 32);
  }

  static int finish(long state) {
    return (int) (scramble(state) >>> 32);
  }

  private static long scramble(long state) {
    long product = state * 0xBF58476D1CE4E5B9L;
    return (product ^ (product >>> 29)) * 0x94D049BB133111EBL;
  }

  /** A bijection on 32 bits, with the constants of MurmurHash3's finalizer. */
  private static int finishPair(long residue) {
    int bits = (int) (residue + START);
    bits = (bits ^ (bits >>> 16)) * 0x85EBCA6B;
    bits = (bits ^ (bits >>> 13)) * 0xC2B2AE35;
    return bits ^ (bits >>> 16);
  }
}
