package service;

import com.esotericsoftware.kryo.Kryo;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.gson.EquimapGson;
import dev.equimap.kryo.EquimapKryo;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap;
import java.io.IOException;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** Sends composite maps through each framework, and fails if one loses anything. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    MultiKeyMap2<String, String, String> typed =
        MultiKeyMap2.create(Equivalences.charSequence(), Equivalences.charSequence());
    typed.put("a", null, "c");
    MultiKeyMap<String, String> untyped = MultiKeyMap.withArity(2);
    untyped.put("a", "b", "c");
    NestedKeyMap<String, String> nested = NestedKeyMap.create();
    nested.put("a", "b");

    ObjectMapper jackson2 = new ObjectMapper();
    JsonMapper jackson3 = new JsonMapper();
    Gson gson =
        new GsonBuilder().registerTypeAdapterFactory(EquimapGson.typeAdapterFactory()).create();
    Kryo kryo = new Kryo();
    EquimapKryo.register(kryo);

    for (Object map : List.of(typed, untyped, nested)) {
      Object read = jackson3.readValue(jackson2.writeValueAsString(map), map.getClass());
      read = gson.fromJson(jackson3.writeValueAsString(read), map.getClass());
      read = jackson2.readValue(gson.toJson(read), map.getClass());
      if (!read.equals(map) || kryo.copy(map).hashCode() != map.hashCode()) {
        throw new AssertionError(map + " became " + read);
      }
    }
    System.out.println("The frameworks work with " + MultiKeyMap.class.getModule());
  }
}
