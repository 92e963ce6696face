package dev.equimap.jmh;

import static dev.equimap.jmh.Workload.operationsFor;
import static dev.equimap.jmh.Workload.value;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The work done on maps with keys of three parts. */
final class TripleWorkloads {
  private static final int DAYS = 365;
  private static final int NUMBERS = 1_000;
  private static final int ENTRIES_PER_NAME = 20;

  private final Peer peer;
  private final KeyType type;
  private final int size;
  private final Random random = new Random(1);

  /** Three parts for each key. */
  final Object[] parts;

  /** A dense key is a point of a cube. A sparse one is a random (String, Integer, LocalDate). */
  TripleWorkloads(Peer peer, KeyType type, int size) {
    this.type = type;
    this.peer = peer;
    this.size = size;
    List<List<Object>> keys = type == KeyType.CUBE ? cube() : sparse();
    parts = keys.stream().flatMap(List::stream).toArray();
  }

  private List<List<Object>> cube() {
    List<Object> side = integers((int) Math.ceil(Math.cbrt(size)));
    return Lists.cartesianProduct(side, side, side).subList(0, size);
  }

  private List<List<Object>> sparse() {
    List<List<Object>> pools =
        List.of(
            pool(KeyType.RANDOM_STRING, 1 + size / ENTRIES_PER_NAME),
            integers(NUMBERS),
            pool(KeyType.DATE, DAYS));
    return Stream.generate(
            () -> pools.stream().map(pool -> pool.get(random.nextInt(pool.size()))).toList())
        .distinct()
        .limit(size)
        .toList();
  }

  private static List<Object> pool(KeyType type, int count) {
    return IntStream.range(0, count).mapToObj(type::key).toList();
  }

  /** They lie above the boxes that the JDK caches, so that equal ones need not be identical. */
  private static List<Object> integers(int count) {
    return IntStream.range(1_000, 1_000 + count).<Object>mapToObj(Integer::valueOf).toList();
  }

  TripleMap filled() {
    TripleMap map = TripleMap.of(peer, type);
    for (int i = 0; i < parts.length; i += 3) {
      map.put(parts[i], parts[i + 1], parts[i + 2], value(i));
    }
    return map;
  }

  /** Probes with the objects that the map holds, or else with equal ones. */
  Workload get(boolean identicalParts) {
    Object[] source = identicalParts ? parts : new TripleWorkloads(peer, type, size).parts;
    TripleMap map = filled();
    Object[] probes =
        random
            .ints(operationsFor(size), 0, size)
            .boxed()
            .flatMap(key -> Arrays.stream(source, 3 * key, 3 * key + 3))
            .toArray();
    return new Workload(
        probes.length / 3,
        () -> {
          long sum = 0;
          for (int i = 0; i < probes.length; i += 3) {
            sum += requireNonNull(map.get(probes[i], probes[i + 1], probes[i + 2]));
          }
          return sum;
        });
  }

  /** Small maps are filled many times, each with other keys. */
  Workload fill() {
    Object[] all =
        size == operationsFor(size)
            ? parts
            : Stream.generate(this::sparse)
                .limit(operationsFor(size) / size)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toArray();
    return new Workload(
        all.length / 3,
        () -> {
          long sum = 0;
          for (int from = 0; from < all.length; from += 3 * size) {
            TripleMap map = TripleMap.of(peer, type);
            for (int i = from; i < from + 3 * size; i += 3) {
              map.put(all[i], all[i + 1], all[i + 2], value(i));
            }
            sum += requireNonNull(map.get(all[from], all[from + 1], all[from + 2]));
          }
          return sum;
        });
  }
}
