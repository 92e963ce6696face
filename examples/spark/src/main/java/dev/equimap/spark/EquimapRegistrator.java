package dev.equimap.spark;

import com.esotericsoftware.kryo.Kryo;
import dev.equimap.kryo.EquimapKryo;
import org.apache.spark.serializer.KryoRegistrator;

/** Name this class in {@code spark.kryo.registrator}. */
public final class EquimapRegistrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    EquimapKryo.register(kryo);
  }
}
