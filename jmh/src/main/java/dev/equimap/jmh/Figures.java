package dev.equimap.jmh;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** The published speeds: a CSV file of cells for each JDK, and the tables that sum those up. */
final class Figures {
  private static final List<Integer> JDKS = List.of(17, 25);
  private static final String HEADER =
      "work,benchmark,peer,speed,Equimap ns in each JVM,peer ns in each JVM,Equimap bytes,peer bytes";

  private final Path folder;

  Figures(Path folder) {
    this.folder = folder;
  }

  private Path file(int jdk) {
    return folder.resolve("speed-jdk" + jdk + ".csv");
  }

  private static String prefix(Work work) {
    return '"' + work.label() + "\",";
  }

  /** Returns the lines of one work, without its label. */
  private List<String> cells(int jdk, Work work) throws IOException {
    return (Files.exists(file(jdk)) ? Files.readAllLines(file(jdk)) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith(prefix(work)))
            .map(line -> line.substring(prefix(work).length()))
            .toList();
  }

  /** Replaces the cells of one work with what {@link Comparison#details} gave. */
  void store(int jdk, Work measured, String details) throws IOException {
    List<String> lines = Lists.newArrayList(HEADER);
    for (Work work : Work.ALL) {
      (work.equals(measured) ? details.lines().toList() : cells(jdk, work))
          .forEach(cell -> lines.add(prefix(work) + cell));
    }
    Files.write(file(jdk), lines);
  }

  /** Returns a Markdown table with a row for each work and peer that has been measured. */
  String table(List<Work> works, boolean withBytes) throws IOException {
    StringBuilder table =
        new StringBuilder(
            "| work | peer | JDK 17 | JDK 25 |"
                + (withBytes ? " bytes |" : "")
                + "\n|---|---|---|---|"
                + (withBytes ? "---|" : "")
                + "\n");
    for (Work work : works) {
      for (Peer peer : work.peers()) {
        List<String> row =
            Lists.newArrayList(peer == work.peers().get(0) ? work.label() : "", peer.label);
        List<String[]> cells = List.of();
        for (int jdk : JDKS) {
          cells =
              cells(jdk, work).stream()
                  .map(cell -> cell.split(",", -1))
                  .filter(cell -> cell[1].equals(peer.label))
                  .toList();
          row.add(
              cells.isEmpty()
                  ? ""
                  : speed(Lists.transform(cells, cell -> Double.valueOf(cell[2]))));
        }
        if (withBytes) {
          row.add(
              cells.isEmpty()
                  ? ""
                  : cells.get(cells.size() / 2)[5] + "/" + cells.get(cells.size() / 2)[6]);
        }
        table.append("| ").append(String.join(" | ", row)).append(" |\n");
      }
    }
    return table.toString();
  }

  private static String speed(List<Double> speeds) {
    String mean = Main.format("**%.2f**", Comparison.geometricMean(speeds));
    return speeds.size() == 1
        ? mean
        : Main.format("%s (%.2f–%.2f)", mean, Collections.min(speeds), Collections.max(speeds));
  }
}
