package dev.equimap.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;

/** A kind of key: how to make one, and how to compare two if {@code equals} will not do. */
enum KeyType {
  STRING("String"),
  LONG("Long"),
  SEQUENTIAL("sequential Integer"),
  OUT_OF_ORDER("Integer out of order"),
  INT_ARRAY("int[7]"),
  ANY_CASE("text in any case"),
  // The rest only keep call sites from being monomorphic.
  UUID_KEY("UUID"),
  DATE("LocalDate"),
  BYTE_ARRAY("byte[]");

  private static final List<String> WORDS =
      List.of("Accept", "Content-Type", "user", "Order-Line", "X-Request");

  final String label;

  KeyType(String label) {
    this.label = label;
  }

  /** Makes a new object at each call. Different numbers give keys that differ. */
  Object key(int number) {
    long bits = new SplittableRandom(number).nextLong();
    return switch (this) {
      case STRING, ANY_CASE ->
          WORDS.get(Math.floorMod(bits, WORDS.size()))
              + "-"
              + Integer.toHexString(number * 0x2545F491);
      case LONG -> bits;
      case SEQUENTIAL -> number + 1_000;
      case OUT_OF_ORDER -> (number ^ 5) + 1_000;
      case INT_ARRAY -> digits(number * 0x2545F4914F6CDD1DL);
      case UUID_KEY -> new UUID(bits, number);
      case DATE -> LocalDate.ofEpochDay(number);
      case BYTE_ARRAY -> Long.toString(bits).getBytes(UTF_8);
    };
  }

  /** Makes a key to search with. Half of the texts in any case are spelled another way. */
  Object probe(int number, Random random) {
    Object key = key(number);
    return this == ANY_CASE && random.nextBoolean() ? Ascii.toLowerCase((String) key) : key;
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
