package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The measurements of all peers at one size of a series, in one or more {@link InterleavedRun}s.
 */
record Cell(Series series, int size, List<Map<Peer, Measurement>> runs) {
  Cell {
    long answers =
        runs.stream()
            .flatMap(run -> run.values().stream())
            .map(Measurement::answer)
            .distinct()
            .count();
    checkState(answers == 1, "the peers disagree in %s at %s: %s", series, size, runs);
  }

  Set<Peer> peers() {
    return runs.get(0).keySet();
  }

  /** Returns a peer's time, as the geometric mean of the runs. */
  double nanoseconds(Peer peer) {
    return Summary.geometricMean(measurements(peer).mapToDouble(Measurement::nanoseconds));
  }

  double bytes(Peer peer) {
    return measurements(peer).mapToDouble(Measurement::bytes).max().orElseThrow();
  }

  /** Returns Equimap's speed as a multiple of a peer's. */
  double speedOver(Peer peer) {
    return nanoseconds(peer) / nanoseconds(Peer.EQUIMAP);
  }

  double speedOverFastest() {
    return peers().stream().filter(Peer::isRival).mapToDouble(this::speedOver).min().orElseThrow();
  }

  private Stream<Measurement> measurements(Peer peer) {
    return runs.stream().map(run -> requireNonNull(run.get(peer)));
  }
}
