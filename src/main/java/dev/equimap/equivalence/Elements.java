package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.Rows;
import dev.equimap.table.core.TableWithoutCompareTo;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares and hashes the elements of iterables. It reads all but {@link ShortLists} by iterator
 * alone.
 */
final class Elements {
  private Elements() {}

  static boolean sameSequence(Iterable<?> a, Iterable<?> b, Equivalence<Object> element) {
    Iterator<?> others = b.iterator();
    for (Object each : a) {
      if (!others.hasNext() || !Keys.equivalent(element, each, others.next())) {
        return false;
      }
    }
    return !others.hasNext();
  }

  static void sequenceInto(Iterable<?> values, Equivalence<Object> element, KeyedHasher hasher) {
    for (Object each : values) {
      hasher.putLong(1).put(each, element);
    }
    hasher.putLong(0);
  }

  // Each comparison builds one table and searches once for each element. A test in both directions
  // would double the work at every level of nesting.

  static boolean sameSet(Iterable<?> a, Iterable<?> b, Equivalence<Object> element) {
    List<?> first = ShortLists.orNull(a);
    List<?> second = ShortLists.orNull(b);
    if (first != null && second != null) {
      return ShortLists.sameSet(first, second, element);
    }
    KeyTable<@Nullable Object, @Nullable Object> distinct = distinct(a, element);
    BitSet found = new BitSet();
    for (Object each : b) {
      int row = distinct.find(each, distinct.hash(each));
      if (row == Rows.ABSENT) {
        return false;
      }
      found.set(row);
    }
    return found.cardinality() == distinct.size();
  }

  static boolean sameMultiset(Iterable<?> a, Iterable<?> b, Equivalence<Object> element) {
    KeyTable<@Nullable Object, Integer> unmatched = new TableWithoutCompareTo<>(element);
    for (Object each : a) {
      unmatched.merge(each, 1, Integer::sum);
    }
    for (Object each : b) {
      int row = unmatched.find(each, unmatched.hash(each));
      if (row == Rows.ABSENT) {
        return false;
      } else if (unmatched.setValueAt(row, unmatched.valueAt(row) - 1) == 1) {
        unmatched.removeRow(row);
      }
    }
    return unmatched.isEmpty();
  }

  /** Counts each hash once. That drops the repeats without comparing any elements. */
  static int hashSet(Iterable<?> values, Equivalence<Object> element) {
    List<?> list = ShortLists.orNull(values);
    if (list != null) {
      return hashOfSum(ShortLists.sumOfDistinctHashes(list, element));
    }
    KeyTable<Integer, Integer> hashes = KeyTable.forSet(Equivalence.equals());
    for (Object each : values) {
      hashes.addKey(Keys.portableHash(element, each));
    }
    return hashMultiset(hashes.keySet(), Equivalence.equals());
  }

  static int hashMultiset(Iterable<?> values, Equivalence<Object> element) {
    long sum = 0;
    for (Object each : values) {
      sum += Mix.term(Keys.portableHash(element, each));
    }
    return hashOfSum(sum);
  }

  private static int hashOfSum(long sum) {
    return Mix.finish(Mix.add(Mix.START, sum));
  }

  static KeyTable<@Nullable Object, @Nullable Object> distinct(
      Iterable<?> values, Equivalence<Object> element) {
    KeyTable<@Nullable Object, @Nullable Object> distinct = TableWithoutCompareTo.forSet(element);
    for (Object each : values) {
      distinct.addKey(each);
    }
    return distinct;
  }
}
