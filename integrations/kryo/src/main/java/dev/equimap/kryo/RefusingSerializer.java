package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/** Refuses what Kryo would write as any map or collection, and could not read again. */
final class RefusingSerializer extends Serializer<Object> {
  private final String message;

  RefusingSerializer(String message) {
    this.message = message;
  }

  @Override
  public void write(Kryo kryo, Output output, Object object) {
    throw new KryoException(message);
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    throw new KryoException(message);
  }

  @Override
  public Object copy(Kryo kryo, Object object) {
    throw new KryoException(message);
  }
}
