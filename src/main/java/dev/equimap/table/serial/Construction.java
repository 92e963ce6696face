package dev.equimap.table.serial;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Notices a collection whose constructor never ran. Gson and Kryo build such objects when they do
 * not know a class, and leave every transient field null.
 */
public final class Construction {
  static final String USE_A_MODULE =
      "With Gson, register EquimapGson.typeAdapterFactory() from dev.equimap:equimap-gson. With"
          + " Kryo, call EquimapKryo.register(kryo) from dev.equimap:equimap-kryo.";

  private Construction() {}

  /**
   * Returns a field that every constructor sets. The check costs nothing in compiled code, where it
   * replaces the null check that using the field would need.
   */
  public static <T> T checked(@Nullable T field) {
    return checked(field, USE_A_MODULE);
  }

  /** As {@link #checked(Object)}, for a class that the modules do not cover. */
  public static <T> T checked(@Nullable T field, String remedy) {
    if (field == null) {
      throw notConstructed(remedy);
    }
    return field;
  }

  private static IllegalStateException notConstructed(String remedy) {
    return new IllegalStateException(
        "a framework built this collection without its constructor, so it has no contents. "
            + remedy);
  }

  /**
   * Returns the table of a collection that is safe to publish through a race. Its constructor sets
   * a final field. {@code readObject} cannot, since JDK 26 warns of that and a later one will
   * refuse. It sets a second field instead, and calls {@link #freeze}.
   */
  public static <T> T readOrConstructed(@Nullable T read, @Nullable T constructed) {
    return read != null ? read : checked(constructed);
  }

  /** Orders all writes so far before the one that publishes an object, as a final field would. */
  public static void freeze() {
    VarHandle.releaseFence();
  }
}
