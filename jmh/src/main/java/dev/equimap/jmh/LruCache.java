package dev.equimap.jmh;

import dev.equimap.collect.LinkedEquivalenceHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** One request to a full cache. A few keys are asked for often, and most seldom. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class LruCache extends ServiceBenchmark {
  private static final int REQUESTS = 1 << 18;
  private static final int KEYS_FOR_EACH_PLACE = 10;

  private Map<Long, Integer> cache;
  private Cycle<Long> keys;

  static <K, V> Map<K, V> create(Peer peer, int limit) {
    if (peer == Peer.EQUIMAP) {
      return LinkedEquivalenceHashMap.lru(limit);
    }
    return new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > limit;
      }
    };
  }

  @Override
  void prepare() {
    cache = create(peer, size);
    // Zipf's law: the chance of a key falls as one over its rank.
    IntStream ranks =
        new Random(1)
            .doubles(REQUESTS)
            .mapToInt(u -> (int) Math.pow(KEYS_FOR_EACH_PLACE * size, u));
    keys = new Cycle<>(ranks, SampleKeys::id);
    for (int request = 0; request < REQUESTS; request++) {
      getOrLoad();
    }
  }

  @Benchmark
  public int getOrLoad() {
    Long key = keys.next();
    if (cache.get(key) != null) {
      return 1;
    }
    cache.put(key, 1);
    return 0;
  }
}
