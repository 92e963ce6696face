package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableList;
import dev.equimap.table.index.Tags;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares and hashes short lists as sets, without allocating. Where {@link Elements} would build a
 * table, this keeps the {@link Tags} of the elements in one {@code long}.
 */
final class ShortLists {
  private static final Class<?> ONE_OR_TWO = List.of(1).getClass();
  private static final Class<?> ANY_NUMBER = List.of().getClass();
  private static final Class<?> AS_LIST = Arrays.asList().getClass();

  private ShortLists() {}

  /** Returns the argument if it is a short list that can be read by position, or else null. */
  static @Nullable List<?> orNull(Iterable<?> values) {
    return isPlainList(values) && ((List<?>) values).size() <= Tags.MAX_ROWS
        ? (List<?>) values
        : null;
  }

  /**
   * Knows the common lists by their classes. A test for RandomAccess would be slower, and would let
   * in a CopyOnWriteArrayList, which only its iterator reads safely.
   */
  private static boolean isPlainList(Iterable<?> values) {
    Class<?> type = values.getClass();
    return type == ArrayList.class
        || type == ONE_OR_TWO
        || type == ANY_NUMBER
        || type == AS_LIST
        || values instanceof ImmutableList;
  }

  static boolean sameSet(List<?> a, List<?> b, Equivalence<Object> element) {
    long tags = 0;
    for (int i = 0; i < a.size(); i++) {
      tags = Tags.add(tags, i, Keys.hash(element, a.get(i)));
    }
    long unmatched = tags;
    for (int i = 0; i < b.size(); i++) {
      Object each = b.get(i);
      int hash = Keys.hash(element, each);
      long before = unmatched;
      unmatched = withoutMatches(unmatched, a, each, hash, element);
      // If it matches no new element, it may repeat one that has been matched.
      long matched = tags ^ before;
      if (unmatched == before && withoutMatches(matched, a, each, hash, element) == matched) {
        return false;
      }
    }
    return unmatched == 0;
  }

  /** Takes away the tags of the elements that are equivalent to a value. */
  private static long withoutMatches(
      long tags, List<?> list, @Nullable Object value, int hash, Equivalence<Object> element) {
    long result = tags;
    long untried = tags;
    for (int i = Tags.firstMatch(untried, hash);
        i < Tags.MAX_ROWS;
        i = Tags.firstMatch(untried, hash)) {
      untried = Tags.remove(untried, i);
      if (Keys.equivalent(element, value, list.get(i))) {
        result = Tags.remove(result, i);
      }
    }
    return result;
  }

  /** Returns the sum of the terms of the distinct hashes. */
  static long sumOfDistinctHashes(List<?> list, Equivalence<Object> element) {
    if (list.isEmpty()) {
      return 0;
    }
    // The hashes so far, the latest first. An array would be an allocation.
    int first = Keys.portableHash(element, list.get(0));
    int a = first, b = first, c = first, d = first, e = first, f = first;
    long sum = Mix.term(first);
    for (int i = 1; i < list.size(); i++) {
      int hash = Keys.portableHash(element, list.get(i));
      if (hash != first
          && hash != a
          && hash != b
          && hash != c
          && hash != d
          && hash != e
          && hash != f) {
        sum += Mix.term(hash);
      }
      f = e;
      e = d;
      d = c;
      c = b;
      b = a;
      a = hash;
    }
    return sum;
  }
}
