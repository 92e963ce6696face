package dev.equimap.rules;

import static dev.equimap.equivalence.Equivalences.intArray;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.hash.HashStats;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.multikey.MultiKeyMap4;
import dev.equimap.support.Colliding;
import dev.equimap.table.core.TableState;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("UndefinedEquals") // The equivalence defines equality for these keys.
class MutatedKeysTest {
  private static final Equivalence<Object> PLAIN = Equivalence.equals();

  /** A collection whose keys hold one array. */
  record Holder(
      Consumer<int[]> add,
      Predicate<int[]> contains,
      Collection<?> keys,
      Supplier<List<?>> mutatedKeys,
      Runnable rehash,
      Supplier<HashStats> stats) {}

  static Stream<Holder> holders() {
    return Stream.of(TableState.SMALL, TableState.COLLISION_TREE)
        .flatMap(
            state -> {
              var map = state.force(new EquivalenceHashMap<int[], Integer>(intArray()));
              var set = state.force(new EquivalenceHashSet<int[]>(intArray()));
              var any =
                  state.force(
                      MultiKeyMap.<int[], Integer>withEquivalences(
                          List.of(intArray(), intArray())));
              var two =
                  state.force(MultiKeyMap2.<int[], Integer, Integer>create(intArray(), PLAIN));
              var three =
                  state.force(
                      MultiKeyMap3.<int[], Integer, Integer, Integer>create(
                          intArray(), PLAIN, PLAIN));
              var four =
                  state.force(
                      MultiKeyMap4.<int[], Integer, Integer, Integer, Integer>create(
                          intArray(), PLAIN, PLAIN, PLAIN));
              var list =
                  state.force(KeyedCollection.<int[], int[]>create(item -> item, intArray()));
              return Stream.of(
                  new Holder(
                      key -> map.put(key, 0),
                      map::containsKey,
                      map.keySet(),
                      map::mutatedKeys,
                      map::rehash,
                      map::stats),
                  new Holder(
                      set::add, set::contains, set, set::mutatedKeys, set::rehash, set::stats),
                  new Holder(
                      key -> any.put(key, null, 0),
                      key -> any.containsKey(key, null),
                      any.asMap().keySet(),
                      any::mutatedKeys,
                      any::rehash,
                      any::stats),
                  new Holder(
                      key -> two.put(key, 1, 0),
                      key -> two.containsKey(key, 1),
                      two.asMap().keySet(),
                      two::mutatedKeys,
                      two::rehash,
                      two::stats),
                  new Holder(
                      key -> three.put(key, 1, 2, 0),
                      key -> three.containsKey(key, 1, 2),
                      three.asMap().keySet(),
                      three::mutatedKeys,
                      three::rehash,
                      three::stats),
                  new Holder(
                      key -> four.put(key, 1, 2, 3, 0),
                      key -> four.containsKey(key, 1, 2, 3),
                      four.asMap().keySet(),
                      four::mutatedKeys,
                      four::rehash,
                      four::stats),
                  new Holder(
                      list::add,
                      list::containsKey,
                      list,
                      list::mutatedKeys,
                      list::rehash,
                      list::stats));
            });
  }

  @ParameterizedTest
  @MethodSource("holders")
  void mutatedKeysAreListedAndRehashed(Holder holder) {
    int[] first = {-1};
    int[] second = {-2};
    holder.add.accept(first);
    holder.add.accept(second);
    first[0] = 7;
    second[0] = -3;
    IntStream.range(0, 100).forEach(i -> holder.add.accept(new int[] {i}));
    assertEquals(2, holder.mutatedKeys.get().size());
    assertFalse(holder.contains.test(second));

    Exception clash = assertThrows(IllegalStateException.class, holder.rehash::run);
    assertTrue(clash.getMessage().contains("[7]"), clash.getMessage());
    assertEquals(2, holder.mutatedKeys.get().size());

    Iterator<?> keys = holder.keys.iterator();
    keys.next();
    keys.remove();
    holder.rehash.run();
    assertTrue(holder.contains.test(new int[] {-3}));
    assertEquals(List.of(), holder.mutatedKeys.get());
    assertEquals(101, holder.stats.get().distinctHashes());
  }

  @Test
  void aKeyInTheTreeIsMutatedEvenIfItsHashIsTheSame() {
    List<String> texts = Colliding.strings(41);
    EquivalenceHashSet<List<String>> set = new EquivalenceHashSet<>();
    texts.subList(0, 40).forEach(text -> set.add(Arrays.asList(text)));
    Iterables.getLast(set).set(0, texts.get(40));
    assertEquals(List.of(List.of(texts.get(40))), set.mutatedKeys());
    set.rehash();
    assertTrue(set.contains(List.of(texts.get(40))));
  }
}
