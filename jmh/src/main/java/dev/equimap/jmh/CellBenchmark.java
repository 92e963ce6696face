package dev.equimap.jmh;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Times one peer in one cell. {@link InterleavedRun} sets the parameters. */
@State(Scope.Thread)
public class CellBenchmark {
  @Param("HIT")
  public String work = "";

  @Param("STRING")
  public String type = "";

  @Param("1000")
  public int size;

  @Param("EQUIMAP")
  public String peer = "";

  /** Where to ask for turns, or 0 to run alone. */
  @Param("0")
  public int port;

  private RoundRobin.@Nullable Client client;

  private Workload workload = new Workload(0, () -> 0);

  /** Carries what a batch did out of the forked JVM. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Outcome {
    public long operations;
    public long answer;
  }

  /** Warms the peer's code with other keys, builds the data, and settles it in the heap. */
  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    Cell cell = new Cell(Work.valueOf(work), KeyType.valueOf(type), size);
    workload =
        Peer.valueOf(peer) == Peer.RELEASE
            ? Release.workload(cell)
            : cell.warmWorkload(Peer.valueOf(peer));
    System.gc();
    client = port == 0 ? null : new RoundRobin.Client(port);
  }

  /** Waits until no other peer runs. */
  @Setup(Level.Iteration)
  public void awaitTurn() throws IOException {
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
