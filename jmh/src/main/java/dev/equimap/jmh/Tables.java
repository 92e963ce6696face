package dev.equimap.jmh;

import static java.util.stream.Collectors.joining;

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
        comparison.rivals().stream()
            .map(
                peer -> format("%s %.2f", peer.label, comparison.ratio(comparison.subject(), peer)))
            .collect(joining(", "));
    return format(
        comparison.missesTarget()
            ? "| %s | %,d | **%.2f** | %s | %.1f | %s |"
            : "| %s | %,d | %.2f | %s | %.1f | %s |",
        cell.label(),
        cell.size(),
        comparison.ratio(),
        cell.target() == 0 ? "" : cell.target(),
        comparison.of(comparison.subject()).nanoseconds(),
        others);
  }

  static String speed(List<Comparison> results) {
    long ahead = results.stream().filter(each -> each.ratio() >= 1).count();
    long missed = results.stream().filter(Comparison::missesTarget).count();
    double bytes =
        results.stream()
            .filter(each -> each.cell().work().isLookUp())
            .flatMap(
                each ->
                    each.cell().peers().stream()
                        .filter(peer -> !each.rivals().contains(peer))
                        .map(each::of))
            .mapToDouble(Measurement::bytes)
            .max()
            .orElse(0);
    return format(
            "Equimap is the fastest in %d of %d cells, and misses its target in %d (in bold). Its look-ups allocate at most %.2f bytes each.\n\n",
            ahead, results.size(), missed, bytes)
        + table(
            "work | entries | over the fastest peer | target | our ns | over each peer",
            results.stream().map(Tables::line));
  }

  static String variants(List<Comparison> results) {
    return table(
        "work | entries | MultiKeyMap3 over MultiKeyMap | NestedKeyMap over nested HashMaps | NestedKeyMap3 over NestedKeyMap",
        results.stream()
            .filter(each -> each.cell().work().hasThreeParts())
            .map(
                each ->
                    format(
                        "| %s | %,d | %.2f | %.2f | %.2f |",
                        each.cell().label(),
                        each.cell().size(),
                        each.ratio(Peer.TYPED, Peer.EQUIMAP),
                        each.ratio(Peer.NESTED, Peer.NESTED_HASH_MAPS),
                        each.ratio(Peer.NESTED_TYPED, Peer.NESTED))));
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
