package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/** Writes nothing, and reads the only instance of a class. */
final class ConstantSerializer extends Serializer<Object> {
  private final Object constant;

  ConstantSerializer(Object constant) {
    this.constant = constant;
    setImmutable(true);
  }

  @Override
  public void write(Kryo kryo, Output output, Object object) {}

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    return constant;
  }
}
