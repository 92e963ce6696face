package dev.equimap.kryo;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.KryoException;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Table;
import com.google.common.reflect.TypeToken;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Finds the views by calling the public methods, so that it also finds those that come later. */
class EveryViewTest {
  private static final int DEPTH = 3;

  private final Map<Class<?>, Object> found = new LinkedHashMap<>();

  private static List<Object> collections() {
    KeyedCollection<String, String> items = KeyedCollection.create(item -> item);
    items.add("Ant");
    List<Object> all = new ArrayList<>(Samples.all());
    all.addAll(Samples.guavaTypes());
    all.add(new LinkedEquivalenceHashMap<>(Map.of("Ant", 1)));
    all.add(new LinkedEquivalenceHashSet<>(List.of("Ant")));
    all.add(items);
    return all;
  }

  private static boolean holdsContents(Class<?> type) {
    return Stream.of(
            Collection.class,
            Map.class,
            Multimap.class,
            Table.class,
            Map.Entry.class,
            Multiset.Entry.class)
        .anyMatch(kind -> kind.isAssignableFrom(type));
  }

  private static Object argumentFor(Class<?> type) {
    if (type == int.class) {
      return 0;
    } else if (type == Function.class) {
      return (Function<Object, Object>) item -> List.of(item);
    } else if (type == Comparator.class) {
      return Equivalences.deepOrder();
    }
    return type == Object.class ? "Ant" : type == boolean.class ? true : null;
  }

  private void walk(Object object, int depth) {
    if (object == null || !object.getClass().getName().startsWith("dev.equimap.")) {
      return;
    }
    found.putIfAbsent(object.getClass(), object);
    if (depth == DEPTH) {
      return;
    } else if (object instanceof Collection<?> elements) {
      Stream.of(elements.toArray()).limit(1).forEach(element -> walk(element, depth + 1));
    }
    for (Method method : publicMethodsOf(object)) {
      try {
        walk(
            method.invoke(
                object,
                Stream.of(method.getParameterTypes()).map(EveryViewTest::argumentFor).toArray()),
            depth + 1);
      } catch (ReflectiveOperationException refused) {
        // These arguments do not suit every method.
      }
    }
  }

  private static List<Method> publicMethodsOf(Object object) {
    return TypeToken.of(object.getClass()).getTypes().rawTypes().stream()
        .filter(
            type -> Modifier.isPublic(type.getModifiers()) && !type.getName().contains(".table."))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(
            method ->
                Modifier.isPublic(method.getModifiers())
                    && !Modifier.isStatic(method.getModifiers()))
        .filter(
            method -> holdsContents(method.getReturnType()) || method.getName().matches("get|at"))
        .filter(method -> !method.getName().matches("(remove|poll|replace).*"))
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  @Test
  void eachIsRefusedOrReadWhole() {
    collections().forEach(collection -> walk(collection, 0));
    found.keySet().removeIf(type -> !holdsContents(type));
    assertTrue(found.size() > 40, found.size() + " classes");
    List<String> lost = new ArrayList<>();
    for (Object view : found.values()) {
      try {
        byte[] bytes = Kryos.write(Kryos.lenient(), view);
        assertDoesNotThrow(
            () -> assertEquals(view.toString(), Kryos.read(Kryos.lenient(), bytes).toString()));
      } catch (KryoException refused) {
        assertTrue(refused.getMessage().contains("cannot write"), view.getClass() + ": " + refused);
      } catch (AssertionError unreadable) {
        lost.add(view.getClass().getName());
      }
    }
    assertEquals(List.of(), lost);
  }
}
