package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;

/** Handles a {@link Equivalences#textOrder} as its equivalence. */
final class TextOrderSerializer extends Serializer<Object> {
  TextOrderSerializer() {
    setImmutable(true);
  }

  @Override
  public void write(Kryo kryo, Output output, Object order) {
    kryo.writeClassAndObject(output, SerialMethods.call(order.getClass(), "equivalence", order));
  }

  @Override
  @SuppressWarnings("unchecked") // textOrder refuses any other.
  public Object read(Kryo kryo, Input input, Class<?> type) {
    return Equivalences.textOrder((Equivalence<CharSequence>) kryo.readClassAndObject(input));
  }
}
