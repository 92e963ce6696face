package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import com.google.common.base.Equivalence;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Handles a map or a set that can be subclassed, and that Kryo can also handle alone, as it does
 * any {@code Map} or {@code Collection}. That plain format holds no equivalence. It is still read,
 * and it is written for a subclass whose constructor sets the equivalence, which may then be a
 * lambda.
 */
final class ExtensibleSerializer<T> extends FormSerializer {
  /**
   * Goes before our own form. The plain format starts with a size, and no size starts like this: as
   * a varint these bytes have a needless zero, and as a fixed int of either byte order they are
   * negative.
   */
  private static final byte[] MARKER = {(byte) 0xC0, 0, 'E', (byte) 0xFF};

  /** Null if the plain format is never written. */
  private final @Nullable Function<T, Equivalence<?>> equivalenceOf;

  private Class<?> @Nullable [] generics;

  ExtensibleSerializer(
      Forms forms, Supplier<T> blanks, @Nullable Function<T, Equivalence<?>> equivalenceOf) {
    super(forms, blanks);
    this.equivalenceOf = equivalenceOf;
    setAcceptsNull(newPlainSerializer().getAcceptsNull());
  }

  /** For the linked map. The plain format would lose its order, and evict as it is read. */
  static <T> ExtensibleSerializer<T> alwaysWithForm(Forms forms, Supplier<T> blanks) {
    return new ExtensibleSerializer<>(forms, blanks, null);
  }

  /** Kryo 4 calls this with the type arguments of a field, on which the plain format depends. */
  public void setGenerics(Kryo kryo, Class<?> @Nullable [] generics) {
    this.generics = generics;
  }

  @Override
  public void write(Kryo kryo, Output output, @Nullable Object collection) {
    Class<?>[] declared = takeGenerics();
    checkNotSelfWriting(collection == null ? baseClass : collection.getClass());
    if (collection == null || constructorSetsEquivalence(kryo, collection)) {
      plainSerializer(kryo, declared).write(kryo, output, collection);
    } else {
      output.writeBytes(MARKER);
      super.write(kryo, output, collection);
    }
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    Class<?>[] declared = takeGenerics();
    checkNotSelfWriting(type);
    return skipMarker(input)
        ? super.read(kryo, input, type)
        : plainSerializer(kryo, declared).read(kryo, input, type);
  }

  /** As a default serializer this one comes first, and would leave out what the class writes. */
  private static void checkNotSelfWriting(Class<?> type) {
    if (KryoSerializable.class.isAssignableFrom(type)) {
      throw new KryoException(
          type.getName() + " writes itself: register it with Kryo's KryoSerializableSerializer");
    }
  }

  private Class<?> @Nullable [] takeGenerics() {
    Class<?>[] taken = generics;
    generics = null;
    return taken;
  }

  @SuppressWarnings("unchecked") // Both objects are of a subclass of T.
  private boolean constructorSetsEquivalence(Kryo kryo, Object collection) {
    if (equivalenceOf == null || collection.getClass() == baseClass) {
      return false;
    }
    try {
      T fresh = (T) kryo.newInstance(collection.getClass());
      return equivalenceOf.apply(fresh).equals(equivalenceOf.apply((T) collection));
    } catch (KryoException | IllegalStateException noConstructor) {
      return false;
    }
  }

  /** An input can only step back over bytes that were in its buffer together. */
  private static boolean skipMarker(Input input) {
    byte first = input.readByte();
    input.setPosition(input.position() - 1);
    if (first != MARKER[0] || !input.canReadInt()) {
      return false;
    }
    boolean isMarker = Arrays.equals(input.readBytes(MARKER.length), MARKER);
    if (!isMarker) {
      input.setPosition(input.position() - MARKER.length);
    }
    return isMarker;
  }

  private Serializer<Object> plainSerializer(Kryo kryo, Class<?> @Nullable [] declared) {
    Serializer<Object> plain = newPlainSerializer();
    if (declared != null) {
      try {
        Serializer.class
            .getMethod("setGenerics", Kryo.class, Class[].class)
            .invoke(plain, kryo, declared);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Kryo called setGenerics, and so must have it", e);
      }
    }
    return plain;
  }

  @SuppressWarnings("unchecked") // It only gets instances of the base class.
  private Serializer<Object> newPlainSerializer() {
    Serializer<?> plain =
        Map.class.isAssignableFrom(baseClass)
            ? new MapSerializer<>()
            : new CollectionSerializer<>();
    return (Serializer<Object>) plain;
  }
}
