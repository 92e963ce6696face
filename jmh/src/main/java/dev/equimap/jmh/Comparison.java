package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The measurements of all peers in one cell. */
record Comparison(Cell cell, Map<Peer, Measurement> measurements) {
  private static final Set<Peer> OURS = EnumSet.range(Peer.EQUIMAP, Peer.KEYED);

  Comparison {
    checkState(
        measurements.values().stream().map(Measurement::answer).distinct().count() == 1,
        "the peers disagree in %s: %s",
        cell,
        measurements);
  }

  Measurement of(Peer peer) {
    return requireNonNull(measurements.get(peer));
  }

  Peer subject() {
    return cell.peers().get(0);
  }

  List<Peer> rivals() {
    return cell.peers().stream().filter(peer -> !OURS.contains(peer)).toList();
  }

  Peer fastestRival() {
    return Collections.min(rivals(), Comparator.comparingDouble(peer -> of(peer).nanoseconds()));
  }

  /** Returns one's speed as a multiple of the other's. */
  double ratio(Peer one, Peer other) {
    return of(other).nanoseconds() / of(one).nanoseconds();
  }

  double ratio() {
    return ratio(subject(), fastestRival());
  }

  boolean missesTarget() {
    return ratio() < cell.target();
  }
}
