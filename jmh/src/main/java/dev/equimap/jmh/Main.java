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
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and reports them. */
public final class Main {
  private static final Path PAGE = Path.of("docs/performance.md");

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
      case "memory" -> publish("memory", Footprints.table());
      case "pauses" -> System.out.println(Pauses.table());
      case "workarounds" -> compare("workarounds", Work.WORKAROUNDS, runs, otherBuild);
      case "all" -> {
        compare("workarounds", Work.WORKAROUNDS, runs, otherBuild);
        compare("speed", Work.REPLACEMENTS, runs, otherBuild);
      }
      default -> compare(null, matching(arguments[0]), runs, otherBuild);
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

  /** Prints the results. If they are a whole section of the manual, it also writes that. */
  private static void compare(
      @Nullable String section, List<Work> works, int runs, String otherBuild)
      throws IOException, RunnerException {
    StringBuilder table =
        new StringBuilder(
            "| work | speed over each peer | bytes allocated | by the first peer |\n| --- | --- | --- | --- |\n");
    StringBuilder csv =
        new StringBuilder(
            "benchmark,peer,speed,Equimap ns in each JVM,peer ns in each JVM,Equimap bytes,peer bytes\n");
    for (Work work : works) {
      Comparison comparison = new Comparison(work);
      for (int run = 0; run < runs; run++) {
        comparison.runOnce(otherBuild);
      }
      String row = comparison.summary() + comparison.bytes() + "\n";
      System.out.print(comparison.details() + row);
      table.append(row);
      csv.append(comparison.details());
    }
    if (section != null && otherBuild.isEmpty()) {
      String name = section + "-jdk" + Runtime.version().feature();
      publish(name, format("%d JVMs for each cell and peer.\n\n%s", runs, table));
      Files.writeString(PAGE.resolveSibling(name + ".csv"), csv);
    }
  }

  /** Prints a section, and replaces it in the manual. */
  private static void publish(String name, String content) throws IOException {
    System.out.println("\n" + content);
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
