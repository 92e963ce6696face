package dev.equimap.jmh;

import dev.equimap.jmh.ThreeParts.Sale;
import dev.equimap.nested.NestedKeyMap3;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** One {@code get} by three parts: in a NestedKeyMap3, or in three levels of HashMap. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class ThreeLevels extends ServiceBenchmark {
  private final NestedKeyMap3<String, Integer, LocalDate, Integer> nested = NestedKeyMap3.create();
  private final Map<String, Map<Integer, Map<LocalDate, Integer>>> maps = new HashMap<>();
  private Cycle<Sale> sales;

  @Override
  void prepare() {
    for (int number = 0; number < size; number++) {
      Sale sale = Sale.of(number);
      if (peer == Peer.EQUIMAP) {
        nested.put(sale.shop(), sale.product(), sale.day(), number % 100);
      } else {
        maps.computeIfAbsent(sale.shop(), shop -> new HashMap<>())
            .computeIfAbsent(sale.product(), product -> new HashMap<>())
            .put(sale.day(), number % 100);
      }
    }
    sales = new Cycle<>(SampleKeys.queries(size), Sale::of);
  }

  @Benchmark
  public @Nullable Integer get() {
    Sale sale = sales.next();
    return peer == Peer.EQUIMAP
        ? nested.get(sale.shop(), sale.product(), sale.day())
        : maps.getOrDefault(sale.shop(), Map.of())
            .getOrDefault(sale.product(), Map.of())
            .get(sale.day());
  }
}
