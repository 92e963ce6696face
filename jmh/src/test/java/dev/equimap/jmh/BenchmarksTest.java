package dev.equimap.jmh;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs each benchmark once, on few keys, and asserts nothing about time. */
@Tag("baseline")
class BenchmarksTest {
  private static final int SIZE = 1_000;

  static Stream<Series> series() {
    return Series.all().stream().filter(series -> !series.isHuge());
  }

  /** The release is left out, because building it needs the git history. */
  private static List<Peer> presentPeers(Series series) {
    return series.peers().stream().filter(peer -> peer != Peer.RELEASE).toList();
  }

  @ParameterizedTest
  @MethodSource("series")
  void allPeersGiveOneAnswerEveryTime(Series series) {
    Set<Long> answers = new HashSet<>();
    for (Peer peer : presentPeers(series)) {
      Workload workload = series.workload(peer, SIZE);
      answers.add(workload.batch().getAsLong());
      answers.add(workload.batch().getAsLong());
    }
    assertEquals(1, answers.size(), answers.toString());
  }

  @ParameterizedTest
  @EnumSource(
      names = {"SCATTER", "HASH_SMITH", "SPRING", "COMMONS", "TREE_MAP", "LINKED", "WRAPPED"})
  void everyPeerCanBeWarmed(Peer peer) {
    assertDoesNotThrow(() -> Pollution.ofMaps(peer));
  }

  @Test
  void theHarnessCarriesTheAnswerOfEverySizeOut() throws IOException {
    Series series = new Series(Work.GET_BY_KEY, KeyType.RANDOM_STRING, List.of(SIZE, 8));
    List<Long> answers =
        series.sizes().stream()
            .map(size -> series.workload(Peer.HASH_MAP, size).batch().getAsLong())
            .toList();
    Map<Peer, List<Measurement>> run =
        new InterleavedRun(series, 1, 1, TimeValue.milliseconds(1)).run(presentPeers(series));
    assertEquals(
        Map.of(Peer.EQUIMAP, answers, Peer.HASH_MAP, answers),
        Maps.transformValues(run, sizes -> Lists.transform(sizes, Measurement::answer)));
  }

  @Test
  void clientsAlternate() throws IOException, InterruptedException, ExecutionException {
    List<String> log = new CopyOnWriteArrayList<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    try (RoundRobin scheduler = new RoundRobin()) {
      Future<?> first = threads.submit(() -> play(scheduler, "a", log));
      Future<?> second = threads.submit(() -> play(scheduler, "b", log));
      scheduler.schedule(2, 1, 3);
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
      client.awaitTurn();
      for (int round = 0; round < 3; round++) {
        client.awaitTurn();
        log.add(name);
      }
    }
    return log;
  }

  @Test
  void aLossIsShownAsOne() {
    Series series = new Series(Work.HIT, KeyType.RANDOM_STRING, List.of(8, SIZE));
    List<Cell> cells =
        List.of(
            new Cell(series, 8, List.of(run(10, 10, 7))),
            new Cell(series, SIZE, List.of(run(20, 10, 7), run(80, 10, 7))));
    assertTrue(
        Tables.summary(cells).contains("| hit | 2 | **0.50** (0.25: 1,000) |"),
        Tables.summary(cells));
    assertTrue(Tables.byPeer(cells).contains("| hit | HashMap 0.50 |"));
    assertTrue(Tables.csv(cells).contains("random strings,1000,40.00,40.00,10.00"));
    assertTrue(Chart.draw(cells).contains("0.50"));
    assertThrows(IllegalStateException.class, () -> new Cell(series, 8, List.of(run(1, 1, 8))));
  }

  private static Map<Peer, Measurement> run(double ours, double theirs, long theirAnswer) {
    return Map.of(
        Peer.EQUIMAP,
        new Measurement(ours, 0, 7),
        Peer.RELEASE,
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
