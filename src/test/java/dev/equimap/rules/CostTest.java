package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceSets;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.table.collision.Fingerprinter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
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
        Fingerprinter.digest(hasher -> hasher.put(arrayTwice(false), deep)),
        Fingerprinter.digest(hasher -> hasher.put(arrayTwice(true), deep)));
  }
}
