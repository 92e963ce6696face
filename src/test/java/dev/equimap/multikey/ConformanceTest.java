package dev.equimap.multikey;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Suites;
import dev.equimap.table.core.TableState;
import dev.equimap.testing.MapConformance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("one-jdk")
class ConformanceTest {
  private static final Equivalence<Object> PLAIN = Equivalence.equals();
  private static final Equivalence<CharSequence> ANY_CASE = Equivalences.caseInsensitive();

  @TestFactory
  Stream<DynamicNode> untyped() {
    return Stream.of(
        untyped(2, TableState.SMALL, PLAIN),
        untyped(3, TableState.INDEXED, ANY_CASE),
        untyped(5, TableState.WITH_HOLES, PLAIN),
        untyped(11, TableState.COLLISION_TREE, PLAIN),
        untyped(4, TableState.LINKED, ANY_CASE));
  }

  private static DynamicNode untyped(int arity, TableState state, Equivalence<? super String> eq) {
    return suite(
        state,
        eq,
        () -> MultiKeyMap.<String, String>withEquivalences(Collections.nCopies(arity, eq)).asMap(),
        (number, word) -> {
          List<String> parts =
              new ArrayList<>(Collections.nCopies(arity, number % 2 == 0 ? null : "part"));
          parts.set(number % arity, word);
          return parts;
        });
  }

  @TestFactory
  Stream<DynamicNode> typed() {
    return Stream.of(
        suite(
            TableState.SMALL,
            ANY_CASE,
            () -> MultiKeyMap2.<String, Integer, String>create(ANY_CASE, PLAIN).asMap(),
            (number, word) -> new Key2<>(word, number % 3)),
        suite(
            TableState.COLLISION_TREE,
            ANY_CASE,
            () ->
                MultiKeyMap3.<Long, String, Integer, String>create(PLAIN, ANY_CASE, PLAIN).asMap(),
            (number, word) -> new Key3<>(null, word, number)),
        suite(
            TableState.WITH_HOLES,
            PLAIN,
            () -> MultiKeyMap4.<Long, Long, Long, String, String>create().asMap(),
            (number, word) -> new Key4<>(1L, 2L, null, word)));
  }

  private static <K> DynamicNode suite(
      TableState state,
      Equivalence<?> eq,
      Supplier<Map<K, String>> factory,
      BiFunction<Integer, String, K> key) {
    return MapConformance.<K, String>ofEntries(
            entries ->
                state.fill(
                    factory.get(),
                    entries,
                    (map, entry) -> map.put(entry.getKey(), entry.getValue())))
        .equivalence(Suites.wholeKeys(eq))
        .keyGroups(Suites.keys(eq, key))
        .features(Suites.mapFeatures())
        .suite();
  }
}
