package dev.equimap.frameworks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MoreCollectors;
import com.google.common.io.Resources;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the migration guide's way to read a collection whose keys have become equivalent. */
class UnicodeRecoveryTest {
  private static final String CAPITAL = Character.toString(0x2C2F);
  private static final String SMALL = Character.toString(0x2C5F);

  private static URLClassLoader loader;

  @BeforeAll
  static void compileTheSnippet(@TempDir Path folder) throws IOException {
    String snippet =
        Snippets.of(Path.of("../../docs/formats.md")).stream()
            .filter(each -> each.contains("class ExactTextInputStream"))
            .collect(MoreCollectors.onlyElement());
    loader =
        Snippets.compile(folder, "Guide", snippet.replace("public class", "public static class"));
  }

  @AfterAll
  static void closeTheLoader() throws IOException {
    loader.close();
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  private static Object recover(byte[] bytes) throws IOException, ReflectiveOperationException {
    return loader
        .loadClass("Guide$ExactTextInputStream")
        .asSubclass(ObjectInputStream.class)
        .getConstructor(InputStream.class)
        .newInstance(new ByteArrayInputStream(bytes))
        .readObject();
  }

  // Equimap 1.0.0 wrote this stream on JDK 17, whose Unicode 13 has neither letter.
  @Test
  void aMapFromAnOlderJdkIsRecovered() throws Exception {
    byte[] stored = Resources.toByteArray(Resources.getResource("unicode13-map.ser"));
    boolean arePaired = CAPITAL.equalsIgnoreCase(SMALL);
    if (arePaired) {
      assertThrows(InvalidObjectException.class, () -> read(stored));
    } else {
      assertEquals(3, ((Map<?, ?>) read(stored)).size());
    }

    @SuppressWarnings("unchecked")
    Map<String, Integer> exact = (Map<String, Integer>) recover(stored);
    Map<String, Integer> fresh = new EquivalenceHashMap<>(Equivalences.caseInsensitive());
    exact.forEach((key, value) -> fresh.merge(key, value, Integer::sum));

    assertEquals(Map.of("Tea", 1, CAPITAL, 2, SMALL, 4), exact);
    assertEquals(1, fresh.get("TEA"));
    assertEquals(arePaired ? 6 : 2, fresh.get(CAPITAL));
  }

  @Test
  void everyCollectionIsRecovered() throws Exception {
    for (Equivalence<CharSequence> text :
        List.of(Equivalences.caseInsensitive(), Equivalences.caseless())) {
      for (Object collection : withTwoKeys(text)) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
          out.writeObject(collection);
        }
        byte[] clashing = bytes.toString(ISO_8859_1).replace("key2", "KEY1").getBytes(ISO_8859_1);

        assertThrows(InvalidObjectException.class, () -> read(clashing));
        String recovered = recover(clashing).toString();
        assertTrue(recovered.contains("key1") && recovered.contains("KEY1"), recovered);
      }
    }
  }

  private static List<Object> withTwoKeys(Equivalence<CharSequence> text) {
    EquivalenceHashMap<String, Integer> map =
        new EquivalenceHashMap<>(text, Map.of("key1", 1, "key2", 2));
    ListMultimap<String, Integer> multimap = EquivalenceMultimaps.listMultimap(text);
    MultiKeyMap2<String, Integer, Integer> multiKey =
        MultiKeyMap2.create(text, Equivalence.equals());
    NestedKeyMap<String, Integer> nested = NestedKeyMap.create(text);
    map.forEach(
        (key, value) -> {
          multimap.put(key, value);
          multiKey.put(key, 0, value);
          nested.put(key, value);
        });
    return List.of(
        map,
        new EquivalenceHashSet<>(text, map.keySet()),
        new EquivalenceHashSet<>(
            Equivalences.sequence(text), List.of(List.of("key1"), List.of("key2"))),
        new ConcurrentEquivalenceHashMap<>(text, map),
        ImmutableEquivalenceMap.copyOf(map),
        ImmutableEquivalenceSet.copyOf(text, map.keySet()),
        multimap,
        multiKey,
        nested);
  }
}
