package dev.equimap.jmh;

import dev.equimap.jmh.program.Program;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** Released libraries, as they are or with our map and set in place of the JDK's. */
@Warmup(iterations = 5, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class Programs extends ServiceBenchmark {
  static final List<String> NAMES =
      List.of("BuildGraph", "ShortestPaths", "Components", "ParseJson", "QueryJson", "CopyJson");

  @Param("BuildGraph")
  public String name = "BuildGraph";

  private Program program;

  @Override
  void prepare() {
    program = SwappingLoader.load(name, peer, size);
  }

  @Benchmark
  public long run() {
    return program.run();
  }
}
