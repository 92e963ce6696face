package dev.equimap.jmh;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.FormatMethod;
import dev.equimap.jmh.Footprints.Footprint;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Writes results as Markdown. */
final class Tables {
  private Tables() {}

  /** Returns the geometric mean and the worst cell of each kind of work. */
  static String summary(List<Cell> cells) {
    double bytes =
        cells.stream()
            .filter(cell -> cell.series().work().isLookUp())
            .flatMapToDouble(
                cell -> cell.peers().stream().filter(Peer::isOurs).mapToDouble(cell::bytes))
            .max()
            .orElse(0);
    return table(
            "work | cells | over the usual map | over the fastest peer of each cell | over 1.0.0",
            Summary.of(cells).stream().map(Tables::summaryLine))
        + format("\nEquimap's look-ups allocate at most %.2f bytes each.\n", bytes);
  }

  private static String summaryLine(Summary line) {
    return format(
        "| %s | %d | %s | %s | %s |",
        line.label(),
        line.cells().size(),
        meanAndWorst(line, cell -> cell.speedOver(line.usualPeer())),
        meanAndWorst(line, Cell::speedOverFastest),
        line.cells().get(0).peers().contains(Peer.RELEASE)
            ? meanAndWorst(line, cell -> cell.speedOver(Peer.RELEASE))
            : "");
  }

  private static String meanAndWorst(Summary line, ToDoubleFunction<Cell> ratio) {
    Cell worst = line.worst(ratio);
    boolean mixesKeys =
        line.cells().stream().anyMatch(cell -> cell.series().type() != worst.series().type());
    return format("**%.2f**", line.mean(ratio))
        + (line.cells().size() == 1
            ? ""
            : format(
                " (%.2f: %s%,d)",
                ratio.applyAsDouble(worst),
                mixesKeys ? worst.series().type().label + ", " : "",
                worst.size()));
  }

  /** Returns the geometric mean over each peer that ran in all cells of a line. */
  static String byPeer(List<Cell> cells) {
    return table(
        "work | over each peer",
        Summary.of(cells).stream()
            .map(
                line ->
                    line.cells().get(0).peers().stream()
                        .filter(peer -> peer != Peer.EQUIMAP && peer != Peer.RELEASE)
                        .filter(
                            peer ->
                                line.cells().stream().allMatch(cell -> cell.peers().contains(peer)))
                        .map(
                            peer ->
                                format(
                                    "%s %.2f", peer.label, line.mean(cell -> cell.speedOver(peer))))
                        .collect(joining(", ", "| " + line.label() + " | ", " |"))));
  }

  /** Returns the nanoseconds of every peer in every cell, as comma-separated values. */
  static String csv(List<Cell> cells) {
    List<Peer> peers =
        cells.stream().flatMap(cell -> cell.peers().stream()).distinct().sorted().toList();
    StringBuilder csv = new StringBuilder("work,keys,entries");
    peers.forEach(peer -> csv.append(',').append(peer.label));
    for (Cell cell : cells) {
      csv.append(
          format(
              "\n\"%s\",%s,%d",
              cell.series().work().label, cell.series().type().label, cell.size()));
      peers.forEach(
          peer ->
              csv.append(
                  cell.peers().contains(peer) ? format(",%.2f", cell.nanoseconds(peer)) : ","));
    }
    return csv.append('\n').toString();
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
