package dev.equimap.jmh;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes keys. Each call gives a new object, and different numbers give keys that differ. */
final class SampleKeys {
  /** A key class of the user's own. */
  record Account(String region, long number) {}

  private static final List<String> REGIONS = List.of("north", "south", "east", "west", "centre");

  /** A branch predictor learns a few thousand by heart, which no service allows it. */
  private static final int QUERIES = 1 << 18;

  private SampleKeys() {}

  static String string(int number) {
    return Long.toUnsignedString(bits(number), Character.MAX_RADIX);
  }

  static Long id(int number) {
    return bits(number);
  }

  static Account account(int number) {
    return new Account(REGIONS.get(number % REGIONS.size()), bits(number));
  }

  static LocalDate date(int number) {
    return LocalDate.ofEpochDay(number);
  }

  static int[] vector(int number) {
    return new SplittableRandom(number).ints(7, 0, 128).toArray();
  }

  /** Returns the functions for the four kinds of key that have natural equality. */
  static List<IntFunction<Object>> natural() {
    return List.of(SampleKeys::string, SampleKeys::id, SampleKeys::account, SampleKeys::date);
  }

  private static long bits(int number) {
    return new SplittableRandom(number).nextLong();
  }

  /** Returns a power of two of random numbers below a size. */
  static IntStream queries(int size) {
    return new Random(1).ints(QUERIES, 0, size);
  }

  /** Fills a map with the keys that have the numbers below a size. */
  static <K> Map<K, Integer> fill(Map<K, Integer> map, int size, IntFunction<? extends K> key) {
    for (int number = 0; number < size; number++) {
      map.put(key.apply(number), number % 100);
    }
    return map;
  }
}
