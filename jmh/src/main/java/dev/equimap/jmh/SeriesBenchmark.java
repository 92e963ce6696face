package dev.equimap.jmh;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times one peer on one series. Each iteration is a turn, and after a number of turns the next size
 * begins. {@link InterleavedRun} sets the parameters.
 */
@State(Scope.Thread)
public class SeriesBenchmark {
  @Param("HIT")
  public String work = "";

  @Param("RANDOM_STRING")
  public String type = "";

  /** The sizes, with spaces between them. */
  @Param("1000")
  public String sizes = "";

  @Param("1000")
  public int turnsPerSize;

  @Param("EQUIMAP")
  public String peer = "";

  /** Where to ask for turns, or 0 to run alone. */
  @Param("0")
  public int port;

  private static final Workload IDLE = new Workload(0, () -> 0);

  private RoundRobin.@Nullable Client client;
  private IntFunction<Workload> workloads = size -> IDLE;
  private Workload workload = IDLE;
  private int turn;

  /** Carries what a batch did out of the forked JVM. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Outcome {
    public long operations;
    public long answer;
  }

  /** Warms the peer's code with other keys. */
  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    Series series = new Series(Work.valueOf(work), KeyType.valueOf(type), List.of());
    Peer chosen = Peer.valueOf(peer);
    workloads =
        chosen == Peer.RELEASE ? Release.warmWorkloads(series) : series.warmWorkloads(chosen);
    client = port == 0 ? null : new RoundRobin.Client(port);
  }

  /** Builds the data if a new size begins, and waits until no other peer runs. */
  @Setup(Level.Iteration)
  public void beginTurn() throws IOException {
    if (turn % turnsPerSize == 0) {
      awaitTurn();
      workload = IDLE;
      workload =
          workloads.apply(
              Integer.parseInt(Splitter.on(' ').splitToList(sizes).get(turn / turnsPerSize)));
      System.gc();
    }
    turn++;
    awaitTurn();
  }

  private void awaitTurn() throws IOException {
    if (client != null) {
      client.awaitTurn();
    }
  }

  /** Waits until all peers are done. */
  @TearDown
  public void leave() throws IOException {
    if (client != null) {
      client.close();
    }
  }

  /** Runs one batch. */
  @Benchmark
  public void batch(Outcome outcome) {
    outcome.operations = workload.operations();
    outcome.answer = workload.batch().getAsLong();
  }
}
