package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.util.Arrays;

/** Makes and drives a Kryo, with only the calls that versions 4 and 5 share. */
final class Kryos {
  /** The build runs these tests once with each. */
  static final int MAJOR_VERSION = Integer.getInteger("kryo.major", 5);

  private Kryos() {}

  /** Returns one that requires registration, and has the module and these classes. */
  static Kryo strict(boolean references, Class<?>... classes) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(true);
    kryo.setReferences(references);
    Arrays.stream(classes).forEach(kryo::register);
    EquimapKryo.register(kryo);
    return kryo;
  }

  /** Returns one without the module, which writes the names of classes. */
  static Kryo plain() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    return kryo;
  }

  static Kryo lenient() {
    Kryo kryo = plain();
    EquimapKryo.register(kryo);
    return kryo;
  }

  static byte[] write(Kryo kryo, Object object) {
    Output output = new Output(64, -1);
    kryo.writeClassAndObject(output, object);
    return output.toBytes();
  }

  /** Reads through a tiny buffer, so that a step back may cross a refill. */
  static Object read(Kryo kryo, byte[] bytes) {
    return kryo.readClassAndObject(new Input(new ByteArrayInputStream(bytes), 11));
  }

  @SuppressWarnings("unchecked")
  static <T> T roundTrip(Kryo kryo, T object) {
    return (T) read(kryo, write(kryo, object));
  }
}
