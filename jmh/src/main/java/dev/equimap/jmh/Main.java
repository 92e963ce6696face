package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Maps;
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
   * Takes "quick", "short", "full", "memory", or a regular expression to find in the names of
   * series; and then the number of runs, since the compiler does not make the same code in every
   * JVM.
   */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ReflectiveOperationException {
    checkArgument(arguments.length == 2, "expected the cells and the number of runs");
    String choice = arguments[0];
    int runs = Integer.parseInt(arguments[1]);
    checkArgument(runs > 0, "runs must be positive, but was %s", runs);
    Release.build();
    if (choice.equals("memory")) {
      reportMemory();
      return;
    }
    List<Cell> cells = new ArrayList<>();
    for (Series series : select(choice)) {
      cells.addAll(measure(series, choice.equals("quick") ? 1 : runs));
    }
    String tables = Tables.summary(cells) + "\n" + Tables.byPeer(cells);
    System.out.println("\n" + tables);
    if (choice.equals("full") || choice.equals("short")) {
      int jdk = Runtime.version().feature();
      replaceSection(
          "JDK " + jdk, Tables.format("From `-Dcells=%s -Druns=%d`.\n\n%s", choice, runs, tables));
      Files.writeString(PAGE.resolveSibling("speed-jdk" + jdk + ".csv"), Tables.csv(cells));
      if (jdk == BASELINE_JDK && choice.equals("full")) {
        Files.writeString(CHART, Chart.draw(cells));
      }
    }
  }

  private static void reportMemory() throws IOException, ReflectiveOperationException {
    List<Footprints.Footprint> footprints = new ArrayList<>(Footprints.measure(MEMORY_SIZE));
    footprints.add(Footprints.besideRelease(MEMORY_SIZE, Release.maps()));
    System.out.println(Tables.memory(footprints));
    replaceSection("memory", Tables.memory(footprints));
  }

  private static List<Series> select(String choice) {
    Predicate<Series> wanted =
        switch (choice) {
          case "quick" -> Series::isQuick;
          case "short" -> Series::isInShortRun;
          case "full" -> series -> true;
          default -> series -> Pattern.compile(choice).matcher(series.toString()).find();
        };
    List<Series> chosen = Series.all().stream().filter(wanted).toList();
    checkArgument(!chosen.isEmpty(), "no series matches %s; they are %s", choice, Series.all());
    return chosen;
  }

  private static List<Cell> measure(Series series, int runCount) throws IOException {
    List<Map<Peer, List<Measurement>>> runs = new ArrayList<>();
    while (runs.size() < runCount) {
      runs.add(InterleavedRun.of(series).run(series.peers()));
    }
    List<Cell> cells = new ArrayList<>();
    for (int size : series.sizes()) {
      int position = cells.size();
      cells.add(
          new Cell(
              series,
              size,
              runs.stream()
                  .map(run -> Maps.transformValues(run, each -> each.get(position)))
                  .toList()));
    }
    System.out.println(
        series
            + ", over the fastest peer: "
            + cells.stream()
                .map(cell -> Tables.format("%.2f at %,d", cell.speedOverFastest(), cell.size()))
                .toList());
    return cells;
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
