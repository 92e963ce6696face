package dev.equimap.rules;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterators;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.support.Kind;
import dev.equimap.support.SubjectMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Iteration fails if what it iterates has changed, and only then. */
class FailFastTest {
  private record User(int id, String team) {}

  private final KeyedCollection<Integer, User> users = KeyedCollection.create(User::id);
  private final Map<Integer, User> byNegatedId = users.addUniqueIndex(user -> -user.id);
  private final Map<String, List<User>> byTeam = users.addIndex(User::team);

  private static void assertFails(Executable code) {
    assertThrows(ConcurrentModificationException.class, code);
  }

  private void addUsers(int count) {
    IntStream.range(0, count)
        .forEach(id -> users.add(new User(id, id % 2 == 0 ? "core" : "t" + id)));
  }

  private List<Collection<?>> orderedViews() {
    return List.of(
        users,
        users.subList(0, 2),
        users.asMap().keySet(),
        users.asMap().values(),
        users.asMap().entrySet(),
        byNegatedId.keySet(),
        byNegatedId.entrySet());
  }

  @Test
  void sortingFailsOpenIteratorsAndStreams() {
    addUsers(4);
    for (int view = 0; view < orderedViews().size(); view++) {
      Iterator<?> open = orderedViews().get(view).iterator();
      users.sort(Comparator.comparingInt(User::id).reversed());
      assertFails(open::next);
      Stream<?> stream = orderedViews().get(view).stream();
      assertFails(() -> stream.forEach(each -> users.sort(Comparator.comparingInt(User::id))));
    }
    assertFails(
        () -> users.asMap().forEach((id, user) -> users.sort(Comparator.comparingInt(User::id))));
  }

  /** Makes the change, which keeps the size, in the last step of a loop and of a stream. */
  private static void assertLastStepFails(Supplier<Collection<?>> view, Runnable change) {
    for (boolean streams : new boolean[] {false, true}) {
      Collection<?> collection = view.get();
      AtomicInteger left = new AtomicInteger(collection.size());
      Consumer<Object> action =
          each -> {
            if (left.decrementAndGet() == 0) {
              change.run();
            }
          };
      assertFails(
          streams ? () -> collection.stream().forEach(action) : () -> collection.forEach(action));
    }
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void aChangeInTheLastStepFailsAMapsViews(Kind kind) {
    SubjectMap<?> subject = kind.create(caseInsensitive()).with("a", "b");
    Runnable change = () -> subject.put("a", subject.remove("a"));
    assertLastStepFails(subject.map()::keySet, change);
    assertLastStepFails(subject.map()::values, change);
    assertLastStepFails(subject.map()::entrySet, change);
  }

  @Test
  void aChangeInTheLastStepFailsSetsAndIndexes() {
    Set<Integer> set = new EquivalenceHashSet<>(List.of(1, 2));
    assertLastStepFails(() -> set, () -> assertTrue(set.remove(1) && set.add(1)));

    addUsers(4);
    Runnable change = () -> users.add(users.removeByKey(0));
    IntStream.range(0, orderedViews().size())
        .forEach(i -> assertLastStepFails(() -> orderedViews().get(i), change));
    assertLastStepFails(() -> byTeam.get("core"), change);
    assertLastStepFails(() -> byTeam.get("core").subList(0, 1), change);
    assertLastStepFails(byTeam::keySet, () -> users.add(users.removeByKey(1)));

    NestedKeyMap<Integer, Integer> nested = NestedKeyMap.create();
    for (int key = 0; key < 3; key++) {
      nested.put(key, 0);
      assertLastStepFails(
          nested::keys,
          () -> {
            nested.keys().remove(0);
            nested.put(0, 0);
          });
    }
  }

  @Test
  void aRefusedAddAllLetsEveryIteratorGoOn() {
    // Some of these sizes leave the rows full, with enough holes for a compaction.
    for (int count = 7; count < 34; count++) {
      users.clear();
      addUsers(count);
      users.subList(1, count * 2 / 3).clear();
      List<Collection<?>> views = new ArrayList<>(orderedViews());
      Collections.addAll(
          views, byTeam.get("core"), byTeam.get("core").subList(0, 1), byTeam.keySet());
      List<Iterator<?>> open = views.stream().<Iterator<?>>map(Collection::iterator).toList();
      List<String> before = views.stream().map(String::valueOf).toList();

      List<User> refused = new ArrayList<>();
      IntStream.range(100, 140)
          .forEach(id -> refused.add(new User(id, id % 2 == 0 ? "core" : "t" + id)));
      refused.add(new User(0, "core"));
      assertThrows(IllegalArgumentException.class, () -> users.addAll(1, refused));
      assertEquals(before, open.stream().map(Iterators::toString).toList());
    }
  }

  private static NestedKeyMap2<Integer, Integer, Integer> grid(int rows) {
    NestedKeyMap2<Integer, Integer, Integer> grid = NestedKeyMap2.create();
    IntStream.range(0, rows).forEach(row -> grid.put(row, 0, row));
    return grid;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 40})
  void aSweepMayEmptyTheBranchThatItVisits(int rows) {
    List<BiConsumer<NestedKeyMap2<Integer, Integer, Integer>, Integer>> steps =
        List.of(
            (grid, row) -> grid.at(row).values().removeIf(value -> true),
            (grid, row) -> grid.at(row).values().removeIf(value -> value % 2 == 0),
            (grid, row) -> grid.at(row).clear(),
            (grid, row) -> grid.put(row, 1, grid.remove(row, 0)));
    for (var step : steps) {
      NestedKeyMap2<Integer, Integer, Integer> grid = grid(rows);
      List<Integer> visited = new ArrayList<>();
      grid.keys()
          .forEach(
              row -> {
                visited.add(row);
                step.accept(grid, row);
              });
      assertEquals(IntStream.range(0, rows).boxed().toList(), visited);
    }
  }

  @Test
  void aSweepSkipsABranchThatItEmptiedAhead() {
    NestedKeyMap2<Integer, Integer, Integer> grid = grid(6);
    List<Integer> visited = new ArrayList<>();
    for (Iterator<Integer> rows = grid.keys().iterator(); rows.hasNext(); ) {
      int row = rows.next();
      visited.add(row);
      grid.remove(row + 1, 0);
      grid.remove(row, 0);
      rows.remove();
    }
    assertEquals(List.of(0, 2, 4), visited);
    assertTrue(grid.isEmpty());
  }

  @Test
  void aSweepMayRemoveKeysOneLevelDownAndGiveItsNodeAValue() {
    NestedKeyMap<Integer, Integer> map = NestedKeyMap.create();
    map.put(0, 0, 0);
    Iterator<Integer> single = map.keys().iterator();
    map.asMap().put(List.of(), 1);
    assertEquals(0, single.next());
    single.remove();
    IntStream.range(0, 3).forEach(key -> map.put(key, 0, 0));
    for (int key : map.keys()) {
      map.at(key).keys().clear();
    }
    assertEquals("{[]=1}", map.toString());
  }

  @Test
  void aSweepFailsIfKeysAreAddedOrRemovedAtItsOwnLevel() {
    List<Consumer<NestedKeyMap2<Integer, Integer, Integer>>> changes =
        List.of(
            NestedKeyMap2::clear,
            grid -> grid.keys().remove(0),
            grid -> grid.put(9, 0, 0),
            grid -> grid.put(1, 1, grid.remove(1, 0)));
    for (var change : changes) {
      NestedKeyMap2<Integer, Integer, Integer> grid = grid(3);
      Iterator<Integer> rows = grid.keys().iterator();
      rows.next();
      change.accept(grid);
      assertTrue(rows.hasNext());
      assertFails(rows::next);
    }
  }

  @Test
  void aSublistOfAGroupFailsAfterClear() {
    KeyedCollection<Integer, Integer> items = KeyedCollection.create(item -> item);
    Map<Integer, List<Integer>> byParity = items.addIndex(item -> item % 2);
    items.addAll(List.of(0, 1, 2, 4));
    List<Integer> range = byParity.get(0).subList(0, 2);
    items.clear();
    assertThrows(ConcurrentModificationException.class, range::size);
    assertThrows(ConcurrentModificationException.class, () -> range.get(0));
  }

  @Test
  void emptyingABranchThatWasPromisedFailsFast() {
    NestedKeyMap<String, Integer> nested = NestedKeyMap.create();
    List.of("a", "b").forEach(part -> nested.put(part, "x", 0));
    Iterator<String> keys = nested.keys().iterator();
    assertEquals("a", keys.next());
    assertTrue(keys.hasNext());
    nested.remove("b", "x");
    assertThrows(ConcurrentModificationException.class, keys::next);

    List.of("b", "c").forEach(part -> nested.put(part, "x", 0));
    assertThrows(
        ConcurrentModificationException.class,
        () -> nested.keys().stream().map(part -> nested.remove("b", "x")).toList());
  }
}
