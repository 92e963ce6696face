package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multisets;
import com.google.common.collect.SetMultimap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Calls;
import dev.equimap.support.Probe;
import dev.equimap.support.View;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys of the wrong type, calls that fail, and costs, in every view of a multimap. */
class MultimapRulesTest {
  enum Kind {
    LIST,
    SET;

    @SuppressWarnings("unchecked") // So that a test can pass the wrong type.
    Multimap<Object, Object> create(Equivalence<?> equivalence) {
      Equivalence<Object> any = (Equivalence<Object>) equivalence;
      return this == LIST
          ? EquivalenceMultimaps.listMultimap(any)
          : EquivalenceMultimaps.setMultimap(any, any);
    }

    Multimap<Object, Object> filled(Equivalence<?> equivalence) {
      Multimap<Object, Object> multimap = create(equivalence);
      List.of("a", "b", "c").forEach(key -> multimap.put(key, "x"));
      return multimap;
    }
  }

  private static final List<Function<Multimap<Object, Object>, Collection<?>>> VIEWS =
      List.of(
          Multimap::entries,
          Multimap::values,
          Multimap::keys,
          Multimap::keySet,
          each -> each.keys().entrySet(),
          each -> each.asMap().entrySet(),
          each -> each.asMap().values());

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aStaleIteratorRemovesNothing(Kind kind) {
    for (var view : VIEWS) {
      Multimap<Object, Object> multimap = kind.filled(caseInsensitive());
      Iterator<?> iterator = view.apply(multimap).iterator();
      iterator.next();
      multimap.removeAll("b");

      assertThrows(ConcurrentModificationException.class, iterator::remove);
      assertEquals("2 {a=[x], c=[x]}", multimap.size() + " " + multimap);
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aLoopOverOneKeyFailsOnlyIfThatKeyChanges(Kind kind) {
    Multimap<Object, Object> multimap = kind.filled(caseInsensitive());
    Iterator<?> iterator = multimap.get("a").iterator();
    multimap.removeAll("b");
    assertEquals("x", iterator.next());
    multimap.removeAll("a");
    multimap.put("a", "y");

    assertThrows(ConcurrentModificationException.class, iterator::remove);
    assertEquals("{c=[x], a=[y]}", multimap.toString());
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aQueryWithAKeyOfTheWrongTypeFindsNothing(Kind kind) {
    Multimap<Object, Object> multimap = kind.filled(caseInsensitive());
    Collection<Object> values = multimap.get(5);
    values.clear();

    assertTrue(values.isEmpty() && multimap.removeAll(5).isEmpty());
    assertFalse(values.contains("x") || values.remove("x") || values.iterator().hasNext());
    assertEquals(kind.create(caseInsensitive()).get("a").hashCode(), values.hashCode());
    assertFalse(multimap.containsEntry(5, "x") || multimap.remove("a", 5));
    assertEquals(0, multimap.keys().count(5) + multimap.keys().remove(5, 1));
    for (var view : VIEWS) {
      for (Object wrong : List.of(5, Map.entry(5, 5), Multisets.immutableEntry(5, 1))) {
        Collection<?> collection = view.apply(multimap);
        assertFalse(collection.contains(wrong) || collection.remove(wrong));
        assertFalse(collection.removeAll(List.of(wrong, wrong, wrong, wrong)));
      }
    }
    assertThrows(ClassCastException.class, () -> values.add("x"));
    assertThrows(ClassCastException.class, () -> values.addAll(List.of("x", "y")));
    assertThrows(ClassCastException.class, () -> multimap.replaceValues(5, List.of("x")));
    assertEquals("[] 3 {a=[x], b=[x], c=[x]}", values + " " + multimap.size() + " " + multimap);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aLoopFailsOnAChangeOfItsKeyAndOnNoCallThatChangesNothing(Kind kind) {
    Multimap<Object, Object> multimap = kind.create(caseInsensitive());
    multimap.putAll("a", List.of("x", "y", "z"));
    for (Map.Entry<Object, Object> entry : multimap.entries()) {
      assertFalse(multimap.get(entry.getKey()).addAll(List.of()));
      assertEquals(3, multimap.keys().setCount(entry.getKey(), 3));
    }
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            multimap.forEach(
                (key, value) -> multimap.remove(key, value.equals("y") ? "x" : "absent")));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aViewOfAPresentKeyNeverSearchesForIt(Kind kind) {
    Probe<String> probe = new Probe<>(caseInsensitive());
    Multimap<Object, Object> multimap = kind.filled(probe);
    Collection<Object> values = multimap.get("c");
    probe.failAtCall(0);
    values.clear();

    assertEquals("{a=[x], b=[x]}", multimap.toString());
  }

  @Test
  void aSublistAddsAndRemovesItsKey() {
    ListMultimap<String, Integer> multimap = EquivalenceMultimaps.listMultimap(caseInsensitive());
    List<Integer> range = multimap.get("a").subList(0, 0);
    range.addAll(List.of(2, 1));
    range.sort(null);
    assertEquals("2 {a=[1, 2]}", multimap.size() + " " + multimap);
    range.clear();
    assertEquals("0 {}", multimap.size() + " " + multimap);
    multimap.put("A", 3);
    assertThrows(ConcurrentModificationException.class, () -> range.add(4));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aViewFindsItsKeyAfterAnotherViewPutItInANewRow(Kind kind) {
    Multimap<Object, Object> multimap = kind.create(Equivalence.equals());
    multimap.put("a", 1);
    Collection<Object> kept = multimap.get("a");
    Collection<Object> other = multimap.get("a");
    other.clear();
    multimap.put("b", 9);
    other.add(2);
    kept.remove(2);
    assertEquals("1 {b=[9]}", multimap.size() + " " + multimap);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void removingAnEntryScansNoOtherKey(Kind kind) {
    int count = 2_000;
    Probe<Integer> probe = new Probe<>(Equivalence.equals());
    Multimap<Object, Object> multimap = kind.create(probe);
    IntStream.range(0, count).forEach(key -> multimap.put(key, 0));

    for (int key = count - 1; key >= 0; key--) {
      assertTrue(multimap.entries().remove(Map.entry(key, 0)));
    }

    assertTrue(multimap.isEmpty() && probe.comparisons <= 2L * count, "took " + probe.comparisons);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyCallTakesAnySpellingOfAKey(Kind kind) {
    Random random = new Random(1);
    Multimap<Object, Object> ours = kind.create(caseInsensitive());
    Multimap<Object, Object> guavas =
        kind == Kind.LIST
            ? MultimapBuilder.linkedHashKeys().arrayListValues().build()
            : MultimapBuilder.linkedHashKeys().linkedHashSetValues().build();
    View.Maker small = (a, b) -> "k" + a;
    View.Maker anyCase = (a, b) -> (random.nextBoolean() ? "k" : "K") + a;
    for (int step = 0; step < 5_000; step++) {
      int a = random.nextInt(4);
      int b = random.nextInt(4);
      List<View> actual =
          new View("ours", ours, anyCase, kind == Kind.SET ? anyCase : small)
              .withDescendants(a)
              .toList();
      List<View> expected = new View("guavas", guavas, small, small).withDescendants(a).toList();
      int view = random.nextBoolean() ? 0 : random.nextInt(actual.size());
      List<Calls.Call> calls = Calls.of(actual.get(view), a, b);
      int call = random.nextInt(calls.size());
      // These need values of the class Key, choose by the spelling, or ask a plain set.
      if (!calls
          .get(call)
          .name()
          .matches(".*(replaceAll|sort|removeIf|asMap[.](values|entrySet|remove.key).*)")) {
        assertEquals(
            Ascii.toLowerCase(
                View.describe(Calls.of(expected.get(view), a, b).get(call).run(), true) + guavas),
            Ascii.toLowerCase(View.describe(calls.get(call).run(), true) + ours),
            calls.get(call).name());
      }
    }
  }

  @Test
  void aBulkRemovalDecidesBeforeItChangesItsArgument() {
    Equivalence<CharSequence> anyCase = Equivalences.caseInsensitive();
    SetMultimap<String, String> multimap = EquivalenceMultimaps.setMultimap(anyCase, anyCase);
    multimap.put("banned", "x");
    multimap.putAll("k", List.of("X", "y"));
    multimap.values().removeAll(multimap.get("banned"));
    assertEquals("{k=[y]}", multimap.toString());

    multimap.putAll("b", List.of("K", "b"));
    multimap.values().retainAll(multimap.keySet());
    assertEquals("{b=[K, b]}", multimap.toString());
  }
}
