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
      List.of("hash", "table", "equivalence", "collect", "multikey", "nested", "keyed");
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
      int rank = ORDER.indexOf(file.getParent().getFileName().toString());
      String constants = Files.readString(file, StandardCharsets.ISO_8859_1);
      for (String later : ORDER.subList(rank + 1, ORDER.size())) {
        assertFalse(constants.contains("dev/equimap/" + later + "/"), file + " uses " + later);
      }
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
