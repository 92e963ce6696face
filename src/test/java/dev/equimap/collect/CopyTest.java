package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import dev.equimap.support.Colliding;
import dev.equimap.support.Probe;
import dev.equimap.table.core.Tables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The copy constructors, from one of our own collections. */
class CopyTest {
  private final Probe<Object> probe = new Probe<>(Equivalence.equals());

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 9, 1_000})
  void immutableKeysAreNotHashedAgain(int size) {
    List<Consumer<EquivalenceHashMap<Object, Integer>>> shapes =
        List.of(
            map -> {},
            map -> map.ensureCapacity(5_000),
            map -> map.remove("2"),
            map -> map.putLast("0", 0),
            map -> Colliding.strings(30).forEach(key -> map.put(key, 0)));
    for (var shape : shapes) {
      EquivalenceHashMap<Object, Integer> source = new EquivalenceHashMap<>(probe);
      IntStream.range(0, size)
          .forEach(i -> source.put(i % 2 == 0 ? "" + i : LocalDate.ofEpochDay(i), i));
      shape.accept(source);
      Set<Object> keys = new EquivalenceHashSet<>(probe, source.keySet());
      String before = source.toString();

      probe.hashes = 0;
      Map<Object, Integer> copy = new EquivalenceHashMap<>(probe, source);
      Map<Object, Integer> thawed =
          new EquivalenceHashMap<>(probe, ImmutableEquivalenceMap.copyOf(source));
      Set<Object> set = new EquivalenceHashSet<>(probe, keys);
      assertEquals(0, probe.hashes);

      assertEquals(
          List.of(before, before, keys.toString()),
          List.of(copy.toString(), thawed.toString(), set.toString()));
      copy.remove("4");
      copy.put("new", 0);
      List.of(source, copy, thawed, set).forEach(Tables::checkInvariants);
      assertEquals(before, source.toString());
    }
  }

  @Test
  void aKeyThatMayHaveChangedIsHashedAgain() {
    List<Integer> key = new ArrayList<>();
    Map<Object, Integer> map = new EquivalenceHashMap<>(Map.of("a", 1, key, 2));
    Set<Object> set = new EquivalenceHashSet<>(map.keySet());
    key.add(7);

    assertEquals(2, new EquivalenceHashMap<>(map).get(key));
    assertTrue(new EquivalenceHashSet<>(set).contains(key));
  }

  @Test
  void anotherEquivalenceOrASubclassIsReadThroughItsEntries() {
    Map<String, Integer> source = new EquivalenceHashMap<>(ImmutableMap.of("a", 1, "A", 2));
    Map<String, Integer> subclass =
        new EquivalenceHashMap<>(source) {
          @Override
          public Set<Map.Entry<String, Integer>> entrySet() {
            return Set.of(Map.entry("b", 3));
          }
        };

    assertEquals("{a=2}", new EquivalenceHashMap<>(caseInsensitive(), source).toString());
    assertEquals("{b=3}", new EquivalenceHashMap<>(subclass).toString());
  }
}
