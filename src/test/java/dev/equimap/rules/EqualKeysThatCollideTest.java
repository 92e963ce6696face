package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingList;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.support.Digests;
import dev.equimap.table.key.Keys;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The keyed hash never parts two keys that are equal, wherever in them they differ in class or
 * form.
 */
class EqualKeysThatCollideTest {
  private static final int KEYS = 100;

  private static class Id {
    final int number;

    Id(int number) {
      this.number = number;
    }

    @Override
    public final boolean equals(Object object) {
      return object instanceof Id other && number == other.number;
    }

    @Override
    public final int hashCode() {
      return 7;
    }
  }

  private static final class SafeId extends Id implements KeyedHashable {
    SafeId(int number) {
      super(number);
    }

    @Override
    public void hashInto(KeyedHasher hasher) {
      hasher.putLong(number);
    }
  }

  /** Only its first element counts. */
  private static final class Headed extends ForwardingList<Object> {
    private final List<Object> elements;

    Headed(Object... elements) {
      this.elements = List.of(elements);
    }

    @Override
    protected List<Object> delegate() {
      return elements;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof List<?> other && get(0).equals(other.get(0));
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  private static void assertAllFound(
      Equivalence<?> equivalence, IntFunction<Object> stored, IntFunction<Object> asked) {
    Equivalence<Object> any = Keys.erase(equivalence);
    for (Set<Object> set :
        List.of(new EquivalenceHashSet<>(any), ConcurrentEquivalenceHashMap.newKeySet(any))) {
      IntStream.range(0, KEYS).mapToObj(stored).forEach(set::add);
      assertEquals(
          KEYS,
          IntStream.range(0, KEYS).mapToObj(asked).filter(set::contains).count(),
          equivalence.toString());
      IntStream.range(0, KEYS).mapToObj(asked).forEach(set::add);
      assertEquals(KEYS, set.size(), equivalence.toString());
    }
  }

  @Test
  void aKeyedHashableInsideASetOrADeepValueEqualsAPlainObject() {
    Equivalence<Object> plain = Equivalence.equals();
    for (Equivalence<?> equivalence :
        List.of(Equivalences.deep(), Equivalences.set(plain), Equivalences.multiset(plain))) {
      assertAllFound(equivalence, i -> List.of(new SafeId(i)), i -> List.of(new Id(i)));
      assertAllFound(equivalence, i -> List.of(new Id(i)), i -> List.of(new SafeId(i)));
      assertAllFound(
          equivalence,
          i -> Set.of(new SafeId(i), new Id(-1)),
          i -> Set.of(new Id(i), new SafeId(-1)));
    }
    for (Equivalence<?> equivalence :
        List.of(Equivalences.deep(), Equivalences.map(plain, plain))) {
      assertAllFound(equivalence, i -> Map.of(0, new SafeId(i)), i -> Map.of(0, new Id(i)));
    }
  }

  @Test
  void aWrapperKeepsTheEqualityOfTheListInIt() {
    List<UnaryOperator<List<Object>>> wrappers =
        List.of(
            Collections::unmodifiableList,
            Collections::synchronizedList,
            list -> Collections.checkedList(list, Object.class));
    for (var wrapper : wrappers) {
      assertAllFound(
          Equivalence.equals(),
          i -> wrapper.apply(new Headed(i, "a")),
          i -> wrapper.apply(new Headed(i, "b")));
    }
  }

  @Test
  void aWrapperAroundAnOrdinaryListStaysDefended() {
    List<Long> digests =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    Digests.of(
                        hasher -> hasher.put(Collections.unmodifiableList(List.of(i, -31 * i)))))
            .toList();
    assertNotEquals(digests.get(0), digests.get(1));
    assertEquals(digests.get(0), Digests.of(hasher -> hasher.put(List.of(0, 0))));
  }

  @Test
  void aLongTextInADeepValueMatchesAShortOne() {
    Equivalence<Object> leaves = Equivalences.forType(String.class, Equivalences.looseText());
    assertAllFound(
        Equivalences.deep(leaves),
        i -> List.of(new SafeId(i), "a"),
        i -> List.of(new SafeId(i), "a" + " ".repeat(300)));
  }
}
