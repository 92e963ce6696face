package dev.equimap.jmh;

import static java.util.Objects.requireNonNull;

import org.openjdk.jmh.results.RunResult;

/** What one operation of one peer costs in one JVM: the mean over all timed iterations. */
record Measurement(double nanoseconds, double bytes, long answer) {
  static Measurement of(RunResult result) {
    double operations = secondary(result, "operations");
    return new Measurement(
        result.getPrimaryResult().getScore() / operations,
        secondary(result, "gc.alloc.rate.norm") / operations,
        (long) secondary(result, "answer"));
  }

  private static double secondary(RunResult result, String name) {
    return requireNonNull(result.getSecondaryResults().get(name), name)
        .getStatistics()
        .getPercentile(50);
  }
}
