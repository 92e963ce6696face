package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The measurements of all peers in one cell, in one or more {@link Heat}s. */
record Comparison(Cell cell, List<Map<Peer, Measurement>> heats) {
  Comparison {
    checkState(
        heats.stream()
                .flatMap(heat -> heat.values().stream())
                .map(Measurement::answer)
                .distinct()
                .count()
            == 1,
        "the peers disagree in %s: %s",
        cell,
        heats);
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

  /** Returns one's speed as a multiple of the other's, in each heat. */
  double[] ratios(Peer one, Peer other) {
    double[] ratios = figures(other, Measurement::nanoseconds);
    double[] times = figures(one, Measurement::nanoseconds);
    Arrays.setAll(ratios, heat -> ratios[heat] / times[heat]);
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
    return heats.stream().map(heat -> requireNonNull(heat.get(peer))).mapToDouble(figure).toArray();
  }
}
