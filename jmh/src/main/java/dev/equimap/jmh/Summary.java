package dev.equimap.jmh;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The cells behind one line of the report. */
record Summary(String label, List<Cell> cells) {
  /** Sorts cells into lines, and keeps their order. */
  static List<Summary> of(List<Cell> cells) {
    Map<String, List<Cell>> lines =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> labelOf(cell.series()), LinkedHashMap::new, Collectors.toList()));
    return lines.entrySet().stream()
        .map(line -> new Summary(line.getKey(), line.getValue()))
        .toList();
  }

  private static String labelOf(Series series) {
    if (series.work() == Work.GET_SAME_PARTS || series.work() == Work.GET_EQUAL_PARTS) {
      return "get(a, b, c)";
    }
    return Series.READ_KEYS.contains(series.type()) && !series.isHuge()
        ? series.work().label
        : series.toString();
  }

  /** Returns what a user would otherwise write: with the JDK, where it has a way. */
  Peer usualPeer() {
    return Stream.of(
            Peer.HASH_MAP,
            Peer.WRAPPED,
            Peer.RECORDS,
            Peer.CONCURRENT,
            Peer.CONCURRENT_WRAPPED,
            Peer.COPY_OF,
            Peer.CASE_INSENSITIVE,
            Peer.TABLE)
        .filter(cells.get(0).peers()::contains)
        .findFirst()
        .orElseThrow();
  }

  double mean(ToDoubleFunction<Cell> ratio) {
    return geometricMean(cells.stream().mapToDouble(ratio));
  }

  Cell worst(ToDoubleFunction<Cell> ratio) {
    return Collections.min(cells, Comparator.comparingDouble(ratio));
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }
}
