package dev.equimap.testing;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Strings;
import com.google.common.collect.testing.AbstractTester;
import java.util.Collections;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicNode;

/**
 * Runs guava-testlib's suites, which are written for JUnit 3, as Jupiter dynamic tests.
 *
 * <pre>{@code
 * DynamicNode myList() {  // a @TestFactory
 *   return GuavaSuites.toDynamicNode(
 *       ListTestSuiteBuilder.using(generator).named("MyList").withFeatures(features).createTestSuite());
 * }
 * }</pre>
 */
public final class GuavaSuites {
  private GuavaSuites() {}

  /**
   * Converts a suite. A test is named as in {@code MapPutTester.testPut_supportedPresent}, inside a
   * container for each size and view.
   *
   * @param suite any JUnit 3 suite or test
   * @return what a {@code TestFactory} method returns
   */
  public static DynamicNode toDynamicNode(Test suite) {
    return convert(suite, "");
  }

  private static DynamicNode convert(Test test, String parentName) {
    if (!(test instanceof TestSuite suite)) {
      return dynamicTest(nameOf(test), () -> run(test));
    }
    String name = Strings.isNullOrEmpty(suite.getName()) ? "suite" : suite.getName();
    // Guava starts the name of each suite with that of its parent.
    String own = name.startsWith(parentName) ? name.substring(parentName.length()).strip() : name;
    return dynamicContainer(
        own.isBlank() ? "suite" : own.replace("com.google.common.collect.testing.testers.", ""),
        Collections.list(suite.tests()).stream().map(child -> convert(child, name)));
  }

  /** Returns all the single tests in a suite. */
  static Stream<Test> leaves(Test test) {
    return test instanceof TestSuite suite
        ? Collections.list(suite.tests()).stream().flatMap(GuavaSuites::leaves)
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
    TestResult result = new TestResult();
    test.run(result);
    if (!result.wasSuccessful()) {
      Throwable cause =
          (result.errorCount() > 0 ? result.errors() : result.failures())
              .nextElement()
              .thrownException();
      // Build tools print a dynamic test's number and not its name, so the message has to.
      throw new AssertionError(
          test.toString().replaceFirst("\\(com.google.*\\.(\\w+)\\)$", " of $1") + ": " + cause,
          cause);
    }
  }
}
