package dev.equimap.support;

import com.google.common.collect.MoreCollectors;
import com.google.common.reflect.Reflection;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Shows a multi-key or nested map as a Map whose calls reach the methods that take separate parts.
 */
final class ByParts {
  private static final Set<String> METHODS =
      Set.of(
          "get",
          "getOrDefault",
          "containsKey",
          "put",
          "putIfAbsent",
          "computeIfAbsent",
          "compute",
          "merge");

  private ByParts() {}

  static Object of(Object owner, Object asMap) {
    return Reflection.newProxy(
        Map.class,
        (proxy, method, arguments) -> {
          String name = method.getName();
          try {
            return METHODS.contains(name) || (name.equals("remove") && arguments.length == 1)
                ? call(owner, name, arguments)
                : method.invoke(asMap, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  @SuppressWarnings("unchecked")
  private static Object call(Object owner, String name, Object[] arguments)
      throws ReflectiveOperationException {
    Object key = arguments[0];
    List<Object> spread = partsOf(key);
    switch (name) {
      case "computeIfAbsent" ->
          spread.add((Supplier<?>) () -> ((Function<Object, ?>) arguments[1]).apply(key));
      case "compute" ->
          spread.add(
              (UnaryOperator<Object>)
                  old -> ((BiFunction<Object, Object, ?>) arguments[1]).apply(key, old));
      default -> spread.addAll(Arrays.asList(arguments).subList(1, arguments.length));
    }
    return Stream.of(owner.getClass().getMethods())
        .filter(each -> each.getName().equals(name) && each.getParameterCount() == spread.size())
        .collect(MoreCollectors.onlyElement())
        .invoke(owner, spread.toArray());
  }

  private static List<Object> partsOf(Object key) throws ReflectiveOperationException {
    if (key instanceof List<?> list) {
      return new ArrayList<>(list);
    }
    List<Object> parts = new ArrayList<>();
    for (RecordComponent component : key.getClass().getRecordComponents()) {
      parts.add(component.getAccessor().invoke(key));
    }
    return parts;
  }
}
