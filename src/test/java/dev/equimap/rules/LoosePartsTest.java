package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.MoreCollectors;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.multikey.MultiKeyMap4;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.nested.NestedKeyMap3;
import dev.equimap.table.core.TableState;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays random calls of every method that takes loose parts against a map of lists. */
class LoosePartsTest {
  private static final List<String> PARTS = Arrays.asList(null, "an", "c0");

  static Stream<Arguments> maps() {
    return Stream.of(
        Arguments.of(MultiKeyMap.withArity(2), 2),
        Arguments.of(MultiKeyMap.withArity(3), 3),
        Arguments.of(MultiKeyMap.withArity(4), 4),
        Arguments.of(MultiKeyMap.withArity(5), 5),
        Arguments.of(TableState.COLLISION_TREE.force(MultiKeyMap.withArity(3)), 3),
        Arguments.of(MultiKeyMap2.create(), 2),
        Arguments.of(MultiKeyMap3.create(), 3),
        Arguments.of(MultiKeyMap4.create(), 4),
        Arguments.of(NestedKeyMap.create(), 1),
        Arguments.of(NestedKeyMap.create(), 2),
        Arguments.of(NestedKeyMap.create(), 3),
        Arguments.of(NestedKeyMap.create().at("view"), 4),
        Arguments.of(NestedKeyMap2.create(), 2),
        Arguments.of(NestedKeyMap3.create(), 3));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void agreesWithAMapOfLists(Object map, int arity) throws Exception {
    Random random = new Random(arity);
    Map<List<String>, Integer> model = new HashMap<>();
    boolean nested = map.getClass().getSimpleName().startsWith("Nested");
    for (int step = 0; step < 2_000; step++) {
      List<String> key = random.ints(arity, 0, PARTS.size()).mapToObj(PARTS::get).toList();
      Integer value = random.nextInt(5) == 0 ? null : step;
      Supplier<Integer> supplier = () -> value;
      BiFunction<Integer, Integer, Integer> function =
          (old, given) -> value == null ? null : old - given;
      switch (random.nextInt(nested ? 6 : 8)) {
        case 0 -> assertEquals(model.get(key), call(map, "get", key));
        case 1 -> assertEquals(model.containsKey(key), call(map, "containsKey", key));
        case 2 -> assertEquals(model.put(key, value), call(map, "put", key, value));
        case 3 -> assertEquals(model.remove(key), call(map, "remove", key));
        case 4 ->
            assertEquals(
                model.computeIfAbsent(key, unused -> value),
                call(map, "computeIfAbsent", key, supplier));
        case 5 ->
            assertEquals(model.merge(key, step, function), call(map, "merge", key, step, function));
        case 6 -> assertEquals(model.getOrDefault(key, -1), call(map, "getOrDefault", key, -1));
        default ->
            assertEquals(model.putIfAbsent(key, value), call(map, "putIfAbsent", key, value));
      }
      assertEquals(model.size(), call(map, "size", List.of()));
    }

    List<String> key = Collections.nCopies(arity, "new");
    Supplier<Integer> meddler = () -> assertDoesNotThrow(() -> (Integer) call(map, "put", key, 1));
    assertInstanceOf(
        ConcurrentModificationException.class,
        assertThrows(
                InvocationTargetException.class, () -> call(map, "computeIfAbsent", key, meddler))
            .getCause());

    Object copy = call(map, "copy", List.of());
    call(map, "clear", List.of());
    assertEquals(
        List.of(true, false),
        List.of(call(map, "isEmpty", List.of()), call(copy, "isEmpty", List.of())));
    call(map, "putAll", List.of(), copy);
    assertEquals(copy.toString(), map.toString());
    assertEquals(1, call(map, "get", key));
  }

  private static Object call(Object map, String name, List<String> parts, Object... more)
      throws ReflectiveOperationException {
    Object[] arguments = Stream.concat(parts.stream(), Arrays.stream(more)).toArray();
    return Arrays.stream(map.getClass().getMethods())
        .filter(
            method ->
                method.getName().equals(name) && method.getParameterCount() == arguments.length)
        .collect(MoreCollectors.onlyElement())
        .invoke(map, arguments);
  }
}
