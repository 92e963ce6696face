package dev.equimap.table.view;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import dev.equimap.table.key.Keys;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A map that gets its three views from this package. Views are made on each call and never cached,
 * because a read must not write.
 */
public interface ViewableMap<K extends @Nullable Object, V extends @Nullable Object>
    extends Map<K, V> {
  /** Returns what compares whole keys. */
  Equivalence<Object> keyEquivalence();

  /**
   * Returns what this map belongs to, which is the same for maps that show the same data in the
   * same way.
   */
  Origin origin();

  /**
   * Returns true only if a search for each key finds that very key. That fails after a key was
   * mutated. A map that cannot tell cheaply returns false.
   */
  default boolean findsEveryKey() {
    return false;
  }

  /** Returns whether this key is mapped to an equal value. */
  boolean containsMapping(@Nullable Object key, @Nullable Object value);

  /**
   * Adds to the entry set, which only the concurrent map allows. Returns whether the key is new.
   */
  default boolean addEntry(Entry<K, V> entry) {
    throw new UnsupportedOperationException();
  }

  /** Removes a key, and returns whether it was present. */
  boolean removeKey(@Nullable Object key);

  /** Removes an entry for the entry set, which may be given one that this map could never hold. */
  default boolean removeMapping(@Nullable Object key, @Nullable Object value) {
    return remove(key, value);
  }

  /** Removes the entries that pass a test. A concurrent map spares one that changed meanwhile. */
  default boolean removeEntriesIf(Predicate<? super Entry<K, V>> filter) {
    return Iterators.removeIf(entryIterator(), filter::test);
  }

  /** As {@link #removeEntriesIf}, with a test of values. */
  default boolean removeValuesIf(Predicate<? super V> filter) {
    return Iterators.removeIf(valueIterator(), filter::test);
  }

  /** Lets an immutable map refuse a call of a view even if that would change nothing. */
  default void checkWritable() {}

  /** Iterates over the keys. */
  Iterator<K> keyIterator();

  /** Iterates over the values. */
  Iterator<V> valueIterator();

  /** Iterates over the entries. */
  Iterator<Entry<K, V>> entryIterator();

  /** Splits the keys. */
  default Spliterator<K> keySpliterator() {
    return new HalvingSpliterator<>(keySet(), Keys.distinctFlag(keyEquivalence()));
  }

  /** Splits the values. */
  default Spliterator<V> valueSpliterator() {
    return new HalvingSpliterator<>(values(), 0);
  }

  /** Splits the entries. */
  default Spliterator<Entry<K, V>> entrySpliterator() {
    return new HalvingSpliterator<>(entrySet(), Keys.distinctFlag(keyEquivalence()));
  }

  @Override
  default Set<K> keySet() {
    return new KeySetView<>(this);
  }

  @Override
  default Collection<V> values() {
    return new ValuesView<>(this);
  }

  @Override
  default Set<Entry<K, V>> entrySet() {
    return new EntrySetView<>(this);
  }
}
