package dev.equimap.equivalence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.lang.ref.WeakReference;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What {@code deep()} keeps for a class of record. It reads the fields, as the record's {@code
 * equals} does, because an accessor may return something else. A record whose module exports it and
 * does not open it can only be read through its accessors.
 */
final class RecordClass {
  /** A class is compiled only once, so it need not be as hot as a {@link ComposedEquivalence}. */
  static final int CALLS_BEFORE_COMPILING = 1 << 16;

  /** Keeps alive what {@link #OF_CLASS} holds weakly. */
  private static final Queue<RecordClass> OF_PARENT_LOADERS = new ConcurrentLinkedQueue<>();

  private static final ClassValue<Object> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> type) {
          RecordClass record = new RecordClass(type);
          if (!outlivesThisLibrary(type)) {
            return record;
          }
          // Such a class would keep this library's class loader alive.
          OF_PARENT_LOADERS.add(record);
          return new WeakReference<>(record);
        }
      };

  private final Class<?> type;

  /** A field or an accessor for each component, once they have been opened. */
  private @Nullable ImmutableList<AccessibleObject> readers;

  // Threads may race for these two, as for those of a ComposedEquivalence.
  private @Nullable CompiledRecord compiled;
  private int calls;

  private RecordClass(Class<?> type) {
    this.type = type;
  }

  static RecordClass of(Class<?> type) {
    Object held = OF_CLASS.get(type);
    return (RecordClass) requireNonNull(held instanceof WeakReference<?> weak ? weak.get() : held);
  }

  private static boolean outlivesThisLibrary(Class<?> type) {
    try {
      ClassLoader loader = type.getClassLoader();
      ClassLoader ancestor = RecordClass.class.getClassLoader();
      while (ancestor != null) {
        ancestor = ancestor.getParent();
        if (Objects.equals(ancestor, loader)) {
          return true;
        }
      }
      return false;
    } catch (SecurityException denied) {
      return false;
    }
  }

  /**
   * Counts a use, and returns null until this class has proved hot, or if it cannot be compiled.
   */
  @Nullable CompiledRecord compiled() {
    CompiledRecord known = compiled;
    if (known == null
        && calls < CALLS_BEFORE_COMPILING
        && ++calls == CALLS_BEFORE_COMPILING
        && isCompilable()) {
      compiled = ComposedEquivalence.orNullIfUnavailable(() -> CompiledRecord.of(this));
    }
    return known;
  }

  /** An accessor is user code, which the two forms would call in different orders. */
  boolean isCompilable() {
    try {
      return Structure.ofClass(type) == Structure.RECORD
          && !readers().isEmpty()
          && readers().stream().allMatch(Field.class::isInstance);
    } catch (IllegalArgumentException closed) {
      return false;
    }
  }

  ImmutableList<AccessibleObject> readers() {
    ImmutableList<AccessibleObject> known = readers;
    if (known == null) {
      RecordComponent[] components = type.getRecordComponents();
      checkArgument(
          components != null,
          "cannot read the record %s, whose components a shrinker has dropped: add the rule \"-keepattributes Record\", and the others in META-INF/proguard/equimap.pro",
          type.getName());
      known = ImmutableList.copyOf(Lists.transform(Arrays.asList(components), RecordClass::open));
      readers = known;
    }
    return known;
  }

  @Nullable Object[] componentsOf(Object record) {
    List<AccessibleObject> all = readers();
    @Nullable Object[] components = new Object[all.size()];
    for (int i = 0; i < components.length; i++) {
      AccessibleObject reader = all.get(i);
      try {
        components[i] =
            reader instanceof Field field ? field.get(record) : ((Method) reader).invoke(record);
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
    Module own = RecordClass.class.getModule();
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
        && type.getModule().isExported(type.getPackageName(), RecordClass.class.getModule());
  }
}
