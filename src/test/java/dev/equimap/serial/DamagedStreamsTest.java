package dev.equimap.serial;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.intArray;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.support.Kind;
import dev.equimap.support.SecondJvm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamConstants;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DamagedStreamsTest {
  @Test
  void everyTruncationIsAnIoException() throws IOException {
    for (Object object : Version1.objects().values()) {
      byte[] bytes = Streams.write(object);
      for (int length = 0; length < bytes.length; length++) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThrows(IOException.class, () -> Streams.read(cut));
      }
    }
  }

  @Test
  @Tag("slow")
  void everyFalseNumberIsAnIoExceptionInASmallHeap() throws Exception {
    List<String> outcomes = SecondJvm.run(DamagedStreamsTest.class);
    assertTrue(outcomes.size() > 100);
    assertEquals(Set.of("refused"), Set.copyOf(outcomes));
  }

  /** Writes each collection again and again, with one of its numbers replaced each time. */
  public static void main(String[] arguments) throws Exception {
    for (Object object : Version1.collections().values()) {
      for (int lie : new int[] {-1, 60_000, 1 << 28, Integer.MAX_VALUE}) {
        for (int position = 0; ; position++) {
          byte[] bytes = writeWithLie(object, position, lie);
          if (Arrays.equals(bytes, Streams.write(object))) {
            break;
          }
          try {
            System.out.println("accepted " + Streams.read(bytes));
          } catch (IOException expected) {
            System.out.println("refused");
          }
        }
      }
    }
  }

  private static byte[] writeWithLie(Object object, int position, int lie) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          private int written;

          @Override
          public void writeInt(int number) throws IOException {
            super.writeInt(written++ == position ? lie : number);
          }
        }) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  @Test
  void anUnknownVersionIsNamed() throws IOException {
    for (Object object : Iterables.concat(Version1.collections().values(), List.of(intArray()))) {
      byte[] bytes = writeWithLie(object, 0, 2);
      assertEquals(
          "unknown format version 2: this release reads version 1",
          assertThrows(InvalidObjectException.class, () -> Streams.read(bytes)).getMessage());
    }
  }

  @Test
  void aCacheWithMoreKeysThanItsBoundIsRefused() throws IOException {
    Map<Integer, Integer> cache = LinkedEquivalenceHashMap.lru(3);
    List.of(1, 2, 3).forEach(key -> cache.put(key, key));
    // The numbers are a version, the count, a version, the kind of order and the bound.
    byte[] bytes = writeWithLie(cache, 4, 1);
    assertEquals(
        "a cache of at most 1 keys has 3",
        assertThrows(InvalidObjectException.class, () -> Streams.read(bytes)).getMessage());
  }

  @Test
  void keysThatAreEquivalentAreNamed() throws IOException {
    for (Kind kind : Kind.maps()) {
      byte[] bytes =
          replace(
              Streams.write(kind.create(caseInsensitive()).with("tea", "pot").owner()),
              "pot",
              "TEA");
      String message =
          assertThrows(InvalidObjectException.class, () -> Streams.read(bytes)).getMessage();
      assertTrue(message.contains("tea") && message.contains("TEA"), message);
    }
  }

  @Test
  void anUnknownEquivalenceIsNamed() throws IOException {
    byte[] bytes = replace(Streams.write(intArray()), "intArray", "oddArray");
    assertTrue(
        assertThrows(InvalidObjectException.class, () -> Streams.read(bytes))
            .getMessage()
            .contains("oddArray"));
  }

  @Test
  void anEquivalenceOutsideItsSerialFormIsRefused() throws IOException {
    // One tag turns the stream of a class into the start of an instance.
    byte[] instance = Streams.write(intArray().getClass());
    instance[2 * Short.BYTES] = ObjectStreamConstants.TC_OBJECT;
    assertEquals(
        "an equivalence must be read through its serial form",
        assertThrows(InvalidObjectException.class, () -> Streams.read(instance)).getMessage());
  }

  private static byte[] replace(byte[] bytes, String text, String replacement) {
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .replace(text, replacement)
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
