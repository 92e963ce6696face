package dev.equimap.jmh;

import dev.equimap.multikey.MultiKeyMap2;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * One {@code get} by two ints that are too large for the JDK's shared boxes, beside a record of
 * them.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class Cells extends ServiceBenchmark {
  private record Cell(int x, int y) {
    static Cell of(int number) {
      return new Cell(1_000 + number / 29, 1_000 + number % 29);
    }
  }

  private final MultiKeyMap2<Integer, Integer, Integer> byParts = MultiKeyMap2.create();
  private final Map<Cell, Integer> byRecord = new HashMap<>();
  private Cycle<Cell> cells;

  @Override
  void prepare() {
    for (int number = 0; number < size; number++) {
      Cell cell = Cell.of(number);
      if (peer == Peer.EQUIMAP) {
        byParts.put(cell.x, cell.y, number % 100);
      } else {
        byRecord.put(cell, number % 100);
      }
    }
    cells = new Cycle<>(SampleKeys.queries(size), Cell::of);
  }

  @Benchmark
  public @Nullable Integer get() {
    Cell cell = cells.next();
    return peer == Peer.EQUIMAP
        ? byParts.get(cell.x, cell.y)
        : byRecord.get(new Cell(cell.x, cell.y));
  }
}
