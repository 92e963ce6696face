package dev.equimap.testing;

import static com.google.common.testing.SerializableTester.reserialize;
import static dev.equimap.testing.UnusableSettings.checkUsable;

import com.google.common.base.Equivalence;
import com.google.common.base.Equivalence.Wrapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Key groups and values that are known to be usable. Everything else refers to them by number. */
final class Samples {
  /** Guava's suites take this many keys and values. */
  static final int NEEDED = 5;

  static final int UNKNOWN = -1;

  final List<List<Object>> keyGroups;
  final List<Object> values;
  private int nullKeyNumber = UNKNOWN;

  /** For a two-way map: how many values each key has to itself. Otherwise 0. */
  private int ownValues;

  private final Equivalence<Object> equivalence;
  private final Map<Wrapper<Object>, Integer> numbers = new HashMap<>();

  /** Spares most searches of the other map, which are slow under a poor hash. */
  private final IdentityHashMap<Object, Integer> numbersOfSpellings = new IdentityHashMap<>();

  Samples(Equivalence<Object> equivalence, List<? extends List<?>> keyGroups, List<?> values) {
    this(equivalence, values);
    checkUsable(!keyGroups.isEmpty(), "at least one key group is needed");
    keyGroups.forEach(this::addKey);
  }

  private Samples(Equivalence<Object> equivalence, List<?> values) {
    checkUsable(
        values.stream().allMatch(Objects::nonNull),
        "values may not be null: declare the feature instead");
    this.equivalence = equivalence;
    this.values = values.stream().<Object>map(value -> value).distinct().toList();
    checkUsable(!values.isEmpty(), "at least one value is needed");
    this.keyGroups = new ArrayList<>();
  }

  /** Makes samples with the same values, and no keys yet. */
  private Samples(Samples other) {
    this.equivalence = other.equivalence;
    this.values = other.values;
    this.ownValues = other.ownValues;
    this.keyGroups = new ArrayList<>();
  }

  /** Returns as many of these keys as can have values of their own. */
  Samples withOwnValues(List<?> manyValues) {
    Samples twoWay = new Samples(equivalence, manyValues);
    int count = twoWay.values.size();
    keyGroups.stream().limit(count).forEach(twoWay::addKey);
    twoWay.ownValues = Math.max(1, count / (twoWay.size() + 1));
    return twoWay;
  }

  boolean isTwoWay() {
    return ownValues > 0;
  }

  /** Returns how many keys can have a value at once. */
  int capacity() {
    return isTwoWay() ? values.size() / ownValues : Integer.MAX_VALUE;
  }

  static boolean fits(Equivalence<Object> equivalence, List<? extends List<?>> keyGroups) {
    try {
      return new Samples(equivalence, keyGroups, List.of(1, 2, 3, 4, 5)).keyGroups.size()
          == keyGroups.size();
    } catch (RuntimeException unfit) {
      return false;
    }
  }

  private void addKey(List<?> spellings) {
    checkUsable(!spellings.isEmpty(), "key group %s is empty", keyGroups.size());
    checkGroup(equivalence, spellings);
    Object key = spellings.get(0);
    Integer twin = numbers.putIfAbsent(equivalence.wrap(key), keyGroups.size());
    if (twin != null) {
      throw unusable(key(twin, 0), key, "are in different key groups, but they are equivalent");
    }
    spellings.forEach(spelling -> numbersOfSpellings.put(spelling, keyGroups.size()));
    keyGroups.add(List.copyOf(spellings));
  }

  /** Checks that an equivalence takes all these spellings, and for one key. */
  static void checkGroup(Equivalence<Object> equivalence, List<?> spellings) {
    for (Object spelling : spellings) {
      checkUsable(spelling != null, "keys may not be null: declare the feature instead");
    }
    Object key = spellings.get(0);
    try {
      for (Object other : spellings) {
        if (!equivalence.equivalent(key, other) || !equivalence.equivalent(other, key)) {
          throw unusable(key, other, "share a key group, but the equivalence tells them apart");
        } else if (equivalence.hash(key) != equivalence.hash(other)) {
          throw unusable(
              key, other, "share a key group, but the equivalence hashes them differently");
        }
      }
    } catch (UnusableSettings unusable) {
      throw unusable;
    } catch (RuntimeException wrongType) {
      throw new UnusableSettings("the equivalence cannot take the key " + Text.of(key), wrongType);
    }
  }

  private static IllegalArgumentException unusable(Object key, Object other, String problem) {
    return new UnusableSettings(Text.of(key) + " and " + Text.of(other) + " " + problem, null);
  }

  /**
   * Returns the first keys, and then null if it is allowed. That puts null into large collections
   * too.
   *
   * @param bound the most keys in all
   */
  Samples first(int count, boolean withNull, int bound) {
    Samples first = new Samples(this);
    boolean addsNull =
        withNull && bound > GuavaPlan.KEYS_OF_SORTED_SUITES && capacity() > Math.min(count, size());
    keyGroups.stream().limit(Math.min(count, addsNull ? bound - 1 : bound)).forEach(first::addKey);
    if (addsNull) {
      first.nullKeyNumber = first.size();
      first.keyGroups.add(Subject.cast(Collections.<@Nullable Object>singletonList(null)));
    }
    return first;
  }

  /** Returns up to this many different keys, chosen at random. Null is not among them. */
  Samples draw(int count, Random random) {
    Samples drawn = new Samples(this);
    int choices = nullKeyNumber == UNKNOWN ? size() : nullKeyNumber;
    random
        .ints(0, choices)
        .distinct()
        .limit(Math.min(count, choices))
        .forEach(number -> drawn.addKey(keyGroups.get(number)));
    return drawn;
  }

  int size() {
    return keyGroups.size();
  }

  /** Any number names a spelling, so that the same step suits keys with any number of spellings. */
  Object key(int keyNumber, int spelling) {
    return keyGroups.get(keyNumber).get(spelling % keyGroups.get(keyNumber).size());
  }

  /** Returns the value that a key starts with. */
  Object value(int keyNumber) {
    return value(keyNumber, keyNumber);
  }

  /** Any number names one of the values that a key may have. */
  Object value(int keyNumber, int choice) {
    return values.get(
        (isTwoWay() ? keyNumber * ownValues + choice % ownValues : choice) % values.size());
  }

  Object valueAfter(Object value) {
    return values.get((values.indexOf(value) + 1) % values.size());
  }

  /** Returns whether there are as many different keys and values as Guava's suites take. */
  boolean areEnoughForGuava(boolean isMap) {
    return forGuava(NEEDED).size() == NEEDED && (!isMap || values.size() >= NEEDED);
  }

  /** Returns the number of a key that a collection gave out, or {@link #UNKNOWN}. */
  int numberOf(@Nullable Object key) {
    if (key == null) {
      return nullKeyNumber;
    }
    Integer number = numbersOfSpellings.get(key);
    return number != null ? number : numbers.getOrDefault(equivalence.wrap(key), UNKNOWN);
  }

  /** Returns whether a plain map can hold all the keys at once. */
  boolean differByEquals() {
    return keyGroups.stream().map(spellings -> spellings.get(0)).distinct().count() == size();
  }

  /** Returns up to this many keys for Guava's suites, which tell them apart by {@code equals}. */
  List<Object> forGuava(int count) {
    return keyGroups.stream()
        .map(spellings -> spellings.get(0))
        .filter(Objects::nonNull)
        .distinct()
        .limit(count)
        .toList();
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
