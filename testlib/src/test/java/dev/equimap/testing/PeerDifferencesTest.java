package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.collections4.keyvalue.MultiKey;
import org.apache.commons.collections4.map.CaseInsensitiveMap;
import org.apache.commons.collections4.map.LinkedMap;
import org.apache.commons.collections4.map.MultiKeyMap;
import org.eclipse.collections.api.block.HashingStrategy;
import org.eclipse.collections.impl.block.factory.HashingStrategies;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.eclipse.collections.impl.map.strategy.mutable.UnifiedMapWithHashingStrategy;
import org.eclipse.collections.impl.set.strategy.mutable.UnifiedSetWithHashingStrategy;
import org.junit.jupiter.api.Test;

/** What the migration guide and the page on composite keys say about other libraries. */
@SuppressWarnings({
  "CollectionIncompatibleType",
  "ModifyCollectionInEnhancedForLoop"
}) // Those mistakes are under test.
class PeerDifferencesTest {
  private int comparisons;

  /** Gives all strings one hash, and counts the comparisons. It cannot take null. */
  private final class OneHash implements Hash.Strategy<String> {
    @Override
    public int hashCode(String key) {
      return key.isEmpty() ? 0 : 1;
    }

    @Override
    public boolean equals(String a, String b) {
      comparisons++;
      return a.equals(b);
    }
  }

  private static Map<String, Integer> withKeys(Map<String, Integer> map, int count) {
    IntStream.range(0, count).forEach(i -> map.put("key" + i, i));
    return map;
  }

  private static void assertChangeDuringIterationIsNotDetected(Map<String, Integer> map) {
    Iterator<String> keys = withKeys(map, 5).keySet().iterator();
    keys.next();
    map.put("new", 0);
    assertDoesNotThrow(keys::next);
  }

  private void assertQuadratic(Map<String, Integer> map) {
    comparisons = 0;
    withKeys(map, 1_000);
    assertTrue(comparisons >= 1_000 * 999 / 2, "took " + comparisons);
  }

  @Test
  void commonsCaseInsensitiveMapStoresAnyKeyAsTextInLowerCase() {
    assertEquals(Set.of("tea", "7"), new CaseInsensitiveMap<>(Map.of("Tea", 1, 7, 2)).keySet());
  }

  @Test
  void commonsMultiKeyMapIsAMapWhoseKeysMayVaryInLength() {
    MultiKeyMap<String, Integer> map = MultiKeyMap.multiKeyMap(new LinkedMap<>());
    map.put("z", "b", 1);
    map.put("a", "b", "c", 2);
    map.put("a", "b", 3);

    assertEquals(List.of(1, 2, 3), List.copyOf(map.values()));
    assertEquals(new MultiKey<>("z", "b"), map.mapIterator().next());
    assertEquals(1, map.get(new MultiKey<>("z", "b")));
    assertEquals(1, map.removeMultiKey("z", "b"));
    assertTrue(map.removeAll("a") && map.isEmpty());
  }

  @Test
  void guavasTableHasRowsAndColumns() {
    Table<String, Integer, String> table = HashBasedTable.create();
    table.put("a", 1, "x");
    table.put("b", 1, "y");

    assertEquals(Map.of("a", "x", "b", "y"), table.column(1));
    table.row("a").clear();
    assertEquals(Set.of("b"), table.rowKeySet());
    assertEquals(Set.of(Tables.immutableCell("b", 1, "y")), table.cellSet());
  }

  @Test
  void fastutilHandsItsStrategyNullAndKeysOfAnyType() {
    Map<String, Integer> map = new Object2ObjectOpenCustomHashMap<>(new OneHash());

    assertThrows(NullPointerException.class, () -> map.get(null));
    assertThrows(ClassCastException.class, () -> map.get(7));
    assertQuadratic(map);
  }

  @Test
  void fastutilReusesEntriesHasADefaultValueAndShrinks() {
    Object2ObjectOpenHashMap<String, Integer> map = new Object2ObjectOpenHashMap<>();
    assertChangeDuringIterationIsNotDetected(map);
    var entries = map.object2ObjectEntrySet().fastIterator();
    assertSame(entries.next(), entries.next());
    map.defaultReturnValue(-1);
    assertEquals(-1, map.get("absent"));

    class Measured extends Object2ObjectOpenHashMap<String, Integer> {
      private static final long serialVersionUID = 1;

      int slots() {
        return n;
      }
    }
    Measured measured = new Measured();
    List.copyOf(withKeys(measured, 1_000).keySet()).forEach(measured::remove);
    assertTrue(measured.slots() < 100);
  }

  @Test
  void eclipseHandsItsStrategyNullAndKeysOfAnyType() {
    OneHash oneHash = new OneHash();
    Map<String, Integer> map =
        new UnifiedMapWithHashingStrategy<>(
            new HashingStrategy<String>() {
              private static final long serialVersionUID = 1;

              @Override
              public int computeHashCode(String key) {
                return oneHash.hashCode(key);
              }

              @Override
              public boolean equals(String a, String b) {
                return oneHash.equals(a, b);
              }
            });

    assertThrows(NullPointerException.class, () -> map.get(null));
    assertThrows(ClassCastException.class, () -> map.get(7));
    assertQuadratic(map);
  }

  @Test
  void eclipseIgnoresChangesDuringIterationAndHasPools() {
    assertChangeDuringIterationIsNotDetected(new UnifiedMap<>());
    UnifiedSetWithHashingStrategy<String> pool =
        new UnifiedSetWithHashingStrategy<>(
            HashingStrategies.fromFunctions(String::length, String::isBlank));

    assertEquals(
        List.of("tea", "tea", "tea"), List.of(pool.put("tea"), pool.put("abc"), pool.get("xyz")));
  }
}
