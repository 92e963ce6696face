package dev.equimap.equivalence;

import java.util.Arrays;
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

  static Structure of(Object value) {
    if (value instanceof String || value instanceof Integer || value instanceof Long) {
      return LEAF; // Spares the commonest values the slow tests for interfaces.
    } else if (value.getClass().isArray()) {
      return value instanceof Object[] ? ARRAY : PRIMITIVE_ARRAY;
    } else if (value instanceof List) {
      return LIST;
    } else if (value instanceof Set) {
      return SET;
    } else if (value instanceof Map) {
      return MAP;
    } else if (value instanceof Map.Entry) {
      return ENTRY;
    } else if (value instanceof Optional) {
      return OPTIONAL;
    }
    return value instanceof Record ? RECORD : LEAF;
  }

  /** Returns whether a value of this kind holds other objects. */
  boolean isContainer() {
    return this != LEAF && this != PRIMITIVE_ARRAY;
  }

  /** Returns whether a value of this kind can be compared with another value. */
  boolean fits(Object value, Object other) {
    return (this == PRIMITIVE_ARRAY || this == RECORD)
        ? value.getClass() == other.getClass()
        : this == of(other);
  }

  /** Returns what a value of this kind holds, for any kind but a map or a primitive array. */
  Iterable<?> children(Object value) {
    return switch (this) {
      case ARRAY -> Arrays.asList((Object[]) value);
      case LIST, SET -> (Iterable<?>) value;
      case ENTRY ->
          Arrays.<@Nullable Object>asList(
              ((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue());
      case OPTIONAL -> ((Optional<?>) value).stream().toList();
      case RECORD -> RecordComponents.of(value);
      case PRIMITIVE_ARRAY, MAP, LEAF -> throw new AssertionError(this);
    };
  }
}
