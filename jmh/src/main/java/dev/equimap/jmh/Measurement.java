package dev.equimap.jmh;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What one operation of one peer costs: the median over all timed iterations. */
record Measurement(double nanoseconds, double bytes, long answer) {
  private static final TimeValue ITERATION = TimeValue.milliseconds(200);

  /** Measures in a JVM of its own, with a heap that is fixed and touched beforehand. */
  static Measurement of(Cell cell, Peer peer) throws RunnerException {
    String heap = cell.size() == Cell.HUGE ? "4g" : cell.size() > 100_000 ? "1g" : "300m";
    return run(
        options(cell, peer)
            .forks(1)
            .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", "-XX:+UseG1GC")
            .warmupIterations(4)
            .warmupTime(ITERATION)
            .measurementIterations(5)
            .measurementTime(ITERATION));
  }

  /** Runs one batch in this JVM, to show that it works. */
  static Measurement once(Cell cell, Peer peer) throws RunnerException {
    return run(
        options(cell, peer)
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(1)
            .measurementTime(TimeValue.milliseconds(1)));
  }

  private static ChainedOptionsBuilder options(Cell cell, Peer peer) {
    return new OptionsBuilder()
        .include(CellBenchmark.class.getName())
        .param("work", cell.work().name())
        .param("type", cell.type().name())
        .param("size", Integer.toString(cell.size()))
        .param("peer", peer.name())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static Measurement run(ChainedOptionsBuilder options) throws RunnerException {
    RunResult result = new Runner(options.build()).runSingle();
    double operations = secondary(result, "operations");
    return new Measurement(
        result.getPrimaryResult().getStatistics().getPercentile(50) / operations,
        secondary(result, "gc.alloc.rate.norm") / operations,
        (long) secondary(result, "answer"));
  }

  private static double secondary(RunResult result, String name) {
    return requireNonNull(result.getSecondaryResults().get(name), name)
        .getStatistics()
        .getPercentile(50);
  }
}
