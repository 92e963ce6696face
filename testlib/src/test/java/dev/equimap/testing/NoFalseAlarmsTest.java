package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.testing.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableSortedSet;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Correct collections, of which the kit is told nothing. */
@SuppressWarnings({"JdkObsolete", "serial"}) // Hashtable is one of them.
class NoFalseAlarmsTest {
  static Stream<Supplier<Map<Object, Object>>> maps() {
    return Stream.of(
        HashMap::new,
        LinkedHashMap::new,
        TreeMap::new,
        Hashtable::new,
        ConcurrentHashMap::new,
        () -> Collections.synchronizedMap(new HashMap<>()));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void theJdksMapsPass(Supplier<Map<Object, Object>> factory) {
    assertNull(Runs.report(MapConformance.of(factory).suite()));
  }

  static Stream<Supplier<Map<Object, Object>>> otherSortedMaps() {
    return Stream.of(
        ConcurrentSkipListMap::new,
        () -> Collections.synchronizedSortedMap(new TreeMap<>()),
        () -> Collections.synchronizedNavigableMap(new TreeMap<>(Collections.reverseOrder())));
  }

  @ParameterizedTest
  @MethodSource("otherSortedMaps")
  @Tag("one-jdk")
  void theJdksOtherSortedMapsPass(Supplier<Map<Object, Object>> factory) {
    assertNull(Runs.report(MapConformance.of(factory).keyGroups(KeyGroups.strings()).suite()));
  }

  static Stream<Supplier<Set<Object>>> sets() {
    return Stream.of(
        HashSet::new,
        LinkedHashSet::new,
        TreeSet::new,
        ConcurrentHashMap::newKeySet,
        ConcurrentSkipListSet::new,
        () -> Collections.synchronizedSet(new HashSet<>()),
        () -> Collections.synchronizedSortedSet(new TreeSet<>()),
        () -> Collections.synchronizedNavigableSet(new TreeSet<>()));
  }

  @ParameterizedTest
  @MethodSource("sets")
  void theJdksSetsPass(Supplier<Set<Object>> factory) {
    SetConformance<Object> builder = SetConformance.of(factory);
    // A wrapper does nothing that depends on the type of key.
    boolean isWrapper = factory.get().getClass().getName().contains("Synchronized");
    assertNull(Runs.report((isWrapper ? builder.keyGroups(KeyGroups.strings()) : builder).suite()));
  }

  @Test
  @Tag("one-jdk")
  void sortedCollectionsThatTakeNullOrAreReadOnlyPass() {
    assertNull(
        Runs.report(
            MapConformance.of(
                    () ->
                        new TreeMap<String, String>(
                            Comparator.nullsFirst(Comparator.naturalOrder())))
                .suite()));
    assertNull(Runs.report(SetConformance.<String>ofElements(ImmutableSortedSet::copyOf).suite()));
    assertNull(
        Runs.report(
            MapConformance.<String, String>ofEntries(
                    entries -> {
                      NavigableMap<String, String> map = new TreeMap<>();
                      entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                      return Collections.unmodifiableNavigableMap(map);
                    })
                .keyGroups(KeyGroups.strings())
                .suite()));
  }

  @Test
  void aSetThatIsSortedOnlyInNameIsTestedAsAPlainOne() {
    assertNull(
        Runs.report(
            SetConformance.of(ObjectLinkedOpenHashSet::new)
                .skip("CollectionToStringTester")
                .suite()));
  }

  @Test
  @Tag("one-jdk")
  void aCacheMayEvictInBatches() {
    Supplier<Map<String, String>> batches =
        () ->
            new LinkedHashMap<String, String>() {
              @Override
              protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
                if (size() > 1_000) {
                  keySet().stream().limit(100).toList().forEach(this::remove);
                }
                return false;
              }
            };

    assertEquals("String keys, bounded at 1000", passingParts(MapConformance.of(batches)).get(0));
  }

  /** Returns the names of the parts of a suite that passes. */
  private static List<String> passingParts(MapConformance<?, ?> builder) {
    List<? extends DynamicNode> parts = ((DynamicContainer) builder.suite()).getChildren().toList();
    assertNull(Runs.report(DynamicContainer.dynamicContainer("all", parts)));
    return parts.stream().map(DynamicNode::getDisplayName).toList();
  }

  @Test
  @Tag("one-jdk")
  void theReportNamesTheKeysThatWereTried() {
    class ByName extends HashMap<String, String> {
      @Override
      public String get(Object key) {
        return key == null || key instanceof String ? super.get(key) : null;
      }
    }

    assertEquals(
        List.of("String keys", "Integer keys", "Long keys", "record keys", "Guava's suite"),
        passingParts(MapConformance.of(HashMap::new)));
    assertEquals(
        List.of("String keys", "Guava's suite"), passingParts(MapConformance.of(ByName::new)));
    assertEquals(
        List.of("Long keys", "Guava's suite"),
        passingParts(MapConformance.of(() -> new ConcurrentHashMap<Long, Integer>() {})));
    assertEquals(
        List.of("given keys", "Guava's suite"),
        passingParts(
            MapConformance.of(HashMap<String, String>::new).keyGroups(KeyGroups.strings())));
  }

  private static Map<String, String> cache(int limit) {
    return new LinkedHashMap<String, String>(16, 0.75f, /* accessOrder= */ true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
        return size() > limit;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 128, 4_199})
  @Tag("one-jdk")
  void aCacheIsTestedUpToItsSize(int limit) {
    assertEquals(
        "String keys, bounded at " + limit,
        passingParts(MapConformance.of(() -> cache(limit))).get(0));
  }

  @Test
  @Tag("one-jdk")
  void aCacheOfSegmentsPasses() {
    assertContains(
        "bounded at",
        passingParts(
                MapConformance.of(
                    () -> CacheBuilder.newBuilder().maximumSize(4_300).build().asMap()))
            .get(0));
  }

  @Test
  void aMapMayRefuseSomeKeysAndMayBeFull() {
    Supplier<Map<String, String>> picky =
        () ->
            new FoldingMap() {
              @Override
              public String put(String key, String value) {
                checkArgument(!"".equals(key), "a key may not be empty");
                checkState(size() < 64 || containsKey(key), "full");
                return super.put(key, value);
              }
            };

    assertEquals(
        "String keys (it refuses 1 of them), bounded at 64",
        passingParts(MapConformance.of(picky).equivalence(Runs.IGNORING_CASE)).get(0));
  }
}
