package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** One {@code get} of a header's name, of which half are asked for in small letters. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class HeaderNames extends WorkaroundBenchmark {
  private static final List<String> STEMS =
      List.of("Accept-", "Content-Type-", "X-Forwarded-", "If-", "X-Request-Id-");

  @Param("false")
  public boolean concurrent;

  private Map<String, Integer> map;
  private Cycle<String> names;

  @Override
  void prepare() {
    if (peer == Peer.EQUIMAP) {
      Equivalence<CharSequence> anyCase = Equivalences.caseInsensitive();
      map =
          concurrent
              ? new ConcurrentEquivalenceHashMap<>(anyCase)
              : new EquivalenceHashMap<>(anyCase);
    } else {
      map = concurrent ? new ConcurrentHashMap<>() : new HashMap<>();
    }
    SampleKeys.fill(map, size, number -> keyOf(name(number)));
    names =
        new Cycle<>(
            SampleKeys.queries(size),
            number -> number % 2 == 0 ? name(number) : name(number).toLowerCase(Locale.ROOT));
  }

  private static String name(int number) {
    return STEMS.get(number % STEMS.size()) + Integer.toString(number, Character.MAX_RADIX);
  }

  private String keyOf(String name) {
    return peer == Peer.EQUIMAP ? name : name.toLowerCase(Locale.ROOT);
  }

  @Benchmark
  public @Nullable Integer get() {
    return map.get(keyOf(names.next()));
  }
}
