package dev.equimap.testing;

import static dev.equimap.testing.Operation.Effect.READS;
import static dev.equimap.testing.Operation.Effect.REMOVES;
import static dev.equimap.testing.Operations.NOTHING;
import static dev.equimap.testing.Operations.ONE_KEY;
import static dev.equimap.testing.Operations.TWO_KEYS;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import dev.equimap.testing.Operation.Argument;
import dev.equimap.testing.Operation.Arguments;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The calls that a sorted or navigable map or set adds. Guava tries them on three keys at most. */
final class SortedOperations {
  /** Gets the collection, the step's key, and that key with another, in order. */
  private interface Call<C> {
    @Nullable Object apply(C collection, Object key, List<Object> range);
  }

  private interface Reads<C> {
    void add(String name, Set<Argument> arguments, Call<C> call);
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
    Reads<SortedMap<Object, Object>> read =
        (name, arguments, call) -> add(name, READS, arguments, call);
    read.add("firstKey", NOTHING, (map, key, range) -> map.isEmpty() ? null : map.firstKey());
    read.add("lastKey", NOTHING, (map, key, range) -> map.isEmpty() ? null : map.lastKey());
    read.add("headMap", ONE_KEY, (map, key, range) -> map.headMap(key));
    read.add("tailMap", ONE_KEY, (map, key, range) -> map.tailMap(key));
    read.add("subMap", TWO_KEYS, (map, key, range) -> map.subMap(range.get(0), range.get(1)));
    read.add(
        "headMap.tailMap",
        TWO_KEYS,
        (map, key, range) ->
            isEmpty(range) ? null : map.headMap(range.get(1)).tailMap(range.get(0)));
  }

  private void addSortedSet() {
    Reads<SortedSet<Object>> read = (name, arguments, call) -> add(name, READS, arguments, call);
    read.add("first", NOTHING, (set, key, range) -> set.isEmpty() ? null : set.first());
    read.add("last", NOTHING, (set, key, range) -> set.isEmpty() ? null : set.last());
    read.add("headSet", ONE_KEY, (set, key, range) -> set.headSet(key));
    read.add("tailSet", ONE_KEY, (set, key, range) -> set.tailSet(key));
    read.add("subSet", TWO_KEYS, (set, key, range) -> set.subSet(range.get(0), range.get(1)));
  }

  private void addNavigableMap() {
    Reads<NavigableMap<Object, Object>> read =
        (name, arguments, call) -> add(name, READS, arguments, call);
    read.add("lowerKey", ONE_KEY, (map, key, range) -> map.lowerKey(key));
    read.add("floorKey", ONE_KEY, (map, key, range) -> map.floorKey(key));
    read.add("ceilingKey", ONE_KEY, (map, key, range) -> map.ceilingKey(key));
    read.add("higherKey", ONE_KEY, (map, key, range) -> map.higherKey(key));
    read.add("lowerEntry", ONE_KEY, (map, key, range) -> map.lowerEntry(key));
    read.add("floorEntry", ONE_KEY, (map, key, range) -> map.floorEntry(key));
    read.add("ceilingEntry", ONE_KEY, (map, key, range) -> map.ceilingEntry(key));
    read.add("higherEntry", ONE_KEY, (map, key, range) -> map.higherEntry(key));
    read.add("firstEntry", NOTHING, (map, key, range) -> map.firstEntry());
    read.add("lastEntry", NOTHING, (map, key, range) -> map.lastEntry());
    read.add("descendingMap", NOTHING, (map, key, range) -> map.descendingMap());
    read.add(
        "subMap(inclusive, inclusive)",
        TWO_KEYS,
        (map, key, range) -> map.subMap(range.get(0), true, range.get(1), true));
    read.add(
        "subMap(exclusive, inclusive)",
        TWO_KEYS,
        (map, key, range) -> map.subMap(range.get(0), false, range.get(1), true));
    this.<NavigableMap<Object, Object>>add(
        "pollFirstEntry", REMOVES, NOTHING, (map, key, range) -> map.pollFirstEntry());
    this.<NavigableMap<Object, Object>>add(
        "pollLastEntry", REMOVES, NOTHING, (map, key, range) -> map.pollLastEntry());
  }

  private void addNavigableSet() {
    Reads<NavigableSet<Object>> read = (name, arguments, call) -> add(name, READS, arguments, call);
    read.add("lower", ONE_KEY, (set, key, range) -> set.lower(key));
    read.add("floor", ONE_KEY, (set, key, range) -> set.floor(key));
    read.add("ceiling", ONE_KEY, (set, key, range) -> set.ceiling(key));
    read.add("higher", ONE_KEY, (set, key, range) -> set.higher(key));
    read.add("descendingSet", NOTHING, (set, key, range) -> set.descendingSet());
    read.add(
        "subSet(inclusive, inclusive)",
        TWO_KEYS,
        (set, key, range) -> set.subSet(range.get(0), true, range.get(1), true));
    read.add(
        "subSet(exclusive, inclusive)",
        TWO_KEYS,
        (set, key, range) -> set.subSet(range.get(0), false, range.get(1), true));
    this.<NavigableSet<Object>>add(
        "pollFirst", REMOVES, NOTHING, (set, key, range) -> set.pollFirst());
    this.<NavigableSet<Object>>add(
        "pollLast", REMOVES, NOTHING, (set, key, range) -> set.pollLast());
  }

  private static boolean isEmpty(List<Object> range) {
    return Objects.equals(range.get(0), range.get(1));
  }

  private <C> void add(String name, Effect effect, Set<Argument> arguments, Call<C> call) {
    all.add(
        new Operation(
            name,
            effect,
            arguments,
            (subject, with) -> {
              List<Object> range = new ArrayList<>(with.twoKeys());
              range.sort(with.order());
              Object result = call.apply(Subject.<C>cast(subject.collection), with.key(), range);
              return withoutKeys(result, with, subject.size());
            }));
  }

  private static @Nullable Object withoutKeys(@Nullable Object result, Arguments with, int size) {
    if (result instanceof SortedMap || result instanceof SortedSet) {
      Subject view = new Subject(result);
      List<@Nullable Object> keys = new ArrayList<>();
      List<Object> given = view.contents(size).stream().map(Map.Entry::getKey).toList();
      given.forEach(key -> keys.add(with.named(key)));
      Comparator<Object> order = requireNonNull(view.sortOrder());
      if (!Comparators.isInOrder(Iterables.filter(given, Objects::nonNull), order)) {
        return new Operation.Phrase("keys that are not in the order of its comparator()");
      }
      return view.size() == keys.size() ? keys : keys + " with the size " + view.size();
    } else if (result instanceof Map.Entry<?, ?> entry) {
      return Subject.entry(with.named(entry.getKey()), entry.getValue());
    }
    return with.named(result);
  }
}
