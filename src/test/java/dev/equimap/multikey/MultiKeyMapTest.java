package dev.equimap.multikey;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.hash.Hashes;
import dev.equimap.support.Allocation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultiKeyMapTest {
  @Test
  void partsAreNotJoined() {
    MultiKeyMap<String, Integer> map = MultiKeyMap.withArity(2);
    map.put("12", "3456", 1);
    map.put("123", "456", 2);
    assertEquals("{[12, 3456]=1, [123, 456]=2}", map.toString());
    assertEquals(2, map.arity());
  }

  @Test
  void anotherNumberOfPartsIsRefused() {
    MultiKeyMap<String, Integer> map = MultiKeyMap.withArity(3);
    Exception e = assertThrows(IllegalArgumentException.class, () -> map.get("a", "b"));
    assertEquals("keys of this map have 3 parts, but [a, b] has 2", e.getMessage());
    assertThrows(IllegalArgumentException.class, () -> map.put("a", "b", "c", "d", 1));
    assertThrows(IllegalArgumentException.class, () -> map.asMap().put(List.of("a"), 1));
    assertThrows(NullPointerException.class, () -> map.asMap().put(null, 1));
    assertNull(map.asMap().get(List.of("a")));
    assertNull(map.asMap().remove(null));
    assertTrue(map.isEmpty());
    assertThrows(IllegalArgumentException.class, () -> MultiKeyMap.withArity(1));
    assertThrows(IllegalArgumentException.class, () -> MultiKeyMap.withArity(Integer.MAX_VALUE));
  }

  @Test
  void everyPartCountsAtEveryArity() {
    for (int arity = 2; arity <= 11; arity++) {
      Map<List<Integer>, Integer> map = MultiKeyMap.<Integer, Integer>withArity(arity).asMap();
      Map<List<Integer>, Integer> model = new HashMap<>();
      for (int bits = 0; bits < 1 << arity; bits++) {
        List<Integer> key = new ArrayList<>();
        for (int part = 0; part < arity; part++) {
          key.add((bits >> part & 1) == 0 ? null : 0);
        }
        map.put(key, bits);
        model.put(key, bits);
      }
      assertEquals(model, map);
      assertEquals(model.hashCode(), map.hashCode());
    }
  }

  @Test
  void aKeyListIsNotKept() {
    MultiKeyMap<String, Integer> map = MultiKeyMap.withArity(2);
    List<String> key = new ArrayList<>(List.of("a", "b"));
    map.asMap().put(key, 1);
    key.set(0, "z");
    assertEquals(1, map.get("a", "b"));
  }

  @Test
  void aPartOfTheWrongTypeIsAbsent() {
    MultiKeyMap<String, Integer> map =
        MultiKeyMap.withEquivalences(List.of(caseInsensitive(), caseInsensitive()));
    map.put("a", "b", 1);
    assertNull(map.get("a", 7));
  }

  @Test
  void lookUpsAndReplacementsAllocateNothing() {
    MultiKeyMap<String, String> map =
        MultiKeyMap.withEquivalences(Collections.nCopies(3, caseInsensitive()));
    IntStream.range(0, 100).forEach(i -> map.put("a", "b", "c" + i, "v"));
    Allocation.assertNone(
        () -> {
          assertEquals("v", map.get("A", "B", "C7"));
          assertNull(map.get("A", "B", "none"));
          map.put("x", "y", "z", "v");
          map.remove("x", "y", "z");
        });
  }

  private record Sale(String region, int year, String product, boolean online, int amount) {}

  @Test
  void collectors() {
    List<Sale> sales =
        List.of(
            new Sale("n", 1, "tea", true, 2),
            new Sale("N", 1, "tea", true, 3),
            new Sale("n", 1, "tea", true, 4));
    Equivalence<Object> plain = Equivalence.equals();
    assertEquals(
        6,
        sales.parallelStream()
            .collect(MultiKeyMap2.collector(Sale::region, Sale::year, Sale::amount, Integer::sum))
            .get("n", 1));
    assertEquals(
        6,
        sales.stream()
            .collect(
                MultiKeyMap3.collector(
                    Sale::region, Sale::year, Sale::product, Sale::amount, Integer::sum))
            .get("n", 1, "tea"));
    assertEquals(
        6,
        sales.stream()
            .collect(
                MultiKeyMap4.collector(
                    Sale::region,
                    Sale::year,
                    Sale::product,
                    Sale::online,
                    Sale::amount,
                    Integer::sum))
            .get("n", 1, "tea", true));
    assertEquals(
        9,
        sales.stream()
            .collect(
                MultiKeyMap2.collector(
                    Sale::region,
                    Sale::year,
                    Sale::amount,
                    Integer::sum,
                    () -> MultiKeyMap2.create(caseInsensitive(), plain)))
            .get("n", 1));
    assertEquals(
        9,
        sales.stream()
            .collect(
                MultiKeyMap3.collector(
                    Sale::region,
                    Sale::year,
                    Sale::product,
                    Sale::amount,
                    Integer::sum,
                    () -> MultiKeyMap3.create(caseInsensitive(), plain, plain)))
            .get("n", 1, "tea"));
    assertEquals(
        9,
        sales.stream()
            .collect(
                MultiKeyMap4.collector(
                    Sale::region,
                    Sale::year,
                    Sale::product,
                    Sale::online,
                    Sale::amount,
                    Integer::sum,
                    () -> MultiKeyMap4.create(caseInsensitive(), plain, plain, plain)))
            .get("n", 1, "tea", true));
    for (Collector<Sale, ?, ?> strict :
        List.<Collector<Sale, ?, ?>>of(
            MultiKeyMap2.collector(Sale::region, Sale::year, Sale::amount),
            MultiKeyMap3.collector(Sale::region, Sale::year, Sale::product, Sale::amount),
            MultiKeyMap4.collector(
                Sale::region, Sale::year, Sale::product, Sale::online, Sale::amount))) {
      assertTrue(
          assertThrows(IllegalStateException.class, () -> sales.stream().collect(strict))
              .getMessage()
              .contains("first=n, second=1"));
    }
  }

  @Test
  void typedForEachGivesThePartsInOrder() {
    List<Object> seen = new ArrayList<>();
    MultiKeyMap2<String, Integer, Long> two = MultiKeyMap2.create();
    two.put("a", 2, 3L);
    two.forEach((a, b, value) -> Collections.addAll(seen, a, b, value));
    MultiKeyMap3<String, Integer, Character, Long> three = MultiKeyMap3.create();
    three.put("a", 2, 'c', 4L);
    three.forEach((a, b, c, value) -> Collections.addAll(seen, a, b, c, value));
    MultiKeyMap4<String, Integer, Character, Boolean, Long> four = MultiKeyMap4.create();
    four.put("a", 2, 'c', true, 5L);
    four.forEach((a, b, c, d, value) -> Collections.addAll(seen, a, b, c, d, value));
    assertEquals("[a, 2, 3, a, 2, c, 4, a, 2, c, true, 5]", seen.toString());
    assertEquals(List.of(2, 3, 4), List.of(two.arity(), three.arity(), four.arity()));
  }

  @Test
  void keyRecordsHashAsHashesDoes() {
    assertEquals(Hashes.of("a", null), new Key2<>("a", null).hashCode());
    assertEquals(Hashes.of("a", 2, 3), new Key3<>("a", 2, 3).hashCode());
    assertEquals(Hashes.of("a", 2, 3, 4), new Key4<>("a", 2, 3, 4).hashCode());
  }

  @Test
  @Tag("slow")
  void partsInTheWrongOrderDoNotCompile(@TempDir Path folder) throws IOException {
    for (String parts : List.of("\"a\", 1", "1, \"a\"")) {
      String program =
          "class Use { Object f(dev.equimap.multikey.MultiKeyMap2<String, Integer, Long> map) { return map.get("
              + parts
              + "); } }";
      Path source = Files.writeString(folder.resolve("Use.java"), program);
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, OutputStream.nullOutputStream(), "-proc:none", source.toString());
      assertEquals(parts.startsWith("1"), status != 0);
    }
  }

  private static long paths(MultiKeyMap2<Integer, Integer, Long> memo, int x, int y) {
    Long known = memo.get(x, y);
    if (known == null) {
      known = x == 0 || y == 0 ? 1 : paths(memo, x - 1, y) + paths(memo, x, y - 1);
      memo.put(x, y, known);
    }
    return known;
  }

  @Test
  void aRecursionInComputeIfAbsentIsToldWhatToDoInstead() {
    MultiKeyMap2<Integer, Integer, Long> memo = MultiKeyMap2.create();
    Exception refusal =
        assertThrows(
            ConcurrentModificationException.class,
            () -> memo.computeIfAbsent(2, 2, () -> memo.computeIfAbsent(1, 1, () -> 2L)));
    assertTrue(refusal.getMessage().contains("call get, compute the value, and then call put"));
    assertEquals(137_846_528_820L, paths(memo, 20, 20));
  }

  @Test
  void twoIntsAreFoundAsInAHashMap() {
    MultiKeyMap2<Number, Number, Integer> map = MultiKeyMap2.create();
    Map<List<Number>, Integer> model = new HashMap<>();
    Random random = new Random(1);
    for (int step = 0; step < 20_000; step++) {
      int x = 100 + random.nextInt(60);
      int y = random.nextInt(60) - 30;
      // A Long has the hash of the Integer, and is another part.
      Number first = step % 5 == 0 ? (Number) (long) x : (Number) x;
      Integer value = step % 7 == 0 ? null : step;
      assertEquals(model.getOrDefault(List.of(x, y), -1), map.getOrDefault(x, y, -1));
      if (step % 3 == 0) {
        assertEquals(model.remove(List.of(first, y)), map.remove(first, y));
      } else {
        assertEquals(model.put(List.of(first, y), value), map.put(first, y, value));
      }
    }
  }

  @Test
  void twoIntsFollowTheirEquivalences() {
    MultiKeyMap2<Integer, Integer, String> map =
        MultiKeyMap2.create(Equivalences.<Integer>by(Math::abs), Equivalence.equals());
    map.put(-500, 7, "a");
    assertEquals("a", map.get(500, 7));
    assertEquals("a", map.get(-500, 7));
  }

  @Test
  void twoIntsWithTheHashOfTwoOthersAreAbsent() {
    // Among this many, dozens of the absent pairs share a hash with a present one.
    int[] numbers = new Random(1).ints().distinct().limit(600_000).toArray();
    for (boolean firstVaries : new boolean[] {false, true}) {
      MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
      for (int i = 0; i < numbers.length; i++) {
        int x = firstVaries ? numbers[i] : 7;
        int y = firstVaries ? 7 : numbers[i];
        assertNull(map.get(x, y));
        map.put(x, y, 0);
      }
    }
  }
}
