package dev.equimap.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Table;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.Key4;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The files stand for data that users have stored, and never change. */
class StoredJsonTest {
  public static class Plain {
    public EquivalenceHashMap<String, Long> map;
    public EquivalenceHashSet<Long> set;
    public ConcurrentEquivalenceHashMap<String, Long> concurrent;
    public ImmutableEquivalenceMap<String, Long> immutableMap;
    public ImmutableEquivalenceSet<Long> immutableSet;
    public Key2<String, Long> two;
    public Key3<String, Long, Long> three;
    public Key4<String, Long, Long, Long> four;

    static Plain filled() {
      Plain plain = new Plain();
      plain.map = new EquivalenceHashMap<>(Map.of("b", 2L));
      plain.map.put("a", 1L);
      plain.set = new EquivalenceHashSet<>(List.of(2L, 1L));
      plain.concurrent = new ConcurrentEquivalenceHashMap<>(Equivalence.equals(), Map.of("a", 1L));
      plain.immutableMap = ImmutableEquivalenceMap.copyOf(plain.map);
      plain.immutableSet = ImmutableEquivalenceSet.copyOf(plain.set);
      plain.two = new Key2<>("a", 2L);
      plain.three = new Key3<>("a", 2L, 3L);
      plain.four = new Key4<>("a", 2L, 3L, 4L);
      return plain;
    }

    List<Object> all() {
      return List.of(map, set, concurrent, immutableMap, immutableSet, two, three, four);
    }
  }

  public static class Linked {
    public LinkedEquivalenceHashMap<String, Long> map;
    public LinkedEquivalenceHashSet<Long> set;
  }

  public static class Rates {
    public Table<String, Integer, Double> table;
  }

  private static String stored(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/json/1", name + ".json"));
  }

  private static void assertSameInOrder(Object expected, Object actual) {
    assertEquals(expected, actual);
    assertEquals(expected.toString(), actual.toString());
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void theMultiKeyAndNestedMapsOpen(Json json) throws IOException {
    assertSameInOrder(
        CompositeJsonTest.filled().maps(),
        json.read(stored("composite"), CompositeJsonTest.Bean.class).maps());
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void theMapsSetsAndKeysOpen(Json json) throws IOException {
    assertSameInOrder(Plain.filled().all(), json.read(stored("plain"), Plain.class).all());
  }

  @Test
  void theMultimapsOpenInGson() throws IOException {
    PlainJsonTest.Multimaps read =
        Json.GSON.read(stored("multimaps"), PlainJsonTest.Multimaps.class);

    assertEquals("{Via=[2, null, 2], Host=[1]} {Via=[2, 1]}", read.lists + " " + read.sets);
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void theLinkedMapAndSetOpen(Json json) throws IOException {
    Linked read = json.read(stored("linked"), Linked.class);
    assertSameInOrder(ImmutableMap.of("b", 2L, "a", 1L), read.map);
    assertSameInOrder(ImmutableSet.of(2L, 1L), read.set);
  }

  @Test
  void aTableOpensInGson() throws IOException {
    Table<String, Integer, Double> read = Json.GSON.read(stored("table"), Rates.class).table;
    assertEquals("{USD={2027=0.9}, EUR={2026=1.08, 2027=1.1}}", read.toString());
    assertEquals(1.1, read.get("EUR", 2027));
  }
}
