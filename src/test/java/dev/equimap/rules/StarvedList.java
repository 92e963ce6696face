package dev.equimap.rules;

import dev.equimap.keyed.KeyedCollection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Changes a list with every kind of index while the heap is full, and frees a little after each
 * failure.
 */
final class StarvedList {
  private record Item(Integer id, Integer team, List<Integer> tags, Integer badge) {
    static Item of(int id, int team) {
      return new Item(id, team, List.of(team, -1, id % 7), id % 3 == 0 ? null : id);
    }
  }

  private final KeyedCollection<Integer, Item> items = KeyedCollection.create(Item::id);
  private final List<Map<?, ?>> indexes =
      List.of(
          items.addUniqueIndex(Item::id),
          items.addIndex(Item::team),
          items.addSortedIndex(Item::team),
          items.addMultiIndex(Item::tags),
          items.addOptionalUniqueIndex(Item::badge),
          items.addSortedIndex(Item::badge));

  private StarvedList(int size) {
    IntStream.range(0, size).forEach(id -> items.add(Item.of(id, id % 2)));
  }

  public static void main(String[] arguments) {
    Item fresh = Item.of(1_000, 9);
    Item moved = Item.of(4, 9);
    List<Item> batch = List.of(fresh, Item.of(1_001, 8), Item.of(1_002, 0));
    UnaryOperator<Item> move = item -> Item.of(item.id, item.id + 10);
    List<Consumer<KeyedCollection<Integer, Item>>> changes =
        List.of(
            items -> items.add(fresh),
            items -> items.put(moved),
            items -> items.addAll(1, batch),
            items -> items.swap(0, 1),
            items -> items.updateAll(items.subList(1, 4), move),
            items -> items.subList(0, 5).clear());
    System.out.println(changes.stream().allMatch(StarvedList::survives) ? "whole" : "damaged");
  }

  private static boolean survives(Consumer<KeyedCollection<Integer, Item>> change) {
    // At this size, the tables and the groups are about to grow.
    int size = 128;
    StarvedList expected = new StarvedList(size);
    StarvedList starved = new StarvedList(size);
    int before = expected.digest();
    change.accept(expected.items);
    Object[] ballast = fillTheHeap();
    int failures = 0;
    while (true) {
      try {
        change.accept(starved.items);
        break;
      } catch (OutOfMemoryError error) {
        failures++;
        // Each try gets further than the one before, because what has grown stays so.
        for (int freed = 0; freed < failures; freed++) {
          ballast = (Object[]) ballast[0];
        }
      }
    }
    ballast[0] = null;
    return failures > 0 && before != expected.digest() && starved.digest() == expected.digest();
  }

  private static Object[] fillTheHeap() {
    Object[] chain = new Object[1];
    for (int width = 1 << 14; width > 0; width /= 4) {
      try {
        while (true) {
          Object[] link = new Object[width];
          link[0] = chain;
          chain = link;
        }
      } catch (OutOfMemoryError full) {
        // Smaller links may still fit.
      }
    }
    return chain;
  }

  private int digest() {
    return (items + " " + indexes + items.mutatedKeys()).hashCode();
  }
}
