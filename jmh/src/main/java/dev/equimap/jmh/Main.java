package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and reports them. */
public final class Main {
  private static final Path PAGE = Path.of("docs/performance.md");

  private static final int LEAST_RUNS_TO_PUBLISH = 3;

  private Main() {}

  /**
   * Takes "all", "workarounds", "memory", "pauses" or a regular expression to find in the labels of
   * {@link Work}; then the number of JVMs for each cell; and perhaps the jar of another build to
   * compare with.
   */
  public static void main(String[] arguments) throws IOException, RunnerException {
    checkArgument(
        arguments.length == 2 || arguments.length == 3, "expected the work and the number of JVMs");
    int runs = Integer.parseInt(arguments[1]);
    checkArgument(runs > 0, "runs must be positive, but was %s", runs);
    String otherBuild = arguments.length == 3 ? arguments[2] : "";
    checkArgument(
        otherBuild.isEmpty() || Files.exists(Path.of(otherBuild)), "there is no %s", otherBuild);
    switch (arguments[0]) {
      case "memory" -> {
        String table = Footprints.table();
        System.out.println(table);
        publish("memory", table);
      }
      case "pauses" -> System.out.println(Pauses.table());
      case "workarounds" -> compare(Work.WORKAROUNDS, runs, otherBuild);
      case "all" -> compare(Work.ALL, runs, otherBuild);
      default -> compare(matching(arguments[0]), runs, otherBuild);
    }
  }

  private static List<Work> matching(String regex) {
    List<Work> works =
        Work.ALL.stream()
            .filter(work -> Pattern.compile(regex).matcher(work.label()).find())
            .toList();
    checkArgument(
        !works.isEmpty(),
        "no work matches %s; there is %s",
        regex,
        Lists.transform(Work.ALL, Work::label));
    return works;
  }

  /** Prints the results. With enough JVMs, it also writes them into the manual. */
  private static void compare(List<Work> works, int runs, String otherBuild)
      throws IOException, RunnerException {
    Figures figures = new Figures(PAGE.resolveSibling(""));
    for (Work work : works) {
      Comparison comparison = new Comparison(work);
      for (int run = 0; run < runs; run++) {
        comparison.runOnce(otherBuild);
      }
      System.out.println(comparison.details() + comparison.summary());
      if (runs >= LEAST_RUNS_TO_PUBLISH && otherBuild.isEmpty()) {
        figures.store(Runtime.version().feature(), work, comparison.details());
        publish("workarounds", figures.table(Work.WORKAROUNDS, /* withBytes= */ true));
        publish("speed", figures.table(Work.REPLACEMENTS, /* withBytes= */ false));
      }
    }
  }

  /** Replaces a section of the manual. */
  private static void publish(String name, String content) throws IOException {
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

  @FormatMethod
  static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
