package dev.equimap.jmh;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** The short life of a small map: some puts, as many gets, and one loop. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public abstract class SmallMaps extends ServiceBenchmark {
  private static final int REQUESTS = 1 << 13;

  /** The keys that one request puts, and those that it then asks for. */
  record Request(List<String> written, List<String> read) {}

  Supplier<Map<String, Integer>> maps;
  Cycle<Request> requests;

  final void prepare(List<String> names, UnaryOperator<String> respell) {
    Random random = new Random(1);
    requests =
        new Cycle<>(
            IntStream.range(0, REQUESTS),
            unused -> {
              List<String> written =
                  random.ints(0, names.size()).distinct().limit(size).mapToObj(names::get).toList();
              List<String> read = new ArrayList<>(Lists.transform(written, respell::apply));
              Collections.shuffle(read, random);
              return new Request(written, List.copyOf(read));
            });
  }

  @Benchmark
  public int live() {
    Request request = requests.next();
    Map<String, Integer> map = maps.get();
    for (String name : request.written) {
      map.put(name, 1);
    }
    int sum = 0;
    for (String name : request.read) {
      sum += requireNonNull(map.get(name));
    }
    for (Map.Entry<String, Integer> entry : map.entrySet()) {
      sum += entry.getValue();
    }
    return sum;
  }

  /** Attributes, whose names are constants. */
  public static class Attributes extends SmallMaps {
    @Override
    void prepare() {
      maps = peer.maps();
      prepare(IntStream.range(0, 200).mapToObj(SampleKeys::string).toList(), name -> name);
    }
  }

  /** A request's headers. Half of the names are asked for in another case. */
  public static class Headers extends SmallMaps {
    @Override
    void prepare() {
      maps = peer.anyCaseMaps();
      Random random = new Random(2);
      Map<String, String> lowerCase = new HashMap<>();
      prepare(
          List.of(
              "Host",
              "Accept",
              "Accept-Encoding",
              "Accept-Language",
              "Authorization",
              "Cache-Control",
              "Connection",
              "Content-Length",
              "Content-Type",
              "Cookie",
              "If-Modified-Since",
              "If-None-Match",
              "Origin",
              "Pragma",
              "Range",
              "Referer",
              "Sec-Fetch-Mode",
              "Sec-Fetch-Site",
              "Traceparent",
              "User-Agent",
              "Via",
              "X-Forwarded-For",
              "X-Forwarded-Proto",
              "X-Request-Id"),
          name ->
              random.nextBoolean() ? lowerCase.computeIfAbsent(name, Ascii::toLowerCase) : name);
    }
  }
}
