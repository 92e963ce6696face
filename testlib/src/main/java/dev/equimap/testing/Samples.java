package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.testing.SerializableTester.reserialize;

import com.google.common.base.Equivalence;
import com.google.common.base.Equivalence.Wrapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Key groups and values that are known to be usable. Everything else refers to them by number. */
final class Samples {
  /** Guava's suites take this many keys and values. */
  static final int NEEDED = 5;

  static final int UNKNOWN = -1;

  final List<List<Object>> keyGroups;
  final List<Object> values;
  private int nullKeyNumber = UNKNOWN;
  private final Equivalence<Object> equivalence;
  private final Map<Wrapper<Object>, Integer> numbers = new HashMap<>();

  Samples(Equivalence<Object> equivalence, List<? extends List<?>> keyGroups, List<?> values) {
    checkArgument(
        keyGroups.size() >= NEEDED,
        "at least %s key groups are needed, but %s were given",
        NEEDED,
        keyGroups.size());
    checkArgument(
        values.stream().allMatch(Objects::nonNull),
        "values may not be null: declare the feature instead");
    this.equivalence = equivalence;
    this.values = values.stream().<Object>map(value -> value).distinct().toList();
    checkArgument(
        this.values.size() >= NEEDED,
        "at least %s different values are needed, but %s were given",
        NEEDED,
        this.values.size());
    this.keyGroups = new ArrayList<>();
    keyGroups.forEach(this::addKey);
  }

  static boolean fits(Equivalence<Object> equivalence, List<? extends List<?>> keyGroups) {
    try {
      return new Samples(equivalence, keyGroups, List.of(1, 2, 3, 4, 5)).keyGroups.size()
          == keyGroups.size();
    } catch (IllegalArgumentException unfit) {
      return false;
    }
  }

  private void addKey(List<?> spellings) {
    checkArgument(!spellings.isEmpty(), "key group %s is empty", keyGroups.size());
    checkArgument(
        spellings.stream().allMatch(Objects::nonNull),
        "keys may not be null: declare the feature instead");
    Object key = spellings.get(0);
    try {
      for (Object other : spellings) {
        checkArgument(
            equivalence.equivalent(key, other) && equivalence.equivalent(other, key),
            "%s and %s share a key group, but the equivalence tells them apart",
            Text.of(key),
            Text.of(other));
        checkArgument(
            equivalence.hash(key) == equivalence.hash(other),
            "%s and %s share a key group, but the equivalence hashes them differently",
            Text.of(key),
            Text.of(other));
      }
      Integer twin = numbers.putIfAbsent(equivalence.wrap(key), keyGroups.size());
      if (twin != null) {
        throw new IllegalArgumentException(
            Text.of(key(twin, 0))
                + " and "
                + Text.of(key)
                + " are in different key groups, but they are equivalent");
      }
    } catch (ClassCastException wrongType) {
      throw new IllegalArgumentException(
          "the equivalence cannot take the key " + Text.of(key), wrongType);
    }
    keyGroups.add(List.copyOf(spellings));
  }

  /** Adds null as the last key, which puts it into large collections too. */
  void addNullKey() {
    nullKeyNumber = keyGroups.size();
    keyGroups.add(Subject.cast(Collections.<@Nullable Object>singletonList(null)));
  }

  /** Any number names a spelling, so that the same step suits keys with any number of spellings. */
  Object key(int keyNumber, int spelling) {
    return keyGroups.get(keyNumber).get(spelling % keyGroups.get(keyNumber).size());
  }

  Object value(int number) {
    return values.get(number % values.size());
  }

  /** Returns the number of a key that a collection gave out, or {@link #UNKNOWN}. */
  int numberOf(@Nullable Object key) {
    return key == null ? nullKeyNumber : numbers.getOrDefault(equivalence.wrap(key), UNKNOWN);
  }

  /** Returns entries for Guava's suites, which tell their keys apart by {@code equals}. */
  List<Map.Entry<Object, Object>> forGuava() {
    List<Object> keys =
        keyGroups.stream()
            .map(spellings -> spellings.get(0))
            .filter(Objects::nonNull)
            .distinct()
            .limit(NEEDED)
            .toList();
    checkArgument(
        keys.size() == NEEDED, "at least %s key groups must also differ by equals", NEEDED);
    return IntStream.range(0, NEEDED).mapToObj(i -> Map.entry(keys.get(i), value(i))).toList();
  }

  /** Returns an equal object that is not the same one, where that can be had. */
  static Object copyOf(Object value) {
    if (value instanceof String text) {
      return String.valueOf(text.toCharArray());
    }
    try {
      Object copy = reserialize(value);
      return copy.equals(value) ? copy : value;
    } catch (RuntimeException notSerializable) {
      return value;
    }
  }
}
