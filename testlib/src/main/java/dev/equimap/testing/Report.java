package dev.equimap.testing;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Iterables;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

/**
 * Keeps one bug to one screen. The first test that fails runs all the other checks, and reports
 * them together. Later tests that fail are then aborted, each with its own message.
 */
final class Report {
  /** Shortening a sequence may take a second. */
  private static final int SEQUENCES_TO_SHORTEN = 4;

  private static final int MAX_CAUSES = 6;
  private static final int NAMES_PER_CAUSE = 3;

  /** With a source that is no method, Surefire prints a test's name instead of its number. */
  private static final URI SOURCE = URI.create("equimap:check");

  private final List<Check> checks = new ArrayList<>();
  private final String tried;
  private @Nullable Check reporter;

  Report(String tried) {
    this.tried = tried;
  }

  DynamicTest test(String name, String label, Executable body) {
    Check check = new Check(name, label, body);
    checks.add(check);
    return dynamicTest(name, SOURCE, () -> run(check));
  }

  private void run(Check check) {
    Throwable failure = check.failure();
    if (failure == null) {
      return;
    }
    Finding finding = new Finding(check, failure);
    if (!isReporter(check)) {
      throw withoutTrace(
          new TestAbortedException(
              finding.describe() + "\nThe first failed test reports this too."));
    }
    throw withoutTrace(new AssertionError(describeAll(finding)));
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized boolean isReporter(Check check) {
    reporter = reporter == null ? check : reporter;
    return reporter == check;
  }

  /** The trace would show only the kit and JUnit. The message says where the collection threw. */
  private static <T extends Throwable> T withoutTrace(T error) {
    error.setStackTrace(new StackTraceElement[0]);
    return error;
  }

  private String describeAll(Finding own) {
    List<Finding> findings = findings();
    Finding lead = findings.get(0);
    StringBuilder text = new StringBuilder(lead.describe());
    text.append("\nThat was \"")
        .append(lead.check().name)
        .append("\" with ")
        .append(lead.check().label)
        .append(". ");
    text.append(findings.size())
        .append(" of ")
        .append(checks.size())
        .append(" checks fail. By likely cause:");

    Map<String, List<Finding>> byCause =
        findings.stream()
            .collect(
                Collectors.groupingBy(Finding::cause, LinkedHashMap::new, Collectors.toList()));
    byCause.entrySet().stream()
        .limit(MAX_CAUSES)
        .forEach(
            group ->
                text.append("\n  ")
                    .append(Text.shorten(group.getKey() + ": " + names(group.getValue()))));
    if (byCause.size() > MAX_CAUSES) {
      text.append("\n  ")
          .append(
              Text.shorten(
                  "and " + String.join("; ", Iterables.skip(byCause.keySet(), MAX_CAUSES))));
    }
    if (!lead.check().equals(own.check())) {
      text.append("\nThis test: ").append(own.describe().lines().findFirst().orElse(""));
    }
    return text.append('\n').append(tried).toString();
  }

  /** Returns all failures, those with the shortest sequences first. */
  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Check check : checks) {
      Throwable failure = check.failure();
      if (failure != null) {
        findings.add(new Finding(check, failure));
      }
    }
    findings.sort(Comparator.comparingInt(Finding::calls));
    int left = SEQUENCES_TO_SHORTEN;
    for (int i = 0; i < findings.size() && left > 0; i++) {
      if (findings.get(i).failure() instanceof Counterexample example && example.mayBeShortened()) {
        findings.set(i, findings.get(i).shortened());
        left--;
      }
    }
    findings.sort(Comparator.comparingInt(Finding::calls));
    return findings;
  }

  private static String names(List<Finding> findings) {
    List<String> names = findings.stream().map(finding -> finding.check().name).distinct().toList();
    String first = String.join(", ", Iterables.limit(names, NAMES_PER_CAUSE));
    return names.size() > NAMES_PER_CAUSE
        ? first + " and " + (names.size() - NAMES_PER_CAUSE) + " more"
        : first;
  }
}
