package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** Runs suites by hand, to look at their failures. */
final class Runs {
  static final Equivalence<String> IGNORING_CASE =
      Equivalence.equals().onResultOf(text -> text.toLowerCase(Locale.ROOT));

  private Runs() {}

  /** Returns the message of each failed test, by the test's name. */
  static Map<String, String> failures(DynamicNode node) {
    Map<String, String> failures = new LinkedHashMap<>();
    tests(node)
        .forEach(
            test -> {
              try {
                test.getExecutable().execute();
              } catch (Throwable failure) {
                failures.putIfAbsent(test.getDisplayName(), String.valueOf(failure.getMessage()));
              }
            });
    return failures;
  }

  /** Returns the message of the one test that fails, or null. */
  static String report(DynamicNode node) {
    for (DynamicTest test : tests(node).toList()) {
      try {
        test.getExecutable().execute();
      } catch (Throwable failure) {
        return failure.getMessage();
      }
    }
    return null;
  }

  /** Returns the report of a map that fails. */
  static String verdict(MapConformance<?, ?> builder) {
    return assertThrows(AssertionError.class, builder::verify).getMessage();
  }

  static Stream<DynamicTest> tests(DynamicNode node) {
    return node instanceof DynamicContainer container
        ? container.getChildren().flatMap(Runs::tests)
        : Stream.of((DynamicTest) node);
  }

  static void assertContains(String expected, String actual) {
    assertTrue(
        actual != null && actual.contains(expected), () -> expected + " is not in " + actual);
  }
}
