package dev.equimap.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs each benchmark once, on few keys, and asserts nothing about time. */
class BenchmarksTest {
  private static final int SIZE = 1_000;

  static Stream<Cell> cells() {
    return Cell.all().stream().map(cell -> new Cell(cell.work(), cell.type(), SIZE)).distinct();
  }

  @ParameterizedTest
  @MethodSource("cells")
  void allPeersGiveOneAnswerEveryTime(Cell cell) {
    Set<Long> answers = new HashSet<>();
    for (Peer peer : cell.peers()) {
      Workload workload = cell.workload(peer);
      answers.add(workload.batch().getAsLong());
      answers.add(workload.batch().getAsLong());
    }
    assertEquals(1, answers.size(), answers.toString());
  }

  @Test
  void theHarnessCarriesEveryAnswerOut() throws IOException {
    Cell cell = new Cell(Work.GET_BY_KEY, KeyType.STRING, SIZE);
    long answer = cell.workload(Peer.KEYED).batch().getAsLong();
    Map<Peer, Measurement> run =
        new InterleavedRun(cell, 1, 1, TimeValue.milliseconds(1)).run(cell.peers());
    assertEquals(
        Map.of(Peer.KEYED, answer, Peer.HASH_MAP, answer),
        Maps.transformValues(run, Measurement::answer));
  }

  @Test
  void clientsAlternate() throws IOException, InterruptedException, ExecutionException {
    List<String> log = new CopyOnWriteArrayList<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    try (RoundRobin scheduler = new RoundRobin()) {
      Future<?> first = threads.submit(() -> play(scheduler, "a", log));
      Future<?> second = threads.submit(() -> play(scheduler, "b", log));
      scheduler.schedule(2, 3);
      first.get();
      second.get();
    } finally {
      threads.shutdown();
    }
    assertTrue(Set.of("ababab", "bababa").contains(String.join("", log)), log.toString());
  }

  private static List<String> play(RoundRobin scheduler, String name, List<String> log)
      throws IOException {
    try (RoundRobin.Client client = new RoundRobin.Client(scheduler.port())) {
      for (int round = 0; round < 3; round++) {
        client.awaitTurn();
        log.add(name);
      }
    }
    return log;
  }

  @Test
  void aLossIsShownAsOne() {
    Cell cell = new Cell(Work.GET_BY_KEY, KeyType.STRING, 70_000);
    Comparison loss = new Comparison(cell, List.of(run(20, 10, 7), run(50, 45, 7), run(10, 4, 7)));
    assertTrue(
        Tables.speed(List.of(loss))
            .contains(
                "| getByKey, String | 70,000 | **0.50** | 0.40 to 0.90 | 0.9 | 20.0 | HashMap 0.50 |"));
    assertTrue(Chart.draw(List.of(loss)).contains("0.50x HashMap"));
    assertThrows(IllegalStateException.class, () -> new Comparison(cell, List.of(run(1, 1, 8))));
  }

  private static Map<Peer, Measurement> run(double ours, double theirs, long theirAnswer) {
    return Map.of(
        Peer.KEYED,
        new Measurement(ours, 0, 7),
        Peer.HASH_MAP,
        new Measurement(theirs, 0, theirAnswer));
  }

  @Test
  void footprintsCanBeMeasured() {
    assertTrue(
        Footprints.measure(100).stream().allMatch(each -> each.ours() > 0 && each.theirs() > 0));
  }
}
