package dev.equimap.testing;

import static dev.equimap.testing.Runs.IGNORING_CASE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.commons.collections4.map.CaseInsensitiveMap;
import org.eclipse.collections.impl.block.factory.HashingStrategies;
import org.eclipse.collections.impl.map.strategy.mutable.UnifiedMapWithHashingStrategy;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Runs the kit on other people's maps, and repeats each finding without the kit. */
@Tag("one-jdk")
class PeersTest {
  private static final Set<String> HASH_CODES =
      Set.of("hashCode", "keySet.hashCode", "entrySet.hashCode");
  private static final Set<String> KEY_BULK =
      Set.of("keySet.removeAll(few)", "keySet.removeAll(many)", "keySet.retainAll");
  private static final Set<String> ENTRY_BULK =
      Set.of("entrySet.removeAll(few)", "entrySet.removeAll(many)", "entrySet.retainAll");

  private static Map<String, String> tree() {
    return new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  }

  private static Map<String, String> fastutil() {
    return new Object2ObjectOpenCustomHashMap<>(
        new Hash.Strategy<String>() {
          @Override
          public int hashCode(String key) {
            return IGNORING_CASE.hash(key);
          }

          @Override
          public boolean equals(String a, String b) {
            return IGNORING_CASE.equivalent(a, b);
          }
        });
  }

  private static Map<String, String> eclipse() {
    return new UnifiedMapWithHashingStrategy<>(
        HashingStrategies.nullSafeHashingStrategy(
            HashingStrategies.<String, String>fromFunction(key -> key.toLowerCase(Locale.ROOT))));
  }

  private static Map<String, String> failures(Supplier<Map<String, String>> factory) {
    return Runs.failures(MapConformance.of(factory).equivalence(IGNORING_CASE).suite());
  }

  @TestFactory
  List<DynamicNode> aLinkedHashMapPassesWithAllItsFeatures() {
    return List.of(
        MapConformance.of(LinkedHashMap<String, Integer>::new)
            .features(
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE)
            .suite());
  }

  @Test
  void treeMap() {
    assertFindings(PeersTest::tree, HASH_CODES, KEY_BULK, ENTRY_BULK, Set.of("key equality"));
    assertFoldsCharByChar(PeersTest::tree);
    assertSpellingChangesHashCodes(PeersTest::tree);
    assertBulkCallsAskTheArgument(PeersTest::tree, true);
  }

  @Test
  void spring() {
    assertFindings(LinkedCaseInsensitiveMap::new, HASH_CODES, KEY_BULK, ENTRY_BULK);
    assertSpellingChangesHashCodes(LinkedCaseInsensitiveMap::new);
    assertBulkCallsAskTheArgument(LinkedCaseInsensitiveMap::new, true);
  }

  @Test
  void commons() {
    assertFindings(
        CaseInsensitiveMap::new,
        KEY_BULK,
        ENTRY_BULK,
        Set.of("entrySet.contains", "entrySet.containsAll", "entrySet.remove", "key equality"));
    assertFoldsCharByChar(CaseInsensitiveMap::new);
    assertBulkCallsAskTheArgument(CaseInsensitiveMap::new, true);
    Map<String, String> map = with(CaseInsensitiveMap::new, "a", "1");
    assertFalse(map.entrySet().contains(Map.entry("A", "1")));
    assertFalse(map.entrySet().remove(Map.entry("A", "1")));
  }

  @Test
  void fastutilsStrategyMap() {
    assertFindings(
        PeersTest::fastutil, KEY_BULK, Set.of("keySet.hashCode", "MapPutIfAbsentTester"));
    assertBulkCallsAskTheArgument(PeersTest::fastutil, false);
    Map<String, String> map = with(PeersTest::fastutil, "a", "1");
    assertNotEquals(
        map.keySet().hashCode(), with(PeersTest::fastutil, "A", "1").keySet().hashCode());
    assertEquals("{a=>1}", map.toString());

    Iterator<Map.Entry<String, String>> entries = map.entrySet().iterator();
    Map.Entry<String, String> removed = entries.next();
    entries.remove();
    assertThrows(ArrayIndexOutOfBoundsException.class, removed::getKey);

    map.put("a", null);
    map.putIfAbsent("a", "1");
    assertNull(map.get("a"));
  }

  @Test
  void eclipsesStrategyMap() {
    assertFindings(PeersTest::eclipse, Set.of("MapMergeTester", "values.removeAll"));
    Map<String, String> twice = with(PeersTest::eclipse, "a", "1");
    twice.put("b", "1");
    twice.values().removeAll(List.of("1"));
    assertEquals(1, twice.size());
    assertEquals(
        "null1", with(PeersTest::eclipse, "a", null).merge("a", "1", (old, given) -> old + given));
  }

  @SafeVarargs
  private static void assertFindings(
      Supplier<Map<String, String>> factory, Set<String>... expected) {
    Set<String> all = new TreeSet<>();
    for (Set<String> names : expected) {
      all.addAll(names);
    }
    Set<String> found = new TreeSet<>();
    failures(factory).keySet().stream()
        .filter(name -> !name.startsWith("seed") && !name.equals("growth"))
        .forEach(name -> found.add(name.replaceFirst("\\.test.*", "")));
    assertEquals(all, found);
    DynamicNode rest =
        MapConformance.of(factory)
            .equivalence(IGNORING_CASE)
            .skip(all.toArray(String[]::new))
            .suite();
    assertEquals(Map.of(), Runs.failures(rest), "random operations find nothing more");
  }

  private static void assertSpellingChangesHashCodes(Supplier<Map<String, String>> factory) {
    Map<String, String> lower = with(factory, "a", "1");
    Map<String, String> upper = with(factory, "A", "1");
    assertEquals(lower, upper);
    assertNotEquals(lower.hashCode(), upper.hashCode());
    assertNotEquals(lower.keySet().hashCode(), upper.keySet().hashCode());
    assertNotEquals(lower.entrySet().hashCode(), upper.entrySet().hashCode());
  }

  /** That is another rule than the declared one, which goes by toLowerCase. */
  private static void assertFoldsCharByChar(Supplier<Map<String, String>> factory) {
    assertTrue(with(factory, "ı", "1").containsKey("I") && !IGNORING_CASE.equivalent("ı", "I"));
  }

  private static void assertBulkCallsAskTheArgument(
      Supplier<Map<String, String>> factory, boolean entriesToo) {
    assertFalse(with(factory, "a", "1").keySet().removeAll(List.of("A")));
    assertTrue(with(factory, "a", "1").keySet().retainAll(List.of("A")));
    if (entriesToo) {
      assertFalse(with(factory, "a", "1").entrySet().removeAll(List.of(Map.entry("A", "1"))));
      assertTrue(with(factory, "a", "1").entrySet().retainAll(List.of(Map.entry("A", "1"))));
    }
  }

  private static Map<String, String> with(
      Supplier<Map<String, String>> factory, String key, String value) {
    Map<String, String> map = factory.get();
    map.put(key, value);
    return map;
  }
}
