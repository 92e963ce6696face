package dev.equimap.testing;

import com.google.common.base.Throwables;
import com.google.common.collect.testing.AbstractTester;
import java.util.Collections;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Names and runs the JUnit 3 tests of Guava's suites. */
final class GuavaTests {
  private GuavaTests() {}

  /** Returns the class in the name of one of Guava's tests, and any other name as it is. */
  static String testerOf(String name) {
    return name.replaceFirst("(?<=Tester)\\.test.*", "");
  }

  /** Returns all the single tests in a suite. */
  static Stream<Test> leaves(Test test) {
    return test instanceof TestSuite suite
        ? Collections.list(suite.tests()).stream().flatMap(GuavaTests::leaves)
        : Stream.of(test);
  }

  static String nameOf(Test test) {
    if (test instanceof AbstractTester<?> tester) {
      return test.getClass().getSimpleName() + "." + tester.getTestMethodName();
    }
    return test instanceof TestCase single
        ? test.getClass().getSimpleName() + "." + single.getName()
        : test.toString();
  }

  static void run(Test test) {
    Watchdog.tick();
    Watchdog.explainHangsBy(hang -> failure(test, hang.getMessage(), hang));
    TestResult result = new TestResult();
    test.run(result);
    if (!result.wasSuccessful()) {
      Throwable cause =
          (result.errorCount() > 0 ? result.errors() : result.failures())
              .nextElement()
              .thrownException();
      Throwable root = Throwables.getRootCause(cause);
      boolean isVerdict = root instanceof AssertionError && Frames.isOfAssertion(root);
      throw failure(test, isVerdict ? cause.toString() : Faults.describe(root), cause);
    }
  }

  // Build tools print a dynamic test's number and not its name, so the message has to.
  private static AssertionError failure(Test test, String problem, Throwable cause) {
    return new AssertionError(
        test.toString().replaceFirst("\\(com.google.*\\.(\\w+)\\)$", " of $1") + ": " + problem,
        cause);
  }
}
