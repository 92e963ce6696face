package dev.equimap.table.collision;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tells which classes HashMap would order by {@code compareTo}, and puts those classes in order.
 */
final class ComparableClasses {
  private static final long NOT_COMPARABLE = 0;
  private static final AtomicLong LAST_RANK = new AtomicLong();

  private static final ClassValue<Long> RANKS =
      new ClassValue<>() {
        @Override
        protected Long computeValue(Class<?> type) {
          return declaresOwnOrder(type) ? LAST_RANK.incrementAndGet() : NOT_COMPARABLE;
        }
      };

  private ComparableClasses() {}

  /** Returns whether a class {@code C} itself declares {@code implements Comparable<C>}. */
  static boolean comparesItself(Class<?> type) {
    return RANKS.get(type) != NOT_COMPARABLE;
  }

  /** Orders two such objects by class alone. */
  static int compare(Object a, Object b) {
    return a.getClass() == b.getClass()
        ? 0
        : RANKS.get(a.getClass()).compareTo(RANKS.get(b.getClass()));
  }

  // A generic argument does not count: a Box<String> would fail on meeting a Box<Integer>.
  private static boolean declaresOwnOrder(Class<?> type) {
    for (Type each : type.getGenericInterfaces()) {
      if (each instanceof ParameterizedType generic && generic.getRawType() == Comparable.class) {
        return generic.getActualTypeArguments()[0] == type;
      }
    }
    return false;
  }
}
