package dev.equimap.testing;

import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what a collection shows of the class of its keys. */
final class KeyClass {
  private KeyClass() {}

  /** A class that extends {@code HashMap<String, V>} may never cast its keys, yet rely on them. */
  static Class<?> declaredBy(Subject subject) {
    Class<?> generic = subject.isMap() ? Map.class : Set.class;
    return TypeToken.of(subject.collection.getClass())
        .resolveType(generic.getTypeParameters()[0])
        .getRawType();
  }

  /** Returns all possible keys if they are booleans or the constants of an enum, and else none. */
  static List<?> constantsOf(Subject empty) {
    Class<?> type =
        empty.collection instanceof EnumMap || empty.collection instanceof EnumSet
            ? enumIn(empty.collection)
            : declaredBy(empty);
    if (type == Boolean.class) {
      return List.of(false, true);
    }
    return type.isEnum() ? List.of(type.getEnumConstants()) : List.of();
  }

  /** These two show their enum only in their serial form. */
  private static Class<?> enumIn(Object collection) {
    List<Class<?>> classes = new ArrayList<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          protected void annotateClass(Class<?> type) {
            classes.add(type);
          }
        }) {
      out.writeObject(collection);
    } catch (IOException subclassHasOtherFields) {
      // The enum comes before them.
    }
    return classes.stream().filter(Class::isEnum).findFirst().orElse(Object.class);
  }
}
