package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import dev.equimap.support.Probe;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreamsAndSetsTest {
  private static final List<String> WORDS = Arrays.asList("b", "A", "B", null, "a", "c", null);
  private static final List<String> MANY =
      IntStream.range(0, 20_000).mapToObj(i -> (i < 5_000 ? "k" : "K") + i % 5_000).toList();

  @Test
  void collectorsKeepOrderAndTheFirstSpelling() {
    assertEquals(
        "[b, A, null, c]",
        WORDS.stream().collect(EquivalenceCollectors.toSet(caseInsensitive())).toString());
    assertEquals(
        "{b=bB, A=Aa, null=nullnull, c=c}",
        WORDS.stream()
            .collect(
                EquivalenceCollectors.toMap(
                    caseInsensitive(), word -> word, String::valueOf, String::concat))
            .toString());
    assertEquals(
        "{b=[b, B], A=[A, a], null=[null, null], c=[c]}",
        WORDS.stream()
            .collect(EquivalenceCollectors.groupingBy(caseInsensitive(), word -> word))
            .toString());
    assertEquals(
        2,
        WORDS.stream()
            .collect(
                EquivalenceCollectors.groupingBy(
                    caseInsensitive(), word -> word, Collectors.counting()))
            .get("B"));
  }

  @Test
  void parallelStreamsGiveTheSameResults() {
    List<Function<Stream<String>, Object>> pipelines =
        List.of(
            words -> words.collect(EquivalenceCollectors.toSet(caseInsensitive())),
            words ->
                words.collect(
                    EquivalenceCollectors.toMap(
                        caseInsensitive(), word -> word, word -> word, String::concat)),
            words ->
                words.collect(
                    EquivalenceCollectors.groupingBy(
                        caseInsensitive(), word -> word, joining("+"))),
            words -> EquivalenceSets.distinct(caseInsensitive(), words).toList());
    for (Function<Stream<String>, Object> pipeline : pipelines) {
      assertEquals(
          pipeline.apply(MANY.stream()).toString(),
          pipeline.apply(MANY.parallelStream()).toString());
    }
  }

  @Test
  void toMapNamesADuplicateKey() {
    Exception e =
        assertThrows(
            IllegalStateException.class,
            () ->
                WORDS.stream()
                    .collect(
                        EquivalenceCollectors.toMap(
                            caseInsensitive(), word -> word, word -> null)));
    assertEquals("duplicate key B, stored as b", e.getMessage());
  }

  @Test
  void distinctIsLazyAndClosesItsSource() {
    AtomicBoolean closed = new AtomicBoolean();
    Stream<String> endless =
        Stream.iterate(0, i -> i + 1)
            .map(i -> (i % 2 == 0 ? "k" : "K") + i / 2)
            .onClose(() -> closed.set(true));
    try (Stream<String> distinct = EquivalenceSets.distinct(caseInsensitive(), endless)) {
      assertEquals(List.of("k0", "k1", "k2"), distinct.limit(3).toList());
    }
    assertTrue(closed.get());
  }

  @Test
  void setOperations() {
    List<String> a = List.of("x", "Y", "y", "z");
    List<String> b = List.of("Z", "w", "y", "W");
    assertEquals("[x, Y, z, w]", EquivalenceSets.union(caseInsensitive(), a, b).toString());
    assertEquals("[Y, z]", EquivalenceSets.intersection(caseInsensitive(), a, b).toString());
    assertEquals("[x]", EquivalenceSets.difference(caseInsensitive(), a, b).toString());
    assertEquals("[x, w]", EquivalenceSets.symmetricDifference(caseInsensitive(), a, b).toString());
  }

  @Test
  void setOperationsTakeLinearTimeAndReadEachInputOnce() {
    Probe<String> probe = new Probe<>(caseInsensitive());
    List<BinaryOperator<Iterable<String>>> operations =
        List.of(
            (a, b) -> EquivalenceSets.union(probe, a, b),
            (a, b) -> EquivalenceSets.intersection(probe, a, b),
            (a, b) -> EquivalenceSets.difference(probe, a, b),
            (a, b) -> EquivalenceSets.symmetricDifference(probe, a, b));
    List<Integer> sizes =
        operations.stream()
            .map(each -> Iterables.size(each.apply(once(MANY), once(MANY.subList(0, 2_000)))))
            .toList();
    assertEquals(List.of(5_000, 2_000, 3_000, 3_000), sizes);
    assertTrue(probe.hashes + probe.comparisons < 4L * 4 * MANY.size());
  }

  private static Iterable<String> once(List<String> words) {
    return Iterables.consumingIterable(new ArrayDeque<>(words));
  }
}
