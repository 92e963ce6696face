package dev.equimap.gson;

import com.google.common.collect.ImmutableList;
import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes an array of entries. An entry is the members of its key, and then its value. */
final class EntriesAdapter extends TypeAdapter<Iterable<List<@Nullable Object>>> {
  private final ObjectAdapter entryAdapter;

  EntriesAdapter(Gson gson, List<String> keyNames, List<Type> types) {
    entryAdapter =
        new ObjectAdapter(
            ImmutableList.<String>builder().addAll(keyNames).add("value").build(),
            types.stream().map(type -> new MemberAdapter(gson, type)).toList());
  }

  @Override
  public void write(JsonWriter out, Iterable<List<@Nullable Object>> entries) throws IOException {
    out.beginArray();
    for (List<@Nullable Object> entry : entries) {
      entryAdapter.write(out, entry);
    }
    out.endArray();
  }

  @Override
  public Iterable<List<@Nullable Object>> read(JsonReader in) throws IOException {
    List<List<@Nullable Object>> entries = new ArrayList<>();
    in.beginArray();
    while (in.hasNext()) {
      entries.add(entryAdapter.read(in));
    }
    in.endArray();
    return entries;
  }
}
