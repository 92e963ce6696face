package dev.equimap.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.guava.GuavaModule;
import com.google.common.collect.BiMap;
import com.google.common.collect.MapDifference;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonParseException;
import dev.equimap.collect.EquivalenceHashBiMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.collect.EquivalenceMaps;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.gson.EquimapGson;
import dev.equimap.multikey.MultiKeyMap2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GuavaTypesJsonTest {
  public static class Bean {
    public EquivalenceHashMultiset<Long> counts;
    public EquivalenceHashBiMap<String, Long> ids;
  }

  private static final Path STORED = Path.of("src/test/resources/json/1/guava-types.json");

  @ParameterizedTest
  @EnumSource(Json.class)
  void theMultisetAndTheTwoWayMapKeepTheirContentsAndTypes(Json json) throws IOException {
    Bean read = json.roundTrip(json.read(Files.readString(STORED), Bean.class), Bean.class);
    assertEquals(List.of(2L, 2L, 1L), List.copyOf(read.counts));
    assertEquals("{b=2, a=1}", read.ids.toString());
    assertEquals("a", read.ids.inverse().get(1L));
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void aRepeatedValueIsRefused(Json json) {
    assertThrows(json.error(), () -> json.read("{\"ids\":{\"a\":1,\"b\":1}}", Bean.class));
  }

  @Test
  void gsonWithoutTheModuleFails() {
    for (String text : List.of("{\"counts\":[1]}", "{\"ids\":{\"a\":1}}")) {
      assertThrows(JsonParseException.class, () -> new Gson().fromJson(text, Bean.class));
    }
  }

  @ParameterizedTest
  @EnumSource(Json.class)
  void aTableIsWrittenAsItsRows(Json json) throws IOException {
    MultiKeyMap2<String, Integer, Double> rates = MultiKeyMap2.create();
    rates.put("EUR", 2026, 1.08);
    assertEquals("{\"EUR\":{\"2026\":1.08}}", json.write(rates.asTable()));
  }

  public static class Interfaces {
    public Multiset<Long> counts;
    public BiMap<String, Long> ids;
  }

  @Test
  void gsonReadsTheInterfacesAsOurs() throws IOException {
    Interfaces read =
        Json.GSON.roundTrip(
            Json.GSON.read(Files.readString(STORED), Interfaces.class), Interfaces.class);
    assertEquals(List.of(2L, 2L, 1L), List.copyOf(read.counts));
    assertEquals("a", read.ids.inverse().get(1L));
  }

  @Test
  void anInstanceCreatorStillDecides() throws IOException {
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapter(Multiset.class, (InstanceCreator<?>) type -> TreeMultiset.create())
            .registerTypeAdapterFactory(EquimapGson.typeAdapterFactory())
            .create();
    assertEquals(
        List.of(1L, 2L, 2L),
        List.copyOf(gson.fromJson(Files.readString(STORED), Interfaces.class).counts));
  }

  @Test
  void withJacksonsGuavaModuleAFieldNeedsGuavasType() throws IOException {
    ObjectMapper mapper = new ObjectMapper().registerModule(new GuavaModule());
    assertThrows(
        JsonMappingException.class, () -> mapper.readValue("{\"counts\":[1]}", Bean.class));
    assertEquals(2, mapper.readValue("{\"counts\":[2,2]}", Interfaces.class).counts.count(2L));
    assertEquals("a", mapper.readValue("{\"ids\":{\"a\":1}}", Bean.class).ids.inverse().get(1L));
  }

  public static class Report {
    public MapDifference<String, Integer> changes =
        EquivalenceMaps.difference(
            Equivalences.caseInsensitive(), Map.of("a", 1, "b", 2), Map.of("B", 3, "c", 4));
  }

  @Test
  void gsonWritesADifferenceAndRefusesToReadOne() throws IOException {
    String expected =
        "{'entriesOnlyOnLeft':{'a':1},'entriesOnlyOnRight':{'c':4},'entriesInCommon':{},'entriesDiffering':{'b':{'leftValue':2,'rightValue':3}}}"
            .replace('\'', '"');
    assertEquals(expected, Json.GSON.write(new Report().changes));
    String report = Json.GSON.write(new Report());
    assertEquals("{\"changes\":" + expected + "}", report);
    assertTrue(
        assertThrows(JsonParseException.class, () -> Json.GSON.read(report, Report.class))
            .getMessage()
            .contains("store the two maps"));
  }
}
