package dev.equimap.table.view;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The {@code equals}, {@code hashCode} and {@code toString} of every map. */
public final class MapContract {
  private MapContract() {}

  /** Under natural equality, AbstractMap's test; otherwise that test in both directions. */
  public static boolean equal(ViewableMap<?, ?> map, @Nullable Object object) {
    if (!(object instanceof Map<?, ?> other) || other.size() != map.size()) {
      return false;
    }
    return holds(
        () ->
            containsAll(other, map)
                && (Keys.isNatural(map.keyEquivalence()) || containsAll(map, other)));
  }

  private static boolean containsAll(Map<?, ?> map, Map<?, ?> other) {
    for (Map.Entry<?, ?> entry : other.entrySet()) {
      Object value = entry.getValue();
      Object found = map.get(entry.getKey());
      if (!Objects.equals(value, found) || (value == null && !map.containsKey(entry.getKey()))) {
        return false;
      }
    }
    return true;
  }

  /** Runs a test on a foreign collection, which may refuse a null or a key of another type. */
  static boolean holds(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (ClassCastException | NullPointerException refused) {
      return false;
    }
  }

  /** The formula of {@link Map#hashCode}, with the equivalence's hash for each key. */
  public static int hashCode(ViewableMap<?, ?> map) {
    Equivalence<Object> equivalence = map.keyEquivalence();
    int sum = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      sum += Keys.hash(equivalence, entry.getKey()) ^ Objects.hashCode(entry.getValue());
    }
    return sum;
  }

  /** Prints a map as AbstractMap does. The owner is the object that users hold. */
  @SuppressWarnings("ReferenceEquality")
  public static String toString(Map<?, ?> map, Object owner) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    map.forEach((key, value) -> text.add(key + "=" + (value == owner ? "(this Map)" : value)));
    return text.toString();
  }
}
