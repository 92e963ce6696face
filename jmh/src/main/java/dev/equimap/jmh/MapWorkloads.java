package dev.equimap.jmh;

import static dev.equimap.jmh.Workload.operationsFor;
import static dev.equimap.jmh.Workload.value;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.equimap.keyed.KeyedCollection;
import it.unimi.dsi.fastutil.objects.Object2ObjectMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectMaps;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.map.MapIterable;

/** The work done on maps with whole keys. */
final class MapWorkloads {
  /** Up to this size probes are shared, and stay in the cache as a key at hand would. */
  private static final int SHARED_PROBES = 12_000;

  /** Enough to outgrow every cache, and few enough that a batch on a huge map is short. */
  private static final int MAX_PROBES = 1_000_000;

  /** One read in this many is followed by a write, in a map that threads share. */
  private static final int READS_PER_WRITE = 10;

  private static final ExecutorService OTHER_THREADS =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());

  private final Peer peer;
  private final KeyType type;
  private final int size;
  private final Supplier<Map<Object, Integer>> maps;
  private final Random random = new Random(1);

  MapWorkloads(Peer peer, KeyType type, int size, Supplier<Map<Object, Integer>> maps) {
    this.peer = peer;
    this.type = type;
    this.size = size;
    this.maps = maps;
  }

  /** Returns the keys of one or more maps, each in the order of insertion. */
  private Object[] keys(int count) {
    int[] numbers = IntStream.range(0, count).toArray();
    Random order = new Random(2);
    for (int from = 0; type == KeyType.SHUFFLED_ID && from < count; from += size) {
      Collections.shuffle(Ints.asList(numbers).subList(from, from + size), order);
    }
    return Arrays.stream(numbers).mapToObj(type::key).toArray();
  }

  private Map<Object, Integer> filled() {
    return fill(keys(size), 0);
  }

  private Map<Object, Integer> fill(Object[] keys, int from) {
    Map<Object, Integer> map = maps.get();
    for (int i = from; i < from + size; i++) {
      map.put(keys[i], value(i));
    }
    return map;
  }

  /** Returns keys in random order that are equal to those with these numbers, and not the same. */
  private Object[] probes(int from, int count) {
    IntStream numbers = random.ints(Math.min(operationsFor(size), MAX_PROBES), 0, count);
    if (count > SHARED_PROBES) {
      return numbers.mapToObj(number -> type.probe(from + number, random)).toArray();
    }
    Object[] shared =
        IntStream.range(0, count).mapToObj(number -> type.probe(from + number, random)).toArray();
    return numbers.mapToObj(number -> shared[number]).toArray();
  }

  Workload hit() {
    return lookUp(filled(), probes(0, size));
  }

  Workload hitInCopy() {
    return lookUp(peer.frozenCopy(filled()), probes(0, size));
  }

  /** Each thread reads random keys of one map, and now and then puts a value back. */
  Workload shared(int threads) {
    Map<Object, Integer> map = filled();
    List<Object[]> probes = Stream.generate(() -> probes(0, size)).limit(threads).toList();
    return new Workload(
        threads * probes.get(0).length,
        () -> {
          List<Future<Long>> others =
              probes.stream()
                  .skip(1)
                  .map(keys -> OTHER_THREADS.submit(() -> readAndWrite(map, keys)))
                  .toList();
          return readAndWrite(map, probes.get(0))
              + others.stream().mapToLong(Futures::getUnchecked).sum();
        });
  }

  private static long readAndWrite(Map<Object, Integer> map, Object[] keys) {
    long sum = 0;
    for (int i = 0; i < keys.length; i++) {
      Integer value = requireNonNull(map.get(keys[i]));
      if (i % READS_PER_WRITE == 0) {
        map.put(keys[i], value);
      }
      sum += value;
    }
    return sum;
  }

  Workload miss() {
    return lookUp(filled(), probes(size, Math.max(size, 1_000)));
  }

  private static Workload lookUp(Map<Object, Integer> map, Object[] probes) {
    return new Workload(
        probes.length,
        () -> {
          long sum = 0;
          for (Object probe : probes) {
            Integer value = map.get(probe);
            sum += value == null ? -1 : value;
          }
          return sum;
        });
  }

  /** Small maps are filled many times, each with other keys. */
  Workload fill() {
    Object[] keys = keys(operationsFor(size));
    Object[] escaped = new Object[1];
    return new Workload(
        keys.length,
        () -> {
          long sum = 0;
          for (int from = 0; from < keys.length; from += size) {
            Map<Object, Integer> map = fill(keys, from);
            escaped[0] = map;
            sum += map.size();
          }
          return sum;
        });
  }

  /** Exchanges random keys for absent ones, and then undoes that, so that a batch can repeat. */
  Workload churn() {
    Map<Object, Integer> map = filled();
    Object[] stored = keys(2 * size);
    Object[] probes = keys(2 * size);
    int[] numbers = IntStream.range(0, 2 * size).toArray();
    int steps = operationsFor(size);
    Object[] script = new Object[2 * steps];
    for (int step = 0; step < steps / 2; step++) {
      int present = random.nextInt(size);
      int absent = size + random.nextInt(size);
      int leaving = numbers[present];
      numbers[present] = numbers[absent];
      numbers[absent] = leaving;
      script[2 * step] = probes[leaving];
      script[2 * step + 1] = stored[numbers[present]];
      script[script.length - 2 * step - 2] = probes[numbers[present]];
      script[script.length - 2 * step - 1] = stored[leaving];
    }
    return new Workload(
        steps,
        () -> {
          long removed = 0;
          for (int i = 0; i < script.length; i += 2) {
            removed += map.remove(script[i]) == null ? 0 : 1;
            map.put(script[i + 1], value(i));
          }
          return removed;
        });
  }

  /** Small maps take turns, so that the pattern of one's gaps cannot be learned. */
  Workload iterate() {
    Object[] keys = keys(Math.max(size, 20_000 / size * size));
    List<Map<Object, Integer>> all =
        IntStream.range(0, keys.length / size).mapToObj(i -> fill(keys, i * size)).toList();
    return new Workload(
        keys.length,
        () -> {
          long sum = 0;
          for (Map<Object, Integer> map : all) {
            sum += sumEntries(map, keys[0]);
          }
          return sum;
        });
  }

  // fastutil and Eclipse each get the way of iterating that they recommend.
  @SuppressWarnings("unchecked")
  private long sumEntries(Map<Object, Integer> map, Object marked) {
    if (peer == Peer.ECLIPSE) {
      long[] sum = {0};
      ((MapIterable<Object, Integer>) map)
          .forEachKeyValue((key, value) -> sum[0] += weigh(key, value, marked));
      return sum[0];
    }
    Iterable<? extends Map.Entry<Object, Integer>> entries =
        peer == Peer.FASTUTIL
            ? Object2ObjectMaps.fastIterable((Object2ObjectMap<Object, Integer>) map)
            : map.entrySet();
    long sum = 0;
    for (Map.Entry<Object, Integer> entry : entries) {
      sum += weigh(entry.getKey(), entry.getValue(), marked);
    }
    return sum;
  }

  /** Uses the key without reading it from memory. */
  @SuppressWarnings("ReferenceEquality")
  private static int weigh(Object key, int value, Object marked) {
    return key == marked ? 1_000 : value;
  }

  /** A tenth of the keys repeat earlier ones. */
  Workload count() {
    Object[] keys =
        IntStream.range(0, size)
            .mapToObj(i -> type.key(i % 10 == 9 ? random.nextInt(i) / 10 * 10 : i))
            .toArray();
    return new Workload(
        size,
        () -> {
          Map<Object, Integer> counts = maps.get();
          for (Object key : keys) {
            counts.merge(key, 1, Integer::sum);
          }
          return counts.size();
        });
  }

  private record Item(Object key, int value) {}

  Workload getByKey() {
    KeyedCollection<Object, Item> items = KeyedCollection.create(Item::key);
    Map<Object, Item> map = new HashMap<>();
    for (Object key : keys(size)) {
      if (peer == Peer.EQUIMAP) {
        items.add(new Item(key, items.size()));
      } else {
        map.put(key, new Item(key, map.size()));
      }
    }
    Object[] probes = probes(0, size);
    return new Workload(
        probes.length,
        () -> {
          long sum = 0;
          for (Object probe : probes) {
            sum +=
                requireNonNull(peer == Peer.EQUIMAP ? items.getByKey(probe) : map.get(probe)).value;
          }
          return sum;
        });
  }
}
