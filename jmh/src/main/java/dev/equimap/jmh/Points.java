package dev.equimap.jmh;

import dev.equimap.multikey.MultiKeyMap3;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** Fills a map whose keys are three ints above 127: a MultiKeyMap3, or a HashMap with a record. */
@Warmup(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class Points extends ServiceBenchmark {
  private record Point(int x, int y, int z) {}

  /** Whether no two keys share a part. Otherwise they fill a cube. */
  @Param("false")
  public boolean allDiffer;

  @Override
  void prepare() {}

  @Benchmark
  public int fill() {
    return filled(peer, size, allDiffer).size();
  }

  static Map<?, Integer> filled(Peer peer, int size, boolean allDiffer) {
    MultiKeyMap3<Integer, Integer, Integer, Integer> byParts = MultiKeyMap3.create();
    Map<Point, Integer> byRecord = new HashMap<>();
    int side = (int) Math.cbrt(size) + 1;
    for (int i = 0; i < size; i++) {
      int x = 1_000 + (allDiffer ? 3 * i : i / side / side);
      int y = 1_000 + (allDiffer ? 3 * i + 1 : i / side % side);
      int z = 1_000 + (allDiffer ? 3 * i + 2 : i % side);
      if (peer == Peer.EQUIMAP) {
        byParts.put(x, y, z, 0);
      } else {
        byRecord.put(new Point(x, y, z), 0);
      }
    }
    return peer == Peer.EQUIMAP ? byParts.asMap() : byRecord;
  }
}
