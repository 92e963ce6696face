package dev.equimap.support;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.testing.KeyGroups;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** The features and samples that the conformance tests share. */
public final class Suites {
  private Suites() {}

  /** Returns the features of LinkedHashMap, null keys and serialization aside, and some more. */
  public static Feature<?>[] mapFeatures(Feature<?>... more) {
    List<Feature<?>> features = Lists.newArrayList(more);
    Collections.addAll(
        features,
        MapFeature.GENERAL_PURPOSE,
        MapFeature.ALLOWS_NULL_VALUES,
        MapFeature.ALLOWS_ANY_NULL_QUERIES,
        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
        CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
        CollectionFeature.KNOWN_ORDER);
    return features.toArray(Feature<?>[]::new);
  }

  /** Returns words for natural equality, or else words in several cases. */
  public static List<List<String>> words(Equivalence<?> equivalence) {
    return equivalence.equals(Equivalence.equals())
        ? KeyGroups.strings()
        : KeyGroups.caseInsensitiveStrings();
  }

  /** Makes composite keys of each spelling of each word, given with the word's number. */
  public static <K> List<List<K>> keys(
      Equivalence<?> equivalence, BiFunction<Integer, String, K> key) {
    List<List<String>> words = words(equivalence);
    return IntStream.range(0, words.size())
        .mapToObj(i -> words.get(i).stream().map(word -> key.apply(i, word)).toList())
        .toList();
  }

  /** Compares composite keys by their text in any case, or naturally, without the library. */
  public static Equivalence<Object> wholeKeys(Equivalence<?> parts) {
    return parts.equals(Equivalence.equals())
        ? Equivalence.equals()
        : Equivalence.equals().onResultOf(key -> key.toString().toLowerCase(Locale.ROOT));
  }

  /** Builds suites under natural and under case-insensitive equality. */
  public static Stream<DynamicNode> underBothEqualities(
      Function<Equivalence<? super String>, DynamicNode> suite) {
    return Stream.of(
        named("natural", suite.apply(Equivalence.equals())),
        named("case-insensitive", suite.apply(caseInsensitive())));
  }

  /** Runs all the tests of a suite at once, and returns their number. */
  public static int runAll(DynamicNode node) {
    if (node instanceof DynamicContainer container) {
      return container.getChildren().mapToInt(Suites::runAll).sum();
    }
    assertDoesNotThrow(((DynamicTest) node).getExecutable(), node.getDisplayName());
    return 1;
  }

  public static DynamicNode named(Object name, DynamicNode... suites) {
    return dynamicContainer(name.toString(), List.of(suites));
  }
}
