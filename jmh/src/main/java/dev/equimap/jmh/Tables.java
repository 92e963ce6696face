package dev.equimap.jmh;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.FormatMethod;
import dev.equimap.jmh.Footprints.Footprint;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes results as Markdown. */
final class Tables {
  private Tables() {}

  static String line(Comparison comparison) {
    Cell cell = comparison.cell();
    String others =
        cell.peers().stream()
            .filter(peer -> !peer.isOurs())
            .map(
                peer -> format("%s %.2f", peer.label, comparison.ratio(comparison.subject(), peer)))
            .collect(joining(", "));
    double[] ratios = comparison.ratios(comparison.subject(), comparison.fastestRival());
    return format(
        "| %s | %,d | %s | %s | %s | %.1f | %s |",
        cell.label(),
        cell.size(),
        format(comparison.missesTarget() ? "**%.2f**" : "%.2f", comparison.ratio()),
        ratios.length == 1 ? "" : format("%.2f to %.2f", Doubles.min(ratios), Doubles.max(ratios)),
        cell.target() == 0 ? "" : cell.target(),
        comparison.median(comparison.subject(), Measurement::nanoseconds),
        others);
  }

  static String speed(List<Comparison> results) {
    long ahead = results.stream().filter(each -> each.ratio() >= 1).count();
    long missed = results.stream().filter(Comparison::missesTarget).count();
    double bytes =
        results.stream()
            .filter(each -> each.cell().work().isLookUp())
            .flatMapToDouble(
                each ->
                    each.cell().peers().stream()
                        .filter(Peer::isOurs)
                        .mapToDouble(peer -> each.median(peer, Measurement::bytes)))
            .max()
            .orElse(0);
    return format(
            "Equimap is the fastest in %d of %d cells, and misses its target in %d (in bold). Its look-ups allocate at most %.2f bytes each.\n\n",
            ahead, results.size(), missed, bytes)
        + table(
            "work | entries | over the fastest peer | range | target | our ns | over each peer",
            results.stream().map(Tables::line));
  }

  static String variants(List<Comparison> results) {
    List<Comparison> triples =
        results.stream().filter(each -> each.cell().work().hasThreeParts()).toList();
    if (triples.isEmpty()) {
      return "";
    }
    return table(
        "work | entries | MultiKeyMap3 over MultiKeyMap | NestedKeyMap3 over NestedKeyMap | NestedKeyMap over nested HashMaps",
        Stream.concat(
            triples.stream()
                .map(
                    each ->
                        variantsLine(
                            format("%s | %,d", each.cell().label(), each.cell().size()),
                            List.of(each))),
            Stream.of(variantsLine("geometric mean | ", triples))));
  }

  private static String variantsLine(String name, List<Comparison> cells) {
    return format(
        "| %s | %.2f | %.2f | %.2f |",
        name,
        meanRatio(cells, Peer.TYPED, Peer.EQUIMAP),
        meanRatio(cells, Peer.NESTED_TYPED, Peer.NESTED),
        meanRatio(cells, Peer.NESTED, Peer.NESTED_HASH_MAPS));
  }

  private static double meanRatio(List<Comparison> cells, Peer one, Peer other) {
    return Math.exp(
        cells.stream()
            .mapToDouble(each -> Math.log(each.ratio(one, other)))
            .average()
            .orElseThrow());
  }

  static String memory(List<Footprint> footprints) {
    return table(
        "collection | bytes an entry | peer | its bytes | ratio",
        footprints.stream()
            .map(
                each ->
                    format(
                        "| %s | %.1f | %s | %.1f | %.2f |",
                        each.subject(),
                        each.ours(),
                        each.rival(),
                        each.theirs(),
                        each.ours() / each.theirs())));
  }

  private static String table(String header, Stream<String> lines) {
    return "| "
        + header
        + " |\n| "
        + header.replaceAll("[^|]+", " --- ").strip()
        + " |\n"
        + lines.map(line -> line + "\n").collect(joining());
  }

  @FormatMethod
  static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}
