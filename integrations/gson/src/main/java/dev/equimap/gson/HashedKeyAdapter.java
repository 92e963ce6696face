package dev.equimap.gson;

import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.equimap.equivalence.HashedKey;
import java.io.IOException;

/** Writes a {@link HashedKey} as its value, as Jackson does. JSON cannot hold its equivalence. */
final class HashedKeyAdapter extends TypeAdapter<HashedKey<?>> {
  private final TypeAdapter<Object> anyValue;

  HashedKeyAdapter(Gson gson) {
    anyValue = gson.getAdapter(Object.class);
  }

  @Override
  public void write(JsonWriter out, HashedKey<?> key) throws IOException {
    Object value = key.get();
    if (value == null) {
      out.nullValue();
    } else {
      anyValue.write(out, value);
    }
  }

  @Override
  public HashedKey<?> read(JsonReader in) {
    throw new JsonSyntaxException(
        "cannot read a HashedKey, because JSON holds no equivalence: read its value, and call HashedKey.of; at path "
            + in.getPath());
  }
}
