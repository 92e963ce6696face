package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Joiner;
import dev.equimap.support.Keying;
import dev.equimap.support.Kind;
import dev.equimap.support.Subject;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps {@link Kind} complete, since the tests of the rules see only what it lists. */
class EveryCollectionTest {
  private static final Path SOURCES = Path.of("main/java");

  /** Returns the classes in the exported packages that hold contents of their own. */
  private static Set<Class<?>> collections() throws IOException, ClassNotFoundException {
    Set<Class<?>> found = new HashSet<>();
    List<Path> files;
    try (Stream<Path> walk = Files.walk(SOURCES)) {
      files = walk.map(SOURCES::relativize).toList();
    }
    for (Path file : files) {
      String name = Joiner.on('.').join(file);
      if (name.matches("dev[.]equimap[.](?!table[.])\\w+[.]\\w+[.]java")) {
        Class<?> type = Class.forName(name.replace(".java", ""));
        boolean reachesUsers =
            Modifier.isPublic(type.getModifiers()) || Serializable.class.isAssignableFrom(type);
        if (reachesUsers
            && Stream.of(type.getMethods()).anyMatch(each -> each.getName().equals("isEmpty"))) {
          found.add(type);
        }
      }
    }
    return found;
  }

  @Test
  void theListHasEveryCollection() throws Exception {
    assertEquals(
        collections(), Stream.of(Kind.values()).map(kind -> kind.type).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @EnumSource(value = Kind.class, names = "KEYED", mode = EnumSource.Mode.EXCLUDE)
  void eachKindMakesItsClassAndHasAStoredStream(Kind kind) {
    assertEquals(kind.type, Subject.filled(kind, Keying.PLAIN, 0).owner().getClass());
    assertTrue(
        Files.exists(Path.of("test/resources/serial/1", kind.type.getSimpleName() + ".ser")));
  }
}
