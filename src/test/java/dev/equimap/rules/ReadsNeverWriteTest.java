package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.common.base.Equivalence;
import com.google.common.collect.Sets;
import com.google.common.primitives.Primitives;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.support.Colliding;
import dev.equimap.support.Kind;
import dev.equimap.support.SubjectMap;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares every field that a collection can reach, before and after its queries. */
class ReadsNeverWriteTest {
  private static final List<String> KEYS =
      Stream.concat(Colliding.strings(40).stream(), IntStream.range(0, 40).mapToObj(i -> "key" + i))
          .toList();

  /**
   * Returns the primitives of the library's objects and of arrays, and the identity of all else.
   */
  private static List<Object> stateOf(Object root) throws IllegalAccessException {
    List<Object> state = new ArrayList<>();
    Set<Object> seen = Sets.newIdentityHashSet();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      for (Object value : contentsOf(pending.remove())) {
        boolean isPrimitive = value == null || Primitives.isWrapperType(value.getClass());
        state.add(isPrimitive ? value : Equivalence.identity().wrap(value));
        if (!isPrimitive && seen.add(value)) {
          pending.add(value);
        }
      }
    }
    return state;
  }

  private static List<Object> contentsOf(Object object) throws IllegalAccessException {
    if (object.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(object))
          .mapToObj(i -> Array.get(object, i))
          .toList();
    } else if (object instanceof ArrayList<?> list) {
      return new ArrayList<>(list);
    }
    List<Object> values = new ArrayList<>();
    for (Class<?> type = object.getClass();
        type.getName().startsWith("dev.equimap.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        // Mutation testing keeps its counters in synthetic fields.
        if (!field.isSynthetic()) {
          field.setAccessible(true);
          values.add(field.get(object));
        }
      }
    }
    return values;
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void ofAMap(Kind kind) throws IllegalAccessException {
    SubjectMap<?> subject = kind.create(Equivalence.equals()).with(KEYS.toArray(String[]::new));
    subject.remove("key7");
    List<Object> before = stateOf(subject.owner());

    KEYS.forEach(key -> assertEquals(key.equals("key7") ? null : key, subject.get(key)));
    assertEquals(new LinkedHashMap<>(subject.map()), subject.map());
    assertEquals(KEYS.size() - 1, subject.map().keySet().parallelStream().toList().size());

    assertEquals(before, stateOf(subject.owner()));
    subject.put("key8", "other");
    assertNotEquals(before, stateOf(subject.owner()));
  }

  @Test
  void ofAKeyedCollection() throws IllegalAccessException {
    KeyedCollection<String, String> items = KeyedCollection.create(item -> item);
    Map<Integer, List<String>> byLength = items.addIndex(String::length);
    items.addAll(KEYS);
    items.removeByKey("key7");
    List<Object> before = stateOf(items);

    for (int i = 0; i < items.size(); i++) {
      assertEquals(i, items.indexOfKey(items.get(i)));
    }
    assertEquals("key8", byLength.get(4).get(7));

    assertEquals(before, stateOf(items));
    items.swap(0, 1);
    assertNotEquals(before, stateOf(items));
  }
}
