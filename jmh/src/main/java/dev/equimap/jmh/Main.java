package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
   * then the number of heats, since the compiler does not make the same code in every JVM.
   */
  public static void main(String[] arguments) throws IOException {
    checkArgument(arguments.length == 2, "expected the cells and the number of heats");
    String choice = arguments[0];
    int heats = Integer.parseInt(arguments[1]);
    checkArgument(heats > 0, "heats must be positive, but was %s", heats);
    if (choice.equals("memory")) {
      reportMemory();
      return;
    }
    List<Comparison> results = compare(select(choice), choice.equals("quick") ? 1 : heats);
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

  private static List<Comparison> compare(List<Cell> cells, int heatsEach) throws IOException {
    List<Comparison> results = new ArrayList<>();
    for (Cell cell : cells) {
      List<Map<Peer, Measurement>> heats = new ArrayList<>();
      while (heats.size() < (cell.size() == Cell.HUGE ? 1 : heatsEach)) {
        heats.add(Heat.of(cell).run());
      }
      Comparison result = new Comparison(cell, heats);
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
