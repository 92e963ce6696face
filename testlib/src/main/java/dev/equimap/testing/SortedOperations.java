package dev.equimap.testing;

import static dev.equimap.testing.Operation.Effect.READS;
import static dev.equimap.testing.Operation.Effect.REMOVES;

import dev.equimap.testing.Operation.Arguments;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The calls that a sorted or navigable map or set adds. Guava tries them on three keys at most. */
final class SortedOperations {
  /** Gets the collection, the step's key, and that key with another, in order. */
  private interface Call<C> {
    @Nullable Object apply(C collection, Object key, List<Object> range);
  }

  private final List<Operation> all = new ArrayList<>();

  private SortedOperations() {}

  static List<Operation> of(Object collection) {
    SortedOperations table = new SortedOperations();
    if (collection instanceof SortedMap) {
      table.addSortedMap();
    } else if (collection instanceof SortedSet) {
      table.addSortedSet();
    }
    if (collection instanceof NavigableMap) {
      table.addNavigableMap();
    } else if (collection instanceof NavigableSet) {
      table.addNavigableSet();
    }
    return table.all;
  }

  private void addSortedMap() {
    BiConsumer<String, Call<SortedMap<Object, Object>>> read =
        (name, call) -> add(name, READS, call);
    read.accept("firstKey", (map, key, range) -> map.isEmpty() ? null : map.firstKey());
    read.accept("lastKey", (map, key, range) -> map.isEmpty() ? null : map.lastKey());
    read.accept("headMap", (map, key, range) -> map.headMap(key));
    read.accept("tailMap", (map, key, range) -> map.tailMap(key));
    read.accept("subMap", (map, key, range) -> map.subMap(range.get(0), range.get(1)));
    read.accept(
        "headMap.tailMap",
        (map, key, range) ->
            isEmpty(range) ? null : map.headMap(range.get(1)).tailMap(range.get(0)));
  }

  private void addSortedSet() {
    BiConsumer<String, Call<SortedSet<Object>>> read = (name, call) -> add(name, READS, call);
    read.accept("first", (set, key, range) -> set.isEmpty() ? null : set.first());
    read.accept("last", (set, key, range) -> set.isEmpty() ? null : set.last());
    read.accept("headSet", (set, key, range) -> set.headSet(key));
    read.accept("tailSet", (set, key, range) -> set.tailSet(key));
    read.accept("subSet", (set, key, range) -> set.subSet(range.get(0), range.get(1)));
  }

  private void addNavigableMap() {
    BiConsumer<String, Call<NavigableMap<Object, Object>>> read =
        (name, call) -> add(name, READS, call);
    read.accept("lowerKey", (map, key, range) -> map.lowerKey(key));
    read.accept("floorKey", (map, key, range) -> map.floorKey(key));
    read.accept("ceilingKey", (map, key, range) -> map.ceilingKey(key));
    read.accept("higherKey", (map, key, range) -> map.higherKey(key));
    read.accept("lowerEntry", (map, key, range) -> map.lowerEntry(key));
    read.accept("floorEntry", (map, key, range) -> map.floorEntry(key));
    read.accept("ceilingEntry", (map, key, range) -> map.ceilingEntry(key));
    read.accept("higherEntry", (map, key, range) -> map.higherEntry(key));
    read.accept("firstEntry", (map, key, range) -> map.firstEntry());
    read.accept("lastEntry", (map, key, range) -> map.lastEntry());
    read.accept("descendingMap", (map, key, range) -> map.descendingMap());
    read.accept(
        "subMap(inclusive, inclusive)",
        (map, key, range) -> map.subMap(range.get(0), true, range.get(1), true));
    read.accept(
        "subMap(exclusive, inclusive)",
        (map, key, range) -> map.subMap(range.get(0), false, range.get(1), true));
    this.<NavigableMap<Object, Object>>add(
        "pollFirstEntry", REMOVES, (map, key, range) -> map.pollFirstEntry());
    this.<NavigableMap<Object, Object>>add(
        "pollLastEntry", REMOVES, (map, key, range) -> map.pollLastEntry());
  }

  private void addNavigableSet() {
    BiConsumer<String, Call<NavigableSet<Object>>> read = (name, call) -> add(name, READS, call);
    read.accept("lower", (set, key, range) -> set.lower(key));
    read.accept("floor", (set, key, range) -> set.floor(key));
    read.accept("ceiling", (set, key, range) -> set.ceiling(key));
    read.accept("higher", (set, key, range) -> set.higher(key));
    read.accept("descendingSet", (set, key, range) -> set.descendingSet());
    read.accept(
        "subSet(inclusive, inclusive)",
        (set, key, range) -> set.subSet(range.get(0), true, range.get(1), true));
    read.accept(
        "subSet(exclusive, inclusive)",
        (set, key, range) -> set.subSet(range.get(0), false, range.get(1), true));
    this.<NavigableSet<Object>>add("pollFirst", REMOVES, (set, key, range) -> set.pollFirst());
    this.<NavigableSet<Object>>add("pollLast", REMOVES, (set, key, range) -> set.pollLast());
  }

  private static boolean isEmpty(List<Object> range) {
    return Objects.equals(range.get(0), range.get(1));
  }

  private <C> void add(String name, Effect effect, Call<C> call) {
    all.add(
        new Operation(
            name,
            effect,
            (subject, with) -> {
              List<Object> range = new ArrayList<>(with.twoKeys());
              range.sort(subject.sortOrder());
              Object result = call.apply(Subject.<C>cast(subject.collection), with.key(), range);
              return withoutKeys(result, with, subject.size());
            }));
  }

  private static @Nullable Object withoutKeys(@Nullable Object result, Arguments with, int size) {
    if (result instanceof SortedMap || result instanceof SortedSet) {
      Subject view = new Subject(result);
      List<@Nullable Object> keys = new ArrayList<>();
      view.contents(size).forEach(entry -> keys.add(with.named(entry.getKey())));
      return view.size() == keys.size() ? keys : keys + " with the size " + view.size();
    } else if (result instanceof Map.Entry<?, ?> entry) {
      return Subject.entry(with.named(entry.getKey()), entry.getValue());
    }
    return with.named(result);
  }
}
