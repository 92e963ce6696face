package dev.equimap.table.collision;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Tells which classes can compare any two of their instances, and puts those classes in order. */
final class ComparableClasses {
  private static final long NOT_COMPARABLE = 0;
  private static final AtomicLong LAST_RANK = new AtomicLong();

  private static final ClassValue<Long> RANKS =
      new ClassValue<>() {
        @Override
        protected Long computeValue(Class<?> type) {
          return accepts(type, type) ? LAST_RANK.incrementAndGet() : NOT_COMPARABLE;
        }
      };

  private ComparableClasses() {}

  /** Returns the value if it can be compared with any other of its class, or else null. */
  @SuppressWarnings("unchecked") // It is only ever compared with an object of its own class.
  static @Nullable Comparable<Object> asComparable(Object value) {
    return value instanceof Comparable && RANKS.get(value.getClass()) != NOT_COMPARABLE
        ? (Comparable<Object>) value
        : null;
  }

  /** Orders two comparable objects by class alone. */
  static int compare(Object a, Object b) {
    return a.getClass() == b.getClass()
        ? 0
        : RANKS.get(a.getClass()).compareTo(RANKS.get(b.getClass()));
  }

  // A generic argument does not count: a Box<String> would fail on meeting a Box<Integer>.
  static boolean accepts(@Nullable Type supertype, Class<?> type) {
    if (supertype instanceof ParameterizedType generic) {
      return generic.getRawType() == Comparable.class
          ? generic.getActualTypeArguments()[0] instanceof Class<?> argument
              && argument.isAssignableFrom(type)
          : accepts(generic.getRawType(), type);
    }
    return supertype instanceof Class<?> plain
        && (accepts(plain.getGenericSuperclass(), type)
            || Arrays.stream(plain.getGenericInterfaces()).anyMatch(each -> accepts(each, type)));
  }
}
