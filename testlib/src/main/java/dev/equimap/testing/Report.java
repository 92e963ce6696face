package dev.equimap.testing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the checks of a suite, and words all their failures in one message. */
final class Report {
  /** Further causes share a line. */
  private static final int CAUSES_IN_FULL = 6;

  private static final int NAMES_PER_CAUSE = 3;
  private static final int LINE_WIDTH = 200;

  private final List<Check> checks;
  private final Set<String> expected;
  private final String tried;
  private final Supplier<List<String>> diagnoses;

  /**
   * @param expected the names of the checks that may fail
   * @param diagnoses gives a line for each trait of the collection that would explain failures
   */
  Report(List<Check> checks, Set<String> expected, String tried, Supplier<List<String>> diagnoses) {
    this.checks = checks;
    this.expected = expected;
    this.tried = tried;
    this.diagnoses = diagnoses;
  }

  /** Returns the failures of a check that the user does not expect. */
  List<Finding> unexpected(Check check) {
    return check.findings().stream()
        .filter(finding -> Collections.disjoint(finding.names(), expected))
        .toList();
  }

  /** Returns a message about the expected failures that did not occur, or null. */
  @Nullable String describeMissingFailures() {
    Set<String> missing = new LinkedHashSet<>(expected);
    // A race shows only by chance.
    missing.remove(SuiteAssembly.RACES);
    checks.forEach(
        check -> check.findings().forEach(finding -> finding.names().forEach(missing::remove)));
    return missing.isEmpty()
        ? null
        : "these checks pass now, so take them out of expectFailure: "
            + String.join(", ", quoted(missing));
  }

  /** Runs every check, and returns the whole report, or null if all is as expected. */
  @Nullable String describeAll() {
    List<Finding> findings =
        checks.stream()
            .flatMap(check -> unexpected(check).stream())
            .sorted(Comparator.comparingInt(Finding::calls))
            .toList();
    String missing = describeMissingFailures();
    if (findings.isEmpty()) {
      return missing;
    }
    List<String> lines = new ArrayList<>(diagnoses.get());
    Finding lead = findings.get(0);
    lines.add(lead.describe());
    findings.stream()
        .skip(1)
        .filter(each -> each.failure() instanceof Quirk.Found)
        .forEach(each -> lines.add(each.describe()));
    lines.add(
        String.format(
            Locale.ROOT,
            "That was %s\"%s\" with %s.%s %d of %d checks fail. By likely cause:",
            lead.isRace() ? "the race " : "",
            lead.check().name,
            lead.check().label,
            lead.failure() instanceof Counterexample example ? example.describeHashes() : "",
            findings.stream().map(Finding::check).distinct().count(),
            checks.size()));
    addCauses(findings, lines);
    if (missing != null) {
      lines.add("Also, " + missing);
    }
    lines.add(tried);
    // A check that could not run has no name under which it may be expected to fail.
    if (findings.stream().noneMatch(finding -> finding.names().isEmpty())) {
      lines.add(expectation(findings));
    }
    return String.join("\n", lines);
  }

  private static void addCauses(List<Finding> findings, List<String> lines) {
    Map<String, List<Finding>> byCause =
        findings.stream()
            .collect(
                Collectors.groupingBy(Finding::cause, LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Finding>> group :
        Iterables.limit(byCause.entrySet(), CAUSES_IN_FULL)) {
      String names = names(group.getValue());
      lines.add("  " + group.getKey() + (group.getKey().endsWith(" " + names) ? "" : ": " + names));
      Finding first = group.getValue().get(0);
      if (!first.equals(findings.get(0)) && first.isWorthAnExample()) {
        Hang hang = Hang.in(first.failure());
        String example = first.describe();
        lines.add(
            (hang == null ? example.lines().findFirst().orElseThrow() : example)
                .indent(4)
                .stripTrailing());
      }
    }
    if (byCause.size() > CAUSES_IN_FULL) {
      lines.add("  and " + String.join("; ", Iterables.skip(byCause.keySet(), CAUSES_IN_FULL)));
    }
  }

  private static String names(List<Finding> findings) {
    List<String> names = findings.stream().map(finding -> finding.check().name).distinct().toList();
    String first = String.join(", ", Iterables.limit(names, NAMES_PER_CAUSE));
    return names.size() > NAMES_PER_CAUSE
        ? first + " and " + (names.size() - NAMES_PER_CAUSE) + " more checks"
        : first;
  }

  /** Returns the call that accepts these failures. Several of one tester are named by its class. */
  private static String expectation(List<Finding> findings) {
    List<String> narrowest =
        findings.stream().flatMap(finding -> finding.names().stream().limit(1)).distinct().toList();
    Multiset<String> testers =
        HashMultiset.create(Lists.transform(narrowest, GuavaTests::testerOf));
    List<String> names =
        narrowest.stream()
            .map(
                name ->
                    testers.count(GuavaTests.testerOf(name)) > 1 ? GuavaTests.testerOf(name) : name)
            .distinct()
            .toList();
    StringBuilder call =
        new StringBuilder("If these are known deviations, add:\n  .expectFailure(");
    String separator = "";
    for (String name : quoted(names)) {
      boolean fits = call.length() - call.lastIndexOf("\n") + name.length() < LINE_WIDTH;
      call.append(fits ? separator : ",\n      ").append(name);
      separator = ", ";
    }
    return call.append(')').toString();
  }

  private static List<String> quoted(Collection<String> names) {
    return names.stream().map(Text::of).toList();
  }
}
