package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.Key3;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Threads;

/**
 * Two threads count requests by tenant, route and status: with a Key3 in the concurrent map, or
 * with a record in a ConcurrentHashMap.
 */
@Threads(2)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class Counters extends WorkaroundBenchmark {
  private record Request(String tenant, String route, int status) {
    static Request of(int number) {
      return new Request(
          "Tenant" + number % 20, "/route/" + number / 60, 200 + 100 * (number / 20 % 3));
    }
  }

  private record Shared(
      ConcurrentMap<Object, Long> counts,
      ConcurrentMap<Object, LongAdder> adders,
      AtomicInteger threads) {}

  /** JMH gives each thread an instance of its own, and they meet here. */
  private static final Map<List<Object>, Shared> BY_SETTINGS = new ConcurrentHashMap<>();

  @Param("false")
  public boolean anyCase;

  private Shared shared;
  private Cycle<Request> requests;

  @Override
  void prepare() {
    shared =
        BY_SETTINGS.computeIfAbsent(
            List.of(peer, size, anyCase),
            settings -> new Shared(newMap(), newMap(), new AtomicInteger()));
    requests = new Cycle<>(SampleKeys.queries(size), Request::of);
    for (int ahead = 100_000 * shared.threads.getAndIncrement(); ahead > 0; ahead--) {
      requests.next();
    }
  }

  @SuppressWarnings("unchecked") // nextKey makes the keys that this map takes.
  private <V> ConcurrentMap<Object, V> newMap() {
    Equivalence<? super String> tenants =
        anyCase ? Equivalences.caseInsensitive() : Equivalence.equals();
    Equivalence<?> keys =
        Key3.<String, String, Integer>equivalence(
            tenants, Equivalence.equals(), Equivalence.equals());
    return peer == Peer.EQUIMAP
        ? new ConcurrentEquivalenceHashMap<>((Equivalence<Object>) keys)
        : new ConcurrentHashMap<>();
  }

  private Object nextKey() {
    Request request = requests.next();
    if (peer == Peer.EQUIMAP) {
      return Key3.of(request.tenant, request.route, request.status);
    }
    return new Request(
        anyCase ? request.tenant.toLowerCase(Locale.ROOT) : request.tenant,
        request.route,
        request.status);
  }

  @Benchmark
  public @Nullable Long merge() {
    return shared.counts.merge(nextKey(), 1L, Long::sum);
  }

  @Benchmark
  public boolean increment() {
    shared.adders.computeIfAbsent(nextKey(), absent -> new LongAdder()).increment();
    return shared.adders.isEmpty();
  }
}
