package dev.equimap.jmh;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one peer in one cell. {@link Main} sets the parameters. */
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
  public void prepare() {
    Cell cell = new Cell(Work.valueOf(work), KeyType.valueOf(type), size);
    if (cell.work().hasThreeParts()) {
      Pollution.ofTriples(Peer.valueOf(peer));
    } else {
      Pollution.ofMaps(Peer.valueOf(peer));
    }
    workload = cell.workload(Peer.valueOf(peer));
    System.gc();
  }

  /** Runs one batch. */
  @Benchmark
  public void batch(Outcome outcome) {
    outcome.operations = workload.operations();
    outcome.answer = workload.batch().getAsLong();
  }
}
