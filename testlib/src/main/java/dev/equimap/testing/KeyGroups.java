package dev.equimap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Ready-made keys for {@link MapConformance} and {@link SetConformance}. Each group holds spellings
 * of one key, and each call returns 100 new groups.
 */
public final class KeyGroups {
  /** Enough to make a hash table grow several times. */
  static final int GROUPS = 100;

  private KeyGroups() {}

  /** {@return strings for natural equality: in each group, two that are equal but not identical} */
  public static List<List<String>> strings() {
    return groups(KeyGroups::string);
  }

  /** {@return ASCII strings for comparing in any case: in lower, upper and mixed case} */
  public static List<List<String>> caseInsensitiveStrings() {
    return groups(KeyGroups::caseInsensitiveString);
  }

  /** {@return byte arrays for comparing by content: in each group, two copies} */
  public static List<List<byte[]>> byteArrays() {
    return groups(KeyGroups::byteArray);
  }

  /** {@return int arrays for comparing by content: in each group, two copies} */
  public static List<List<int[]>> intArrays() {
    return groups(KeyGroups::intArray);
  }

  /**
   * {@return strings for comparing by identity: one in each group, and equal to that of another}
   */
  public static List<List<String>> identities() {
    return groups(KeyGroups::identity);
  }

  static List<String> string(int number) {
    return List.of(word(number), word(number));
  }

  static List<String> caseInsensitiveString(int number) {
    return List.of(word(number), Ascii.toUpperCase(word(number)), "K" + word(number).substring(1));
  }

  static List<byte[]> byteArray(int number) {
    return List.of(word(number).getBytes(UTF_8), word(number).getBytes(UTF_8));
  }

  static List<int[]> intArray(int number) {
    return List.of(word(number).chars().toArray(), word(number).chars().toArray());
  }

  static List<String> identity(int number) {
    return List.of(word(number % (GROUPS / 2)));
  }

  // "an" and "c0" have one hashCode, so that some keys collide.
  private static String word(int number) {
    return "key" + number / 2 + (number % 2 == 0 ? "an" : "c0");
  }

  private static <K> List<List<K>> groups(IntFunction<List<K>> group) {
    return IntStream.range(0, GROUPS).mapToObj(group).toList();
  }
}
