package dev.equimap.jmh;

import dev.equimap.collect.EquivalenceHashMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Work on a whole map of strings. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class WholeMaps extends ServiceBenchmark {
  private Supplier<Map<String, Integer>> maps;
  private String[] words;
  private String[] text;
  private Map<String, Integer> full;

  @Override
  void prepare() {
    maps = peer.maps();
    words = IntStream.range(0, size).mapToObj(SampleKeys::string).toArray(String[]::new);
    text =
        new Random(1).ints(4L * size, 0, size).mapToObj(SampleKeys::string).toArray(String[]::new);
    full = fill();
  }

  @Benchmark
  public Map<String, Integer> fill() {
    Map<String, Integer> map = maps.get();
    for (String word : words) {
      map.put(word, 1);
    }
    return map;
  }

  @Benchmark
  public Map<String, Integer> count() {
    Map<String, Integer> counts = maps.get();
    for (String word : text) {
      counts.merge(word, 1, Integer::sum);
    }
    return counts;
  }

  @Benchmark
  public int iterate() {
    int sum = 0;
    for (Map.Entry<String, Integer> entry : full.entrySet()) {
      sum += entry.getValue();
    }
    return sum;
  }

  @Benchmark
  public Map<String, Integer> copy() {
    return peer == Peer.EQUIMAP ? new EquivalenceHashMap<>(full) : new HashMap<>(full);
  }
}
