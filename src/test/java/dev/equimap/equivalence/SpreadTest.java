package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.byteArray;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.intArray;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.hash.Hashes;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A constant hash would be lawful, so every entry must also be seen to tell values apart. */
class SpreadTest {
  private static final Equivalence<Object> PLAIN = Equivalence.equals();
  private static final int SIDE = 30;

  private record Point(int x, int y) {}

  private static <T> void assertSpreads(
      Equivalence<? super T> equivalence, BiFunction<Integer, Integer, T> value) {
    Set<Integer> hashes = new HashSet<>();
    for (int i = 0; i < SIDE * SIDE; i++) {
      T each = value.apply(i / SIDE, SIDE + i % SIDE);
      hashes.add(equivalence.hash(each));
      assertEquals(equivalence.hash(each), HashedKey.of(each, equivalence).hashCode());
    }
    // Some hashes read addresses, so one collision may come by chance.
    assertTrue(hashes.size() >= SIDE * SIDE - 1, equivalence + " has " + hashes.size());
  }

  @Test
  void collections() {
    assertSpreads(Equivalences.array(PLAIN), (x, y) -> new Integer[] {x, y});
    assertSpreads(Equivalences.sequence(PLAIN), List::of);
    assertSpreads(Equivalences.set(PLAIN), List::of);
    assertSpreads(Equivalences.multiset(PLAIN), List::of);
    assertSpreads(Equivalences.map(PLAIN, PLAIN), Map::of);
    assertSpreads(Equivalences.deep(), (x, y) -> List.of(x, new int[] {y}));
  }

  @Test
  void others() {
    assertSpreads(Equivalences.normalized(Normalizer.Form.NFC), (x, y) -> x + "," + y);
    assertSpreads(Equivalences.collated(Collator.getInstance(Locale.ROOT)), (x, y) -> x + "," + y);
    assertSpreads(Equivalences.forType(int[].class, intArray()), (x, y) -> new int[] {x, y});
    assertSpreads(
        Equivalences.<Point>of(Point::equals, point -> Hashes.combine(point.x, point.y)),
        Point::new);
    assertSpreads(
        Equivalences.<Point>byIdOrElse(point -> 100 * point.x + point.y, PLAIN), Point::new);
    assertSpreads(caseInsensitive(), (x, y) -> Character.toString(0x20000 + x * 1_024) + y);
  }

  @Test
  void deepRemembersOnlyWhatItFound() {
    List<Integer> large = IntStream.range(0, 100).boxed().toList();
    List<Integer> copy = new ArrayList<>(large);
    List<Integer> other = Lists.reverse(large);
    Equivalence<Object> deep = Equivalences.deep();
    assertEquals(deep.hash(List.of(large, large)), deep.hash(List.of(large, copy)));
    assertFalse(deep.equivalent(List.of(large, large), List.of(copy, other)));
    assertTrue(Equivalences.deepOrder().compare(List.of(large, large), List.of(copy, other)) < 0);
  }

  @Test
  void entriesAndKeysHashAndPrintByTheirContent() {
    assertNotEquals(
        Equivalences.set(intArray()).hashCode(), Equivalences.set(byteArray()).hashCode());
    assertEquals("[1]", HashedKey.of(new int[] {1}, intArray()).toString());
    assertEquals(
        "Equivalences.collated(collator of strength 2)",
        Equivalences.collated(Collator.getInstance(Locale.ROOT)).toString());
    assertTrue(Equivalences.deepOrder().compare(new boolean[] {false}, new boolean[] {true}) < 0);
  }

  @Test
  void normalizedNeverSplitsASurrogatePair() {
    for (int length = 250; length < 260; length++) {
      String text = "a".repeat(length) + Character.toString(0x1D15E) + "b".repeat(10);
      assertTrue(
          Equivalences.normalized(Normalizer.Form.NFD)
              .equivalent(text, Normalizer.normalize(text, Normalizer.Form.NFD)));
    }
  }
}
