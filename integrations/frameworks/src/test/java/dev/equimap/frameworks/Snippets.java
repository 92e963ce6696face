package dev.equimap.frameworks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * The Java snippets of the manual. A line that ends in {@code // => text} must evaluate to that
 * text. A snippet that starts with an annotation or "public" is a member of a class, and any other
 * is the body of a method.
 */
final class Snippets {
  private static final Pattern SNIPPET = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final String IMPORTS =
      Stream.of(
                  "java.io",
                  "java.math",
                  "java.nio",
                  "com.google.common.collect",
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
          + "import com.fasterxml.jackson.core.type.TypeReference;";

  private Snippets() {}

  static List<String> of(Path page) throws IOException {
    return SNIPPET.matcher(Files.readString(page)).results().map(match -> match.group(1)).toList();
  }

  /** Compiles a snippet into a class of this name, and returns a loader that has it. */
  static URLClassLoader compile(Path folder, String name, String snippet) throws IOException {
    String imports = snippet.lines().filter(line -> line.startsWith("import ")).collect(joining());
    String checked =
        snippet
            .replaceAll("(?m)^import .*\\R", "")
            .replaceAll(
                "(?m)^(.*); +// => (.*)$",
                "Assertions.assertEquals(\"$2\", String.valueOf((Object) ($1)));");
    String members =
        snippet.startsWith("@") || snippet.startsWith("public")
            ? checked
            : "void run() throws Exception {\n" + checked + "}";
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"),
            // A snippet that shows imports must show all that it needs.
            (imports.isEmpty() ? IMPORTS : imports + "import org.junit.jupiter.api.*;")
                + "public class "
                + name
                + " {\n"
                + members
                + "}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertEquals(0, status, errors.toString(UTF_8));

    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Snippets.class.getClassLoader());
  }
}
