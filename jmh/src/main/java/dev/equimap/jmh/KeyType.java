package dev.equimap.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;

/** A kind of key: how to make one, and how to compare two if {@code equals} will not do. */
enum KeyType {
  RANDOM_STRING("random strings"),
  NUMBERED_STRING("numbered strings"),
  RANDOM_LONG("random Longs"),
  TIMESTAMP("timestamps"),
  RANDOM_INTEGER("random Integers"),
  SHUFFLED_ID("shuffled ids"),
  UUID_KEY("UUIDs"),
  RECORD("two-field records"),
  ORDERED_ID("ids added in order"),
  POINT("Point grid"),
  INT_ARRAY("int[7]"),
  ANY_CASE("text in any case"),
  // These two only keep call sites from being monomorphic.
  DATE("LocalDate"),
  BYTE_ARRAY("byte[]"),
  // TripleWorkloads makes these.
  CUBE("dense"),
  SPARSE("sparse");

  private static final List<String> WORDS =
      List.of("Accept", "Content-Type", "user", "Order-Line", "X-Request");

  private static final long START_OF_2026 = 1_767_225_600_000L;

  private record Account(String region, long number) {}

  private record Point(int x, int y) {}

  final String label;

  KeyType(String label) {
    this.label = label;
  }

  /** Returns the types of whole keys. */
  static Set<KeyType> wholeKeys() {
    return EnumSet.range(RANDOM_STRING, BYTE_ARRAY);
  }

  /** Makes a new object at each call. Different numbers give keys that differ. */
  Object key(int number) {
    long bits = new SplittableRandom(number).nextLong();
    String word = WORDS.get(Math.floorMod(bits, WORDS.size()));
    return switch (this) {
      case RANDOM_STRING -> Long.toUnsignedString(bits, Character.MAX_RADIX);
      case NUMBERED_STRING -> "user-" + number;
      case RANDOM_LONG -> bits;
      case TIMESTAMP -> START_OF_2026 + 60_000L * number;
      case RANDOM_INTEGER -> scramble(number);
      // One id in sixteen is missing, as after deletions.
      case SHUFFLED_ID -> 1_000 + number + number / 15;
      case ORDERED_ID -> 1_000 + number;
      case UUID_KEY -> new UUID(bits, new SplittableRandom(bits).nextLong());
      case RECORD -> new Account(word, bits);
      case POINT -> pointOfSquare(number);
      case INT_ARRAY -> digits(number * 0x2545F4914F6CDD1DL);
      case ANY_CASE -> word + "-" + Integer.toHexString(scramble(number));
      case DATE -> LocalDate.ofEpochDay(number);
      case BYTE_ARRAY -> Long.toString(bits).getBytes(UTF_8);
      case CUBE, SPARSE -> throw new IllegalArgumentException(label + " keys have three parts");
    };
  }

  /** Makes a key to search with. Half of the texts in any case are spelled another way. */
  Object probe(int number, Random random) {
    Object key = key(number);
    return this == ANY_CASE && random.nextBoolean() ? Ascii.toLowerCase((String) key) : key;
  }

  /** Maps different numbers to different ones that show no pattern. */
  private static int scramble(int number) {
    int bits = (number + 1) * 0x2545F491;
    bits = (bits ^ (bits >>> 15)) * 0x6C8E9CF5;
    return bits ^ (bits >>> 14);
  }

  /** Numbers the points so that the first n * n of them fill a square. */
  private static Point pointOfSquare(int number) {
    int side = (int) Math.sqrt(number);
    int along = number - side * side;
    return along < side ? new Point(side, along) : new Point(along - side, side);
  }

  /** Splits the low 49 bits into seven numbers below 128. */
  private static int[] digits(long bits) {
    int[] digits = new int[7];
    Arrays.setAll(digits, i -> (int) (bits >>> (7 * i)) & 127);
    return digits;
  }

  boolean isNatural() {
    return ours().equals(Equivalence.equals());
  }

  @SuppressWarnings("unchecked") // It only ever gets keys of this type.
  Equivalence<Object> ours() {
    Equivalence<?> equivalence =
        switch (this) {
          case INT_ARRAY -> Equivalences.intArray();
          case ANY_CASE -> Equivalences.caseInsensitive();
          case BYTE_ARRAY -> Equivalences.byteArray();
          default -> Equivalence.equals();
        };
    return (Equivalence<Object>) equivalence;
  }

  Strategy byHand() {
    return switch (this) {
      case INT_ARRAY -> new Strategy.IntArrays();
      case ANY_CASE -> new Strategy.AnyCase();
      default -> new Strategy.ByteArrays();
    };
  }
}
