package dev.equimap.jmh;

import static dev.equimap.jmh.Peer.CQENGINE;
import static dev.equimap.jmh.Peer.ECLIPSE;
import static dev.equimap.jmh.Peer.FASTUTIL;
import static dev.equimap.jmh.Peer.GUAVA;
import static dev.equimap.jmh.Peer.HASH_MAP;
import static dev.equimap.jmh.Peer.LINKED;
import static dev.equimap.jmh.Peer.SPRING;
import static dev.equimap.jmh.Peer.TREE_MAP;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One line of the report.
 *
 * @param peers the usual map first
 */
record Work(String label, List<Peer> peers, List<Cell> cells) {
  /**
   * One benchmark with one set of parameters.
   *
   * @param benchmark its class and method, as JMH names them
   */
  record Cell(String benchmark, Map<String, String> parameters) {
    @Override
    public String toString() {
      return benchmark + " " + String.join(" ", parameters.values());
    }
  }

  private static final List<Peer> JDK = List.of(HASH_MAP);
  private static final List<Peer> LIBRARIES = List.of(HASH_MAP, FASTUTIL, ECLIPSE);

  private static final String TYPED = "LookUps.Strings.get LookUps.Records.get";

  private static final String THREE_SIZES = "size=100,3000,50000";

  /** What people choose the library for, each beside the code that they would write instead. */
  static final List<Work> WORKAROUNDS =
      List.of(
          of("builder() of three fields", LIBRARIES, "ChosenFields.Three.get", THREE_SIZES),
          of("by(Person::email)", JDK, "ChosenFields.One.get", THREE_SIZES),
          of("a job with a new builder()", JDK, "ChosenFields.Job.countKnown", "size=10,30000"),
          of("deep() on a record with an array", JDK, "Contents.Records.get", THREE_SIZES),
          of(
              "deep() on a record with a list of those",
              JDK,
              "Contents.NestedRecords.get",
              "size=3000"),
          of("caseInsensitive() on header names", JDK, "HeaderNames.get", THREE_SIZES),
          of(
              "caseInsensitive() in the concurrent map",
              JDK,
              "HeaderNames.get",
              "concurrent=true",
              THREE_SIZES),
          of(
              "textOrder(searchText()), over CASE_INSENSITIVE_ORDER",
              List.of(TREE_MAP),
              "SortedNames.get",
              "size=3000"),
          of("byteArray() on 20 bytes", JDK, "Contents.Bytes.get", THREE_SIZES),
          of("set(...) on three tags", JDK, "Contents.Tags.get", THREE_SIZES),
          of("get(x, y) with ints", JDK, "Cells.get", THREE_SIZES),
          of("filling with three ints", JDK, "Points.fill", "allDiffer=false,true", "size=50000"),
          of(
              "two threads count with merge",
              JDK,
              "Counters.merge",
              "anyCase=false,true",
              "size=3000"),
          of(
              "two threads count with a LongAdder",
              JDK,
              "Counters.increment",
              "anyCase=false,true",
              "size=3000"),
          of("NestedKeyMap3.get", JDK, "ThreeLevels.get", THREE_SIZES),
          of("a KeyedCollection's life", JDK, "KeyedItems.Life.live", THREE_SIZES),
          of("moving an item to another group", JDK, "KeyedItems.Teams.move", THREE_SIZES),
          of("reading a group", JDK, "KeyedItems.Teams.read", THREE_SIZES),
          of("a range of a sorted index", List.of(TREE_MAP), "KeyedItems.Ranges.read", THREE_SIZES),
          of(
              "that life, move, group and range together",
              List.of(CQENGINE),
              "KeyedItems.Life.live KeyedItems.Teams.move KeyedItems.Teams.read KeyedItems.Ranges.read",
              "size=3000"));

  /** The library's collections in the place of the JDK's and Guava's. */
  static final List<Work> REPLACEMENTS =
      List.of(
          of(
              "whole programs",
              JDK,
              "Programs.run",
              "name=" + String.join(",", Programs.NAMES),
              "size=5000"),
          of(
              "whole programs, with the parallel collector",
              JDK,
              "Programs.run",
              "name=" + String.join(",", Programs.NAMES),
              "size=5000",
              "collector=Parallel"),
          of("typed hit, up to 50,000 keys", JDK, TYPED, "size=6,1000,50000"),
          of("typed hit, 700,000 keys", JDK, "LookUps.Strings.get", "size=700000"),
          of("typed miss, 12,000 keys", JDK, TYPED, "present=false", "size=12000"),
          of(
              "hit from a call site that knows no class",
              LIBRARIES,
              "LookUps.AnyClass.get",
              "kind=0",
              "size=12000"),
          of("typed get(a, b, c), over a record key", JDK, "ThreeParts.get", "size=100,50000"),
          of("counting with merge, 1,000 keys", JDK, "WholeMaps.count", "size=1000"),
          of("filling, 1,000 keys", JDK, "WholeMaps.fill", "size=1000"),
          of("filling, 50,000 keys", LIBRARIES, "WholeMaps.fill", "size=50000"),
          of("iterating", List.of(LINKED), "WholeMaps.iterate", "size=12000"),
          of(
              "copy constructor, from a map of its own class",
              JDK,
              "WholeMaps.copy",
              "size=6,50000"),
          of("a small map's life", JDK, "SmallMaps.Attributes.live", "size=3,30"),
          of("a request's headers", List.of(SPRING), "SmallMaps.Headers.live", "size=16"),
          of("requests in flight", JDK, "Churn.InFlight.putAndRemove", "size=4,32000"),
          of("remove and put at random", JDK, "Churn.AtRandom.removeAndPut", "size=6,50000"),
          of("iterating after that", List.of(LINKED), "Churn.AtRandom.iterate", "size=12000"),
          of("LRU cache", List.of(LINKED), "LruCache.getOrLoad", "size=100,30000"),
          of("looseText() with accented keys", JDK, "LooseText.get", "size=12000"),
          of("a table's get", List.of(GUAVA), "GuavaTypes.Tables.get", "size=300"),
          of("a table's row", List.of(GUAVA), "GuavaTypes.Tables.row", "size=300"),
          of("counting in a multiset", List.of(GUAVA), "GuavaTypes.Counting.count", "size=1000"),
          of("filling a two-way map", List.of(GUAVA), "GuavaTypes.TwoWay.fill", "size=12000"),
          of("a grid of List.of(x, y)", JDK, "Grids.lists", "size=600"));

  static final List<Work> ALL = ImmutableList.copyOf(Iterables.concat(WORKAROUNDS, REPLACEMENTS));

  /** Makes a cell for each benchmark with each combination of values, given as "name=a,b". */
  private static Work of(String label, List<Peer> peers, String benchmarks, String... parameters) {
    List<List<Map.Entry<String, String>>> choices = new ArrayList<>();
    for (String parameter : parameters) {
      String[] words = parameter.split("[=,]", -1);
      choices.add(Arrays.stream(words).skip(1).map(value -> Map.entry(words[0], value)).toList());
    }
    List<Cell> cells = new ArrayList<>();
    for (String benchmark : benchmarks.split(" ", -1)) {
      Lists.cartesianProduct(choices)
          .forEach(choice -> cells.add(new Cell(benchmark, ImmutableMap.copyOf(choice))));
    }
    return new Work(label, peers, cells);
  }
}
