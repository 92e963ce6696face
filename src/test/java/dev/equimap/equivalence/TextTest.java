package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.asciiCaseInsensitive;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.charSequence;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.support.Allocation;
import dev.equimap.testing.HashQuality;
import java.nio.CharBuffer;
import java.text.Collator;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("UnnecessaryStringBuilder") // Text of another type is under test.
class TextTest {
  private static String randomText(Random random, String alphabet, int maxLength) {
    return random
        .ints(random.nextInt(maxLength + 1), 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(joining());
  }

  private static String folded(String text) {
    return text.codePoints()
        .map(Character::toUpperCase)
        .map(Character::toLowerCase)
        .mapToObj(Character::toString)
        .collect(joining());
  }

  @Test
  void caseInsensitiveGroups() {
    new Laws<CharSequence>(caseInsensitive())
        .equivalents("Content-Type", "CONTENT-TYPE", new StringBuilder("content-type"))
        .equivalents("Content-Typo")
        .equivalents("Xontent-Type")
        .equivalents("")
        .equivalents("\uD801\uDC00", "\uD801\uDC28")
        .equivalents("abc\uD801\uDC00d", "ABC\uD801\uDC28D")
        .equivalents("σ", "Σ", "ς")
        .equivalents("kelvin", "\u212Aelvin")
        .equivalents("ß")
        .equivalents("ss")
        .equivalents("@@@@")
        .equivalents("````")
        .equivalents("[[[[")
        .equivalents("{{{{")
        .equivalents("azAZ", "AZaz")
        .check();
  }

  @Test
  @Tag("slow")
  void caseInsensitiveAgreesWithTheJdkOverAllOfUnicode() {
    Map<Integer, String> firstWithHash = new HashMap<>();
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
      String text = Character.toString(codePoint);
      int upper = Character.toUpperCase(codePoint);
      for (int relative :
          new int[] {
            upper,
            Character.toLowerCase(codePoint),
            Character.toLowerCase(upper),
            Character.toTitleCase(codePoint),
            codePoint ^ 1,
            codePoint ^ 32
          }) {
        assertAgrees(text, Character.toString(relative));
      }
      // Any two that we take for one have the same hash, so this finds false matches too.
      assertAgrees(text, firstWithHash.computeIfAbsent(caseInsensitive().hash(text), hash -> text));
    }
    for (char a = 0; a < 0x180; a++) {
      for (char b = 0; b < 0x180; b++) {
        assertAgrees("ab" + a + "cdef" + a + "g", "AB" + b + "CDEF" + b + "G");
      }
    }
  }

  private static void assertAgrees(String a, String b) {
    boolean same = a.equalsIgnoreCase(b);
    assertEquals(same, caseInsensitive().equivalent(a, b), () -> a + " and " + b);
    assertTrue(
        !same || caseInsensitive().hash(a) == caseInsensitive().hash(b), () -> a + " and " + b);
  }

  @Test
  void caseInsensitiveIsLawfulOnBrokenSurrogates() {
    Laws.checkRandom(
        caseInsensitive(),
        random -> randomText(random, "aA\uD801\uDC00\uDC28", 5),
        TextTest::folded);
    assertFalse(caseInsensitive().equivalent("\uD800", "\uD801"));
  }

  @Test
  void everyCharOfEveryLengthCounts() {
    for (Equivalence<CharSequence> equivalence :
        List.of(caseInsensitive(), asciiCaseInsensitive(), charSequence())) {
      for (int length = 1; length < 70; length++) {
        for (int position = 0; position < length; position++) {
          StringBuilder other = new StringBuilder("m".repeat(length));
          other.setCharAt(position, 'n');
          assertFalse(equivalence.equivalent("m".repeat(length), other.toString()));
          assertNotEquals(equivalence.hash("m".repeat(length)), equivalence.hash(other));
          assertEquals(equivalence.hash(other.toString()), equivalence.hash(other));
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void similarTextsSpreadWell() {
    List<String> addresses =
        IntStream.range(0, 200_000).mapToObj(i -> "user-" + i + "@example.com").toList();
    for (Equivalence<CharSequence> equivalence :
        List.of(caseInsensitive(), asciiCaseInsensitive(), charSequence())) {
      HashQuality.of(equivalence, addresses).assertGood();
    }
  }

  @Test
  void theDefaultLocalePlaysNoPart() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertEquals(1, new EquivalenceHashMap<>(caseInsensitive(), Map.of("items", 1)).get("ITEMS"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void asciiAndExactText() {
    new Laws<CharSequence>(asciiCaseInsensitive())
        .equivalents("Hosté", "HOSTé")
        .equivalents("HOSTÉ")
        .equivalents("k", "K")
        .equivalents("\u212A")
        .check();
    new Laws<CharSequence>(charSequence())
        .equivalents("text", new StringBuilder("text"), CharBuffer.wrap("text"))
        .equivalents("TEXT")
        .equivalents("\0")
        .equivalents("\0\0")
        .check();
    Laws.checkRandom(
        asciiCaseInsensitive(), random -> randomText(random, "zZéÉ", 5), Ascii::toLowerCase);
    Laws.checkRandom(charSequence(), random -> randomText(random, "zZ", 6), text -> text);
  }

  @ParameterizedTest
  @EnumSource(Normalizer.Form.class)
  void normalizedAgreesWithTheJdk(Normalizer.Form form) {
    Equivalence<CharSequence> normalized = Equivalences.normalized(form);
    new Laws<CharSequence>(normalized).equivalents("é", "e\u0301").equivalents("e").check();
    Laws.checkRandom(
        normalized,
        random -> randomText(random, "eé\u0301\u0323\uFB01fi", 3),
        text -> Normalizer.normalize(text, form));
    int[] marks = {0x301, 0x323, 0x345, 0x300, 0x334, 0x1D165, 0xF73, 0x344};
    int[] starters = {'a', 0xE9, 0x1F600, 0x1D15E, 0xD55C, 0xFB01, 0xD801, 0xDC00};
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      int rarity = 1 + round % 5 * round * 5;
      String text =
          IntStream.range(0, 700)
              .map(i -> (random.nextInt(rarity) == 0 ? starters : marks)[random.nextInt(8)])
              .mapToObj(Character::toString)
              .collect(joining());
      assertTrue(normalized.equivalent(text, Normalizer.normalize(text, form)), "round " + round);
      assertFalse(normalized.equivalent(text + "\u0301\u0300", text + "\u0300\u0301"));
    }
  }

  @Test
  void collatedFollowsTheKeysOfACopyOfItsCollator() {
    Collator collator = Collator.getInstance(Locale.FRENCH);
    collator.setStrength(Collator.PRIMARY);
    Equivalence<CharSequence> collated = Equivalences.collated(collator);
    Laws.checkRandom(
        collated,
        random -> randomText(random, "eéE -\u0301\0ß", 3),
        text -> collator.getCollationKey(text));
    collator.setStrength(Collator.TERTIARY);
    new Laws<CharSequence>(collated).equivalents("côté", "COTE").equivalents("cotes").check();
    assertTrue(
        IntStream.range(0, 20_000)
            .parallel()
            .allMatch(i -> collated.hash("é" + i) == collated.hash("E" + i)));
  }

  @ParameterizedTest
  @ValueSource(ints = {Collator.CANONICAL_DECOMPOSITION, Collator.FULL_DECOMPOSITION})
  void collatedFollowsADecomposingCollator(int decomposition) {
    Collator collator = Collator.getInstance(Locale.ROOT);
    collator.setDecomposition(decomposition);
    Laws.checkRandom(
        Equivalences.collated(collator),
        random -> randomText(random, "eé\u0301\u0323\uFB01fi", 3),
        collator::getCollationKey);
  }

  @Test
  void nothingIsAllocated() {
    CharSequence builder = new StringBuilder("Grüße aus Köln");
    for (Equivalence<CharSequence> equivalence :
        List.of(caseInsensitive(), asciiCaseInsensitive(), charSequence())) {
      Allocation.assertNone(
          () ->
              assertTrue(
                  equivalence.equivalent(builder, "Grüße aus Köln")
                      && equivalence.hash(builder) == equivalence.hash("Grüße aus Köln")));
    }
  }
}
