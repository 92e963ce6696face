package dev.equimap.gson;

import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes a JSON object that has each of its members exactly once, as a list of them. */
final class ObjectAdapter extends TypeAdapter<List<@Nullable Object>> {
  private final List<String> names;
  private final List<TypeAdapter<@Nullable Object>> adapters;

  @SuppressWarnings("unchecked") // Callers give each adapter only the member that it is for.
  ObjectAdapter(List<String> names, List<? extends TypeAdapter<?>> adapters) {
    this.names = names;
    this.adapters = (List<TypeAdapter<@Nullable Object>>) adapters;
  }

  @Override
  public void write(JsonWriter out, List<@Nullable Object> members) throws IOException {
    out.beginObject();
    for (int i = 0; i < names.size(); i++) {
      adapters.get(i).write(out.name(names.get(i)), members.get(i));
    }
    out.endObject();
  }

  @Override
  public List<@Nullable Object> read(JsonReader in) throws IOException {
    @Nullable Object[] members = new Object[names.size()];
    List<String> missing = new ArrayList<>(names);
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      if (!missing.remove(name)) {
        throw malformed(names.contains(name) ? name + " is repeated" : "found " + name, in);
      }
      members[names.indexOf(name)] = adapters.get(names.indexOf(name)).read(in);
    }
    if (!missing.isEmpty()) {
      throw malformed(missing.get(0) + " is missing", in);
    }
    in.endObject();
    return Arrays.asList(members);
  }

  private JsonSyntaxException malformed(String problem, JsonReader in) {
    return new JsonSyntaxException(
        "expected the members " + names + ", but " + problem + " at path " + in.getPath());
  }
}
