package dev.equimap.jmh;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.equimap.jmh.Work.Cell;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one kind of work, for Equimap and its peers, and reports the ratios. */
final class Comparison {
  /** A parameter of a cell that chooses another garbage collector than G1. */
  private static final String COLLECTOR = "collector";

  private static final String CLASS_PATH = "java.class.path";
  private static final String OTHER_BUILD = "the other build";

  private record Subject(Cell cell, String label) {}

  private final Work work;

  /** The nanoseconds of one operation, once for each JVM. */
  private final ListMultimap<Subject, Double> times = ArrayListMultimap.create();

  /** The bytes that one operation allocates, once for each JVM. */
  private final ListMultimap<Subject, Double> allocations = ArrayListMultimap.create();

  Comparison(Work work) {
    this.work = work;
  }

  /**
   * Runs each cell in one new JVM for each peer, one straight after the other, so that a slow spell
   * of the machine falls on all alike.
   *
   * @param otherBuild the jar of another build of the library to time as well, or an empty string
   */
  void runOnce(String otherBuild) throws RunnerException {
    for (Cell cell : work.cells()) {
      measure(cell, Peer.EQUIMAP.label, Peer.EQUIMAP);
      for (Peer peer : work.peers()) {
        measure(cell, peer.label, peer);
      }
      if (!otherBuild.isEmpty()) {
        // JMH gives this property to the JVMs that it starts.
        String own = System.getProperty(CLASS_PATH);
        System.setProperty(CLASS_PATH, otherBuild + File.pathSeparator + own);
        measure(cell, OTHER_BUILD, Peer.EQUIMAP);
        System.setProperty(CLASS_PATH, own);
      }
    }
  }

  void record(Cell cell, String label, double nanoseconds, double bytes) {
    times.put(new Subject(cell, label), nanoseconds);
    allocations.put(new Subject(cell, label), bytes);
  }

  static ChainedOptionsBuilder options(Cell cell, Peer peer) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + Pattern.quote(cell.benchmark()) + "$")
            .param("peer", peer.name())
            .jvmArgsPrepend("-XX:+Use" + cell.parameters().getOrDefault(COLLECTOR, "G1") + "GC")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    Maps.filterKeys(cell.parameters(), name -> !name.equals(COLLECTOR)).forEach(options::param);
    return options;
  }

  private void measure(Cell cell, String label, Peer peer) throws RunnerException {
    RunResult result =
        new Runner(options(cell, peer).addProfiler(GCProfiler.class).build()).runSingle();
    Result<?> allocation = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
    // Other guests of a shared machine only ever slow an iteration, so the fastest is the truest.
    record(
        cell,
        label,
        result.getPrimaryResult().getStatistics().getMin(),
        allocation.getStatistics().getMin());
  }

  private long meanBytes(Cell cell, String label) {
    return Math.round(
        allocations.get(new Subject(cell, label)).stream()
            .mapToDouble(bytes -> bytes)
            .average()
            .orElseThrow());
  }

  private double meanTime(Cell cell, String label) {
    return geometricMean(times.get(new Subject(cell, label)));
  }

  private double speedOver(Cell cell, String label) {
    return meanTime(cell, label) / meanTime(cell, Peer.EQUIMAP.label);
  }

  static double geometricMean(List<Double> numbers) {
    return Math.exp(numbers.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  private List<String> rivals() {
    List<String> labels = new ArrayList<>(Lists.transform(work.peers(), peer -> peer.label));
    if (times.containsKey(new Subject(work.cells().get(0), OTHER_BUILD))) {
      labels.add(OTHER_BUILD);
    }
    return labels;
  }

  /** Returns a row of a Markdown table: the work, and its speed over each peer. */
  String summary() {
    List<String> ratios = new ArrayList<>();
    for (String rival : rivals()) {
      List<Double> speeds = Lists.transform(work.cells(), cell -> speedOver(cell, rival));
      String range =
          speeds.size() == 1
              ? ""
              : Main.format(" (%.2f to %.2f)", Collections.min(speeds), Collections.max(speeds));
      ratios.add(Main.format("%s **%.2f**%s", rival, geometricMean(speeds), range));
    }
    return "| " + work.label() + " | " + String.join(", ", ratios) + " |";
  }

  /** Returns a line of CSV for each cell and peer, with the time in each JVM. */
  String details() {
    StringBuilder csv = new StringBuilder();
    for (Cell cell : work.cells()) {
      for (String rival : rivals()) {
        csv.append(
            Main.format(
                "%s,%s,%.2f,%s,%s,%d,%d\n",
                cell,
                rival,
                speedOver(cell, rival),
                print(cell, Peer.EQUIMAP.label),
                print(cell, rival),
                meanBytes(cell, Peer.EQUIMAP.label),
                meanBytes(cell, rival)));
      }
    }
    return csv.toString();
  }

  private String print(Cell cell, String label) {
    return String.join(
        " ",
        Lists.transform(times.get(new Subject(cell, label)), time -> Main.format("%.1f", time)));
  }
}
