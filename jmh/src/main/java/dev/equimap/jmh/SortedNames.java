package dev.equimap.jmh;

import dev.equimap.equivalence.Equivalences;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * One {@code get} in a TreeMap of names with two words, of which half are asked for in capitals.
 * The peer has {@code String.CASE_INSENSITIVE_ORDER}.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class SortedNames extends WorkaroundBenchmark {
  private Map<String, Integer> map;
  private Cycle<String> names;

  @Override
  void prepare() {
    map =
        peer == Peer.EQUIMAP
            ? new TreeMap<>(Equivalences.textOrder(Equivalences.searchText()))
            : peer.<Integer>anyCaseMaps().get();
    SampleKeys.fill(map, size, SortedNames::name);
    names =
        new Cycle<>(
            SampleKeys.queries(size),
            number -> number % 2 == 0 ? name(number) : name(number).toUpperCase(Locale.ROOT));
  }

  private static String name(int number) {
    return SampleKeys.string(number % 40).substring(2)
        + " "
        + SampleKeys.string(number).substring(2);
  }

  @Benchmark
  public @Nullable Integer get() {
    return map.get(names.next());
  }
}
