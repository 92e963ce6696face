package dev.equimap.testing;

import static dev.equimap.testing.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.CollectionFeature;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A collection must join and part keys just as its equivalence does. */
@Tag("one-jdk")
class KeyEqualityTest {
  private static final Equivalence<String> ASCII_CASE =
      Equivalence.equals().onResultOf(Ascii::toLowerCase);

  @Test
  void eachForgottenLetterIsFound() {
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      CharMatcher forgotten = CharMatcher.is(letter);
      String pair =
          "\""
              + letter
              + "\" and \""
              + Ascii.toLowerCase(letter)
              + "\" are equivalent, but a look-up of the second misses the first";
      assertEquals(
          pair,
          shortestPair(ASCII_CASE, key -> Ascii.toLowerCase(forgotten.replaceFrom(key, "\ue000"))));
    }
  }

  /** Runs this check alone, on a sorted set. */
  private static String shortestPair(Equivalence<?> declared, UnaryOperator<String> fold) {
    return KeyEqualityTest.<String, String>shortestPairOf(declared, KeyGroups.strings(), fold);
  }

  private static <E, C extends Comparable<C>> String shortestPairOf(
      Equivalence<?> declared, List<List<E>> keys, Function<E, C> fold) {
    Settings settings =
        new Settings(
            false,
            true,
            entries -> {
              Set<E> set = new TreeSet<>(Comparator.comparing(fold));
              entries.forEach(entry -> set.add(Subject.<E>cast(entry.getKey())));
              return set;
            });
    settings.equivalence = Subject.cast(declared);
    Plan plan =
        new Plan(
            "",
            settings,
            new Samples(settings.equivalence, keys, List.of(true)),
            Set.of(CollectionFeature.SUPPORTS_ADD));
    Throwable failure = Faults.of(() -> KeyEqualityCheck.check(List.of(plan)));
    return failure == null ? "none" : failure.getMessage();
  }

  @Test
  void otherWaysToFoldAreFound() {
    assertEquals("none", shortestPair(ASCII_CASE, Ascii::toLowerCase));
    assertContains(
        "are not equivalent",
        shortestPair(
            ASCII_CASE,
            key ->
                key.chars()
                    .mapToObj(unit -> Character.toString(unit | 0x20))
                    .collect(Collectors.joining())));
    assertContains(
        "\"I\" and ",
        shortestPair(ASCII_CASE, key -> key.toLowerCase(Locale.forLanguageTag("tr"))));
    assertContains(
        "\"à\" and \"À\" are equivalent", shortestPair(Runs.IGNORING_CASE, Ascii::toLowerCase));
    assertContains(
        "\" \" and \"\" are not equivalent", shortestPair(Equivalence.equals(), String::strip));
    assertContains(
        "\\u0300\" are equivalent",
        shortestPair(
            Equivalence.equals()
                .onResultOf((String key) -> Normalizer.normalize(key, Normalizer.Form.NFD)),
            key -> key.replace("\u212a", "K").replace("\u212b", "Å").replace("\u2126", "Ω")));
  }

  @Test
  void aFaultAtOnePlaceOfALongKeyIsFound() {
    assertContains(
        "keykey",
        shortestPair(ASCII_CASE, key -> key.length() < 64 ? Ascii.toLowerCase(key) : key));
    assertContains(
        "are not equivalent",
        shortestPair(
            Equivalence.equals(),
            key ->
                key.length() < 100
                    ? key
                    : key.substring(0, 32) + key.substring(key.length() - 32)));
  }

  @Test
  void numbersOfMixedTypesAreTried() {
    Function<Number, String> exact =
        number ->
            Double.isFinite(number.doubleValue())
                ? new BigDecimal(number.toString()).stripTrailingZeros().toString()
                : number.toString();
    Equivalence<Number> byValue = Equivalence.equals().onResultOf(exact::apply);
    List<List<Number>> keys = IntStream.range(0, 99).mapToObj(List::<Number>of).toList();
    assertEquals("none", shortestPairOf(byValue, keys, exact));
    assertContains("are not equivalent", shortestPairOf(byValue, keys, Number::longValue));
    assertContains(
        "the Integer 0 and the Double 0.0 are equivalent",
        shortestPairOf(byValue, keys, Number::toString));
  }

  @Test
  void arraysAreTried() {
    Equivalence<byte[]> content = Equivalence.equals().onResultOf(ByteBuffer::wrap);
    assertEquals("none", shortestPairOf(content, KeyGroups.byteArrays(), ByteBuffer::wrap));
    assertContains(
        "the byte[] [] and the byte[] [0] are not equivalent",
        shortestPairOf(content, KeyGroups.byteArrays(), key -> new BigInteger(1, key)));
    assertContains(
        "are not equivalent",
        shortestPairOf(
            content,
            KeyGroups.byteArrays(),
            key -> ByteBuffer.wrap(key, 0, Math.min(16, key.length))));
  }

  @Test
  void anEquivalenceThatBreaksItsLawsIsNotTheCollectionsFault() {
    // It joins the dotless i with I, and hashes them apart.
    Equivalence<String> careless =
        new Equivalence<>() {
          @Override
          protected boolean doEquivalent(String a, String b) {
            return a.equalsIgnoreCase(b);
          }

          @Override
          protected int doHash(String text) {
            return text.toLowerCase(Locale.ROOT).hashCode();
          }
        };
    Supplier<Map<String, String>> maps = () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    assertFalse(
        Runs.failures(
                MapConformance.of(maps).equivalence(careless).skip("random operations").suite())
            .containsKey("key equality"));
  }

  @Test
  void theReportLeadsWithThePairAndGivenKeysAreTheOnlyOnes() {
    Supplier<MapConformance<String, String>> maps =
        () -> MapConformance.<String, String>of(FoldingMap::new).equivalence(ASCII_CASE);
    String report = Runs.verdict(maps.get());
    assertTrue(
        report.matches(
            "(?s)\".\" and \".\" are not equivalent.*expectFailure\\(\"key equality\"\\)"),
        report);
    maps.get().keyGroups(KeyGroups.caseInsensitiveStrings()).verify();
  }
}
