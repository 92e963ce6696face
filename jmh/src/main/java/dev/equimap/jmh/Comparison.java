package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The measurements of all peers in one cell, in one or more {@link InterleavedRun}s. */
record Comparison(Cell cell, List<Map<Peer, Measurement>> runs) {
  Comparison {
    checkState(
        runs.stream()
                .flatMap(run -> run.values().stream())
                .map(Measurement::answer)
                .distinct()
                .count()
            == 1,
        "the peers disagree in %s: %s",
        cell,
        runs);
  }

  Peer subject() {
    return cell.peers().get(0);
  }

  Peer fastestRival() {
    return cell.peers().stream()
        .filter(Peer::isRival)
        .min(Comparator.comparingDouble(peer -> ratio(subject(), peer)))
        .orElseThrow();
  }

  double median(Peer peer, ToDoubleFunction<Measurement> figure) {
    return Quantiles.median().compute(figures(peer, figure));
  }

  /** Returns one's speed as a multiple of the other's, in each run. */
  double[] ratios(Peer one, Peer other) {
    double[] ratios = figures(other, Measurement::nanoseconds);
    double[] times = figures(one, Measurement::nanoseconds);
    Arrays.setAll(ratios, run -> ratios[run] / times[run]);
    return ratios;
  }

  double ratio(Peer one, Peer other) {
    return Quantiles.median().compute(ratios(one, other));
  }

  double ratio() {
    return ratio(subject(), fastestRival());
  }

  boolean missesTarget() {
    return ratio() < cell.target();
  }

  private double[] figures(Peer peer, ToDoubleFunction<Measurement> figure) {
    return runs.stream().map(run -> requireNonNull(run.get(peer))).mapToDouble(figure).toArray();
  }
}
