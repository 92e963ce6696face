package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/** Refuses a view, which Kryo would write as any map or collection and could not read again. */
final class ViewSerializer extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output output, Object view) {
    throw refusal(view.getClass());
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    throw refusal(type);
  }

  @Override
  public Object copy(Kryo kryo, Object view) {
    throw refusal(view.getClass());
  }

  private static KryoException refusal(Class<?> type) {
    return new KryoException(
        "a "
            + type.getSimpleName()
            + " is a view: use the collection behind it, or copy it into a new one");
  }
}
