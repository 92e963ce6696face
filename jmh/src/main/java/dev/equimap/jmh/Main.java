package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and reports them. */
public final class Main {
  private static final Path PAGE = Path.of("docs/performance.md");
  private static final Path CHART = Path.of("docs/speed.svg");
  private static final int BASELINE_JDK = 17;
  private static final int MEMORY_SIZE = 50_000;

  private Main() {}

  /** Takes "quick", "full", "memory", or a regular expression to find in the names of cells. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    String choice = arguments.length == 0 ? "quick" : arguments[0];
    if (choice.equals("memory")) {
      reportMemory();
      return;
    }
    List<Comparison> results = compare(select(choice));
    String tables = Tables.speed(results) + "\n" + Tables.variants(results);
    System.out.println("\n" + tables);
    if (choice.equals("full")) {
      int jdk = Runtime.version().feature();
      replaceSection("JDK " + jdk, tables);
      if (jdk == BASELINE_JDK) {
        Files.writeString(CHART, Chart.draw(results));
      }
    }
  }

  private static void reportMemory() throws IOException {
    List<Footprints.Footprint> footprints = Footprints.measure(MEMORY_SIZE);
    System.out.println(Tables.memory(footprints));
    replaceSection("memory", Tables.memory(footprints));
  }

  private static List<Cell> select(String choice) {
    Predicate<Cell> wanted =
        switch (choice) {
          case "quick" -> Cell::isQuick;
          case "full" -> cell -> true;
          default -> cell -> Pattern.compile(choice).matcher(cell.toString()).find();
        };
    List<Cell> cells = Cell.all().stream().filter(wanted).toList();
    checkArgument(!cells.isEmpty(), "no cell matches %s; the cells are %s", choice, Cell.all());
    return cells;
  }

  private static List<Comparison> compare(List<Cell> cells) throws RunnerException {
    List<Comparison> results = new ArrayList<>();
    for (Cell cell : cells) {
      Map<Peer, Measurement> measurements = new EnumMap<>(Peer.class);
      for (Peer peer : cell.peers()) {
        measurements.put(peer, Measurement.of(cell, peer));
      }
      Comparison result = new Comparison(cell, measurements);
      results.add(result);
      System.out.println(
          Tables.format(
              "[%d/%d] %s: %.2fx %s",
              results.size(), cells.size(), cell, result.ratio(), result.fastestRival().label));
    }
    return results;
  }

  private static void replaceSection(String name, String content) throws IOException {
    String page = Files.readString(PAGE);
    String start = "<!-- " + name + " -->\n";
    int from = page.indexOf(start);
    checkState(from >= 0, "%s has no section for %s", PAGE, name);
    Files.writeString(
        PAGE,
        page.substring(0, from)
            + start
            + content
            + page.substring(page.indexOf("<!-- end -->", from)));
  }
}
