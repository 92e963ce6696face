package dev.equimap.frameworks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java snippets of the README and the docs. A line that ends in {@code // =>
 * text} must evaluate to that text. A snippet that starts with an annotation or "public" is a
 * member of a class, and any other is the body of a method.
 */
@Tag("baseline")
class DocsTest {
  private static final Pattern SNIPPET = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^)#]+)");
  private static final String IMPORTS =
      Stream.of(
                  "java.io",
                  "java.math",
                  "java.time",
                  "java.util",
                  "java.util.concurrent",
                  "java.util.function",
                  "java.util.stream",
                  "com.google.common.collect.testing",
                  "com.google.common.collect.testing.features",
                  "org.junit.jupiter.api",
                  "dev.equimap.collect",
                  "dev.equimap.equivalence",
                  "dev.equimap.gson",
                  "dev.equimap.hash",
                  "dev.equimap.keyed",
                  "dev.equimap.kryo",
                  "dev.equimap.multikey",
                  "dev.equimap.nested",
                  "dev.equimap.testing")
              .collect(joining(".*; import ", "import ", ".*;"))
          + "import com.google.common.base.Equivalence; import com.fasterxml.jackson.databind.ObjectMapper;"
          + "import com.esotericsoftware.kryo.Kryo; import com.google.gson.*;"
          + "import com.fasterxml.jackson.core.type.TypeReference;"
          + "import com.google.common.collect.ListMultimap;";

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../../README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> snippetsRun(@TempDir Path folder) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult snippet : SNIPPET.matcher(Files.readString(page)).results().toList()) {
        String name = "Snippet" + tests.size();
        tests.add(
            dynamicTest(
                page.getFileName() + " " + name, () -> run(folder, name, snippet.group(1))));
      }
    }
    assertTrue(tests.size() > 10);
    return tests;
  }

  @Test
  void aWrongResultIsNoticed(@TempDir Path folder) {
    assertThrows(
        InvocationTargetException.class, () -> run(folder, "Wrong", "Math.abs(-1); // => 2\n"));
  }

  @Test
  void linksLeadToFiles() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertTrue(
                      Files.exists(page.resolveSibling(link.group(1))),
                      page + ": " + link.group(1)));
    }
  }

  private static void run(Path folder, String name, String snippet) throws Exception {
    String checked =
        snippet.replaceAll(
            "(?m)^(.*); +// => (.*)$",
            "Assertions.assertEquals(\"$2\", String.valueOf((Object) ($1)));");
    String members =
        snippet.startsWith("@") || snippet.startsWith("public")
            ? checked
            : "void run() throws Exception {\n" + checked + "}";
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"),
            IMPORTS + "public class " + name + " {\n" + members + "}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertEquals(0, status, errors.toString(UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, DocsTest.class.getClassLoader())) {
      Class<?> type = loader.loadClass(name);
      for (Method method : type.getDeclaredMethods()) {
        method.setAccessible(true);
        if (!method.isSynthetic()
            && method.invoke(type.getConstructor().newInstance()) instanceof DynamicNode suite) {
          runAll(suite);
        }
      }
    }
  }

  private static void runAll(DynamicNode node) {
    if (node instanceof DynamicTest test) {
      assertDoesNotThrow(test.getExecutable(), test.getDisplayName());
    } else {
      ((DynamicContainer) node).getChildren().forEach(DocsTest::runAll);
    }
  }
}
