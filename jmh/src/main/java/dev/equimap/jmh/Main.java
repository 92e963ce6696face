package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Runs the benchmarks and reports them. */
public final class Main {
  private static final Path PAGE = Path.of("docs/performance.md");
  private static final Path CHART = Path.of("docs/speed.svg");
  private static final int BASELINE_JDK = 17;
  private static final int MEMORY_SIZE = 50_000;

  private Main() {}

  /**
   * Takes "quick", "full", "memory", or a regular expression to find in the names of cells; and
   * then the number of runs, since the compiler does not make the same code in every JVM.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    checkArgument(arguments.length == 2, "expected the cells and the number of runs");
    String choice = arguments[0];
    int runs = Integer.parseInt(arguments[1]);
    checkArgument(runs > 0, "runs must be positive, but was %s", runs);
    if (choice.equals("memory")) {
      reportMemory();
      return;
    }
    Release.build();
    List<Comparison> results = compare(select(choice), choice.equals("quick") ? 1 : runs);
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

  private static List<Comparison> compare(List<Cell> cells, int runsEach) throws IOException {
    List<Comparison> results = new ArrayList<>();
    for (Cell cell : cells) {
      List<Map<Peer, Measurement>> runs = new ArrayList<>();
      while (runs.size() < (cell.size() == Cell.HUGE ? 1 : runsEach)) {
        runs.add(
            InterleavedRun.of(cell)
                .run(List.copyOf(Sets.union(Set.copyOf(cell.peers()), Set.of(Peer.RELEASE)))));
      }
      Comparison result = new Comparison(cell, runs);
      results.add(result);
      System.out.println(
          Tables.format(
              "[%d/%d] %s: %.2fx %s, %.2fx 1.0.0",
              results.size(),
              cells.size(),
              cell,
              result.ratio(),
              result.fastestRival().label,
              result.ratio(result.subject(), Peer.RELEASE)));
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
