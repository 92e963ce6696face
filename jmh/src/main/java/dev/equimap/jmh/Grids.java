package dev.equimap.jmh;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** Fills a map with the points of a square, and finds each. The JDK hashes these keys badly. */
public class Grids extends ServiceBenchmark {
  @Override
  void prepare() {}

  @Benchmark
  public int lists() {
    Map<List<Integer>, Integer> map = peer.<List<Integer>, Integer>maps().get();
    int found = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int x = 0; x < size; x++) {
        for (int y = 0; y < size; y++) {
          List<Integer> key = List.of(x, y);
          found += (pass == 0 ? map.put(key, 0) : map.get(key)) == null ? 0 : 1;
        }
      }
    }
    return found;
  }
}
