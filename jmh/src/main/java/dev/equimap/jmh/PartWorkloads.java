package dev.equimap.jmh;

import com.google.common.collect.HashBasedTable;
import com.google.common.primitives.Ints;
import dev.equimap.multikey.MultiKeyMap2;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads all entries that have one part, in a square grid that was filled in random order. */
final class PartWorkloads {
  private PartWorkloads() {}

  /** An operation is one entry read. */
  static Workload iterate(Peer peer, KeyType type, int size, int part) {
    int side = (int) Math.sqrt(size);
    Object[] names = IntStream.range(0, side).mapToObj(type::key).toArray();
    Function<Object, Map<?, Integer>> views = fill(peer, names, part);
    Object[] probes =
        new Random(1).ints(Workload.MIN_OPERATIONS / side, 0, side).mapToObj(type::key).toArray();
    return new Workload(
        probes.length * side,
        () -> {
          long sum = 0;
          for (Object probe : probes) {
            for (Map.Entry<?, Integer> entry : views.apply(probe).entrySet()) {
              sum += entry.getValue();
            }
          }
          return sum;
        });
  }

  private static Function<Object, Map<?, Integer>> fill(Peer peer, Object[] names, int part) {
    MultiKeyMap2<Object, Object, Integer> map = MultiKeyMap2.create();
    map.indexPart(part);
    HashBasedTable<Object, Object, Integer> table = HashBasedTable.create();
    int[] cells = IntStream.range(0, names.length * names.length).toArray();
    Collections.shuffle(Ints.asList(cells), new Random(2));
    for (int cell : cells) {
      Object row = names[cell / names.length];
      Object column = names[cell % names.length];
      if (peer == Peer.TABLE) {
        table.put(row, column, Workload.value(cell));
      } else {
        map.put(row, column, Workload.value(cell));
      }
    }
    if (peer == Peer.TABLE) {
      return part == 0 ? table::row : table::column;
    }
    return part == 0 ? map::whereFirst : map::whereSecond;
  }
}
