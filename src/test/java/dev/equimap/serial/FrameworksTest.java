package dev.equimap.serial;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Joiner;
import com.google.gson.Gson;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap2;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SuppressWarnings("serial")
class FrameworksTest {
  public static class Headers extends EquivalenceHashMap<String, String> {
    public Headers() {
      super(caseInsensitive());
    }
  }

  public static class Labels extends EquivalenceHashSet<String> {
    public Labels() {
      super(caseInsensitive());
    }
  }

  public static class Request {
    public EquivalenceHashMap<String, String> plainMap =
        new EquivalenceHashMap<>(caseInsensitive());
    public EquivalenceHashSet<String> plainSet = new EquivalenceHashSet<>(caseInsensitive());
    public Headers headers = new Headers();
    public Labels labels = new Labels();
  }

  enum Framework {
    JACKSON,
    GSON,
    KRYO;

    <T> T roundTrip(T object, Class<T> type) throws IOException {
      return switch (this) {
        case JACKSON ->
            new ObjectMapper().readValue(new ObjectMapper().writeValueAsString(object), type);
        case GSON -> new Gson().fromJson(new Gson().toJson(object), type);
        case KRYO -> throughKryo(kryo(), object, type);
      };
    }
  }

  private static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    return kryo;
  }

  private static <T> T throughKryo(Kryo kryo, Object object, Class<T> type) {
    Output output = new Output(1_024, -1);
    kryo.writeObject(output, object);
    return kryo.readObject(new Input(output.toBytes()), type);
  }

  @ParameterizedTest
  @EnumSource(Framework.class)
  void contentsAndOrderSurviveAndOnlyASubclassKeepsItsEquivalence(Framework framework)
      throws IOException {
    Request request = new Request();
    for (String word : List.of("Zebra", "Ant")) {
      request.plainMap.put(word, "1");
      request.plainSet.add(word);
      request.headers.put(word, "1");
      request.labels.add(word);
    }
    Request read = framework.roundTrip(request, Request.class);
    assertEquals(
        "{Zebra=1, Ant=1} [Zebra, Ant] {Zebra=1, Ant=1} [Zebra, Ant]",
        Joiner.on(' ').join(read.plainMap, read.plainSet, read.headers, read.labels));
    assertTrue(read.headers.containsKey("ANT") && read.labels.contains("ANT"));
    assertFalse(read.plainMap.containsKey("ANT") || read.plainSet.contains("ANT"));
  }

  @Test
  void kryoKeepsEverythingThroughJavaSerialization() {
    for (Object collection : Version1.collections().values()) {
      Kryo kryo = kryo();
      kryo.register(collection.getClass(), new JavaSerializer());
      Object read = throughKryo(kryo, collection, collection.getClass());
      assertEquals(collection, read);
      assertEquals(collection.hashCode(), read.hashCode());
    }
  }

  public record Rate(String currency, int year, double value) {}

  @ParameterizedTest
  @EnumSource(Framework.class)
  void compositeAndKeyedCollectionsTravelAsRecords(Framework framework) throws IOException {
    MultiKeyMap2<String, Integer, Double> rates = MultiKeyMap2.create();
    rates.put("EUR", 2026, 1.08);
    List<Rate> rows = new ArrayList<>();
    rates.forEach((currency, year, value) -> rows.add(new Rate(currency, year, value)));
    Rate[] read = framework.roundTrip(rows.toArray(Rate[]::new), Rate[].class);
    assertEquals(
        rates,
        Arrays.stream(read)
            .collect(MultiKeyMap2.collector(Rate::currency, Rate::year, Rate::value)));
    assertEquals(rows, Arrays.stream(read).collect(KeyedCollection.collector(Rate::currency)));
    NestedKeyMap2<String, Integer, Double> nested = NestedKeyMap2.create();
    Arrays.stream(read).forEach(rate -> nested.put(rate.currency, rate.year, rate.value));
    assertEquals(rates.asMap(), nested.asMap());
  }

  @Test
  void jsonLibrariesWriteNoContentsForACompositeMap() throws IOException {
    MultiKeyMap2<String, Integer, Double> rates = MultiKeyMap2.create();
    rates.put("EUR", 2026, 1.08);
    assertEquals("{}", new Gson().toJson(rates));
    assertEquals("{\"empty\":false}", new ObjectMapper().writeValueAsString(rates));
  }
}
