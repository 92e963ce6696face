package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each package uses only those before it, and the table shows in no public signature. */
class PackageOrderTest {
  private static final List<String> ORDER =
      List.of(
          "hash",
          "table/key",
          "table/rows",
          "table/collision",
          "table/index",
          "table/view",
          "table/core",
          "table/rowview",
          "table/concurrent",
          "table/serial",
          "table/multi",
          "table/jackson",
          "equivalence",
          "collect",
          "multikey",
          "nested",
          "keyed");
  private static final Path SOURCES = Path.of("main/java/dev/equimap");
  private static final Path CLASSES = Path.of("target/classes/dev/equimap");

  private static List<Path> classFiles() throws IOException {
    try (Stream<Path> files = Files.walk(CLASSES)) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }

  @Test
  void packagesUseOnlyEarlierOnes() throws IOException {
    assertTrue(classFiles().size() > 100);
    for (Path file : classFiles()) {
      int rank = ORDER.indexOf(Joiner.on('/').join(CLASSES.relativize(file.getParent())));
      assertTrue(
          rank >= 0 || file.endsWith("package-info.class"), file + " is in no known package");
      String constants = Files.readString(file, StandardCharsets.ISO_8859_1);
      for (String later : ORDER.subList(rank + 1, ORDER.size())) {
        assertFalse(constants.contains("dev/equimap/" + later + "/"), file + " uses " + later);
      }
    }
  }

  // The compiler copies constants, so their use shows only in the source.
  @Test
  void packagesImportOnlyEarlierOnes() throws IOException {
    for (String name : ORDER) {
      for (Path file : sourceFiles(name)) {
        for (String line : Files.readAllLines(file)) {
          for (String later : ORDER.subList(ORDER.indexOf(name) + 1, ORDER.size())) {
            assertFalse(
                line.startsWith("import ")
                    && line.contains("dev.equimap." + later.replace('/', '.')),
                file + ": " + line);
          }
        }
      }
    }
  }

  @Test
  void theTablesPackagesAreSmallAndDescribed() throws IOException {
    for (String name : ORDER.stream().filter(each -> each.startsWith("table/")).toList()) {
      assertTrue(sourceFiles(name).size() <= 20, name);
      assertTrue(Files.exists(SOURCES.resolve(name).resolve("package-info.java")), name);
    }
  }

  private static List<Path> sourceFiles(String packageName) throws IOException {
    try (Stream<Path> files = Files.list(SOURCES.resolve(packageName))) {
      return files.toList();
    }
  }

  @Test
  void theTableIsInNoPublicSignature() throws Exception {
    for (Path file : classFiles()) {
      String name = Joiner.on('.').join(CLASSES.relativize(file)).replace(".class", "");
      Class<?> type = Class.forName("dev.equimap." + name);
      if (Modifier.isPublic(type.getModifiers()) && !name.startsWith("table.")) {
        String signatures =
            Arrays.toString(type.getMethods())
                + Arrays.toString(type.getConstructors())
                + Arrays.toString(type.getFields())
                + Arrays.toString(type.getInterfaces())
                + type.getSuperclass();
        assertFalse(signatures.contains("dev.equimap.table"), name);
      }
    }
  }
}
