import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;

/**
 * Gives each mutant a few seconds of tests. Nearly all tests reach the table, so a mutant that
 * survived there would otherwise cost minutes.
 */
public final class TestBudget implements TestPrioritiserFactory {
  private static final int BUDGET_MILLIS = Integer.getInteger("budgetMillis");

  /** About what it takes JUnit to start one test. */
  private static final int START_MILLIS = 5;

  @Override
  public TestPrioritiser makeTestPrioritiser(
      Properties properties, CodeSource code, CoverageDatabase coverage) {
    TestPrioritiser covering = new DefaultTestPrioritiser(coverage);
    return mutant ->
        withinBudget(
            inTurns(covering.assignTests(mutant), mutant.getClassName().getPackage().asJavaName()));
  }

  /** Orders the tests so that each method runs one of its cases before any runs a second. */
  private static List<TestInfo> inTurns(List<TestInfo> tests, String ownPackage) {
    List<TestInfo> sorted = new ArrayList<>(tests);
    sorted.sort(
        comparing((TestInfo test) -> !test.getName().startsWith(ownPackage))
            .thenComparing(TestInfo::getTime));
    Map<String, Integer> casesOfMethod = new HashMap<>();
    Map<Integer, List<TestInfo>> turns = new TreeMap<>();
    for (TestInfo test : sorted) {
      int firstCase = test.getName().indexOf('#');
      String method = firstCase < 0 ? test.getName() : test.getName().substring(0, firstCase);
      int turn = casesOfMethod.merge(method, 1, Integer::sum);
      turns.computeIfAbsent(turn, unused -> new ArrayList<>()).add(test);
    }
    return turns.values().stream().flatMap(List::stream).toList();
  }

  private static List<TestInfo> withinBudget(List<TestInfo> tests) {
    List<TestInfo> chosen = new ArrayList<>();
    int left = BUDGET_MILLIS;
    for (TestInfo test : tests) {
      int cost = test.getTime() + START_MILLIS;
      if (cost <= left || chosen.isEmpty()) {
        chosen.add(test);
        left -= cost;
      }
    }
    return chosen;
  }

  @Override
  public String description() {
    return "Limits the time of each mutant's tests";
  }
}
