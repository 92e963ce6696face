package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * A map or a set under test, or the model of one. The kit never looks into keys or values, so it
 * holds them as objects.
 */
final class Subject {
  /** Stands for the value of every element of a set. */
  static final Object PRESENT = true;

  final Object collection;

  Subject(Object collection) {
    this.collection = requireNonNull(collection, "the factory returned null");
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Only samples are put in.
  static <T> T cast(Object object) {
    return (T) object;
  }

  /** Makes an entry that may hold null, for a collection that is said to take it. */
  static Map.Entry<Object, Object> entry(@Nullable Object key, @Nullable Object value) {
    return cast(
        new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(key, value));
  }

  boolean isMap() {
    return collection instanceof Map;
  }

  Map<Object, Object> map() {
    return cast(collection);
  }

  Set<Object> keys() {
    return isMap() ? map().keySet() : cast(collection);
  }

  Set<Map.Entry<Object, Object>> entries() {
    return map().entrySet();
  }

  /** Returns the three views of a map, or the set itself. */
  List<Collection<?>> views() {
    return isMap() ? List.of(keys(), map().values(), entries()) : List.of(keys());
  }

  int size() {
    return isMap() ? map().size() : keys().size();
  }

  /** Returns false if a fault leaves a doubt, so that the fault is reported and not the factory. */
  boolean isSurelyFilled() {
    return Faults.orElse(
        () -> !(isMap() ? map().isEmpty() : keys().isEmpty()) && size() != 0, false);
  }

  boolean has(Object key) {
    Watchdog.tick();
    return isMap() ? map().containsKey(key) : keys().contains(key);
  }

  void remove(Object key) {
    if (isMap()) {
      map().remove(key);
    } else {
      keys().remove(key);
    }
  }

  void add(Object key, Object value) {
    Watchdog.tick();
    if (isMap()) {
      map().put(key, value);
    } else {
      keys().add(key);
    }
  }

  /** Looks a key up in the most direct way. */
  @Nullable Object find(Object key) {
    Watchdog.tick();
    if (isMap()) {
      return map().get(key);
    }
    return keys().contains(key) ? PRESENT : null;
  }

  /** Iterates, but stops past a limit, because a broken iterator may never end. */
  List<Map.Entry<Object, Object>> contents(int limit) {
    List<Map.Entry<Object, Object>> contents = new ArrayList<>();
    Iterator<?> iterator = isMap() ? entries().iterator() : keys().iterator();
    while (contents.size() <= limit && iterator.hasNext()) {
      Object next = iterator.next();
      contents.add(
          isMap() && next instanceof Map.Entry<?, ?> entry
              ? entry(entry.getKey(), entry.getValue())
              : entry(next, PRESENT));
    }
    return contents;
  }

  /** Returns the order that a sorted collection promises, or null for any other. */
  @Nullable Comparator<Object> sortOrder() {
    Comparator<?> order;
    if (collection instanceof SortedMap<?, ?> map) {
      order = map.comparator();
    } else if (collection instanceof SortedSet<?> set) {
      order = set.comparator();
    } else {
      return null;
    }
    return cast(order == null ? Comparator.<String>naturalOrder() : order);
  }
}
