package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Table;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.nested.NestedKeyMap3;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jol.info.GraphStats;

/** Memory by JOL: of collections without their keys and values, and of whole programs' data. */
final class Footprints {
  /** One line of the report. Each function builds a collection of the given keys. */
  record Footprint(
      String subject,
      Function<List<Long>, Object> ours,
      String rival,
      Function<List<Long>, Object> theirs) {}

  private record Triple(Long a, Long b, Long c) {}

  private static final int SIZE = 50_000;
  private static final int SIZES_IN_A_DOUBLING = 8;
  private static final int TEAMS = 20;
  private static final Integer VALUE = 0;

  static final Footprint MAP = beside(Peer.HASH_MAP);

  static final List<Footprint> ALL =
      List.of(
          MAP,
          beside(Peer.FASTUTIL),
          beside(Peer.ECLIPSE),
          new Footprint(
              "EquivalenceHashMap after long churn",
              keys -> churn(fill(new EquivalenceHashMap<>(), keys), keys),
              "LinkedHashMap",
              keys -> churn(fill(new LinkedHashMap<>(), keys), keys)),
          new Footprint(
              "a full LRU cache",
              keys -> cache(Peer.EQUIMAP, keys),
              "LinkedHashMap",
              keys -> cache(Peer.LINKED, keys)),
          new Footprint(
              "EquivalenceHashSet",
              keys -> addEach(new EquivalenceHashSet<>(), keys),
              "HashSet",
              keys -> addEach(new HashSet<>(), keys)),
          withParts(
              "MultiKeyMap3 of three ints in a cube",
              "record keys",
              (peer, size) -> Points.filled(peer, size, false)),
          withParts(
              "MultiKeyMap3 of three ints that all differ",
              "record keys",
              (peer, size) -> Points.filled(peer, size, true)),
          withParts(
              "MultiKeyMap3 of shops, products and days",
              "record keys",
              (peer, size) -> sales(peer, size, false)),
          withParts(
              "NestedKeyMap3 of shops, products and days",
              "nested HashMaps",
              (peer, size) -> sales(peer, size, true)),
          new Footprint(
              "NestedKeyMap3, sparse",
              Footprints::nestedMap,
              "nested HashMaps",
              Footprints::nestedHashMaps),
          new Footprint(
              "concurrent map",
              keys -> fill(new ConcurrentEquivalenceHashMap<>(), keys),
              "ConcurrentHashMap",
              keys -> fill(new ConcurrentHashMap<>(), keys)),
          new Footprint(
              "ImmutableEquivalenceMap",
              Footprints::immutableMap,
              "ImmutableMap",
              keys -> ImmutableMap.copyOf(fill(new HashMap<>(), keys))),
          new Footprint(
              "ImmutableEquivalenceMap",
              Footprints::immutableMap,
              "Map.copyOf",
              keys -> Map.copyOf(fill(new HashMap<>(), keys))),
          besideGuava(
              "EquivalenceHashMultiset",
              "HashMultiset",
              (peer, keys) -> addEach(GuavaTypes.multiset(peer), keys)),
          besideGuava("EquivalenceHashBiMap", "HashBiMap", Footprints::biMap),
          besideGuava(
              "EquivalenceHashBiMap after long churn", "HashBiMap", Footprints::biMapAfterChurn),
          besideGuava("asTable() with both indexes", "HashBasedTable", Footprints::grid),
          new Footprint(
              "KeyedCollection",
              keys -> addEach(KeyedCollection.create(key -> key), keys),
              "ArrayList + HashMap",
              keys -> List.of(addEach(new ArrayList<>(), keys), fill(new HashMap<>(), keys))),
          new Footprint(
              "KeyedCollection with a unique and a grouping index",
              Footprints::keyedWithIndexes,
              "three maps",
              Footprints::threeMaps));

  static {
    // Without this, JOL cannot read the fields of records.
    System.setProperty("jol.magicFieldOffset", "true");
  }

  private Footprints() {}

  static String table() {
    StringBuilder table =
        new StringBuilder(
            "| collection | bytes an entry | peer | its bytes | ratio |\n|---|---|---|---|---|\n");
    for (Footprint each : ALL) {
      table.append(
          row(each.subject, overADoubling(each.ours), each.rival, overADoubling(each.theirs)));
    }
    for (int size : new int[] {1, 8, 700_000}) {
      table.append(
          row(
              Main.format("%s of %,d", MAP.subject, size),
              perEntry(size, MAP.ours),
              MAP.rival,
              perEntry(size, MAP.theirs)));
    }
    table.append(program("JGraphT's graph, all of it, for each vertex", "BuildGraph"));
    return table
        .append(program("Jackson's tree, all of it, for each order", "ParseJson"))
        .toString();
  }

  private static String program(String subject, String name) {
    int size = 5_000;
    ToDoubleFunction<Peer> bytes =
        peer ->
            (double)
                    GraphStats.parseInstance(SwappingLoader.load(name, peer, size).data())
                        .totalSize()
                / size;
    return row(
        subject,
        bytes.applyAsDouble(Peer.EQUIMAP),
        "the JDK's collections",
        bytes.applyAsDouble(Peer.HASH_MAP));
  }

  private static String row(String subject, double ours, String rival, double theirs) {
    return Main.format(
        "| %s | %.1f | %s | %.1f | %.2f |\n", subject, ours, rival, theirs, ours / theirs);
  }

  private static double overADoubling(Function<List<Long>, Object> build) {
    return IntStream.range(0, SIZES_IN_A_DOUBLING)
        .mapToDouble(
            step ->
                perEntry((int) (SIZE * Math.pow(2, (double) step / SIZES_IN_A_DOUBLING)), build))
        .average()
        .orElseThrow();
  }

  static double perEntry(int count, Function<List<Long>, Object> build) {
    List<Long> keys = IntStream.range(0, count).mapToObj(SampleKeys::id).toList();
    Object shared = List.of(keys, VALUE, Equivalence.equals());
    return (double)
            (GraphStats.parseInstance(shared, build.apply(keys)).totalSize()
                - GraphStats.parseInstance(shared).totalSize())
        / count;
  }

  private static Footprint beside(Peer peer) {
    return new Footprint(
        "EquivalenceHashMap",
        keys -> fill(new EquivalenceHashMap<>(), keys),
        peer.label,
        keys -> fill(peer.<Long, Integer>maps().get(), keys));
  }

  private static Footprint besideGuava(
      String subject, String rival, BiFunction<Peer, List<Long>, Object> build) {
    return new Footprint(
        subject,
        keys -> build.apply(Peer.EQUIMAP, keys),
        rival,
        keys -> build.apply(Peer.GUAVA, keys));
  }

  private static Map<Long, Long> biMap(Peer peer, List<Long> keys) {
    Map<Long, Long> map = GuavaTypes.biMap(peer);
    keys.forEach(key -> map.put(key, key));
    return map;
  }

  private static Object grid(Peer peer, List<Long> keys) {
    Table<Long, Long, Integer> table = GuavaTypes.table(peer);
    IntStream.range(0, keys.size())
        .forEach(i -> table.put(keys.get(i / 100), keys.get(i % 100), VALUE));
    return table;
  }

  private static Map<Long, Integer> fill(Map<Long, Integer> map, List<Long> keys) {
    keys.forEach(key -> map.put(key, VALUE));
    return map;
  }

  private static Object addEach(Collection<Long> collection, List<Long> keys) {
    keys.forEach(collection::add);
    return collection;
  }

  private static Object biMapAfterChurn(Peer peer, List<Long> keys) {
    return churn(biMap(peer, keys), keys);
  }

  private static <V> Object churn(Map<Long, V> map, List<Long> keys) {
    new Random(1)
        .ints(4L * keys.size(), 0, keys.size())
        .mapToObj(keys::get)
        .forEach(key -> map.put(key, map.remove(key)));
    return map;
  }

  private static Object cache(Peer peer, List<Long> keys) {
    Map<Long, Integer> cache = LruCache.create(peer, keys.size());
    LongStream.range(0, 2L * keys.size()).forEach(key -> cache.put(key, VALUE));
    return fill(cache, keys);
  }

  private static Object immutableMap(List<Long> keys) {
    return ImmutableEquivalenceMap.copyOf(Equivalence.equals(), fill(new HashMap<>(), keys));
  }

  /** Returns triples whose first parts have about ten second parts each, with one third part. */
  private static List<Triple> triples(List<Long> keys) {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> new Triple(keys.get(i / 10), keys.get(i), keys.get(0)))
        .toList();
  }

  /** The boxes and the dates are made along with the map, and so count. */
  private static Footprint withParts(
      String subject, String rival, BiFunction<Peer, Integer, Object> build) {
    return new Footprint(
        subject + ", parts included",
        keys -> build.apply(Peer.EQUIMAP, keys.size()),
        rival,
        keys -> build.apply(Peer.HASH_MAP, keys.size()));
  }

  /** Draws from 50 shops, 2,000 products and 365 days, until there are this many keys. */
  private static Object sales(Peer peer, int size, boolean nested) {
    record Sale(String shop, int product, LocalDate day) {}
    List<String> shops = IntStream.range(0, 50).mapToObj(SampleKeys::string).toList();
    Map<Sale, Integer> byRecord = new HashMap<>();
    Map<String, Map<Integer, Map<LocalDate, Integer>>> levels = new HashMap<>();
    Map<Key3<String, Integer, LocalDate>, Integer> ours =
        nested
            ? NestedKeyMap3.<String, Integer, LocalDate, Integer>create().asMap()
            : MultiKeyMap3.<String, Integer, LocalDate, Integer>create().asMap();
    Random random = new Random(1);
    while (byRecord.size() < size) {
      Sale sale =
          new Sale(
              shops.get(random.nextInt(50)),
              1_000 + 7 * random.nextInt(2_000),
              LocalDate.ofEpochDay(20_000 + random.nextInt(365)));
      byRecord.put(sale, VALUE);
      ours.put(Key3.of(sale.shop, sale.product, sale.day), VALUE);
      levels
          .computeIfAbsent(sale.shop, shop -> new HashMap<>())
          .computeIfAbsent(sale.product, product -> new HashMap<>())
          .put(sale.day, VALUE);
    }
    if (peer == Peer.EQUIMAP) {
      return ours;
    }
    return nested ? levels : byRecord;
  }

  private static Object nestedMap(List<Long> keys) {
    NestedKeyMap3<Long, Long, Long, Integer> map = NestedKeyMap3.create();
    triples(keys).forEach(key -> map.put(key.a, key.b, key.c, VALUE));
    return map;
  }

  private static Object nestedHashMaps(List<Long> keys) {
    Map<Long, Map<Long, Map<Long, Integer>>> map = new HashMap<>();
    for (Triple key : triples(keys)) {
      map.computeIfAbsent(key.a, a -> new HashMap<>())
          .computeIfAbsent(key.b, b -> new HashMap<>())
          .put(key.c, VALUE);
    }
    return map;
  }

  private static Long teamOf(Long key, List<Long> keys) {
    return keys.get(Math.floorMod(key, TEAMS));
  }

  private static Object keyedWithIndexes(List<Long> keys) {
    KeyedCollection<Long, Long> items = KeyedCollection.create(key -> key);
    Object byEmail = items.addUniqueIndex(key -> key);
    Object byTeam = items.addIndex(key -> teamOf(key, keys));
    return List.of(addEach(items, keys), byEmail, byTeam);
  }

  private static Object threeMaps(List<Long> keys) {
    Map<Long, Map<Long, Integer>> byTeam = new HashMap<>();
    keys.forEach(
        key ->
            byTeam
                .computeIfAbsent(teamOf(key, keys), team -> new LinkedHashMap<>())
                .put(key, VALUE));
    return List.of(fill(new LinkedHashMap<>(), keys), fill(new HashMap<>(), keys), byTeam);
  }
}
