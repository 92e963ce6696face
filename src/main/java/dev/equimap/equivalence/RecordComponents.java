package dev.equimap.equivalence;

import com.google.common.base.Throwables;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the components of any record. It reads the fields, as the record's {@code equals} does,
 * because an accessor may return something else. A record whose module exports it and does not open
 * it can only be read through its accessors.
 */
final class RecordComponents {
  private static final ClassValue<List<AccessibleObject>> READERS =
      new ClassValue<>() {
        @Override
        protected List<AccessibleObject> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents()).map(RecordComponents::open).toList();
        }
      };

  private RecordComponents() {}

  static @Nullable Object[] of(Object value) {
    List<AccessibleObject> readers = READERS.get(value.getClass());
    @Nullable Object[] components = new Object[readers.size()];
    for (int i = 0; i < components.length; i++) {
      AccessibleObject reader = readers.get(i);
      try {
        components[i] =
            reader instanceof Field field ? field.get(value) : ((Method) reader).invoke(value);
      } catch (InvocationTargetException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
        throw new IllegalArgumentException(reader + " failed", e);
      } catch (IllegalAccessException e) {
        throw new LinkageError(reader + " was opened", e);
      }
    }
    return components;
  }

  private static AccessibleObject open(RecordComponent component) {
    Class<?> type = component.getDeclaringRecord();
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(component.getName()) && tryToOpen(field)) {
        return field;
      }
    }
    Method accessor = component.getAccessor();
    if (tryToOpen(accessor) || isPublic(type)) {
      return accessor;
    }
    Module own = RecordComponents.class.getModule();
    throw new IllegalArgumentException(
        String.format(
            "cannot read the record %1$s: add \"opens %3$s;\" to module %2$s, or run with --add-opens %2$s/%3$s=%4$s",
            type.getName(),
            type.getModule().getName(),
            type.getPackageName(),
            own.isNamed() ? own.getName() : "ALL-UNNAMED"));
  }

  private static boolean tryToOpen(AccessibleObject member) {
    try {
      return member.trySetAccessible();
    } catch (SecurityException denied) {
      return false;
    }
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName(), RecordComponents.class.getModule());
  }
}
