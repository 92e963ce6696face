package dev.equimap.frameworks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.equimap.gson.EquimapGson;
import java.io.IOException;
import tools.jackson.databind.json.JsonMapper;

/** The JSON libraries, set up as the manual says. */
enum Json {
  JACKSON_2,
  JACKSON_3,
  GSON;

  private static final ObjectMapper MAPPER_2 = new ObjectMapper();
  private static final JsonMapper MAPPER_3 = new JsonMapper();
  private static final Gson WITH_MODULE =
      new GsonBuilder().registerTypeAdapterFactory(EquimapGson.typeAdapterFactory()).create();

  String write(Object object) throws IOException {
    return switch (this) {
      case JACKSON_2 -> MAPPER_2.writeValueAsString(object);
      case JACKSON_3 -> MAPPER_3.writeValueAsString(object);
      case GSON -> WITH_MODULE.toJson(object);
    };
  }

  <T> T read(String json, Class<T> type) throws IOException {
    return switch (this) {
      case JACKSON_2 -> MAPPER_2.readValue(json, type);
      case JACKSON_3 -> MAPPER_3.readValue(json, type);
      case GSON -> WITH_MODULE.fromJson(json, type);
    };
  }

  <T> T roundTrip(T object, Class<T> type) throws IOException {
    return read(write(object), type);
  }

  /** Returns what this library throws for bad input. */
  Class<? extends Exception> error() {
    return switch (this) {
      case JACKSON_2 -> com.fasterxml.jackson.core.JacksonException.class;
      case JACKSON_3 -> tools.jackson.core.JacksonException.class;
      case GSON -> JsonParseException.class;
    };
  }
}
