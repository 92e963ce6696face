package dev.equimap.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.runner.RunnerException;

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

  @ParameterizedTest
  @EnumSource(names = {"MISS", "DENSE_GET"})
  void theHarnessCarriesTheAnswerOut(Work work) throws RunnerException {
    Cell cell = new Cell(work, KeyType.STRING, SIZE);
    assertEquals(
        cell.workload(Peer.EQUIMAP).batch().getAsLong(),
        Measurement.once(cell, Peer.EQUIMAP).answer());
  }

  @Test
  void aLossIsShownAsOne() {
    Cell cell = new Cell(Work.GET_BY_KEY, KeyType.STRING, 70_000);
    Comparison loss =
        new Comparison(
            cell,
            Map.of(
                Peer.KEYED, new Measurement(20, 0, 7), Peer.HASH_MAP, new Measurement(10, 0, 7)));
    assertTrue(
        Tables.speed(List.of(loss))
            .contains("| getByKey, String | 70,000 | **0.50** | 0.9 | 20.0 | HashMap 0.50 |"));
    assertTrue(Chart.draw(List.of(loss)).contains("0.50x HashMap"));
    assertThrows(
        IllegalStateException.class,
        () ->
            new Comparison(
                cell,
                Map.of(
                    Peer.KEYED,
                    new Measurement(1, 0, 7),
                    Peer.HASH_MAP,
                    new Measurement(1, 0, 8))));
  }

  @Test
  void footprintsCanBeMeasured() {
    assertTrue(
        Footprints.measure(100).stream().allMatch(each -> each.ours() > 0 && each.theirs() > 0));
  }
}
