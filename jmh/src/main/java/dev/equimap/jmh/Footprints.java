package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.keyed.KeyedCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** Memory by JOL, without keys and values. */
final class Footprints {
  /** One line of the report, in bytes for each entry. */
  record Footprint(String subject, double ours, String rival, double theirs) {}

  private static final int SIZES_IN_A_DOUBLING = 8;

  private Footprints() {}

  /** Takes the means over sizes from this one to twice as many. */
  static List<Footprint> measure(int size) {
    // Without this, JOL cannot read the fields of records.
    System.setProperty("jol.magicFieldOffset", "true");
    ToDoubleFunction<Function<Object[], Object>> mean =
        build -> overADoubling(size, count -> perEntry(count, build));
    double threeParts = overADoubling(size, count -> perTriple(Peer.EQUIMAP, count));
    return List.of(
        new Footprint(
            "EquivalenceHashMap",
            mean.applyAsDouble(map(Peer.EQUIMAP)),
            "HashMap",
            mean.applyAsDouble(map(Peer.HASH_MAP))),
        new Footprint(
            "EquivalenceHashMap",
            mean.applyAsDouble(map(Peer.EQUIMAP)),
            "fastutil",
            mean.applyAsDouble(map(Peer.FASTUTIL))),
        new Footprint(
            "EquivalenceHashMap",
            mean.applyAsDouble(map(Peer.EQUIMAP)),
            "Eclipse",
            mean.applyAsDouble(map(Peer.ECLIPSE))),
        atOneSize(1),
        atOneSize(3),
        atOneSize(8),
        atOneSize(size * 7 / 5),
        atOneSize(size * 14),
        atOneSize(size * 200),
        new Footprint(
            "EquivalenceHashSet",
            mean.applyAsDouble(keys -> fill(new EquivalenceHashSet<>(), keys)),
            "HashSet",
            mean.applyAsDouble(keys -> fill(new HashSet<>(), keys))),
        new Footprint(
            "MultiKeyMap, three parts",
            threeParts,
            "record keys",
            overADoubling(size, count -> perTriple(Peer.RECORDS, count))),
        new Footprint(
            "NestedKeyMap, sparse",
            overADoubling(size, count -> perTriple(Peer.NESTED, count)),
            "nested HashMaps",
            overADoubling(size, count -> perTriple(Peer.NESTED_HASH_MAPS, count))),
        new Footprint(
            "concurrent map",
            mean.applyAsDouble(concurrent(Peer.EQUIMAP)),
            Peer.CONCURRENT.label,
            mean.applyAsDouble(concurrent(Peer.CONCURRENT))),
        new Footprint(
            "concurrent map with an equivalence",
            mean.applyAsDouble(
                keys -> fill(new ConcurrentEquivalenceHashMap<>(Equivalence.identity()), keys)),
            Peer.CONCURRENT_WRAPPED.label,
            mean.applyAsDouble(concurrent(Peer.CONCURRENT_WRAPPED))),
        immutableBeside(Peer.MUTABLE, mean),
        immutableBeside(Peer.IMMUTABLE_MAP, mean),
        immutableBeside(Peer.COPY_OF, mean),
        new Footprint(
            "KeyedCollection",
            mean.applyAsDouble(keys -> fill(KeyedCollection.create(key -> key), keys)),
            "ArrayList + HashMap",
            mean.applyAsDouble(
                keys -> List.of(fill(new ArrayList<>(), keys), map(Peer.HASH_MAP).apply(keys)))));
  }

  /** Compares with 1.0.0, whose maps come from the supplier. */
  static Footprint besideRelease(int size, Supplier<Map<Object, Integer>> release) {
    return new Footprint(
        "EquivalenceHashMap",
        overADoubling(size, count -> perEntry(count, map(Peer.EQUIMAP))),
        Peer.RELEASE.label,
        overADoubling(size, count -> perEntry(count, keys -> fill(release.get(), keys))));
  }

  private static Footprint atOneSize(int size) {
    return new Footprint(
        String.format(Locale.ROOT, "EquivalenceHashMap of %,d", size),
        perEntry(size, map(Peer.EQUIMAP)),
        "HashMap",
        perEntry(size, map(Peer.HASH_MAP)));
  }

  private static double overADoubling(int size, IntToDoubleFunction bytes) {
    return IntStream.range(0, SIZES_IN_A_DOUBLING)
        .map(step -> (int) (size * Math.pow(2, (double) step / SIZES_IN_A_DOUBLING)))
        .mapToDouble(bytes)
        .average()
        .orElseThrow();
  }

  private static Footprint immutableBeside(
      Peer peer, ToDoubleFunction<Function<Object[], Object>> mean) {
    return new Footprint(
        "ImmutableEquivalenceMap",
        mean.applyAsDouble(frozen(Peer.EQUIMAP)),
        peer == Peer.MUTABLE ? peer.label + " without spare room" : peer.label,
        mean.applyAsDouble(frozen(peer)));
  }

  private static Function<Object[], Object> map(Peer peer) {
    return keys -> fill(peer.maps(KeyType.RANDOM_LONG).get(), keys);
  }

  private static Function<Object[], Object> concurrent(Peer peer) {
    return keys -> fill(peer.concurrentMap(KeyType.RANDOM_LONG), keys);
  }

  private static Function<Object[], Object> frozen(Peer peer) {
    return keys -> peer.frozenCopy(fill(new HashMap<>(), keys));
  }

  private static Map<Object, Integer> fill(Map<Object, Integer> map, Object[] keys) {
    Arrays.stream(keys).forEach(key -> map.put(key, Workload.value(0)));
    return map;
  }

  private static Object fill(Collection<Object> collection, Object[] keys) {
    Collections.addAll(collection, keys);
    return collection;
  }

  private static double perEntry(int count, Function<Object[], Object> build) {
    Object[] keys = IntStream.range(0, count).mapToObj(KeyType.RANDOM_LONG::key).toArray();
    // Every key has the same size, so the walk that subtracts them need only see one.
    return (bytesBeyond(new Object[] {keys[0]}, build.apply(keys))
            - (count - 1.0) * VM.current().sizeOf(keys[0]))
        / count;
  }

  private static double perTriple(Peer peer, int count) {
    TripleWorkloads triples = new TripleWorkloads(peer, KeyType.SPARSE, count);
    return bytesBeyond(triples.parts, triples.filled()) / count;
  }

  private static double bytesBeyond(Object[] keys, Object collection) {
    Object shared =
        new Object[] {
          keys, Equivalence.equals(), IntStream.range(0, 128).mapToObj(Workload::value).toArray()
        };
    return (double)
        (GraphStats.parseInstance(shared, collection).totalSize()
            - GraphStats.parseInstance(shared).totalSize());
  }
}
