package dev.equimap.jmh;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;

/**
 * Times every call of a full cache of a million keys, each of which evicts a key. It leaves out the
 * calls during which the garbage collector ran.
 */
final class Pauses {
  private static final int LIMIT = 1_000_000;
  private static final int CALLS = 30_000_000;
  private static final long LONG_PAUSE_NANOS = 5_000_000;
  private static final List<GarbageCollectorMXBean> COLLECTORS =
      ManagementFactory.getGarbageCollectorMXBeans();

  private Pauses() {}

  static String table() {
    return "| cache | longest call | calls over 5 ms |\n| --- | --- | --- |\n"
        + row(Peer.EQUIMAP)
        + row(Peer.LINKED);
  }

  private static String row(Peer peer) {
    Map<Long, Integer> cache =
        SampleKeys.fill(LruCache.create(peer, LIMIT), 3 * LIMIT, SampleKeys::id);
    long longest = 0;
    int pauses = 0;
    long collections = collections();
    for (int call = 0; call < CALLS; call++) {
      Long key = SampleKeys.id(3 * LIMIT + call);
      long start = System.nanoTime();
      cache.put(key, 1);
      long time = System.nanoTime() - start;
      long before = collections;
      collections = collections();
      if (collections == before) {
        longest = Math.max(longest, time);
        pauses += time > LONG_PAUSE_NANOS ? 1 : 0;
      }
    }
    return Main.format("| %s | %.1f ms | %d in %,d |\n", peer.label, longest / 1e6, pauses, CALLS);
  }

  private static long collections() {
    long count = 0;
    for (GarbageCollectorMXBean collector : COLLECTORS) {
      count += collector.getCollectionCount();
    }
    return count;
  }
}
