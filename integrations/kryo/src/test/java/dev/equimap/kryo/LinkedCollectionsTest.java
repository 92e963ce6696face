package dev.equimap.kryo;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.esotericsoftware.kryo.Kryo;
import com.google.common.collect.Lists;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkedCollectionsTest {
  /** Its constructor for Kryo gives it another order, and a hook that would evict everything. */
  public static class Recent extends LinkedEquivalenceHashMap<String, Integer> {
    private static final long serialVersionUID = 1;
    private final boolean evicts;

    public Recent() {
      super(caseInsensitive());
      evicts = true;
    }

    Recent(int expectedSize) {
      super(caseInsensitive(), expectedSize, true);
      evicts = false;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return evicts;
    }
  }

  private static List<Object> samples() {
    Map<String, Integer> cache = LinkedEquivalenceHashMap.lru(caseInsensitive(), 2);
    List.of("Tea", "Milk", "TEA").forEach(key -> cache.put(key, 1));
    return Lists.newArrayList(
        cache, new LinkedEquivalenceHashSet<>(caseInsensitive(), List.of("b", "a")));
  }

  @SuppressWarnings("unchecked")
  private static void assertWhole(Object read) {
    Samples.assertSameAs(samples(), read);
    List<?> list = (List<?>) read;
    Map<String, Integer> cache = (Map<String, Integer>) list.get(0);
    cache.put("Ice", cache.get("MILK"));
    ((LinkedEquivalenceHashSet<String>) list.get(1)).addFirst("A");
    assertEquals("[{Milk=1, Ice=1}, [a, b]]", list.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCacheKeepsItsBoundAndItsAccessOrder(boolean references) {
    Kryo kryo = Kryos.strict(references, ArrayList.class);
    assertWhole(Kryos.roundTrip(kryo, samples()));
    assertWhole(kryo.copy(samples()));
  }

  @Test
  void theStoredStreamOpens() throws IOException {
    Path file = Path.of("src/test/resources/kryo" + Kryos.MAJOR_VERSION, "module-1-linked.bin");
    assertWhole(Kryos.read(Kryos.strict(true, ArrayList.class), Files.readAllBytes(file)));
  }

  @Test
  void aSubclassKeepsItsOrderAndAllItsEntries() {
    Recent recent = new Recent(2);
    List.of("a", "b").forEach(key -> recent.put(key, 1));

    for (Kryo kryo : List.of(Kryos.lenient(), Kryos.strict(true, Recent.class))) {
      Recent read = Kryos.roundTrip(kryo, recent);
      assertEquals("1 {b=1, a=1}", read.get("A") + " " + read);
    }
  }
}
