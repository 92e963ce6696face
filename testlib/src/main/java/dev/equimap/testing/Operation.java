package dev.equimap.testing;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A call that takes a key. It is made on the collection under test with a real key, and on the
 * model with the key's number, so its result may hold a key only as {@link Arguments#named}.
 *
 * @param name what reports show, and what {@code skip} takes
 */
record Operation(
    String name, Effect effect, BiFunction<Subject, Arguments, @Nullable Object> call) {
  /** What a collection must support for the call. */
  enum Effect {
    READS,
    ADDS,
    REMOVES,
    ADDS_OR_REMOVES,
    REMOVES_BY_ITERATOR
  }

  /** Returns whether the call is given {@link Arguments#oldValue}. */
  boolean takesOldValue() {
    return name.contains("(key, ")
        || Set.of("entrySet.contains", "entrySet.remove", "containsValue").contains(name);
  }

  /** What a call is made with. */
  interface Arguments {
    Object key();

    /** The key, and another that may be absent. */
    List<Object> twoKeys();

    /** More keys than the collection holds, all of them spellings of this one. */
    List<Object> repeatedKey();

    /** The other keys that the collection holds. */
    List<Object> otherKeys();

    Object value();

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
