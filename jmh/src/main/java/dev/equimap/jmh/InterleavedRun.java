package dev.equimap.jmh;

import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures all peers of a cell once, each in a JVM of its own, as a {@link RoundRobin} schedules
 * them.
 */
record InterleavedRun(Cell cell, int warmUps, int iterations, TimeValue iteration) {
  static {
    // JMH's lock keeps runs from overlapping, which the scheduler does here.
    System.setProperty("jmh.ignoreLock", "true");
  }

  static InterleavedRun of(Cell cell) {
    TimeValue iteration = TimeValue.milliseconds(80);
    // One batch of a large cell outlasts that time, and is long enough to get its code compiled.
    return cell.isLarge()
        ? new InterleavedRun(cell, 2, 4, iteration)
        : new InterleavedRun(cell, 4, 6, iteration);
  }

  Map<Peer, Measurement> run(List<Peer> peers) throws IOException {
    ExecutorService threads = Executors.newCachedThreadPool();
    Map<Peer, Future<Measurement>> runs = new EnumMap<>(Peer.class);
    try (RoundRobin scheduler = new RoundRobin()) {
      for (Peer peer : peers) {
        runs.put(peer, threads.submit(() -> measure(peer, scheduler)));
      }
      scheduler.schedule(runs.size(), warmUps + iterations);
    } catch (IOException brokenOff) {
      for (Future<Measurement> run : runs.values()) {
        try {
          Futures.getUnchecked(run);
        } catch (UncheckedExecutionException failure) {
          brokenOff.addSuppressed(failure.getCause());
        }
      }
      throw brokenOff;
    } finally {
      threads.shutdown();
    }
    return new EnumMap<>(Maps.transformValues(runs, Futures::getUnchecked));
  }

  private Measurement measure(Peer peer, RoundRobin scheduler) throws IOException, RunnerException {
    // Closing frees the scheduler, which would otherwise wait for a JVM that failed to start.
    try (scheduler) {
      return Measurement.of(new Runner(options(peer, scheduler.port())).runSingle());
    }
  }

  private Options options(Peer peer, int port) {
    String heap = cell.size() == Cell.HUGE ? "4g" : cell.isLarge() ? "1g" : "300m";
    return new OptionsBuilder()
        .include(CellBenchmark.class.getName())
        .param("work", cell.work().name())
        .param("type", cell.type().name())
        .param("size", Integer.toString(cell.size()))
        .param("peer", peer.name())
        .param("port", Integer.toString(port))
        .forks(1)
        .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", "-XX:+UseG1GC")
        .warmupIterations(warmUps)
        .warmupTime(iteration)
        .measurementIterations(iterations)
        .measurementTime(iteration)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }
}
