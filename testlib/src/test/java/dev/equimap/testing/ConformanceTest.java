package dev.equimap.testing;

import static dev.equimap.testing.Runs.IGNORING_CASE;
import static dev.equimap.testing.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@SuppressWarnings("JdkObsolete") // The bridge exists for JUnit 3.
@Tag("one-jdk")
class ConformanceTest {
  private static MapConformance<String, Integer> hashMaps() {
    return MapConformance.of(HashMap::new);
  }

  private static Set<String> names(DynamicNode suite) {
    return Runs.tests(suite).map(DynamicNode::getDisplayName).collect(Collectors.toSet());
  }

  private static void assertRefused(String expected, MapConformance<?, ?> builder) {
    assertContains(
        expected, assertThrows(IllegalArgumentException.class, builder::suite).getMessage());
  }

  @TestFactory
  List<DynamicNode> defaultsSuitCommonCollections() {
    return List.of(
        SetConformance.of(HashSet<String>::new).seed(7).suite(),
        SetConformance.of(TreeSet<String>::new)
            .features(CollectionFeature.GENERAL_PURPOSE, CollectionFeature.KNOWN_ORDER)
            .suite(),
        SetConformance.<String>ofElements(ImmutableSet::copyOf).suite(),
        MapConformance.<String, Integer>ofEntries(ImmutableMap::copyOf).suite(),
        MapConformance.of(() -> Collections.checkedMap(new HashMap<>(), String.class, Long.class))
            .skip("MapPutAllTester", "MapMergeTester")
            .suite());
  }

  @TestFactory
  DynamicNode aCollectionOfOneSizeGetsGuavasSuite() {
    return SetConformance.<String>ofElements(elements -> Collections.singleton(elements.get(0)))
        .features(CollectionSize.ONE, CollectionFeature.ALLOWS_NULL_VALUES)
        .suite();
  }

  @Test
  void hashTestersAreReplacedOnlyUnderACustomEquivalence() {
    String tester = "MapHashCodeTester.testHashCode";
    assertTrue(names(hashMaps().suite()).contains(tester));
    Set<String> custom = names(hashMaps().equivalence(IGNORING_CASE).suite());
    assertFalse(custom.contains(tester));
    assertTrue(custom.containsAll(List.of("hashCode", "keySet.hashCode", "entrySet.hashCode")));
  }

  @Test
  void namedChecksCanBeSkipped() {
    Set<String> left =
        names(
            hashMaps().skip("merge", "random operations", "MapIsEmptyTester", "testSize").suite());
    assertEquals(
        Set.of(
            "merge",
            "seed 1",
            "seed 2",
            "seed 3",
            "growth",
            "keySet.iterator.remove(half)",
            "MapIsEmptyTester.testIsEmpty_yes",
            "MapIsEmptyTester.testIsEmpty_no",
            "MapSizeTester.testSize",
            "CollectionSizeTester.testSize"),
        Sets.difference(names(hashMaps().suite()), left));
    assertRefused("no check in this suite is named [mereg]", hashMaps().skip("mereg"));
    assertFalse(names(SetConformance.of(HashSet<String>::new).skip("add").suite()).contains("add"));
  }

  @Test
  void seedsCanBeChosen() {
    assertTrue(names(hashMaps().seed(40).suite()).containsAll(List.of("seed 40", "seed 42")));
  }

  @Test
  void unusableSamplesAreRefusedBeforeAnyTest() {
    assertRefused("at least one key group", hashMaps().keyGroups(List.of()));
    assertRefused("at least one value", hashMaps().values(List.of()));
    assertRefused("tells them apart", hashMaps().keyGroups(KeyGroups.caseInsensitiveStrings()));
    assertRefused("are in different key groups", hashMaps().keyGroups(KeyGroups.identities()));
    assertRefused("is empty", hashMaps().keyGroups(Collections.nCopies(5, List.of())));
    assertRefused(
        "give key groups", hashMaps().equivalence(Equivalence.equals().onResultOf(String::length)));
    assertRefused(
        "call keyGroups(...)",
        MapConformance.of(() -> Collections.checkedMap(new HashMap<>(), UUID.class, String.class)));
    assertRefused(
        "does not take the values: call values(...)",
        MapConformance.of(() -> Collections.checkedMap(new HashMap<>(), String.class, UUID.class)));
    assertRefused("a new, empty map", MapConformance.of(() -> new HashMap<>(Map.of(1, 2))));
    assertRefused(
        "serialized copies",
        MapConformance.of(HashMap<int[], String>::new)
            .equivalence(Equivalence.equals().onResultOf(Arrays::toString))
            .keyGroups(KeyGroups.intArrays())
            .features(CollectionFeature.SERIALIZABLE));
  }

  @Test
  void readyMadeKeysFollowTheEquivalence() {
    Equivalence<byte[]> content = Equivalence.equals().onResultOf(ByteBuffer::wrap);

    assertEquals(List.of(KeyType.BYTE_ARRAY), KeyType.fitting(Subject.cast(content)));
    assertEquals(List.of(KeyType.IDENTITY), KeyType.fitting(Equivalence.identity()));
    assertEquals(List.of(KeyType.ANY_CASE), KeyType.fitting(Subject.cast(IGNORING_CASE)));
    assertArrayEquals(KeyGroups.byteArrays().get(0).get(1), KeyGroups.byteArrays().get(0).get(0));
  }

  @Test
  void theBridgeKeepsNamesAndFailures() {
    TestSuite suite = new TestSuite("outer");
    suite.addTest(
        new TestCase("broken") {
          @Override
          protected void runTest() {
            throw new IllegalStateException("boom");
          }
        });
    DynamicNode node = GuavaSuites.toDynamicNode(suite);
    assertEquals("outer", node.getDisplayName());
    assertContains("boom", Runs.failures(node).get(".broken"));
  }

  @TestFactory
  List<DynamicNode> whatGoesUnsaidIsFilledIn() {
    @SuppressWarnings("serial")
    class Counts extends HashMap<String, Integer> {
      @Override
      public Integer remove(Object key) {
        return super.remove(key);
      }
    }
    return List.of(
        hashMaps().features(MapFeature.GENERAL_PURPOSE, CollectionSize.ANY).suite(),
        SetConformance.of(LinkedHashSet<String>::new)
            .features(CollectionFeature.KNOWN_ORDER)
            .suite(),
        MapConformance.of(Counts::new).suite());
  }

  @Test
  void aDeclaredNullPolicyIsExact() {
    DynamicNode suite = hashMaps().features(MapFeature.ALLOWS_NULL_VALUES).suite();
    assertTrue(Runs.failures(suite).containsKey("MapPutTester.testPut_nullKeyUnsupported"));
  }

  @Test
  void aFactoryMustNotReuseItsMap() {
    Map<String, String> only = new HashMap<>();
    assertRefused("a new, empty map", MapConformance.of(() -> only));
  }
}
