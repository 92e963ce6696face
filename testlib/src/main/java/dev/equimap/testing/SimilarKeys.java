package dev.equimap.testing;

import com.google.common.collect.Lists;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Keys that some equivalences join and others part. A <i>family</i> is one key, followed by keys
 * that differ from it a little.
 */
final class SimilarKeys {
  /**
   * Letters whose cases or forms are irregular, letters of other scripts, and signs that look
   * alike.
   */
  private static final String BEYOND_ASCII =
      "àéÿñåçøæœðþßẞıİſµǅǰŉﬁłđ\u212a\u212b\u2126αάσςΐᾳяёйաაᎠⓐⅷ²½ｱガｶ한𐐨😀أא’“–−\u00a0\u3000\u200b\u00ad\u0301\ud800";

  private static final List<String> LOOK_ALIKES =
      List.of(
          "ß ss", "æ ae", "œ oe", "þ th", "ð d", "đ d", "ø o", "ł l", "ı i", "ё е", "й и", "ς σ",
          "’ '", "“ \"", "– -", "− -", "_ -", "0 O");
  private static final List<String> PADDING =
      List.of(" ", "\t", "\n", "\0", "\u00a0", "\u200b", "\ufeff", "\ufe0f");
  private static final Locale TURKISH = Locale.forLanguageTag("tr");
  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  /** Longer than any prefix that a map may hash alone, and no multiple of a word. */
  private static final String LONG_TEXT = "key".repeat(23);

  /** What stands before and after the part that differs, the shortest first. */
  private static final List<List<String>> SURROUNDINGS =
      List.of(
          List.of("", ""),
          List.of("", "k"),
          List.of("k", ""),
          List.of("k", "k"),
          List.of("", LONG_TEXT),
          List.of(LONG_TEXT, ""),
          List.of(LONG_TEXT, LONG_TEXT));

  private static final List<String> DECIMALS =
      List.of(
          "0",
          "1",
          "-1",
          "10",
          "127",
          "128",
          "0.5",
          "0.1",
          "19.9",
          "16777217",
          "2147483648",
          "4294967297",
          "9007199254740993",
          "9223372036854775807",
          "18446744073709551617",
          "1e20",
          "1e-20");

  private static final List<Class<?>> ELEMENT_TYPES =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);
  private static final List<Integer> LENGTHS = List.of(0, 1, 2, 3, 4, 7, 8, 9, 16, 17, 33, 70);

  private SimilarKeys() {}

  /** Returns the families of text, once in each of the surroundings. */
  static List<List<List<Object>>> ofText() {
    List<List<String>> pieces =
        IntStream.concat(IntStream.range(0, 128), BEYOND_ASCII.codePoints())
            .mapToObj(SimilarKeys::around)
            .toList();
    return Lists.transform(
        SURROUNDINGS,
        ends ->
            pieces.stream()
                .map(
                    family ->
                        family.stream()
                            .<Object>map(piece -> ends.get(0) + piece + ends.get(1))
                            .toList())
                .toList());
  }

  private static List<String> around(int codePoint) {
    String text = Character.toString(codePoint);
    Set<String> family = new LinkedHashSet<>(List.of(text, "", text + text));
    for (Locale locale : List.of(Locale.ROOT, TURKISH)) {
      Collections.addAll(
          family,
          text.toUpperCase(locale),
          text.toLowerCase(locale),
          text.toUpperCase(locale).toLowerCase(locale));
    }
    family.add(Character.toString(Character.toTitleCase(codePoint)));
    for (Normalizer.Form form : Normalizer.Form.values()) {
      family.add(Normalizer.normalize(text, form));
    }
    family.add(Character.toString(Normalizer.normalize(text, Normalizer.Form.NFKD).codePointAt(0)));
    // A map may fold by one bit, or keep only the low bits of a char.
    IntStream.of(1, 0x20, 0x80, 0x100)
        .forEach(bit -> family.add(Character.toString(codePoint ^ bit)));
    if (codePoint > ' ' && codePoint <= '~') {
      family.add(Character.toString(codePoint + FULL_WIDTH_OFFSET));
    }
    LOOK_ALIKES.stream()
        .filter(pair -> pair.startsWith(text + " "))
        .forEach(pair -> family.add(pair.substring(2)));
    if (Character.isSpaceChar(codePoint) || codePoint == 'a' || codePoint == 'é') {
      PADDING.forEach(
          padding -> Collections.addAll(family, padding, padding + text, text + padding));
    }
    return List.copyOf(family);
  }

  static List<List<Object>> ofNumbers() {
    List<List<Object>> families = new ArrayList<>();
    for (String text : DECIMALS) {
      BigDecimal exact = new BigDecimal(text);
      addEachFirst(
          List.of(
              exact.intValue(),
              exact.longValue(),
              exact.doubleValue(),
              exact.floatValue(),
              exact.shortValue(),
              exact.byteValue(),
              exact.toBigInteger(),
              exact,
              exact.setScale(exact.scale() + 2),
              new BigDecimal(exact.doubleValue()),
              -exact.doubleValue(),
              Math.nextUp(exact.doubleValue()),
              exact.longValue() - 1),
          families);
    }
    addEachFirst(
        List.of(
            0,
            Long.MAX_VALUE,
            Double.NaN,
            Float.NaN,
            Double.POSITIVE_INFINITY,
            Float.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY),
        families);
    return families;
  }

  private static void addEachFirst(List<Object> keys, List<List<Object>> families) {
    for (int first = 0; first < keys.size(); first++) {
      List<Object> family = new ArrayList<>(keys);
      Collections.swap(family, 0, first);
      families.add(family);
    }
  }

  /**
   * Returns arrays of each type, with their copies, and with one element changed, added or moved.
   */
  static List<List<Object>> ofArrays() {
    List<List<Object>> families = new ArrayList<>();
    for (int length : LENGTHS) {
      List<Integer> elements = IntStream.rangeClosed(1, length).boxed().toList();
      List<List<Integer>> similar =
          Lists.newArrayList(List.of(elements, elements, Lists.reverse(elements)));
      for (int position = 0; position < length; position++) {
        for (int bit : new int[] {1, 0x20, -0x80}) {
          List<Integer> changed = new ArrayList<>(elements);
          changed.set(position, elements.get(position) ^ bit);
          similar.add(changed);
        }
      }
      for (int position : new int[] {0, length}) {
        List<Integer> padded = new ArrayList<>(elements);
        padded.add(position, 0);
        similar.add(padded);
      }
      ELEMENT_TYPES.forEach(
          type -> families.add(similar.stream().map(each -> arrayOf(type, each)).toList()));
      families.add(
          similar.stream()
              .<Object>map(each -> each.stream().map(String::valueOf).toArray(String[]::new))
              .toList());
    }
    return families;
  }

  private static Object arrayOf(Class<?> type, List<Integer> elements) {
    Object array = Array.newInstance(type, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.setByte(array, i, elements.get(i).byteValue());
    }
    return array;
  }
}
