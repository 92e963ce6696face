package dev.equimap.equivalence;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of value that {@code deep()} and {@code deepOrder()} tell apart. */
enum Structure {
  PRIMITIVE_ARRAY,
  ARRAY,
  LIST,
  SET,
  MAP,
  ENTRY,
  OPTIONAL,
  RECORD,
  LEAF;

  private static final ImmutableList<Structure> ALL = ImmutableList.copyOf(values());

  /** It holds a number, because a constant would keep this library's class loader alive. */
  @SuppressWarnings("EnumOrdinal")
  private static final ClassValue<Integer> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          return ofClass(type).ordinal();
        }
      };

  static Structure of(Object value) {
    // A test for an interface that fails is slow, so each class is tested once.
    return value instanceof String || value instanceof Integer || value instanceof Long
        ? LEAF
        : ALL.get(OF_CLASS.get(value.getClass()));
  }

  static Structure ofClass(Class<?> type) {
    if (type.isArray()) {
      return type.getComponentType().isPrimitive() ? PRIMITIVE_ARRAY : ARRAY;
    } else if (List.class.isAssignableFrom(type)) {
      return LIST;
    } else if (Set.class.isAssignableFrom(type)) {
      return SET;
    } else if (Map.class.isAssignableFrom(type)) {
      return MAP;
    } else if (Map.Entry.class.isAssignableFrom(type)) {
      return ENTRY;
    } else if (type == Optional.class) {
      return OPTIONAL;
    }
    return Record.class.isAssignableFrom(type) ? RECORD : LEAF;
  }

  /** Returns whether a value of this kind holds other objects. */
  boolean isContainer() {
    return this != LEAF && this != PRIMITIVE_ARRAY;
  }

  /** Returns whether a value of this kind can be compared with another value. */
  boolean fits(Object value, Object other) {
    return (this == PRIMITIVE_ARRAY || this == RECORD)
        ? value.getClass() == other.getClass()
        : (value.getClass() == other.getClass() || this == of(other));
  }

  boolean isUnordered() {
    return this == SET || this == MAP;
  }

  /** Returns how many {@link #parts} make one element: for a map, a key and its value. */
  int partsPerElement() {
    return this == MAP ? 2 : 1;
  }

  /** Returns what a container holds. The array must not be changed. */
  @Nullable Object[] parts(Object value) {
    return switch (this) {
      case ARRAY -> (Object[]) value;
      case LIST, SET -> ((Collection<?>) value).toArray();
      case MAP -> keysAndValues((Map<?, ?>) value);
      case ENTRY ->
          new @Nullable Object[] {
            ((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue()
          };
      case OPTIONAL -> ((Optional<?>) value).stream().toArray();
      case RECORD -> RecordClass.of(value.getClass()).componentsOf(value);
      case PRIMITIVE_ARRAY, LEAF -> throw new AssertionError(this);
    };
  }

  private static @Nullable Object[] keysAndValues(Map<?, ?> map) {
    List<@Nullable Object> parts = new ArrayList<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      parts.add(entry.getKey());
      parts.add(entry.getValue());
    }
    return parts.toArray();
  }

  /** As {@link #parts}, for a caller that may stop at the first, and so should not copy a list. */
  Iterator<?> partIterator(Object value) {
    return this == LIST ? ((List<?>) value).iterator() : Arrays.asList(parts(value)).iterator();
  }
}
