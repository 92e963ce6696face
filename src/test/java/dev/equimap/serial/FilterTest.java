package dev.equimap.serial;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.MoreCollectors;
import com.google.common.io.ByteStreams;
import dev.equimap.collect.EquivalenceHashSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The filter that the manual recommends. */
class FilterTest {
  private static String pattern() throws IOException {
    return Files.readAllLines(Path.of("../docs/formats.md")).stream()
        .filter(line -> line.startsWith("maxrefs="))
        .collect(MoreCollectors.onlyElement());
  }

  private static Object read(InputStream bytes, String pattern)
      throws IOException, ClassNotFoundException {
    ObjectInputStream in = new ObjectInputStream(bytes);
    in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(pattern));
    return in.readObject();
  }

  private static Object roundTrip(Object object, String pattern)
      throws IOException, ClassNotFoundException {
    return read(new ByteArrayInputStream(Streams.write(object)), pattern);
  }

  private static void assertRejected(Object object, String pattern) {
    assertTrue(
        assertThrows(InvalidClassException.class, () -> roundTrip(object, pattern))
            .getMessage()
            .contains("REJECTED"));
  }

  @Test
  void thePatternAdmitsEveryStoredStream() throws Exception {
    String withOwnClasses = pattern().replace("!*", "java.time.DayOfWeek;java.util.ArrayList;!*");
    for (Map.Entry<String, Object> each : Version1.objects().entrySet()) {
      try (InputStream stored = Files.newInputStream(Version1.file(each.getKey()))) {
        assertEquals(
            each.getValue(), assertDoesNotThrow(() -> read(stored, withOwnClasses), each.getKey()));
      }
    }
  }

  @Test
  void thePatternRefusesOtherClasses() throws IOException {
    assertRejected(new EquivalenceHashSet<>(List.of(new UUID(1, 2))), pattern());
  }

  @Test
  void maxrefsAndMaxbytesBoundACollectionButMaxarrayDoesNot() throws Exception {
    Set<Integer> numbers = new EquivalenceHashSet<>(IntStream.range(0, 1_000).boxed().toList());

    assertRejected(new HashSet<>(numbers), "maxarray=100");
    assertEquals(numbers, roundTrip(numbers, "maxarray=100"));
    assertRejected(numbers, "maxrefs=100");
    assertRejected(numbers, "maxbytes=1000");
  }

  @Test
  void onlyALimitOnTheInputBoundsDistinctStrings() throws Exception {
    Set<String> words =
        new EquivalenceHashSet<>(IntStream.range(0, 1_000).mapToObj(i -> "word" + i).toList());

    assertEquals(words, roundTrip(words, "maxrefs=100;maxbytes=1000"));
    InputStream limited = ByteStreams.limit(new ByteArrayInputStream(Streams.write(words)), 1_000);
    assertThrows(IOException.class, () -> read(limited, pattern()));
  }
}
