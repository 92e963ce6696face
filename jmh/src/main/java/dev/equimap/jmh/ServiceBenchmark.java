package dev.equimap.jmh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks share, and their warm-up with other kinds of key. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 40, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-Xmn64m"})
public abstract class ServiceBenchmark {
  @Param("EQUIMAP")
  public Peer peer = Peer.EQUIMAP;

  @Param("1000")
  public int size;

  @Setup
  public final void setUp() {
    runOtherWork();
    prepare();
    // A service's long-lived objects are old, and so lie together and are not copied again.
    System.gc();
  }

  /** Does what the rest of a service would. */
  void runOtherWork() {
    OtherWork.run(peer);
  }

  /** Builds what the benchmark works on. */
  abstract void prepare();
}
