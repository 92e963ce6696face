package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
import dev.equimap.support.Ranked;
import dev.equimap.support.SubjectMap;
import dev.equimap.support.SubjectMap.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Replays seeded random operations against LinkedHashMap, with entries, iterators and views kept
 * open. Most keys collide, and have an order that disagrees with their equality.
 */
class OpenViewsModelTest {
  private final Random random = new Random(7);

  private record Kept(Map.Entry<?, Object> actual, Map.Entry<?, Object> expected) {}

  @ParameterizedTest
  @EnumSource(Kind.class)
  void agreesWithLinkedHashMap(Kind kind) {
    for (int keys : new int[] {2, 7, 60}) {
      replay(kind.create(Equivalence.equals()), keys);
    }
  }

  private <K> void replay(SubjectMap<K> subject, int keys) {
    Map<K, Object> map = subject.map();
    // The model has ids as keys, because LinkedHashMap detaches its entries when it makes a tree
    // bin.
    Map<Integer, Object> model = new LinkedHashMap<>();
    IntFunction<K> keyOf = id -> subject.key(id % 4 == 1 ? id : new Ranked(id, random.nextInt()));
    Set<K> keySet = map.keySet();
    Collection<Object> values = map.values();
    List<Kept> kept = new ArrayList<>();
    Iterator<Map.Entry<K, Object>> actual = map.entrySet().iterator();
    Iterator<Map.Entry<Integer, Object>> expected = model.entrySet().iterator();
    for (int step = 0; step < 2_500; step++) {
      int id = random.nextInt(keys);
      K key = keyOf.apply(id);
      int choice = random.nextInt(100);
      if (choice < 30) {
        assertEquals(model.put(id, step), map.put(key, step));
      } else if (choice < 48) {
        assertEquals(model.keySet().remove(id), keySet.remove(key));
      } else if (choice < 49 && !model.isEmpty() && random.nextInt(4) == 0) {
        model.clear();
        values.clear();
      } else if (choice < 60 && !kept.isEmpty()) {
        Kept entry = kept.get(random.nextInt(kept.size()));
        assertEquals(entry.expected.setValue(step), entry.actual.setValue(step));
      } else if (!advance(actual, expected, kept)) {
        actual = map.entrySet().iterator();
        expected = model.entrySet().iterator();
      }
      kept.subList(0, Math.max(0, kept.size() - 40)).clear();
      kept.forEach(entry -> assertEquals(entry.expected.getValue(), entry.actual.getValue()));
      assertEquals(
          model.keySet().stream().map(keyOf::apply).toList(), List.copyOf(keySet), "step " + step);
      assertEquals(List.copyOf(model.values()), List.copyOf(values), "step " + step);
    }
  }

  /** Takes one step in both iterators, and returns whether they can go on. */
  private <K> boolean advance(
      Iterator<Map.Entry<K, Object>> actual,
      Iterator<Map.Entry<Integer, Object>> expected,
      List<Kept> kept) {
    assertEquals(expected.hasNext(), actual.hasNext());
    if (!expected.hasNext()) {
      return false;
    }
    Map.Entry<Integer, Object> next;
    try {
      next = expected.next();
    } catch (ConcurrentModificationException changed) {
      assertThrows(ConcurrentModificationException.class, actual::next);
      return false;
    }
    // LinkedHashMap gives out one object for a mapping, so a second would share writes when
    // detached.
    kept.removeIf(earlier -> Equivalence.identity().equivalent(earlier.expected, next));
    kept.add(new Kept(actual.next(), next));
    if (random.nextInt(8) == 0) {
      expected.remove();
      actual.remove();
    }
    return true;
  }
}
