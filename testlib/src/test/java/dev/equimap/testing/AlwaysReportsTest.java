package dev.equimap.testing;

import static dev.equimap.testing.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ForwardingNavigableMap;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a collection throws, and whenever, the kit ends with a report that names the call. */
@SuppressWarnings("serial")
@Tag("one-jdk")
class AlwaysReportsTest {
  private static final List<Function<String, Throwable>> THROWABLES =
      List.of(
          IllegalArgumentException::new,
          OutOfMemoryError::new,
          ClassCastException::new,
          IOException::new,
          AssertionError::new,
          CancellationException::new,
          NoClassDefFoundError::new);

  /** Makes one method throw, in a collection or in whatever of that type it returns. */
  private static Object failing(
      Object target, Class<?> type, String path, String fault, Throwable thrown) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          String call = path + method.getName();
          if (call.equals(fault)) {
            throw thrown.fillInStackTrace();
          } else if (method.getName().equals("equals")
              && Equivalence.identity().equivalent(proxy, arguments[0])) {
            return true;
          }
          try {
            Object result = method.invoke(target, arguments);
            return fault.startsWith(call + ".")
                ? failing(result, method.getReturnType(), call + ".", fault, thrown)
                : result;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  private static Stream<String> methodsOf(Class<?> type, String path) {
    return Stream.of(type.getMethods())
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .map(method -> path + method.getName())
        .distinct()
        .sorted();
  }

  static Stream<String> calls() {
    Stream<String> ofViews =
        Stream.of("keySet.", "values.", "entrySet.")
            .flatMap(
                view ->
                    Stream.concat(
                        methodsOf(Collection.class, view),
                        methodsOf(Iterator.class, view + "iterator.")));
    // The kit calls neither of these.
    return Stream.concat(methodsOf(Map.class, ""), ofViews)
        .filter(call -> !call.matches("values.hashCode|.*parallelStream"));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void eachMethodThrowsInTurn(String call) {
    Throwable thrown =
        THROWABLES.get(Math.floorMod(call.hashCode(), THROWABLES.size())).apply("planted");
    String report =
        Runs.verdict(
            MapConformance.<String, String>of(
                    () -> Subject.cast(failing(new HashMap<>(), Map.class, "", call, thrown)))
                .keyGroups(KeyGroups.strings().subList(0, 5))
                .skip("random operations"));
    assertContains("planted", report);
    assertContains(call.replaceFirst(".*\\.", ""), report);
  }

  @Test
  void aClearThatCallsItself() {
    class Endless extends HashMap<String, String> {
      @Override
      @SuppressWarnings("InfiniteRecursion")
      public void clear() {
        clear();
      }
    }
    assertTrue(
        Runs.verdict(MapConformance.of(Endless::new))
            .startsWith("clear: threw java.lang.StackOverflowError"));
  }

  @Test
  void aFaultThatKeepsGuavaFromBuildingItsSuite() {
    class NotReversed extends TreeMap<String, String> {
      @Override
      public NavigableMap<String, String> descendingMap() {
        NavigableMap<String, String> descending = super.descendingMap();
        return new ForwardingNavigableMap<>() {
          @Override
          protected NavigableMap<String, String> delegate() {
            return descending;
          }

          @Override
          public Comparator<? super String> comparator() {
            return null;
          }
        };
      }
    }
    Supplier<MapConformance<String, String>> maps =
        () -> MapConformance.of(NotReversed::new).keyGroups(KeyGroups.strings().subList(0, 12));
    assertContains("descendingMap: returned", Runs.verdict(maps.get()));
    maps.get().expectFailure("descendingMap", "Guava's suite").verify();
  }

  @Test
  void aFactoryThatFails() {
    assertContains(
        "NoClassDefFoundError: gone",
        Runs.verdict(
            MapConformance.of(
                () -> {
                  throw new NoClassDefFoundError("gone");
                })));
  }

  @Test
  void aReadOnlyMapIsSentToTheOtherFactory() {
    assertTrue(
        Runs.verdict(MapConformance.of(Map::<String, String>of))
            .startsWith(
                "The collection is read-only: give the kit a factory that takes the contents, with MapConformance.ofEntries."));
  }

  @Test
  void anIteratorThatAlwaysFailsToRemoveIsNamed() {
    String report =
        Runs.verdict(
            MapConformance.<String, String>of(
                    () ->
                        Subject.cast(
                            failing(
                                new HashMap<>(),
                                Map.class,
                                "",
                                "keySet.iterator.remove",
                                new IllegalStateException("planted"))))
                .keyGroups(KeyGroups.strings()));
    assertTrue(report.startsWith("keySet.iterator.remove"), report);
    assertFalse(report.contains("Unsupported"), report);
  }

  @Test
  void aPutThatAlwaysHangsHidesNoFaultOfARead() {
    CountDownLatch end = new CountDownLatch(1);
    class Stuck extends ForwardingMap<String, String> {
      final Map<String, String> map = new HashMap<>();

      Stuck(List<Map.Entry<String, String>> entries) {
        entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
      }

      @Override
      protected Map<String, String> delegate() {
        return map;
      }

      @Override
      public String put(String key, String value) {
        Uninterruptibles.awaitUninterruptibly(end);
        return null;
      }

      @Override
      public String getOrDefault(Object key, String fallback) {
        return get(key);
      }
    }
    try {
      String report =
          Runs.verdict(
              MapConformance.<String, String>ofEntries(Stuck::new)
                  .features(MapFeature.GENERAL_PURPOSE)
                  .keyGroups(KeyGroups.strings())
                  .timeout(Duration.ofMillis(500)));
      assertTrue(report.matches("(?s).*put with \\S+ did not return.*"), report);
      assertContains("a wrong result of getOrDefault", report);
    } finally {
      end.countDown();
    }
  }
}
