package dev.equimap.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.BiMap;
import com.google.common.collect.Iterators;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that a collection and all its views show the same contents, and can find them. */
final class Agreement {
  private Agreement() {}

  static void check(Object target) {
    if (target instanceof Map<?, ?> map) {
      checkMap(map);
      if (map instanceof BiMap<?, ?> twoWay) {
        checkMap(twoWay.inverse());
        assertSameContents(
            map.entrySet(), twoWay.inverse().entrySet().stream().map(Agreement::inverted));
      }
    } else if (target instanceof Multimap<?, ?> multimap) {
      checkMap(multimap.asMap());
      checkMultiset(multimap.keys());
      assertEquals(multimap.size(), Iterators.size(multimap.entries().iterator()));
      assertSameContents(
          multimap.values(), multimap.asMap().values().stream().flatMap(Collection::stream));
    } else if (target instanceof Table<?, ?, ?> table) {
      checkCollection(table.cellSet());
      for (Map<?, ? extends Map<?, ?>> lines : List.of(table.rowMap(), table.columnMap())) {
        checkMap(lines);
        assertSameContents(
            table.values(), lines.values().stream().flatMap(line -> line.values().stream()));
      }
    } else if (target instanceof Multiset<?> multiset) {
      checkMultiset(multiset);
    } else {
      checkCollection((Collection<?>) target);
    }
  }

  private static Object inverted(Map.Entry<?, ?> entry) {
    return Map.entry(entry.getValue(), entry.getKey());
  }

  // This does not call get, which would reorder a cache.
  private static void checkMap(Map<?, ?> map) {
    checkCollection(map.keySet());
    assertEquals(map.size(), Iterators.size(map.values().iterator()));
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object value = entry.getValue();
      if (value instanceof Key) {
        assertTrue(map.entrySet().contains(entry), entry::toString);
      } else {
        assertFalse(
            value instanceof Map<?, ?> line ? line.isEmpty() : ((Collection<?>) value).isEmpty());
        check(value);
      }
    }
  }

  private static void checkMultiset(Multiset<?> multiset) {
    checkCollection(multiset.elementSet());
    assertEquals(multiset.size(), multiset.elementSet().stream().mapToInt(multiset::count).sum());
    assertEquals(multiset.size(), Iterators.size(multiset.iterator()));
  }

  private static void checkCollection(Collection<?> collection) {
    Collection<String> texts = collection instanceof Set ? new HashSet<>() : new ArrayList<>();
    for (Object each : collection) {
      assertTrue(texts.add(each.toString()), () -> each + " is there twice");
      assertTrue(collection.contains(each), () -> each + " is not found");
    }
    assertEquals(collection.size(), texts.size());
  }

  private static void assertSameContents(Collection<?> expected, Stream<?> actual) {
    assertEquals(View.describe(expected, false), View.describe(actual.toList(), false));
  }
}
