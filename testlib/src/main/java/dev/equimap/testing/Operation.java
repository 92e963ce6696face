package dev.equimap.testing;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A call. It is made on the collection under test with a real key, and on the model with the key's
 * number, so its result may hold a key only as {@link Arguments#named}.
 *
 * @param arguments those that the call uses, which reports show
 * @param names the one that reports show, and any wider ones that {@code skip} takes for it
 */
record Operation(
    List<String> names,
    Effect effect,
    Set<Argument> arguments,
    BiFunction<Subject, Arguments, @Nullable Object> call) {
  Operation(
      String name,
      Effect effect,
      Set<Argument> arguments,
      BiFunction<Subject, Arguments, @Nullable Object> call) {
    this(List.of(name), effect, arguments, call);
  }

  String name() {
    return names.get(0);
  }

  /** Returns the name without that of any range view through which the call goes. */
  String plainName() {
    return Iterables.getLast(names);
  }

  /** A result that says what it counts. */
  record Count(long number, String unit) {
    @Override
    public String toString() {
      return number + " " + unit;
    }
  }

  /** A result in words, which a report prints without quotes. */
  record Phrase(String words) {
    @Override
    public String toString() {
      return words;
    }
  }

  /** What a collection must support for the call. */
  enum Effect {
    READS,
    /** A call of the collection's own, which must not change its contents. */
    MAINTAINS,
    ADDS,
    REMOVES,
    ADDS_OR_REMOVES,
    REMOVES_BY_ITERATOR
  }

  /** What a call can use of its {@link Arguments}. */
  enum Argument {
    KEY,
    SECOND_KEY,
    ALL_KEYS_BUT_ONE,
    OLD_VALUE,
    NEW_VALUE
  }

  boolean takes(Argument argument) {
    return arguments.contains(argument);
  }

  /** What a call is made with. */
  interface Arguments {
    boolean isForModel();

    Object key();

    /** The key, and another that may be absent. */
    List<Object> twoKeys();

    /** More keys than the collection holds, all of them spellings of this one. */
    List<Object> repeatedKey();

    /** The other keys that the collection holds. */
    List<Object> otherKeys();

    Object value();

    /** The value to give a key. */
    Object valueFor(Object key);

    /** The order of a sorted collection's keys. */
    Comparator<Object> order();

    /** The value that a key has, or any value if it is absent. */
    Object valueOf(Object key);

    /** Returns whether a stored key is a spelling of this one. */
    boolean isKey(Object stored);

    /** The value that the key has, or in some steps another. */
    Object oldValue();

    /** Returns the first spelling of a key, which is how a result may hold one. Null stays null. */
    @Nullable Object named(@Nullable Object key);

    default Map.Entry<Object, Object> entry() {
      return Subject.entry(key(), oldValue());
    }

    default List<Map.Entry<Object, Object>> entries(List<Object> keys) {
      return new ArrayList<>(Lists.transform(keys, key -> Subject.entry(key, valueOf(key))));
    }
  }
}
