package dev.equimap.table.view;

import com.google.common.base.Equivalence;
import com.google.common.collect.BiMap;
import dev.equimap.table.key.Keys;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The {@code equals}, {@code hashCode} and {@code toString} of every map. */
public final class MapContract {
  private MapContract() {}

  /**
   * Returns whether two maps contain each other. Under natural equality, a foreign map is tested in
   * one direction only, as HashMap does.
   */
  public static boolean equal(ViewableMap<?, ?> map, @Nullable Object object) {
    if (!(object instanceof Map<?, ?> other) || other.size() != map.size()) {
      return false;
    }
    return (other instanceof ViewableMap<?, ?> view && view.origin().equals(map.origin()))
        || falseIfRefused(() -> containsAll(other, map) && holdsInReverse(map, other));
  }

  private static boolean holdsInReverse(ViewableMap<?, ?> map, Map<?, ?> other) {
    if (!OwnCollections.contains(other)) {
      return Keys.isNatural(map.keyEquivalence()) || containsAll(map, other);
    }
    if (other instanceof BiMap && !other.entrySet().containsAll(map.entrySet())) {
      // It has an equivalence for its values too.
      return false;
    }
    // One equivalence pairs the same keys and values in both directions. Comparing them again would
    // double the work at each level of maps within maps.
    boolean sameEquivalence =
        other.keySet() instanceof SetView<?> keys && keys.equivalence.equals(map.keyEquivalence());
    return sameEquivalence
        ? map.findsEveryKey() || map.keySet().containsAll(other.keySet())
        : containsAll(map, other);
  }

  private static boolean containsAll(Map<?, ?> container, Map<?, ?> contents) {
    for (Map.Entry<?, ?> entry : contents.entrySet()) {
      Object value = entry.getValue();
      Object found = container.get(entry.getKey());
      if (!Objects.equals(value, found)
          || (value == null && !container.containsKey(entry.getKey()))) {
        return false;
      }
    }
    return true;
  }

  /** Runs a test on a foreign collection, which may refuse a null or a key of another type. */
  static boolean falseIfRefused(BooleanSupplier test) {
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
      sum += equivalence.hash(entry.getKey()) ^ Objects.hashCode(entry.getValue());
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
