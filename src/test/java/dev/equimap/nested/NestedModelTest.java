package dev.equimap.nested;

import static com.google.common.testing.SerializableTester.reserialize;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded random operations through long-lived views, against a flat map of paths. */
class NestedModelTest {
  private final Random random = new Random(4);
  private final NestedKeyMap<Integer, Integer> root = NestedKeyMap.create();
  private final Map<List<Integer>, Integer> model = new HashMap<>();
  private final Map<List<Integer>, NestedKeyMap<Integer, Integer>> views = new HashMap<>();

  /** When each branch that exists arose, which decides the order. */
  private final Map<List<Integer>, Integer> births = new HashMap<>();

  /** Entries that are kept open, each with the value that it last saw. */
  private final IdentityHashMap<Map.Entry<List<Integer>, Integer>, Integer> live =
      new IdentityHashMap<>();

  private final IdentityHashMap<Map.Entry<List<Integer>, Integer>, Integer> detached =
      new IdentityHashMap<>();

  @Test
  void agreesWithTheModel() {
    for (int step = 0; step < 8_000; step++) {
      List<Integer> prefix = randomPath();
      NestedKeyMap<Integer, Integer> view = views.computeIfAbsent(prefix, root::atPath);
      change(view, prefix, step);
      Set<List<Integer>> branches = new HashSet<>();
      model
          .keySet()
          .forEach(
              path ->
                  IntStream.rangeClosed(1, path.size())
                      .forEach(length -> branches.add(path.subList(0, length))));
      births.keySet().retainAll(branches);
      for (List<Integer> branch : branches) {
        births.putIfAbsent(branch, step);
      }
      check(view, prefix);
      checkKeptEntries();
      check(step % 200 == 0 ? reserialize(root) : step % 200 == 1 ? root.copy() : root, List.of());
    }
  }

  private void change(NestedKeyMap<Integer, Integer> view, List<Integer> prefix, int value) {
    List<Integer> rest = randomPath();
    List<Integer> path = join(prefix, rest);
    int choice = random.nextInt(100);
    if (choice < 60) {
      assertEquals(model.put(path, value), view.asMap().put(rest, value));
    } else if (choice < 80) {
      assertEquals(model.remove(path), view.asMap().remove(rest));
    } else if (choice < 88) {
      assertEquals(
          model.merge(path, value, (a, b) -> null),
          view.asMap().merge(rest, value, (a, b) -> null));
    } else if (choice < 89) {
      view.trimToSize();
    } else if (choice < 91) {
      sweep(view, prefix, value);
    } else if (choice < 94) {
      assertEquals(
          model
              .entrySet()
              .removeIf(
                  entry -> startsWith(entry.getKey(), prefix) && entry.getValue() % 5 == value % 5),
          view.asMap().values().removeIf(each -> each % 5 == value % 5));
    } else if (choice < 98) {
      assertEquals(
          model.keySet().removeIf(key -> startsWith(key, join(prefix, List.of(value % 3)))),
          choice % 2 == 0
              ? view.keys().remove(value % 3)
              : view.keys().removeIf(part -> part == value % 3));
    } else {
      model.keySet().removeIf(key -> startsWith(key, prefix));
      view.clear();
    }
  }

  /** Loops over the keys of a view, and empties some of their branches, wholly or in part. */
  private void sweep(NestedKeyMap<Integer, Integer> view, List<Integer> prefix, int value) {
    List<Integer> keys = List.copyOf(view.keys());
    List<Integer> visited = new ArrayList<>();
    for (int key : view.keys()) {
      visited.add(key);
      view.at(key).asMap().values().removeIf(each -> each % 3 == value % 3);
      model
          .entrySet()
          .removeIf(
              entry ->
                  startsWith(entry.getKey(), join(prefix, List.of(key)))
                      && entry.getValue() % 3 == value % 3);
      view.trimToSize();
    }
    assertEquals(keys, visited);
  }

  private void checkKeptEntries() {
    for (Map.Entry<List<Integer>, Integer> entry : List.copyOf(live.keySet())) {
      if (model.containsKey(entry.getKey())) {
        live.put(entry, model.get(entry.getKey()));
      } else {
        detached.put(entry, live.remove(entry));
      }
    }
    live.forEach((entry, value) -> assertEquals(value, entry.getValue()));
    detached.forEach((entry, value) -> assertEquals(value, entry.getValue()));
    if (detached.size() > 30) {
      detached.clear();
    }
    if (!model.isEmpty() && live.size() < 10) {
      var entry = Iterables.get(root.asMap().entrySet(), random.nextInt(model.size()));
      live.put(entry, entry.getValue());
    }
  }

  private void check(NestedKeyMap<Integer, Integer> view, List<Integer> prefix) {
    Comparator<List<Integer>> byBirth =
        Comparator.comparing(
            path ->
                IntStream.rangeClosed(1, path.size())
                    .map(length -> births.get(path.subList(0, length)))
                    .toArray(),
            Arrays::compare);
    List<Map.Entry<List<Integer>, Integer>> expected =
        model.keySet().stream()
            .filter(path -> startsWith(path, prefix))
            .sorted(byBirth)
            .map(path -> Map.entry(path.subList(prefix.size(), path.size()), model.get(path)))
            .toList();
    assertEquals(expected, List.copyOf(view.asMap().entrySet()));
    assertEquals(expected.size(), view.size());
    assertEquals(
        expected.stream().flatMap(entry -> entry.getKey().stream().limit(1)).distinct().toList(),
        List.copyOf(view.keys()));
  }

  private List<Integer> randomPath() {
    return random.ints(random.nextInt(3), 0, random.nextInt(4) == 0 ? 12 : 3).boxed().toList();
  }

  private static List<Integer> join(List<Integer> a, List<Integer> b) {
    return ImmutableList.copyOf(Iterables.concat(a, b));
  }

  private static boolean startsWith(List<Integer> path, List<Integer> prefix) {
    return path.size() >= prefix.size() && path.subList(0, prefix.size()).equals(prefix);
  }
}
