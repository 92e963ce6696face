package dev.equimap.jmh;

import dev.equimap.multikey.MultiKeyMap3;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** A key of three parts: in a MultiKeyMap3, or as a record in the peer's map. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class ThreeParts extends ServiceBenchmark {
  record Sale(String shop, Integer product, LocalDate day) {
    static Sale of(int number) {
      return new Sale(
          SampleKeys.string(number % 23),
          1_000 + 7 * (number / 23 % 997),
          SampleKeys.date(20_000 + number % 365));
    }
  }

  private final MultiKeyMap3<String, Integer, LocalDate, Integer> byParts = MultiKeyMap3.create();
  private Map<Sale, Integer> byRecord;
  private Cycle<Sale> sales;

  @Override
  void prepare() {
    byRecord = peer.<Sale, Integer>maps().get();
    for (int number = 0; number < size; number++) {
      add(Sale.of(number));
    }
    sales = new Cycle<>(SampleKeys.queries(size), Sale::of);
  }

  @Benchmark
  public @Nullable Integer get() {
    Sale sale = sales.next();
    return peer == Peer.EQUIMAP
        ? byParts.get(sale.shop, sale.product, sale.day)
        : byRecord.get(new Sale(sale.shop, sale.product, sale.day));
  }

  private @Nullable Integer add(Sale sale) {
    return peer == Peer.EQUIMAP
        ? byParts.merge(sale.shop, sale.product, sale.day, 1, Integer::sum)
        : byRecord.merge(new Sale(sale.shop, sale.product, sale.day), 1, Integer::sum);
  }
}
