package dev.equimap.keyed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.table.core.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random operations against an ArrayList, from which every index is worked out. */
@Tag("one-jdk")
class KeyedModelTest {
  private record Item(int id, int code, int team) {
    /** None, one or several, perhaps with a repeat. */
    List<Integer> tags() {
      return List.of(team, code, id, team).subList(0, (id + code) % 5);
    }

    Integer rank() {
      return id % 4 == 0 ? null : code / 3;
    }

    Integer badge() {
      return (code + team) % 3 == 0 ? null : code;
    }
  }

  private final Random random = new Random(5);
  private List<Item> model = new ArrayList<>();
  private KeyedCollection<Integer, Item> items;
  private Map<Integer, Item> byCode;
  private Map<Integer, List<Item>> byTeam;
  private Map<Integer, List<Item>> byTag;
  private Map<Integer, Item> byBadge;
  private NavigableMap<Integer, List<Item>> byRank;
  private int range;

  /** Entries of the index by code, each with the item that it should show. */
  private final IdentityHashMap<Map.Entry<Integer, Item>, Item> live = new IdentityHashMap<>();

  private final IdentityHashMap<Map.Entry<Integer, Item>, Item> detached = new IdentityHashMap<>();

  @ParameterizedTest
  @CsvSource({"10, 1", "60, 1", "400, 1", "150, 50"})
  void agreesWithTheModel(int keyRange, int keysPerHash) {
    range = keyRange;
    Equivalence<Integer> eq = Equivalences.of(Integer::equals, key -> key / keysPerHash);
    items = KeyedCollection.create(Item::id, eq);
    byCode = items.addUniqueIndex(Item::code, eq);
    byTeam = items.addIndex(Item::team, eq);
    addLooseIndexes(eq);
    for (int step = 0; step < 6_000; step++) {
      step(step / 1_000 % 2 == 0);
      if (step == 2_500) {
        byCode = items.addUniqueIndex(Item::code, eq);
        byTeam = items.addIndex(Item::team, eq);
        addLooseIndexes(eq);
      }
      check();
      checkKeptEntries();
    }
  }

  private void addLooseIndexes(Equivalence<Integer> eq) {
    byTag = items.addMultiIndex(Item::tags, eq);
    byRank = items.addSortedIndex(Item::rank);
    byBadge = items.addOptionalUniqueIndex(Item::badge, eq);
  }

  private void step(boolean growing) {
    Item item = randomItem();
    Item other = randomItem();
    int from = random.nextInt(model.size() + 1);
    int to = from + random.nextInt(Math.min(6, model.size() - from + 1));
    int at = model.isEmpty() ? -1 : random.nextInt(model.size());
    int choice = random.nextInt(growing ? 44 : 20);
    switch (at < 0 ? 99 : choice) {
      case 0 -> both(list -> list.add(from, item));
      case 1 -> both(list -> list.set(at, item));
      case 2 -> both(list -> list.remove(at));
      case 3 -> both(list -> list.subList(from, to).addAll(List.of(item, other)));
      case 4 -> both(list -> list.subList(from, to).sort(Comparator.comparingInt(Item::code)));
      case 5 ->
          both(
              list ->
                  list.subList(from, to)
                      .replaceAll(each -> new Item(each.id, each.code ^ 1, item.team)));
      case 6 -> both(list -> list.subList(from, to).removeIf(each -> each.id % 2 == 0));
      case 7 -> both(list -> list.subList(from, to).clear());
      case 8 ->
          both(
              list -> Collections.swap(list, at, Math.min(from, list.size() - 1)),
              () -> items.swap(at, Math.min(from, items.size() - 1)));
      case 9 -> both(list -> list.set(at, item), () -> items.update(items.get(at).id, old -> item));
      case 10 ->
          both(list -> list.removeIf(each -> each.id == item.id), () -> items.removeByKey(item.id));
      case 11 ->
          both(
              list -> list.removeIf(each -> each.team == item.team),
              () -> items.asMap().values().removeIf(each -> each.team == item.team));
      case 12 -> both(list -> list.remove(list.size() - 1));
      case 15 -> both(list -> {}, items::trimToSize);
      case 16 ->
          updateAll(
              List.copyOf(model.subList(from, to)),
              each -> new Item(each.id, each.code ^ 1, each.id % 3));
      case 17 ->
          updateAll(
              byTeam.get(model.get(at).team),
              each -> new Item(each.id ^ (item.id & 1), each.code, item.team + each.id % 2));
      case 13, 14 -> both(list -> put(list, item), () -> items.put(item));
      default -> both(list -> list.add(item));
    }
  }

  private void updateAll(List<Item> chosen, UnaryOperator<Item> operator) {
    both(
        list -> list.replaceAll(each -> chosen.contains(each) ? operator.apply(each) : each),
        () -> items.updateAll(chosen, operator));
  }

  private static void put(List<Item> list, Item item) {
    int position = Iterables.indexOf(list, each -> each.id == item.id);
    if (position < 0) {
      list.add(item);
    } else {
      list.set(position, item);
    }
  }

  private void both(Consumer<List<Item>> change) {
    both(change, () -> change.accept(items));
  }

  private void both(Consumer<List<Item>> onModel, Runnable onItems) {
    List<Item> next = new ArrayList<>(model);
    onModel.accept(next);
    if (next.stream().map(Item::id).distinct().count() < next.size()
        || next.stream().map(Item::code).distinct().count() < next.size()) {
      List<Iterator<?>> open =
          List.of(
              items.iterator(),
              byCode.keySet().iterator(),
              byTeam.keySet().iterator(),
              byTag.keySet().iterator(),
              byBadge.keySet().iterator(),
              byRank.keySet().iterator());
      assertThrows(IllegalArgumentException.class, onItems::run);
      assertEquals(
          List.of(
              model.size(),
              model.size(),
              byTeam.size(),
              byTag.size(),
              byBadge.size(),
              byRank.size()),
          open.stream().map(Iterators::size).toList());
    } else {
      onItems.run();
      model = next;
    }
  }

  private void check() {
    assertEquals(model, items);
    assertEquals(model, List.copyOf(byCode.values()));
    assertEquals(model.stream().collect(Collectors.groupingBy(Item::team)), byTeam);
    Map<Integer, List<Item>> tagged = new HashMap<>();
    for (Item item : model) {
      Set.copyOf(item.tags())
          .forEach(tag -> tagged.computeIfAbsent(tag, key -> new ArrayList<>()).add(item));
    }
    assertEquals(tagged, byTag);
    NavigableMap<Integer, List<Item>> ranked =
        model.stream()
            .filter(item -> item.rank() != null)
            .collect(Collectors.groupingBy(Item::rank, TreeMap::new, Collectors.toList()));
    assertEquals(List.copyOf(ranked.entrySet()), List.copyOf(byRank.entrySet()));
    int bound = random.nextInt(range);
    assertEquals(
        List.copyOf(ranked.descendingMap().tailMap(bound).entrySet()),
        List.copyOf(byRank.descendingMap().tailMap(bound).entrySet()));
    List<Item> badged = model.stream().filter(item -> item.badge() != null).toList();
    assertEquals(badged, List.copyOf(byBadge.values()));
    assertEquals(Maps.uniqueIndex(badged, Item::code), byBadge);
    for (int position = 0; position < model.size(); position++) {
      Item item = model.get(position);
      assertSame(items.get(position), items.getByKey(item.id));
      assertEquals(item, byCode.get(item.code));
      assertEquals(position, items.indexOfKey(item.id));
    }
    assertEquals(List.of(), items.mutatedKeys());
    Tables.checkInvariants(items);
  }

  private void checkKeptEntries() {
    for (Map.Entry<Integer, Item> entry : List.copyOf(live.keySet())) {
      Item now = byCode.get(entry.getKey());
      if (now == null) {
        detached.put(entry, live.remove(entry));
      } else {
        live.put(entry, now);
      }
    }
    live.forEach((entry, item) -> assertSame(item, entry.getValue()));
    detached.forEach((entry, item) -> assertSame(item, entry.getValue()));
    if (detached.size() > 30) {
      detached.clear();
    }
    if (!model.isEmpty() && live.size() < 10) {
      Map.Entry<Integer, Item> entry =
          Iterables.get(byCode.entrySet(), random.nextInt(model.size()));
      live.put(entry, entry.getValue());
    }
  }

  private Item randomItem() {
    return new Item(random.nextInt(range), random.nextInt(2 * range), random.nextInt(range / 3));
  }
}
