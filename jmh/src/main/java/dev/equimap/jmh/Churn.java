package dev.equimap.jmh;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** A map that loses keys as fast as it gains them. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public abstract class Churn extends ServiceBenchmark {
  Map<Long, Integer> map;

  /** Puts the id of a new request, and removes that of the oldest. Ids count up. */
  public static class InFlight extends Churn {
    private long nextId = 1_000_000;

    @Override
    void prepare() {
      map = SampleKeys.fill(peer.<Long, Integer>maps().get(), size, unused -> nextId++);
    }

    @Benchmark
    public @Nullable Integer putAndRemove() {
      map.put(nextId, 1);
      return map.remove(nextId++ - size);
    }
  }

  /** Removes a random key, and puts one that is absent. */
  public static class AtRandom extends Churn {
    private Long[] present;
    private Long[] absent;
    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    void prepare() {
      present = IntStream.range(0, size).mapToObj(SampleKeys::id).toArray(Long[]::new);
      absent = IntStream.range(size, 2 * size).mapToObj(SampleKeys::id).toArray(Long[]::new);
      map = SampleKeys.fill(peer.<Long, Integer>maps().get(), size, number -> present[number]);
      for (int step = 0; step < 4 * size; step++) {
        removeAndPut();
      }
    }

    @Benchmark
    public int removeAndPut() {
      int leaving = random.nextInt(size);
      int coming = random.nextInt(size);
      Long key = absent[coming];
      absent[coming] = present[leaving];
      present[leaving] = key;
      map.remove(absent[coming]);
      map.put(key, 1);
      return map.size();
    }

    @Benchmark
    public int iterate() {
      int sum = 0;
      for (Map.Entry<Long, Integer> entry : map.entrySet()) {
        sum += entry.getValue();
      }
      return sum;
    }
  }
}
