package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.EquivalenceSets;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.support.Digests;
import dev.equimap.support.Probe;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Counts calls in operations whose cost could surprise. */
class CostTest {
  private static final int COUNT = 2_000;

  private record Item(int id, int shelf, AtomicInteger comparisons) {
    @Override
    public boolean equals(Object object) {
      comparisons.incrementAndGet();
      return object instanceof Item other && id / 2 == other.id / 2;
    }

    @Override
    public int hashCode() {
      return id / 2;
    }
  }

  @Test
  void bulkCallsWithAViewOfTheCollectionAreLinear() {
    List<BiPredicate<Collection<Item>, Collection<Item>>> calls =
        List.of(Collection::removeAll, Collection::retainAll, Collection::containsAll);
    for (var call : calls) {
      for (int variant = 0; variant < 5; variant++) {
        AtomicInteger comparisons = new AtomicInteger();
        KeyedCollection<Integer, Item> items = KeyedCollection.create(Item::id);
        Map<Integer, List<Item>> byShelf = items.addIndex(Item::shelf);
        IntStream.range(0, COUNT).forEach(id -> items.add(new Item(id, id % 3, comparisons)));
        List<Item> group = byShelf.get(0);
        Collection<Item> argument =
            List.of(
                    group,
                    group,
                    group.subList(0, 500),
                    items.subList(0, 900),
                    items.asMap().values())
                .get(variant);
        List<Item> expected = new ArrayList<>(items);
        boolean result = call.test(expected, List.copyOf(argument));

        comparisons.set(0);
        assertEquals(result, call.test(variant == 1 ? items.asMap().values() : items, argument));
        assertTrue(comparisons.get() <= 2 * COUNT, "took " + comparisons);
        assertEquals(expected, items);
      }
    }
  }

  @Test
  void distinctAfterFlatMapReadsOnlyWhatItNeeds() {
    AtomicInteger read = new AtomicInteger();
    Stream<Integer> source =
        Stream.of(COUNT).flatMap(count -> Stream.generate(read::getAndIncrement).limit(count));
    assertEquals(
        List.of(0, 2, 4),
        EquivalenceSets.distinct(Equivalences.<Integer>by(number -> number / 2), source)
            .limit(3)
            .toList());
    assertEquals(5, read.get());
  }

  @Test
  void distinctReadsAllOfASourceThatIsMadeParallelOnlyLater() {
    AtomicInteger read = new AtomicInteger();
    Stream<Integer> source = IntStream.range(0, COUNT).mapToObj(i -> read.getAndIncrement());

    assertEquals(
        3,
        EquivalenceSets.distinct(Equivalence.equals(), source).parallel().limit(3).toList().size());
    assertEquals(COUNT, read.get());
  }

  @Test
  void aChangeOfAKeyedCollectionReadsOnlyTheItemsThatItTouches() {
    Probe<Integer> probe = new Probe<>(Equivalence.equals());
    AtomicInteger reads = new AtomicInteger();
    KeyedCollection<Integer, Integer> items =
        KeyedCollection.create(
            item -> {
              reads.incrementAndGet();
              return item;
            },
            probe);
    items.addIndex(item -> item % 2, probe);
    IntStream.range(0, COUNT).forEach(items::add);
    List<Runnable> changes =
        List.of(
            () -> items.add(COUNT),
            () -> items.set(5, -5),
            () -> items.put(7),
            () -> items.update(8, item -> item),
            () -> items.swap(0, COUNT - 1),
            () -> items.removeByKey(9),
            () -> items.remove(/* index */ COUNT / 2));

    for (Runnable change : changes) {
      reads.set(0);
      probe.hashes = probe.comparisons = 0;
      change.run();
      assertTrue(reads.get() + probe.hashes + probe.comparisons < 20);
    }
  }

  @Test
  void distinctKeepsTheFirstOfEachIfItIsMadeParallelLater() {
    Stream<Integer> source = IntStream.range(0, 50_000).boxed();
    assertEquals(
        IntStream.range(0, 100).boxed().toList(),
        EquivalenceSets.distinct(Equivalences.<Integer>by(number -> number % 100), source)
            .parallel()
            .toList());
  }

  /** Changes an array whenever it is hashed or compared, which a second reading would notice. */
  private static final class Spoiler implements Comparable<Spoiler> {
    private final int[] array;

    Spoiler(int[] array) {
      this.array = array;
    }

    @Override
    public int compareTo(Spoiler other) {
      return hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return hashCode() == 0;
    }

    @Override
    public int hashCode() {
      array[0]++;
      return 0;
    }
  }

  private static List<Object> arrayTwice(boolean spoiled) {
    int[] array = new int[1_000];
    return List.of(array, new Spoiler(spoiled ? array : new int[1]), array);
  }

  @Test
  void deepReadsASharedArrayOnce() {
    Equivalence<Object> deep = Equivalences.deep();
    assertEquals(deep.hash(arrayTwice(false)), deep.hash(arrayTwice(true)));
    assertTrue(deep.equivalent(arrayTwice(true), arrayTwice(false)));
    assertEquals(0, Equivalences.deepOrder().compare(arrayTwice(true), arrayTwice(false)));
    assertEquals(
        Digests.of(hasher -> hasher.put(arrayTwice(false), deep)),
        Digests.of(hasher -> hasher.put(arrayTwice(true), deep)));
  }

  @Test
  void nestedCollectionsAreComparedOnceAtEachLevel() {
    List<UnaryOperator<Object>> wrappers =
        List.of(
            inner -> new EquivalenceHashSet<>(List.of(inner)),
            inner -> new EquivalenceHashMap<>(Map.of(inner, 0)).keySet(),
            inner -> new EquivalenceHashMap<>(Map.of(inner, 0)),
            inner -> new EquivalenceHashMap<>(Map.of(0, inner)));
    for (UnaryOperator<Object> wrapper : wrappers) {
      AtomicInteger comparisons = new AtomicInteger();
      Object first = new Item(0, 0, comparisons);
      Object second = new Item(0, 0, comparisons);
      for (int level = 0; level < 12; level++) {
        first = wrapper.apply(first);
        second = wrapper.apply(second);
      }
      assertEquals(first, second);
      assertEquals(1, comparisons.get());
    }
  }

  private record Linked(int id, List<Linked> friends) {}

  @Test
  void bulkCallsWorkWithItemsThatCannotBeHashed() {
    KeyedCollection<Integer, Linked> items = KeyedCollection.create(Linked::id);
    Map<Integer, List<Linked>> byParity = items.addIndex(item -> item.id() % 2);
    IntStream.range(0, 40).forEach(id -> items.add(new Linked(id, new ArrayList<>())));
    items.get(1).friends().add(items.get(1));
    assertTrue(items.containsAll(byParity.get(1)));
    assertTrue(items.removeAll(byParity.get(0)));
    assertFalse(items.asMap().values().retainAll(byParity.get(1)));
    assertEquals(20, items.size());
  }

  @Test
  void bulkCallsWorkWithItemsThatOverrideOnlyEquals() {
    @SuppressWarnings({"EqualsHashCode", "overrides"}) // Such a class is under test.
    class Named {
      final int id;

      Named(int id) {
        this.id = id;
      }

      @Override
      public boolean equals(Object object) {
        return object instanceof Named other && id == other.id;
      }
    }
    KeyedCollection<Integer, Named> items = KeyedCollection.create(item -> item.id);
    KeyedCollection<Integer, Named> twins = KeyedCollection.create(item -> item.id);
    IntStream.range(0, 40).forEach(id -> items.add(new Named(id)));
    IntStream.range(0, 20).forEach(id -> twins.add(new Named(id)));
    assertTrue(items.containsAll(twins));
    assertTrue(items.removeAll(twins));
    assertEquals(20, items.size());
  }
}
