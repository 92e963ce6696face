package dev.equimap.keyed;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestSortedMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Probe;
import dev.equimap.table.key.Keys;
import dev.equimap.testing.GuavaSuites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

class SortedIndexTest {
  private record Ticket(int id, String state, Integer due) {
    Ticket close() {
      return new Ticket(id, "closed", due + 1);
    }
  }

  private final Probe<Integer> probe = new Probe<>(Equivalence.equals());
  private int comparisons;
  private final KeyedCollection<Integer, Ticket> tickets =
      KeyedCollection.create(Ticket::id, probe);
  private final Map<String, List<Ticket>> byState = tickets.addIndex(Ticket::state);
  private final NavigableMap<Integer, List<Ticket>> byDue =
      tickets.addSortedIndex(
          Ticket::due,
          (a, b) -> {
            comparisons++;
            return probe.tick(a.compareTo(b));
          });

  private void fill(int count) {
    IntStream.range(0, count)
        .forEach(id -> tickets.add(new Ticket(id, id < 4 ? "open" : "new", id / 2)));
  }

  @Test
  void oneCallClosesEveryTicketOfALiveGroup() {
    fill(6);
    List<Ticket> open = byState.get("open");
    tickets.updateAll(open, Ticket::close);
    assertEquals(List.of(), open);
    assertEquals(tickets.subList(0, 4), byState.get("closed"));
    assertEquals(Map.of(1, tickets.subList(0, 2), 2, tickets.subList(2, 6)), byDue);
  }

  @Test
  void updateAllTakesEachItemOnceAndRefusesAnAbsentOne() {
    fill(2);
    tickets.updateAll(List.of(tickets.get(0), tickets.get(0)), Ticket::close);
    assertEquals(1, tickets.get(0).due);
    List<Ticket> chosen = List.of(tickets.get(1), new Ticket(9, "", 0));
    assertThrows(IllegalArgumentException.class, () -> tickets.updateAll(chosen, Ticket::close));
    assertThrows(NullPointerException.class, () -> tickets.updateAll(tickets, ticket -> null));
    assertThrows(
        ConcurrentModificationException.class,
        () -> tickets.updateAll(tickets.subList(1, 2), ticket -> tickets.put(ticket)));
    assertEquals("open", tickets.get(1).state);
  }

  @Test
  void aRangeAndAnUpdateCostWhatTheyHold() {
    fill(20_000);
    comparisons = 0;
    assertEquals(100, List.copyOf(byDue.subMap(5_000, 5_100).values()).size());
    assertTrue(comparisons < 150, comparisons + " comparisons");
    comparisons = 0;
    probe.hashes = 0;
    tickets.updateAll(byState.get("open"), Ticket::close);
    assertTrue(comparisons + probe.hashes < 150, comparisons + " and " + probe.hashes);
    comparisons = 0;
    tickets.removeByKey(7);
    assertEquals(0, comparisons);
  }

  @Test
  void aComparatorThatThrowsChangesNothing() {
    for (Runnable change :
        List.<Runnable>of(
            () -> tickets.add(new Ticket(50, "x", 50)),
            () -> tickets.addAll(1, List.of(new Ticket(50, "x", 50), new Ticket(51, "y", -1))),
            () -> tickets.update(8, Ticket::close),
            () -> tickets.updateAll(tickets, Ticket::close),
            () -> tickets.replaceAll(Ticket::close))) {
      tickets.clear();
      fill(9);
      String before = List.of(tickets, byState, byDue).toString();
      int failures = 0;
      while (failsAtCall(failures, change)) {
        assertEquals(before, List.of(tickets, byState, byDue).toString());
        failures++;
      }
      assertTrue(failures > 3);
    }
  }

  private boolean failsAtCall(int call, Runnable change) {
    Iterator<Integer> open = byDue.keySet().iterator();
    probe.failAtCall(call);
    try {
      change.run();
      return false;
    } catch (Probe.Fault failed) {
      assertEquals(5, Iterators.size(open));
      return true;
    } finally {
      probe.failAtCall(-1);
    }
  }

  @Test
  void keysThatAnOperatorMutatesAreIndexedAgain() {
    KeyedCollection<Integer, int[]> cells = KeyedCollection.create(cell -> cell[0]);
    NavigableMap<int[], List<int[]>> sorted =
        cells.addSortedIndex(cell -> cell, Comparator.comparingInt(cell -> cell[1]));
    Map<int[], List<int[]>> hashed = cells.addIndex(cell -> cell, Equivalences.by(cell -> cell[1]));
    Random random = new Random(1);
    IntStream.range(0, 12).forEach(id -> cells.add(new int[] {id, id % 5}));
    UnaryOperator<int[]> mutate =
        cell -> {
          cell[1] = random.nextInt(9);
          return cell;
        };
    for (int step = 0; step < 1_000; step++) {
      cells.update(random.nextInt(12), mutate);
      if (step % 9 == 0) {
        cells.updateAll(cells.subList(2, 6), mutate);
      }
      var model =
          cells.stream()
              .collect(Collectors.groupingBy(cell -> cell[1], TreeMap::new, Collectors.toList()));
      assertEquals(List.copyOf(model.values()), List.copyOf(sorted.values()));
      assertEquals(Set.copyOf(model.values()), Set.copyOf(hashed.values()));
      assertEquals(List.of(), cells.mutatedKeys());
    }
    cells.get(3)[1] = 99;
    assertTrue(cells.mutatedKeys().contains(3));
    cells.rehash();
    assertEquals(99, sorted.lastKey()[1]);
  }

  private record Event(int id, List<Integer> day) {}

  @Test
  void updateAllRepairsAKeyThatWasMutatedBefore() {
    KeyedCollection<Integer, Event> events = KeyedCollection.create(Event::id);
    NavigableMap<List<Integer>, List<Event>> sorted =
        events.addSortedIndex(Event::day, Comparator.comparing(day -> day.get(0)));
    IntStream.of(1, 2, 3).forEach(id -> events.add(new Event(id, Arrays.asList(id))));
    events.get(1).day.set(0, 100);
    assertTrue(events.mutatedKeys().contains(2));
    events.updateAll(events.subList(1, 2), event -> new Event(2, List.of(100)));
    assertEquals("[[1], [3], [100]]", sorted.keySet().toString());

    KeyedCollection<Integer, Event> others = KeyedCollection.create(Event::id);
    Map<List<Integer>, List<Event>> hashed = others.addIndex(Event::day);
    IntStream.of(1, 2, 3).forEach(id -> others.add(new Event(id, Arrays.asList(5))));
    others.get(0).day.set(0, 6);
    others.updateAll(others.subList(0, 1), event -> new Event(1, List.of(5)));
    assertEquals(Map.of(List.of(5), others), hashed);
  }

  @Test
  void aLoopOverGroupsMayUpdateThemWithoutChangingKeys() {
    fill(8);
    tickets.addUniqueIndex(ticket -> List.of(ticket.id));
    tickets.addIndex(ticket -> List.of(ticket.due));
    List<Ticket> updated = new ArrayList<>();
    for (List<Ticket> group : byState.values()) {
      tickets.updateAll(group, ticket -> ticket);
      updated.addAll(group);
    }
    assertEquals(tickets, updated);
  }

  @Test
  void rangesAndGroupsAreLiveAndIteratorsFailFast() {
    fill(4);
    SortedMap<Integer, List<Ticket>> later = byDue.tailMap(1);
    List<Ticket> group = byDue.get(1);
    Iterator<Integer> keys = byDue.keySet().iterator();
    tickets.add(new Ticket(8, "open", null));
    tickets.update(0, ticket -> new Ticket(0, "new", 0));
    assertEquals(0, keys.next());
    tickets.removeAll(group);
    assertThrows(ConcurrentModificationException.class, keys::next);
    assertTrue(later.isEmpty());
    tickets.add(new Ticket(9, "open", 1));
    assertEquals(Map.of(1, List.of(tickets.getByKey(9))), later);
    assertEquals(later.get(1), group);
    assertNull(byDue.get(null));
  }

  @Test
  void aRefusedRemovalSaysWhereToMakeIt() {
    fill(2);
    for (Executable removal :
        List.<Executable>of(() -> byDue.remove(0), byDue::clear, byDue::pollFirstEntry)) {
      assertEquals(
          "make this change through the KeyedCollection",
          assertThrows(UnsupportedOperationException.class, removal).getMessage());
    }
  }

  @TestFactory
  @Tag("one-jdk")
  @Tag("slow")
  DynamicNode conforms() {
    return GuavaSuites.toDynamicNode(
        NavigableMapTestSuiteBuilder.using(new Groups())
            .named("sorted index")
            .withFeatures(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER)
            .createTestSuite());
  }

  private static final class Groups implements TestSortedMapGenerator<String, List<String>> {
    private static Map.Entry<String, List<String>> group(String key) {
      return Map.entry(key, List.of(key + 1, key + 2));
    }

    @Override
    public SortedMap<String, List<String>> create(Object... entries) {
      Map<String, List<String>> groups = new LinkedHashMap<>();
      for (Object each : entries) {
        Map.Entry<String, List<String>> entry = Keys.cast(each);
        groups.put(requireNonNull(entry.getKey()), entry.getValue());
      }
      IdentityHashMap<String, String> keyOfItem = new IdentityHashMap<>();
      KeyedCollection<String, String> items =
          KeyedCollection.create(item -> item, Equivalence.identity());
      NavigableMap<String, List<String>> index = items.addSortedIndex(keyOfItem::get);
      groups.forEach(
          (key, group) -> {
            for (String item : group) {
              String own = String.valueOf(item.toCharArray());
              keyOfItem.put(own, key);
              items.add(own);
            }
          });
      return index;
    }

    @Override
    public SampleElements<Map.Entry<String, List<String>>> samples() {
      return new SampleElements<>(group("e"), group("d"), group("g"), group("f"), group("h"));
    }

    @Override
    public Map.Entry<String, List<String>> belowSamplesLesser() {
      return group("a");
    }

    @Override
    public Map.Entry<String, List<String>> belowSamplesGreater() {
      return group("b");
    }

    @Override
    public Map.Entry<String, List<String>> aboveSamplesLesser() {
      return group("y");
    }

    @Override
    public Map.Entry<String, List<String>> aboveSamplesGreater() {
      return group("z");
    }

    @Override
    public Map.Entry<String, List<String>>[] createArray(int length) {
      return Keys.cast(new Map.Entry<?, ?>[length]);
    }

    @Override
    public String[] createKeyArray(int length) {
      return new String[length];
    }

    @Override
    public List<String>[] createValueArray(int length) {
      return Keys.cast(new List<?>[length]);
    }

    @Override
    public List<Map.Entry<String, List<String>>> order(
        List<Map.Entry<String, List<String>>> inserted) {
      return inserted.stream().sorted(Map.Entry.comparingByKey()).collect(Collectors.toList());
    }
  }

  @Test
  @SuppressWarnings("ArrayRecordComponent") // The key must be mutable.
  void aFailedUpdateLeavesAGroupItsKey() {
    record Job(int id, String code, int[] day) {}
    KeyedCollection<Integer, Job> jobs = KeyedCollection.create(Job::id);
    NavigableMap<int[], List<Job>> byDay =
        jobs.addSortedIndex(Job::day, Comparator.comparingInt(day -> day[0]));
    jobs.addUniqueIndex(Job::code);
    jobs.addAll(List.of(new Job(1, "a", new int[] {5}), new Job(2, "b", new int[] {5})));
    jobs.get(1).day()[0] = 9;

    assertThrows(IllegalArgumentException.class, () -> jobs.put(new Job(1, "b", new int[] {5})));
    assertEquals(jobs, byDay.get(new int[] {5}));
  }

  @Test
  @SuppressWarnings("ArrayRecordComponent") // The key must be mutable.
  void theKeyOfAReplacedItemIsNotCompared() {
    record Job(int id, Integer[] day) {}
    KeyedCollection<Integer, Job> jobs = KeyedCollection.create(Job::id);
    NavigableMap<Integer[], List<Job>> byDay =
        jobs.addSortedIndex(Job::day, Comparator.comparingInt(day -> day[0]));
    jobs.addAll(List.of(new Job(1, new Integer[] {5}), new Job(2, new Integer[] {5})));
    jobs.get(0).day()[0] = null;

    jobs.put(new Job(1, new Integer[] {6}));
    assertEquals(List.of(List.of(jobs.get(1)), List.of(jobs.get(0))), List.copyOf(byDay.values()));
  }
}
