package dev.equimap.equivalence;

import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A value whose {@code equals} and {@code hashCode} follow an equivalence, with the hash computed
 * once. It brings an equivalence to a {@code ConcurrentHashMap} or a cache, and spares repeated
 * look-ups the hashing of a large value.
 *
 * <pre>{@code
 * Map<HashedKey<byte[]>, String> names = new ConcurrentHashMap<>();
 * names.put(HashedKey.of(digest, Equivalences.byteArray()), "logo.png");
 * }</pre>
 *
 * <p>The value must not change afterwards. Keys that were chosen to collide are defended in this
 * library's collections, but slow in the JDK's, which cannot order them. A key is serializable if
 * its value and its equivalence are. Its hash is computed again when it is read, because a hash may
 * differ from one JVM to the next.
 */
public final class HashedKey<T extends @Nullable Object> implements KeyedHashable, Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** None. The fields are not transient, or Gson and Kryo would drop them without a word. */
  @Serial
  @SuppressWarnings("UnusedVariable")
  private static final ObjectStreamField[] serialPersistentFields = {};

  // Only readObject keeps these from being final. Whatever sets them calls freeze.
  private T value;
  private Equivalence<Object> equivalence;
  private int hash;

  private HashedKey(T value, Equivalence<Object> equivalence) {
    this.value = value;
    this.equivalence = equivalence;
    this.hash = equivalence.hash(value);
    Construction.freeze();
  }

  /**
   * {@return a key for a value}
   *
   * @param value the value, which may be null
   * @param equivalence what compares it
   */
  public static <T extends @Nullable Object> HashedKey<T> of(
      T value, Equivalence<? super @NonNull T> equivalence) {
    return new HashedKey<>(value, Keys.erase(equivalence));
  }

  /** {@return the value} */
  public T get() {
    return value;
  }

  /** Returns whether an object is a key with an equal equivalence and an equivalent value. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof HashedKey<?> other
        && hash == other.hash
        && Objects.equals(equivalence, other.equivalence)
        && equivalence.equivalent(value, other.value);
  }

  /** Returns the equivalence's hash of the value. */
  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public void hashInto(KeyedHasher hasher) {
    hasher.<Object>put(value, equivalence);
  }

  /** Prints the value, with the content of any arrays. */
  @Override
  public String toString() {
    return Keys.describe(value);
  }

  @JsonValue
  T toJson() {
    return value;
  }

  @JsonKey
  String toJsonName() {
    return toString();
  }

  /**
   * Writes the key.
   *
   * @throws IOException if the equivalence or the value cannot be written
   * @serialData the format version (int 1), the equivalence, then the value
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeObject(equivalence);
    out.writeObject(value);
  }

  /**
   * Reads what {@code writeObject} wrote.
   *
   * @throws IOException if the stream is damaged or of an unknown version
   * @throws ClassNotFoundException if a class of the value is missing
   */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.readVersion(in);
    GraphCompletion.beforeTables(in, () -> hash = equivalence.hash(value));
    equivalence = SerialForm.readEquivalence(in);
    value = Keys.cast(in.readObject());
    hash = SerialForm.provisionalHash(() -> equivalence.hash(value));
    Construction.freeze();
  }
}
