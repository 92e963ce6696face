package dev.equimap.equivalence;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the components of any record. */
final class RecordComponents {
  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents()).map(RecordComponents::open).toList();
        }
      };

  private RecordComponents() {}

  static List<?> of(Object value) {
    List<@Nullable Object> components = new ArrayList<>();
    for (Method accessor : ACCESSORS.get(value.getClass())) {
      try {
        components.add(accessor.invoke(value));
      } catch (InvocationTargetException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
        throw new IllegalArgumentException(accessor + " failed", e);
      } catch (IllegalAccessException e) {
        throw new LinkageError(accessor + " was opened", e);
      }
    }
    return components;
  }

  private static Method open(RecordComponent component) {
    Method accessor = component.getAccessor();
    if (accessor.trySetAccessible()) {
      return accessor;
    }
    Class<?> type = component.getDeclaringRecord();
    Module own = RecordComponents.class.getModule();
    throw new IllegalArgumentException(
        String.format(
            "cannot read the record %1$s: add \"opens %3$s;\" to module %2$s, or run with --add-opens %2$s/%3$s=%4$s",
            type.getName(),
            type.getModule().getName(),
            type.getPackageName(),
            own.isNamed() ? own.getName() : "ALL-UNNAMED"));
  }
}
