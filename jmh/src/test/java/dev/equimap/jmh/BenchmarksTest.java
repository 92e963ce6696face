package dev.equimap.jmh;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.jmh.Work.Cell;
import dev.equimap.jmh.program.Program;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jol.info.GraphLayout;

/** Checks that the peers do the same work, and that the report adds up. Nothing here is timed. */
@Tag("one-jdk")
class BenchmarksTest {
  @Test
  void allPeersGiveTheSameAnswers() throws ReflectiveOperationException {
    for (Work work : Work.ALL) {
      Set<Cell> smallCells = new LinkedHashSet<>();
      for (Cell cell : work.cells()) {
        Map<String, String> parameters = new HashMap<>(cell.parameters());
        parameters.put("size", "20");
        smallCells.add(new Cell(cell.benchmark(), parameters));
      }
      for (Cell cell : smallCells) {
        for (Peer peer : work.peers()) {
          assertEquals(answers(cell, peer), answers(cell, Peer.EQUIMAP), cell + " on " + peer);
        }
      }
    }
  }

  private static List<Object> answers(Cell cell, Peer peer) throws ReflectiveOperationException {
    int dot = cell.benchmark().lastIndexOf('.');
    Class<? extends ServiceBenchmark> type =
        Class.forName("dev.equimap.jmh." + cell.benchmark().substring(0, dot).replace('.', '$'))
            .asSubclass(ServiceBenchmark.class);
    ServiceBenchmark benchmark = type.getConstructor().newInstance();
    benchmark.peer = peer;
    for (Field field : type.getFields()) {
      if (!field.getName().equals("peer")) {
        String text =
            cell.parameters()
                .getOrDefault(field.getName(), field.getAnnotation(Param.class).value()[0]);
        field.set(benchmark, parse(text, field.getType()));
      }
    }
    benchmark.prepare();
    List<Object> answers = new ArrayList<>();
    while (answers.size() < 200) {
      answers.add(type.getMethod(cell.benchmark().substring(dot + 1)).invoke(benchmark));
    }
    assertEquals(cell.parameters().containsKey("present"), answers.contains(null), cell.toString());
    return answers;
  }

  private static Object parse(String text, Class<?> type) {
    if (type == int.class) {
      return Integer.valueOf(text);
    }
    return type == boolean.class ? Boolean.valueOf(text) : text;
  }

  @ParameterizedTest
  @ValueSource(strings = {"BuildGraph", "ParseJson"})
  void theProgramsRunOnOurCollectionsOnlyWhenAsked(String name) {
    System.setProperty("jol.magicFieldOffset", "true");
    for (Peer peer : List.of(Peer.EQUIMAP, Peer.HASH_MAP)) {
      Program program = SwappingLoader.load(name, peer, 20);
      Set<Class<?>> classes = GraphLayout.parseInstance(program.data()).getClasses();
      assertEquals(
          peer == Peer.EQUIMAP,
          classes.stream().anyMatch(EquivalenceHashMap.class::isAssignableFrom));
    }
  }

  @ParameterizedTest
  @EnumSource(Peer.class)
  void theWarmUpRunsOnEveryPeer(Peer peer) {
    assertDoesNotThrow(() -> OtherWork.run(peer));
    if (Work.WORKAROUNDS.stream()
        .anyMatch(work -> peer == Peer.EQUIMAP || work.peers().contains(peer))) {
      assertDoesNotThrow(() -> OtherEquivalences.run(peer));
    }
  }

  @Test
  void theReportGivesGeometricMeansOfRatios() {
    Cell small = new Cell("A.b", Map.of("size", "1"));
    Cell large = new Cell("A.b", Map.of("size", "2"));
    Comparison comparison =
        new Comparison(new Work("work", List.of(Peer.HASH_MAP), List.of(small, large)));
    List.of(1.0, 4.0).forEach(time -> comparison.record(small, "Equimap", time, 0));
    comparison.record(small, "HashMap", 1, 16);
    comparison.record(large, "Equimap", 1, 0);
    comparison.record(large, "HashMap", 8, 24);

    assertEquals("| work | HashMap **2.00** (0.50 to 8.00) |", comparison.summary());

    assertEquals(
        "A.b 1,HashMap,0.50,1.0 4.0,1.0,0,16\nA.b 2,HashMap,8.00,1.0,8.0,0,24\n",
        comparison.details());
  }

  @Test
  void aFootprintLeavesOutTheKeys() {
    assertEquals(4, Footprints.perEntry(1_000, List::toArray), 0.1);
  }

  @Test
  void aRunReplacesItsOwnFiguresOnly(@TempDir Path folder) throws IOException {
    Figures figures = new Figures(folder);
    Work work = Work.WORKAROUNDS.get(1);
    figures.store(17, work, "A.b 1,HashMap,9.00,1.0,9.0,0,0\n");
    figures.store(17, work, "A.b 1,HashMap,0.50,2.0,1.0,0,16\nA.b 2,HashMap,8.00,1.0,8.0,0,24\n");
    figures.store(17, Work.WORKAROUNDS.get(0), "C.d 1,HashMap,3.00,1.0,3.0,0,0\n");
    figures.store(25, work, "A.b 1,HashMap,1.50,2.0,3.0,8,16\n");
    assertEquals(
        "| by(Person::email) | HashMap | **2.00** (0.50–8.00) | **1.50** | 8/16 |",
        figures.table(List.of(work), true).lines().toList().get(2));
  }
}
