package dev.equimap.gson;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes a part or a value of a declared type, and writes it even if it is null. */
final class MemberAdapter extends TypeAdapter<@Nullable Object> {
  private final Gson gson;
  private final Type listType;
  private final TypeAdapter<?> declared;

  MemberAdapter(Gson gson, Type type) {
    this.gson = gson;
    this.listType = TypeToken.getParameterized(List.class, type).getType();
    this.declared = gson.getAdapter(TypeToken.get(type));
  }

  @Override
  public void write(JsonWriter out, @Nullable Object member) throws IOException {
    // Inside a list, Gson chooses between the declared and the actual class by its usual rules. It
    // also leaves out the null fields that it should, so every null in the tree is to be kept.
    JsonElement tree =
        gson.toJsonTree(Collections.singletonList(member), listType).getAsJsonArray().get(0);
    boolean serializeNulls = out.getSerializeNulls();
    out.setSerializeNulls(true);
    try {
      gson.getAdapter(JsonElement.class).write(out, tree);
    } finally {
      out.setSerializeNulls(serializeNulls);
    }
  }

  @Override
  public @Nullable Object read(JsonReader in) throws IOException {
    return declared.read(in);
  }
}
