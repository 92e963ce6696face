package dev.equimap.jmh;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.util.List;
import org.openjdk.jmh.results.IterationResult;

/** What one operation of one peer costs at one size, in one JVM. */
record Measurement(double nanoseconds, double bytes, long answer) {
  /** Reads take the median turn. Writes take the mean, which includes their garbage collections. */
  static Measurement of(List<IterationResult> turns, Work work) {
    double operations = secondary(turns, "operations");
    double[] times =
        turns.stream().mapToDouble(turn -> turn.getPrimaryResult().getScore()).toArray();
    return new Measurement(
        (work.isRead() ? Quantiles.median().compute(times) : Stats.meanOf(times)) / operations,
        secondary(turns, "gc.alloc.rate.norm") / operations,
        (long) secondary(turns, "answer"));
  }

  private static double secondary(List<IterationResult> turns, String name) {
    return Quantiles.median()
        .compute(
            turns.stream()
                .mapToDouble(
                    turn -> requireNonNull(turn.getSecondaryResults().get(name), name).getScore())
                .toArray());
  }
}
