package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Table;
import dev.equimap.collect.EquivalenceHashBiMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.MultiKeyMap2;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** A table, a multiset and a two-way map, beside Guava's own. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public final class GuavaTypes {
  private GuavaTypes() {}

  static <R, C, V> Table<R, C, V> table(Peer peer) {
    if (peer != Peer.EQUIMAP) {
      return HashBasedTable.create();
    }
    MultiKeyMap2<R, C, V> map = MultiKeyMap2.create();
    map.indexPart(0);
    map.indexPart(1);
    return map.asTable();
  }

  static <E> Multiset<E> multiset(Peer peer) {
    return peer == Peer.EQUIMAP
        ? EquivalenceHashMultiset.create(Equivalence.equals())
        : HashMultiset.create();
  }

  static <K, V> BiMap<K, V> biMap(Peer peer) {
    return peer == Peer.EQUIMAP
        ? EquivalenceHashBiMap.create(Equivalence.equals(), Equivalence.equals())
        : HashBiMap.create();
  }

  /** A square table of names by days, in which every third cell is filled. */
  public static class Tables extends ServiceBenchmark {
    private Table<String, LocalDate, Integer> table;
    private Cycle<Key2<String, LocalDate>> cells;

    @Override
    void prepare() {
      table = table(peer);
      int[] filled =
          IntStream.range(0, size * size).filter(i -> (i / size + i % size) % 3 == 0).toArray();
      for (int cell : filled) {
        table.put(SampleKeys.string(cell / size), SampleKeys.date(cell % size), 1);
      }
      cells =
          new Cycle<>(
              SampleKeys.queries(filled.length).map(i -> filled[i]),
              cell -> Key2.of(SampleKeys.string(cell / size), SampleKeys.date(cell % size)));
    }

    @Benchmark
    public @Nullable Integer get() {
      Key2<String, LocalDate> cell = cells.next();
      return table.get(cell.first(), cell.second());
    }

    @Benchmark
    public int row() {
      return sum(table.row(cells.next().first()));
    }

    private static int sum(Map<?, Integer> line) {
      int sum = 0;
      for (int value : line.values()) {
        sum += value;
      }
      return sum;
    }
  }

  /** Counts the words of a text that has this many different ones. */
  public static class Counting extends ServiceBenchmark {
    private Cycle<String> text;

    @Override
    void prepare() {
      text = new Cycle<>(SampleKeys.queries(size), SampleKeys::string);
    }

    @Benchmark
    public Multiset<String> count() {
      Multiset<String> words = multiset(peer);
      for (int left = 4 * size; left > 0; left--) {
        words.add(text.next());
      }
      return words;
    }
  }

  /** Names and their ids. */
  public static class TwoWay extends ServiceBenchmark {
    private List<String> names;
    private List<Long> ids;

    @Override
    void prepare() {
      names = IntStream.range(0, size).mapToObj(SampleKeys::string).toList();
      ids = IntStream.range(0, size).mapToObj(SampleKeys::id).toList();
    }

    @Benchmark
    public BiMap<String, Long> fill() {
      BiMap<String, Long> filled = biMap(peer);
      for (int i = 0; i < size; i++) {
        filled.put(names.get(i), ids.get(i));
      }
      return filled;
    }
  }
}
