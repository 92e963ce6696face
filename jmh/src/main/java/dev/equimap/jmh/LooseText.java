package dev.equimap.jmh;

import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * One {@code get} with an accented name of two words, of which half are asked for in capitals.
 * HashMap gets the usual remedy: each key is cleaned first.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class LooseText extends ServiceBenchmark {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  private Map<String, Integer> map;
  private Cycle<String> names;

  @Override
  void prepare() {
    map =
        peer == Peer.EQUIMAP ? new EquivalenceHashMap<>(Equivalences.looseText()) : new HashMap<>();
    SampleKeys.fill(map, size, number -> keyOf(name(number)));
    names =
        new Cycle<>(
            SampleKeys.queries(size),
            number -> number % 2 == 0 ? name(number) : name(number).toUpperCase(Locale.ROOT));
  }

  private String name(int number) {
    return "Crème " + SampleKeys.string(number).substring(2);
  }

  private String keyOf(String name) {
    return peer == Peer.HASH_MAP
        ? MARKS
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
        : name;
  }

  @Benchmark
  public @Nullable Integer get() {
    return map.get(keyOf(names.next()));
  }
}
