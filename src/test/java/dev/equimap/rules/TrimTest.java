package dev.equimap.rules;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.support.Kind;
import dev.equimap.support.SubjectMap;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A collection that was large and is now small gives its room back. */
class TrimTest {
  private static final int LARGE = 5_000;

  private static void assertShrinks(Object collection, Runnable trim) {
    String before = collection.toString();
    assertTrue(largestArray(collection) >= LARGE);
    trim.run();
    assertTrue(largestArray(collection) <= 64, largestArray(collection) + " elements");
    assertEquals(before, collection.toString());
  }

  /** Walks the fields of the library's own objects. */
  private static int largestArray(Object root) {
    Set<Object> seen = Sets.newIdentityHashSet();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    int largest = 0;
    while (!pending.isEmpty()) {
      Object object = pending.pop();
      if (seen.add(object)) {
        largest = Math.max(largest, object.getClass().isArray() ? Array.getLength(object) : 0);
        references(object).stream().filter(Objects::nonNull).forEach(pending::push);
      }
    }
    return largest;
  }

  private static List<?> references(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (object instanceof ArrayList<?> list) {
      return list;
    }
    List<Object> values = new ArrayList<>();
    for (Class<?> type = object.getClass();
        type.getName().startsWith("dev.equimap.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        values.add(
            Modifier.isStatic(field.getModifiers())
                ? null
                : assertDoesNotThrow(() -> field.get(object)));
      }
    }
    return values;
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void everyMap(Kind kind) {
    SubjectMap<?> subject = kind.create(caseInsensitive());
    IntStream.range(0, LARGE).forEach(i -> subject.put("k" + i, i));
    Map.Entry<?, Object> entry = Iterables.get(subject.map().entrySet(), 500);
    subject.map().values().removeIf(value -> (Integer) value % 500 != 0);
    Iterator<?> open = subject.map().values().iterator();
    Object owner = subject.owner();
    assertShrinks(
        owner,
        () -> assertDoesNotThrow(() -> owner.getClass().getMethod("trimToSize").invoke(owner)));
    assertThrows(ConcurrentModificationException.class, open::next);
    assertEquals(500, entry.setValue(-1));
    assertEquals(-1, subject.get("K500"));
  }

  @Test
  void aKeyedCollectionAndItsIndexes() {
    KeyedCollection<Integer, Integer> items = KeyedCollection.create(item -> item);
    Map<Integer, Integer> unique = items.addUniqueIndex(item -> -item);
    Map<Integer, List<Integer>> groups = items.addIndex(item -> item / 2);
    IntStream.range(0, LARGE).forEach(items::add);
    items.removeIf(item -> item % 500 != 0);
    assertShrinks(items, items::trimToSize);
    items.add(501);
    items.removeByKey(1_000);
    assertEquals(List.of(500, 501), groups.get(250));
    assertEquals(items, List.copyOf(unique.values()));
    assertEquals(9, groups.size());
  }

  @Test
  void batchesThatReplaceRemovedItemsDoNotGrowTheTables() {
    KeyedCollection<Integer, Integer> items = KeyedCollection.create(item -> item);
    items.addIndex(item -> item);
    for (int item = 0; item < LARGE; item += 2) {
      items.addAll(List.of(item, item + 1));
      items.subList(0, Math.max(0, items.size() - 10)).clear();
    }
    assertTrue(largestArray(items) <= 64, largestArray(items) + " elements");
  }
}
