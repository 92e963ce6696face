package dev.equimap.gson;

import com.google.common.collect.MapDifference;
import com.google.common.collect.MapDifference.ValueDifference;
import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the differences between maps, which Gson would take for objects without fields. */
final class DifferenceAdapters {
  private DifferenceAdapters() {}

  /** Returns null for any other type. */
  static @Nullable TypeAdapter<?> forType(Gson gson, TypeToken<?> type) {
    Class<?> raw = type.getRawType();
    List<Type> types = AdapterFactory.argumentsOf(type);
    if (raw == MapDifference.class && !AdapterFactory.hasOwnAdapter(gson, type)) {
      TypeAdapter<?> entries = CopyingAdapters.adapter(gson, Map.class, types.get(0), types.get(1));
      Type pair = TypeToken.getParameterized(ValueDifference.class, types.get(1)).getType();
      return DifferenceAdapters.<MapDifference<?, ?>>writing(
          new ObjectAdapter(
              List.of(
                  "entriesOnlyOnLeft", "entriesOnlyOnRight", "entriesInCommon", "entriesDiffering"),
              List.of(
                  entries,
                  entries,
                  entries,
                  CopyingAdapters.adapter(gson, Map.class, types.get(0), pair))),
          each ->
              List.of(
                  each.entriesOnlyOnLeft(),
                  each.entriesOnlyOnRight(),
                  each.entriesInCommon(),
                  each.entriesDiffering()));
    } else if (raw == ValueDifference.class && !AdapterFactory.hasOwnAdapter(gson, type)) {
      TypeAdapter<?> values = gson.getAdapter(TypeToken.get(types.get(0)));
      return DifferenceAdapters.<ValueDifference<?>>writing(
          new ObjectAdapter(List.of("leftValue", "rightValue"), List.of(values, values)),
          each -> Arrays.<@Nullable Object>asList(each.leftValue(), each.rightValue()));
    }
    return null;
  }

  private static <T> TypeAdapter<T> writing(
      ObjectAdapter object, Function<T, List<@Nullable Object>> members) {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, T difference) throws IOException {
        object.write(out, members.apply(difference));
      }

      @Override
      public T read(JsonReader in) {
        throw new JsonSyntaxException(
            "cannot read a difference at path "
                + in.getPath()
                + ": store the two maps, and compare them again");
      }
    };
  }
}
