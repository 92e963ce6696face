package dev.equimap.jmh;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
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
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures peers on a series once, each in a JVM of its own, as a {@link RoundRobin} schedules
 * them.
 */
record InterleavedRun(Series series, int warmUps, int timedTurns, TimeValue turn) {
  static {
    // JMH's lock keeps runs from overlapping, which the scheduler does here.
    System.setProperty("jmh.ignoreLock", "true");
  }

  static InterleavedRun of(Series series) {
    return new InterleavedRun(series, 3, 7, TimeValue.milliseconds(25));
  }

  /** The first size comes twice, so that the compiler has finished before any turn counts. */
  private List<Integer> schedule() {
    return ImmutableList.<Integer>builder()
        .add(Math.min(series.sizes().get(0), 90_000))
        .addAll(series.sizes())
        .build();
  }

  /** Returns the measurement of each size, for each peer. */
  Map<Peer, List<Measurement>> run(List<Peer> peers) throws IOException {
    ExecutorService threads = Executors.newCachedThreadPool();
    Map<Peer, Future<List<Measurement>>> runs = new EnumMap<>(Peer.class);
    try (RoundRobin scheduler = new RoundRobin()) {
      for (Peer peer : peers) {
        runs.put(peer, threads.submit(() -> measure(peer, scheduler)));
      }
      scheduler.schedule(runs.size(), schedule().size(), warmUps + timedTurns);
    } catch (IOException brokenOff) {
      for (Future<List<Measurement>> run : runs.values()) {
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

  private List<Measurement> measure(Peer peer, RoundRobin scheduler)
      throws IOException, RunnerException {
    // Closing frees the scheduler, which would otherwise wait for a JVM that failed to start.
    try (scheduler) {
      RunResult result = new Runner(options(peer, scheduler.port())).runSingle();
      List<IterationResult> turns =
          List.copyOf(Iterables.getOnlyElement(result.getBenchmarkResults()).getIterationResults());
      return Lists.partition(turns, warmUps + timedTurns).stream()
          .skip(1)
          .map(size -> Measurement.of(size.subList(warmUps, size.size()), series.work()))
          .toList();
    }
  }

  private Options options(Peer peer, int port) {
    return new OptionsBuilder()
        .include(SeriesBenchmark.class.getName())
        .param("work", series.work().name())
        .param("type", series.type().name())
        .param("sizes", Joiner.on(' ').join(schedule()))
        .param("turnsPerSize", Integer.toString(warmUps + timedTurns))
        .param("peer", peer.name())
        .param("port", Integer.toString(port))
        .forks(1)
        .jvmArgs(series.heapOptions().toArray(String[]::new))
        .jvmArgsAppend("-XX:+UseG1GC")
        .warmupIterations(0)
        .measurementIterations(schedule().size() * (warmUps + timedTurns))
        .measurementTime(turn)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }
}
