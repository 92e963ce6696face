package dev.equimap.gson;

import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.function.Function;

/** Reads and writes a collection as another object, its form, which has an adapter already. */
final class ConvertingAdapter<T, F> extends TypeAdapter<T> {
  private final TypeAdapter<F> formAdapter;
  private final Function<T, F> toForm;
  private final Function<F, T> fromForm;

  ConvertingAdapter(TypeAdapter<F> formAdapter, Function<T, F> toForm, Function<F, T> fromForm) {
    this.formAdapter = formAdapter;
    this.toForm = toForm;
    this.fromForm = fromForm;
  }

  @Override
  public void write(JsonWriter out, T collection) throws IOException {
    formAdapter.write(out, toForm.apply(collection));
  }

  @Override
  public T read(JsonReader in) throws IOException {
    String path = in.getPath();
    F form = formAdapter.read(in);
    try {
      return fromForm.apply(form);
    } catch (IllegalArgumentException refused) {
      throw new JsonSyntaxException(refused.getMessage() + " at path " + path, refused);
    }
  }
}
