package dev.equimap.jmh;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.equimap.jmh.Work.Cell;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one kind of work, for Equimap and its peers, and reports the ratios. */
final class Comparison {
  private static final String CLASS_PATH = "java.class.path";
  private static final String OTHER_BUILD = "the other build";

  private record Subject(Cell cell, String label) {}

  private final Work work;

  /** The nanoseconds of one operation, once for each JVM. */
  private final ListMultimap<Subject, Double> times = ArrayListMultimap.create();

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
      record(cell, Peer.EQUIMAP.label, time(cell, Peer.EQUIMAP));
      for (Peer peer : work.peers()) {
        record(cell, peer.label, time(cell, peer));
      }
      if (!otherBuild.isEmpty()) {
        // JMH gives this property to the JVMs that it starts.
        String own = System.getProperty(CLASS_PATH);
        System.setProperty(CLASS_PATH, otherBuild + File.pathSeparator + own);
        record(cell, OTHER_BUILD, time(cell, Peer.EQUIMAP));
        System.setProperty(CLASS_PATH, own);
      }
    }
  }

  void record(Cell cell, String label, double nanoseconds) {
    times.put(new Subject(cell, label), nanoseconds);
  }

  static ChainedOptionsBuilder options(Cell cell, Peer peer) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + Pattern.quote(cell.benchmark()) + "$")
            .param("peer", peer.name())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    cell.parameters().forEach(options::param);
    return options;
  }

  private static double time(Cell cell, Peer peer) throws RunnerException {
    // Other guests of a shared machine only ever slow an iteration, so the fastest is the truest.
    return new Runner(options(cell, peer).build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getMin();
  }

  private double meanTime(Cell cell, String label) {
    return geometricMean(times.get(new Subject(cell, label)));
  }

  private double speedOver(Cell cell, String label) {
    return meanTime(cell, label) / meanTime(cell, Peer.EQUIMAP.label);
  }

  private static double geometricMean(List<Double> numbers) {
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
    return "| " + work.label() + " | " + String.join(", ", ratios) + " |\n";
  }

  /** Returns a line of CSV for each cell and peer, with the time in each JVM. */
  String details() {
    StringBuilder csv = new StringBuilder();
    for (Cell cell : work.cells()) {
      for (String rival : rivals()) {
        csv.append(
            Main.format(
                "%s,%s,%.2f,%s,%s\n",
                cell,
                rival,
                speedOver(cell, rival),
                print(cell, Peer.EQUIMAP.label),
                print(cell, rival)));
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
