package dev.equimap.jmh;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;

/** Makes HashSmith's SwissMap, which needs Java 21 and so cannot be named in this source. */
final class HashSmith {
  private HashSmith() {}

  /** The compiler inlines a handle in a constant, so it costs no more than a constructor. */
  private static final class Constructors {
    static final MethodHandle EMPTY = find(MethodType.methodType(void.class));
    static final MethodHandle PRESIZED = find(MethodType.methodType(void.class, int.class));

    private static MethodHandle find(MethodType type) {
      try {
        return MethodHandles.publicLookup()
            .findConstructor(Class.forName("io.github.bluuewhale.hashsmith.SwissMap"), type)
            .asType(type.changeReturnType(Object.class));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("HashSmith is missing", e);
      }
    }
  }

  static boolean canRun() {
    return Runtime.version().feature() >= 21;
  }

  static Map<Object, Integer> newMap() {
    try {
      return cast((Object) Constructors.EMPTY.invokeExact());
    } catch (Throwable e) {
      throw new LinkageError("HashSmith failed", e);
    }
  }

  /** Its argument counts slots, of which it fills seven in eight. */
  static Map<Object, Integer> newMap(int size) {
    try {
      return cast((Object) Constructors.PRESIZED.invokeExact(size + size / 7 + 1));
    } catch (Throwable e) {
      throw new LinkageError("HashSmith failed", e);
    }
  }

  @SuppressWarnings("unchecked") // The map is new.
  private static Map<Object, Integer> cast(Object map) {
    return (Map<Object, Integer>) map;
  }
}
