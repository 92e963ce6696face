package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.byteArray;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.intArray;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Suites;
import dev.equimap.table.core.TableState;
import dev.equimap.testing.MapConformance;
import dev.equimap.testing.SetConformance;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

@SuppressWarnings("UndefinedEquals") // The equivalence defines equality for these keys.
class ConformanceTest {
  @TestFactory
  Stream<DynamicNode> map() {
    return inEveryState(
        (state, equivalence) ->
            MapConformance.<String, String>ofEntries(
                    entries ->
                        state.fill(
                            new EquivalenceHashMap<String, String>(equivalence),
                            entries,
                            (map, entry) -> map.put(entry.getKey(), entry.getValue())))
                .equivalence(equivalence)
                .features(Suites.mapFeatures(MapFeature.ALLOWS_NULL_KEYS))
                // A copy that is read back is small again, whatever the state of its original.
                .features(
                    state == TableState.SMALL ? CollectionFeature.SERIALIZABLE : CollectionSize.ANY)
                .suite());
  }

  @TestFactory
  Stream<DynamicNode> set() {
    return inEveryState(
        (state, equivalence) ->
            SetConformance.<String>ofElements(
                    elements ->
                        state.fill(new EquivalenceHashSet<String>(equivalence), elements, Set::add))
                .equivalence(equivalence)
                .features(
                    SetFeature.GENERAL_PURPOSE,
                    CollectionFeature.ALLOWS_NULL_VALUES,
                    CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                    CollectionFeature.KNOWN_ORDER,
                    CollectionFeature.SERIALIZABLE)
                .suite());
  }

  @TestFactory
  List<DynamicNode> otherEquivalences() {
    Equivalence<String> constantHash = Equivalences.of(String::equalsIgnoreCase, text -> 7);
    return List.of(
        MapConformance.of(() -> new EquivalenceHashMap<int[], String>(intArray()))
            .equivalence(intArray())
            .suite(),
        SetConformance.of(() -> new EquivalenceHashSet<byte[]>(byteArray()))
            .equivalence(byteArray())
            .suite(),
        MapConformance.of(() -> new EquivalenceHashMap<String, String>(Equivalence.identity()))
            .equivalence(Equivalence.identity())
            .suite(),
        MapConformance.of(() -> new EquivalenceHashMap<String, String>(constantHash))
            .equivalence(constantHash)
            .suite());
  }

  /**
   * Natural equality has a path of its own in the search, and in the order of the collision tree.
   */
  private static Stream<DynamicNode> inEveryState(
      BiFunction<TableState, Equivalence<? super String>, DynamicNode> suite) {
    return Stream.concat(
        Stream.of(TableState.values())
            .map(state -> Suites.named(state, suite.apply(state, caseInsensitive()))),
        Stream.of(TableState.SMALL, TableState.COLLISION_TREE)
            .map(
                state ->
                    Suites.named(state + ", natural", suite.apply(state, Equivalence.equals()))));
  }
}
