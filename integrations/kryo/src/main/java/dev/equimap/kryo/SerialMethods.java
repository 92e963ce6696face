package dev.equimap.kryo;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.KryoException;
import com.google.common.base.Throwables;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls the private methods that define a serial form. */
final class SerialMethods {
  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> methods = new HashMap<>();
          for (Method method : type.getDeclaredMethods()) {
            if (method
                .getName()
                .matches("(write|read)(Object|Replace|Resolve)|snapshot|equivalence")) {
              method.setAccessible(true);
              methods.put(method.getName(), method);
            }
          }
          return methods;
        }
      };

  private SerialMethods() {}

  /** Calls a method in each serializable superclass that has it, and then in the class itself. */
  static void callFromTheTop(Class<?> type, String name, Object target, Object stream) {
    Class<?> superclass = type.getSuperclass();
    if (superclass != null && Serializable.class.isAssignableFrom(superclass)) {
      callFromTheTop(superclass, name, target, stream);
    }
    if (METHODS.get(type).containsKey(name)) {
      call(type, name, target, stream);
    }
  }

  /** Calls a method that a class declares. Its checked exceptions become a KryoException. */
  static @Nullable Object call(Class<?> type, String name, Object target, Object... arguments) {
    try {
      return requireNonNull(METHODS.get(type).get(name), name).invoke(target, arguments);
    } catch (InvocationTargetException e) {
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      throw new KryoException(cause.getMessage(), cause);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name + " is not accessible", e);
    }
  }
}
