package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.byteArray;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.intArray;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingList;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Allocation;
import dev.equimap.support.Probe;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  private static final Equivalence<Object> PLAIN = Equivalence.equals();

  private static List<String> letters(Random random) {
    return random
        .ints(random.nextInt(4), 0, 5)
        .mapToObj(i -> Arrays.asList("a", "A", "b", "B", null).get(i))
        .toList();
  }

  private static List<String> lower(Collection<String> letters) {
    return letters.stream().map(letter -> Ascii.toLowerCase(String.valueOf(letter))).toList();
  }

  @Test
  void primitiveArraysReadEveryElement() {
    Map<Class<?>, Equivalence<?>> entries =
        Map.of(
            byte.class,
            byteArray(),
            short.class,
            Equivalences.shortArray(),
            char.class,
            Equivalences.charArray(),
            int.class,
            intArray(),
            long.class,
            Equivalences.longArray(),
            float.class,
            Equivalences.floatArray(),
            double.class,
            Equivalences.doubleArray(),
            boolean.class,
            Equivalences.booleanArray());
    entries.forEach(
        (type, typed) -> {
          @SuppressWarnings("unchecked")
          Equivalence<Object> equivalence = (Equivalence<Object>) typed;
          Laws<Object> laws = new Laws<>(equivalence);
          Set<Integer> hashes = new HashSet<>();
          for (int length : new int[] {0, 1, 2, 3, 4, 5, 7, 8, 9, 17}) {
            for (int one = -1; one < length; one++) {
              laws.equivalents(array(type, length, one), array(type, length, one));
              assertTrue(hashes.add(equivalence.hash(array(type, length, one))));
            }
          }
          laws.check();
          Object a = array(type, 5_000, 0);
          Object b = array(type, 5_000, -1);
          Allocation.assertNone(
              () ->
                  assertFalse(
                      equivalence.equivalent(a, b) || equivalence.hash(a) == equivalence.hash(b)));
          assertThrows(ClassCastException.class, () -> equivalence.hash(new Object[0]));
          for (Class<?> other : entries.keySet()) {
            if (other != type) {
              assertThrows(ClassCastException.class, () -> equivalence.hash(array(other, 1, 0)));
            }
          }
        });
  }

  private static Object array(Class<?> type, int length, int one) {
    Object array = Array.newInstance(type, length);
    if (one >= 0) {
      Array.set(
          array, one, Map.of(boolean.class, true, char.class, 'x').getOrDefault(type, (byte) -1));
    }
    return array;
  }

  @Test
  void floatingPointArraysCompareAsArraysDo() {
    double otherNan = Double.longBitsToDouble(0x7FF8000000000001L);
    new Laws<double[]>(Equivalences.doubleArray())
        .equivalents(new double[] {Double.NaN}, new double[] {otherNan})
        .equivalents(new double[] {0.0})
        .equivalents(new double[] {-0.0})
        .check();
    Laws.checkRandom(
        intArray(), random -> random.ints(random.nextInt(4), -1, 2).toArray(), Ints::asList);
  }

  @Test
  void randomCollections() {
    Laws.checkRandom(
        Equivalences.<String>array(caseInsensitive()),
        random -> letters(random).toArray(String[]::new),
        array -> lower(Arrays.asList(array)));
    Laws.checkRandom(
        Equivalences.sequence(caseInsensitive()), CollectionsTest::letters, CollectionsTest::lower);
    Laws.checkRandom(
        Equivalences.set(caseInsensitive()),
        CollectionsTest::letters,
        list -> Set.copyOf(lower(list)));
    Laws.checkRandom(
        Equivalences.multiset(caseInsensitive()),
        CollectionsTest::letters,
        list -> HashMultiset.create(lower(list)));
    Laws.<Map<String, Integer>>checkRandom(
        Equivalences.map(caseInsensitive(), PLAIN),
        random ->
            new HashMap<>(Maps.asMap(new HashSet<>(letters(random)), key -> random.nextInt(2))),
        map -> HashMultiset.create(lower(map.entrySet().stream().map(Object::toString).toList())));
  }

  @Test
  void setsAndMultisets() {
    new Laws<List<Integer>>(Equivalences.set(PLAIN))
        .equivalents(List.of(1))
        .equivalents(List.of(1, 2), List.of(1, 2, 1, 1), List.of(2, 2, 1, 1))
        .check();
    new Laws<List<Integer>>(Equivalences.multiset(PLAIN))
        .equivalents(List.of(1, 2, 1, 1), List.of(2, 1, 1, 1))
        .equivalents(List.of(2, 2, 1, 1))
        .check();
    new Laws<Set<Set<String>>>(Equivalences.set(Equivalences.set(PLAIN)))
        .equivalents(Set.of(Set.of("a")), Set.of(new TreeSet<>(Set.of("a"))))
        .equivalents(Set.of())
        .check();
  }

  @Test
  void theEqualityOfTheCollectionsPlaysNoPart() {
    Set<String> loose = new EquivalenceHashSet<>(caseInsensitive(), List.of("a"));
    Map<String, Integer> looseMap = new EquivalenceHashMap<>(caseInsensitive(), Map.of("a", 1));
    new Laws<Set<String>>(Equivalences.set(PLAIN))
        .equivalents(loose, Set.of("a"))
        .equivalents(Set.of("A"))
        .check();
    new Laws<Map<String, Integer>>(Equivalences.map(PLAIN, PLAIN))
        .equivalents(looseMap, Map.of("a", 1))
        .equivalents(Map.of("A", 1))
        .check();
    new Laws<Object>(Equivalences.deep())
        .equivalents(loose, Set.of("a"))
        .equivalents(Set.of("A"))
        .equivalents(looseMap, Map.of("a", 1))
        .equivalents(Map.of("A", 1))
        .check();
  }

  @Test
  @SuppressWarnings("unchecked")
  void depthCostsNoMoreThanQuadraticTime() {
    for (Function<Equivalence<Object>, Equivalence<?>> level :
        List.<Function<Equivalence<Object>, Equivalence<?>>>of(
            Equivalences::set, Equivalences::multiset)) {
      Probe<Object> probe = new Probe<>(PLAIN);
      Equivalence<Object> equivalence = probe;
      Object a = new UUID(1, 1);
      Object b = new UUID(1, 1);
      for (int depth = 0; depth < 40; depth++) {
        equivalence = (Equivalence<Object>) level.apply(equivalence);
        a = List.of(a);
        b = List.of(b);
      }
      assertTrue(equivalence.equivalent(a, b));
      assertTrue(probe.hashes + probe.comparisons < 4 * 40);
    }
  }

  @Test
  void sequencesAreReadByIteratorAlone() {
    List<Integer> list =
        new ForwardingList<>() {
          @Override
          protected List<Integer> delegate() {
            return List.of(1, 2);
          }

          @Override
          public Integer get(int index) {
            throw new AssertionError();
          }
        };
    new Laws<Iterable<Integer>>(Equivalences.sequence(PLAIN))
        .equivalents(list, new ArrayDeque<>(List.of(1, 2)))
        .check();
    new Laws<Object>(Equivalences.deep()).equivalents(list, List.of(1, 2)).check();
  }

  @Test
  void objectArraysAllocateNothing() {
    Equivalence<String[]> equivalence = Equivalences.array(caseInsensitive());
    String[] a = {"a", null};
    String[] b = {"A", null};
    Allocation.assertNone(
        () ->
            assertTrue(equivalence.equivalent(a, b) && equivalence.hash(a) == equivalence.hash(b)));
  }

  @Test
  void shortListsAgreeWithOtherIterablesAsSets() {
    Random random = new Random(1);
    // Few hashes, so that the tags of different elements match too.
    Equivalence<Integer> element = Equivalences.of((a, b) -> a / 2 == b / 2, number -> number / 4);
    Equivalence<Iterable<? extends Integer>> set = Equivalences.set(element);
    int matches = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      int range = 2 + random.nextInt(30);
      Supplier<List<Integer>> lists =
          () ->
              Lists.newArrayList(
                  random
                      .ints(random.nextInt(10), 0, range)
                      .mapToObj(i -> i == 3 ? null : i)
                      .iterator());
      List<Integer> a = lists.get();
      List<Integer> b = lists.get();
      boolean same = set.equivalent(Iterables.concat(a, List.of()), Iterables.concat(b, List.of()));
      assertEquals(same, set.equivalent(a, b), a + " " + b);
      assertEquals(set.hash(Iterables.concat(a, List.of())), set.hash(a), a::toString);
      matches += same ? 1 : 0;
    }
    assertTrue(matches > 500);
  }

  @Test
  void aLookUpOfAShortListAsASetAllocatesNothing() {
    Set<List<String>> sets =
        new EquivalenceHashSet<>(
            Equivalences.set(Equivalences.caseInsensitive()), List.of(List.of("a", "b")));
    for (List<String> asked :
        List.of(
            List.of("B", "a"),
            List.of("b", "A", "a"),
            Arrays.asList("b", "a"),
            Lists.newArrayList("a", "B"),
            ImmutableList.of("b", "a"))) {
      Allocation.assertNone(() -> assertTrue(sets.contains(asked)));
    }
  }
}
