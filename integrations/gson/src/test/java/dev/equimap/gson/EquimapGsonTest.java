package dev.equimap.gson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.JsonSyntaxException;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is special to Gson. The form itself is tested together with Jackson's. */
class EquimapGsonTest {
  private static GsonBuilder builder() {
    return new GsonBuilder().registerTypeAdapterFactory(EquimapGson.typeAdapterFactory());
  }

  static class Animal {
    String name = null;
  }

  static class Cat extends Animal {
    int lives = 9;
  }

  static class Zoo {
    MultiKeyMap2<Long, Long, Animal> pens = MultiKeyMap2.create();
    NestedKeyMap<? extends Long, ? extends List<Long>> wildcards;
  }

  private static Zoo zoo() {
    Zoo zoo = new Zoo();
    zoo.pens.put(1L, null, new Cat());
    return zoo;
  }

  @Test
  void aValueIsWrittenAsInAListAndANullPartAlways() {
    assertEquals(
        "{'pens':[{'first':1,'second':null,'value':{'lives':9}}]}",
        builder().create().toJson(zoo()).replace('"', '\''));
    assertTrue(builder().serializeNulls().create().toJson(zoo()).contains("\"name\":null"));
  }

  @Test
  void theAdapterOfADeclaredTypeComesBeforeReflection() {
    JsonSerializer<Animal> serializer = (animal, type, context) -> new JsonPrimitive("pet");

    assertTrue(
        builder()
            .registerTypeAdapter(Animal.class, serializer)
            .create()
            .toJson(zoo())
            .contains("\"value\":\"pet\""));
  }

  @Test
  void wildcardsAreReadAsTheirBoundsAndRawTypesAsObjects() {
    Gson gson = builder().create();

    assertEquals(
        List.of(2L),
        gson.fromJson("{wildcards:[{key:[1],value:[2]}]}", Zoo.class).wildcards.get(1L));
    assertEquals("{[1.0]=a}", gson.fromJson("[{key:[1],value:a}]", NestedKeyMap.class).toString());
  }

  @Test
  void anErrorGivesThePath() {
    assertEquals(
        "expected the members [first, second, value], but found third at path $.pens[0].third",
        assertThrows(
                JsonSyntaxException.class,
                () -> builder().create().fromJson("{pens:[{third:1}]}", Zoo.class))
            .getMessage());
  }
}
