package dev.equimap.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Table;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.kryo.EquimapKryo;
import dev.equimap.multikey.MultiKeyMap2;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Losses that the library cannot prevent. Each test shows one, and then the manual's remedy. */
@SuppressWarnings("UndefinedEquals") // These maps compare arrays by content.
class SilentLossesTest {
  public record Price(long cents) {}

  @SuppressWarnings("ArrayRecordComponent") // It is only written and read.
  public record Row(int[] key, String value) {}

  @Test
  void jacksonWritesAnArrayKeyAsItsIdentity() throws IOException {
    Map<int[], String> map =
        new EquivalenceHashMap<>(Equivalences.intArray(), Map.of(new int[] {1}, "v"));
    assertTrue(Json.JACKSON_2.write(map).startsWith("{\"[I@"));
    List<Row> rows =
        map.entrySet().stream().map(entry -> new Row(entry.getKey(), entry.getValue())).toList();
    assertEquals("v", map.get(Json.JACKSON_2.read(Json.JACKSON_2.write(rows), Row[].class)[0].key));
  }

  public static class Replaced {
    public List<Price> prices = KeyedCollection.create(Price::cents);
  }

  public static class Refilled {
    private final List<Price> prices = KeyedCollection.create(Price::cents);

    public void setPrices(List<Price> read) {
      prices.addAll(read);
    }
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void aFieldOfTypeListLosesItsIndexes(Json json) throws IOException {
    String text = "{\"prices\":[{\"cents\":1}]}";
    assertEquals(ArrayList.class, json.read(text, Replaced.class).prices.getClass());
    assertEquals(
        new Price(1),
        ((KeyedCollection<?, ?>) Json.JACKSON_2.read(text, Refilled.class).prices).get(0));
  }

  @Test
  void anUntypedLongComesBackAsAnInteger() throws IOException {
    String text = "[{\"first\":1,\"second\":\"a\",\"value\":\"v\"}]";
    ObjectMapper mapper = new ObjectMapper();
    MultiKeyMap2<Number, String, String> untyped = mapper.readValue(text, new TypeReference<>() {});
    assertNull(untyped.get(1L, "a"));
    MultiKeyMap2<Long, String, String> typed = mapper.readValue(text, new TypeReference<>() {});
    assertEquals("v", typed.get(1L, "a"));
    MultiKeyMap2<Number, String, String> byValue =
        MultiKeyMap2.create(Equivalences.decimal(), Equivalence.equals());
    byValue.putAll(untyped);
    assertEquals("v", byValue.get(1L, "a"));
  }

  public record RowOrColumn(String first, String second, long value) {}

  @Test
  void withoutAnnotationsJacksonSeesNoEntries() throws IOException {
    ObjectMapper mapper = JsonMapper.builder().disable(MapperFeature.USE_ANNOTATIONS).build();
    MultiKeyMap2<String, String, Long> map = MultiKeyMap2.create();
    map.put("a", "b", 1L);
    assertEquals("{\"empty\":false}", mapper.writeValueAsString(map));
    List<RowOrColumn> lines = new ArrayList<>();
    map.forEach((first, second, value) -> lines.add(new RowOrColumn(first, second, value)));
    assertEquals(Json.JACKSON_2.write(map), mapper.writeValueAsString(lines));
  }

  public static class OnTheProperty {
    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    public MultiKeyMap2<String, String, Object> map = MultiKeyMap2.create();
  }

  public record Typed(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object value) {}

  public static class OnAWrapper {
    public MultiKeyMap2<String, String, Typed> map = MultiKeyMap2.create();
  }

  @Test
  void typeInformationOnThePropertyDoesNotReachTheValues() throws IOException {
    OnTheProperty lossy = new OnTheProperty();
    lossy.map.put("a", "b", new Price(1));
    assertEquals(
        Map.of("cents", 1), Json.JACKSON_2.roundTrip(lossy, OnTheProperty.class).map.get("a", "b"));
    OnAWrapper wrapped = new OnAWrapper();
    wrapped.map.put("a", "b", new Typed(new Price(1)));
    assertEquals(wrapped.map, Json.JACKSON_2.roundTrip(wrapped, OnAWrapper.class).map);
  }

  private static ListMultimap<String, Integer> multimap() {
    ListMultimap<String, Integer> multimap =
        EquivalenceMultimaps.listMultimap(Equivalence.equals());
    multimap.put("a", 1);
    return multimap;
  }

  private static Table<String, String, Integer> table() {
    MultiKeyMap2<String, String, Integer> map = MultiKeyMap2.create();
    map.put("a", "b", 1);
    return map.asTable();
  }

  @Test
  void withoutAnnotationsJacksonSeesNothingInAMultimapOrATable() throws IOException {
    ObjectMapper mapper = JsonMapper.builder().disable(MapperFeature.USE_ANNOTATIONS).build();
    assertEquals("{\"empty\":false}", mapper.writeValueAsString(multimap()));
    assertEquals("{\"empty\":false}", mapper.writeValueAsString(table()));
    assertEquals("{\"a\":[1]}", mapper.writeValueAsString(multimap().asMap()));
    assertEquals("{\"a\":{\"b\":1}}", mapper.writeValueAsString(table().rowMap()));
  }

  @Test
  void jackson3AddsNothingToAMultimapOrATable() {
    var mapper = new tools.jackson.databind.json.JsonMapper();
    String lists = "{\"z\":[2]}";
    String rows = "{\"z\":{\"y\":2}}";
    ListMultimap<String, Integer> multimap = mapper.readerForUpdating(multimap()).readValue(lists);
    Table<String, String, Integer> table = mapper.readerForUpdating(table()).readValue(rows);
    assertEquals("{a=[1]} {a={b=1}}", multimap + " " + table);

    mapper
        .readValue(
            lists, new tools.jackson.core.type.TypeReference<Map<String, List<Integer>>>() {})
        .forEach(multimap::putAll);
    mapper
        .readValue(
            rows, new tools.jackson.core.type.TypeReference<Map<String, Map<String, Integer>>>() {})
        .forEach((key, row) -> table.row(key).putAll(row));
    assertEquals("{a=[1], z=[2]} {a={b=1}, z={y=2}}", multimap + " " + table);
  }

  public static class Cached {
    private final Map<String, Integer> cache =
        LinkedEquivalenceHashMap.lru(Equivalences.looseText(), 2);

    public void setCache(Map<String, Integer> read) {
      cache.putAll(read);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
  void aSetterThatCallsPutAllKeepsACache(Json json) throws IOException {
    Map<String, Integer> cache = json.read("{\"cache\":{\"a\":1,\"b\":2}}", Cached.class).cache;
    cache.put("c", cache.get("A"));
    assertEquals("{a=1, c=1}", cache.toString());
  }

  public static class Ranking {
    public NavigableMap<Integer, List<String>> byLength;
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void aSortedIndexComesBackAsAMapOfItsOwn(Json json) throws IOException {
    KeyedCollection<String, String> words = KeyedCollection.create(word -> word);
    Ranking ranking = new Ranking();
    ranking.byLength = words.addSortedIndex(String::length).descendingMap();
    words.addAll(List.of("tea", "milk", "ice"));
    assertEquals("{\"byLength\":{\"4\":[\"milk\"],\"3\":[\"tea\",\"ice\"]}}", json.write(ranking));

    Map<Integer, List<String>> read = json.roundTrip(ranking, Ranking.class).byLength;
    assertEquals(TreeMap.class, read.getClass());
    assertEquals("{3=[tea, ice], 4=[milk]}", read.toString());

    KeyedCollection<String, String> again = KeyedCollection.create(word -> word);
    Map<Integer, List<String>> index = again.addSortedIndex(String::length).descendingMap();
    again.addAll(List.of(json.read(json.write(words), String[].class)));
    assertEquals(ranking.byLength.toString(), index.toString());
  }

  public static class Entries {
    public Set<Map.Entry<String, Integer>> entries;
  }

  @Test
  void gsonWritesEachEntryEmptyAsForAHashMap() throws IOException {
    for (Map<String, Integer> map :
        List.<Map<String, Integer>>of(new HashMap<>(), new EquivalenceHashMap<>())) {
      map.put("a", 1);
      Entries bean = new Entries();
      bean.entries = map.entrySet();
      assertEquals("{\"entries\":[{}]}", Json.GSON.write(bean));
      assertEquals("{\"a\":1}", Json.GSON.write(map));
    }
  }

  private static Input written(Kryo kryo, Object object) {
    Output output = new Output(1_000);
    kryo.writeClassAndObject(output, object);
    return new Input(output.toBytes());
  }

  @Test
  void kryoWritesAnUnmodifiableWrapperThatItCannotRead() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    EquimapKryo.register(kryo);
    KeyedCollection<String, String> words = KeyedCollection.create(word -> word);
    words.add("tea");
    Set<Integer> lengths = words.addSortedIndex(String::length).keySet();
    for (Object wrapper : List.of(lengths, multimap().removeAll("a"))) {
      Input input = written(kryo, wrapper);
      assertThrows(KryoException.class, () -> kryo.readClassAndObject(input));
    }
    assertEquals(Set.of(3), kryo.readClassAndObject(written(kryo, new TreeSet<>(lengths))));
  }
}
