package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Makes Guava multimaps whose keys are compared by an {@link Equivalence}.
 *
 * <pre>{@code
 * ListMultimap<String, String> headers = EquivalenceMultimaps.listMultimap(Equivalences.caseInsensitive());
 * headers.put("Via", "a");
 * headers.put("VIA", "b");  // {Via=[a, b]}
 * }</pre>
 *
 * <p>Keys stand in insertion order, and keep their first spelling for as long as they have a value.
 * Every view follows the equivalences, also in {@code removeAll} and {@code retainAll}. Null is an
 * ordinary key and value. {@code equals} and {@code hashCode} are those of {@code asMap()}, which
 * follow the rules of {@link EquivalenceHashMap}. A multimap is serializable if its contents and
 * its equivalences are, and writes need a lock. Removing an entry reads only the values of its key.
 * Entries are snapshots, {@code get} allocates a view, and an iterator does not notice a change
 * among another key's values.
 *
 * @since 1.1
 */
public final class EquivalenceMultimaps {
  private EquivalenceMultimaps() {}

  /**
   * {@return an empty multimap that keeps a list of values for each key}
   *
   * @param keyEquivalence what compares keys; values are compared by {@code equals}
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ListMultimap<K, V> listMultimap(Equivalence<? super @NonNull K> keyEquivalence) {
    return new EquivalenceListMultimap<>(keyEquivalence);
  }

  /**
   * {@return an empty multimap that keeps a set of values for each key, in insertion order}
   *
   * @param keyEquivalence what compares keys
   * @param valueEquivalence what compares values
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      SetMultimap<K, V> setMultimap(
          Equivalence<? super @NonNull K> keyEquivalence,
          Equivalence<? super @NonNull V> valueEquivalence) {
    return new EquivalenceSetMultimap<>(keyEquivalence, valueEquivalence);
  }
}
