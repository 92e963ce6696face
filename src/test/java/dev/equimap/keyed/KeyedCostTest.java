package dev.equimap.keyed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.equimap.support.Allocation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class KeyedCostTest {
  private record Item(
      Integer id, String code, Integer team, List<String> tags, Integer rank, String badge) {
    static Item of(int id, int group) {
      return new Item(
          id,
          "c" + id + "/" + group,
          group,
          List.of("all", "t" + group),
          group,
          group == 0 ? null : "b" + id);
    }
  }

  /** Walks a list without making an iterator, which the index would have to ask for. */
  @SuppressWarnings("IterableAndIterator")
  private static final class Walk implements Iterable<String>, Iterator<String> {
    private List<String> list = List.of();
    private int position;

    Walk of(List<String> newList) {
      list = newList;
      position = 0;
      return this;
    }

    @Override
    public Iterator<String> iterator() {
      return this;
    }

    @Override
    public boolean hasNext() {
      return position < list.size();
    }

    @Override
    public String next() {
      return list.get(position++);
    }
  }

  private final Walk tags = new Walk();
  private final KeyedCollection<Integer, Item> items = KeyedCollection.create(Item::id);
  private final NavigableMap<Integer, List<Item>> byRank = items.addSortedIndex(Item::rank);
  private final Map<Integer, List<Item>> byTeam = items.addIndex(Item::team);

  @BeforeEach
  void fill() {
    items.addUniqueIndex(Item::code);
    items.addOptionalUniqueIndex(Item::badge);
    items.addMultiIndex(item -> tags.of(item.tags));
    IntStream.range(0, 1_000).forEach(id -> items.add(Item.of(id, id % 5)));
  }

  @Test
  void aChangeOfOneItemAllocatesNothing() {
    Item added = Item.of(1_000, 1);
    Item moved = Item.of(1_000, 0);
    UnaryOperator<Item> back = old -> added;
    Allocation.assertNone(
        () -> {
          items.add(added);
          items.put(moved);
          items.put(moved);
          items.update(added.id, back);
          items.removeByKey(added.id);
        });
    assertEquals(1_000, items.size());
  }

  @Test
  void aLookUpInASortedIndexAllocatesNothing() {
    NavigableMap<Integer, List<Item>> range = byRank.descendingMap().headMap(1, true);
    Allocation.assertNone(
        () -> {
          assertSame(byRank.get(3), range.get(3));
          assertNull(range.get(0));
          assertTrue(byRank.containsKey(2));
          assertSame(byRank.floorKey(9), range.firstKey());
        });
  }

  @Test
  void movingEveryItemOfALargeGroupKeepsTheOrderOfTheList() {
    int count = 50_000;
    items.clear();
    IntStream.range(0, count).forEach(id -> items.add(Item.of(id, 0)));
    List<Item> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, new Random(1));
    shuffled.forEach(item -> items.put(Item.of(item.id, 1)));

    assertEquals(Map.of(1, items), byTeam);
    for (int position = 0; position < count; position++) {
      assertSame(items.get(position), byRank.get(1).get(position));
    }
  }
}
