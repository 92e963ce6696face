package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multisets;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.testing.EqualsTester;
import dev.equimap.equivalence.Equivalences;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UndefinedEquals") // These collections define it.
class EquivalenceMultimapsTest {
  private static <M extends Multimap<String, String>> M fill(
      M multimap, UnaryOperator<String> spelling) {
    multimap.putAll(spelling.apply("Via"), List.of("a", "b"));
    multimap.put(spelling.apply("x"), "c");
    return multimap;
  }

  private static ListMultimap<String, String> lists() {
    return fill(EquivalenceMultimaps.listMultimap(caseInsensitive()), key -> key);
  }

  private static SetMultimap<String, String> sets() {
    return fill(EquivalenceMultimaps.setMultimap(caseInsensitive(), caseInsensitive()), key -> key);
  }

  /** Checks that a view finds and removes an element by another spelling, whatever the argument. */
  private static <M extends Multimap<String, String>> void assertFollows(
      Supplier<M> factory,
      Function<M, Collection<?>> view,
      Object other,
      String without,
      String only) {
    assertTrue(view.apply(factory.get()).contains(other));
    Set<Object> large = Sets.newHashSet(other, 1, 2, 3, 4, null);
    for (Collection<?> argument :
        List.of(List.of(other), Set.of(other), large, new ArrayList<>(large))) {
      M removed = factory.get();
      M retained = factory.get();
      assertTrue(
          view.apply(removed).removeAll(argument) && view.apply(retained).retainAll(argument));
      assertEquals(without + " " + only, removed + " " + retained);
      assertEquals(
          3,
          removed.size()
              + retained.size()
              - (only.contains("x=") && without.contains("x=") ? 1 : 0));
    }
    M multimap = factory.get();
    assertTrue(view.apply(multimap).remove(other));
    assertFalse(view.apply(multimap).remove(7));
  }

  @Test
  void everyViewFollowsTheKeyEquivalence() {
    for (Supplier<Multimap<String, String>> factory :
        List.<Supplier<Multimap<String, String>>>of(
            EquivalenceMultimapsTest::lists, EquivalenceMultimapsTest::sets)) {
      String via = "{Via=[a, b]}";
      String rest = "{x=[c]}";
      assertFollows(factory, Multimap::keySet, "VIA", rest, via);
      assertFollows(factory, Multimap::keys, "VIA", rest, via);
      assertFollows(factory, each -> each.keys().elementSet(), "VIA", rest, via);
      assertFollows(
          factory, each -> each.keys().entrySet(), Multisets.immutableEntry("VIA", 2), rest, via);
      assertFollows(factory, each -> each.asMap().keySet(), "VIA", rest, via);
      assertFollows(
          factory,
          each -> each.asMap().entrySet(),
          Map.entry("VIA", factory.get().get("via")),
          rest,
          via);
      assertFollows(
          factory, Multimap::entries, Map.entry("VIA", "a"), "{Via=[b], x=[c]}", "{Via=[a]}");
    }
  }

  @Test
  void everyViewFollowsTheValueEquivalence() {
    Supplier<SetMultimap<String, String>> sets = EquivalenceMultimapsTest::sets;
    String rest = "{Via=[b], x=[c]}";
    assertFollows(sets, Multimap::values, "A", rest, "{Via=[a]}");
    assertFollows(sets, Multimap::entries, Map.entry("via", "A"), rest, "{Via=[a]}");
    assertFollows(sets, each -> each.get("VIA"), "A", rest, "{Via=[a], x=[c]}");
    assertFollows(sets, each -> each.asMap().get("VIA"), "A", rest, "{Via=[a], x=[c]}");
    assertFollows(
        sets, each -> each.asMap().values().iterator().next(), "A", rest, "{Via=[a], x=[c]}");
    assertTrue(sets().removeAll("VIA").contains("A"));
    assertFalse(sets().put("VIA", "A"));
  }

  @Test
  void equalMultimapsAndTheirViewsHashAlikeAndAgreeBothWays() {
    SetMultimap<String, String> upper =
        fill(
            EquivalenceMultimaps.setMultimap(caseInsensitive(), caseInsensitive()),
            Ascii::toUpperCase);
    SetMultimap<String, String> natural =
        fill(
            EquivalenceMultimaps.setMultimap(Equivalence.equals(), Equivalence.equals()),
            Ascii::toUpperCase);
    List<Function<Multimap<String, String>, Object>> views =
        List.of(each -> each, Multimap::asMap, Multimap::keySet, Multimap::keys, Multimap::entries);

    for (Function<Multimap<String, String>, Object> view : views) {
      assertEquals(view.apply(sets()), view.apply(upper));
      assertEquals(view.apply(sets()).hashCode(), view.apply(upper).hashCode());
      assertNotEquals(view.apply(sets()), view.apply(natural));
      assertNotEquals(view.apply(natural), view.apply(sets()));
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void aRefusedWriteLeavesTheCountRight() {
    Multimap<Object, Object> multimap = (Multimap<Object, Object>) (Multimap<?, ?>) sets();

    Multimap<Object, Object> lists = (Multimap<Object, Object>) (Multimap<?, ?>) lists();
    assertThrows(ClassCastException.class, () -> lists.get(7).add("a"));
    assertEquals(3, lists.size());
    assertThrows(ClassCastException.class, () -> multimap.get(7).add("a"));
    assertThrows(ClassCastException.class, () -> multimap.put(7, "a"));
    assertThrows(ClassCastException.class, () -> multimap.putAll("x", List.of("d", 7)));
    assertThrows(ClassCastException.class, () -> multimap.replaceValues("x", List.of("e", 7)));

    assertEquals("4 {Via=[a, b], x=[c, d]}", multimap.size() + " " + multimap);
  }

  @Test
  void theValuesMayBeAViewOfTheSameMultimap() {
    ListMultimap<String, String> multimap = lists();
    multimap.replaceValues("VIA", Lists.reverse(multimap.get("via")));
    multimap.putAll(multimap);

    assertEquals("{Via=[b, a, b, a], x=[c, c]}", multimap.toString());
  }

  @Test
  void everyViewEqualsItself() {
    Equivalence<CharSequence> anyCase = Equivalences.caseInsensitive();
    List<Function<Multimap<String, String>, Object>> views =
        List.of(
            Multimap::values,
            Multimap::entries,
            Multimap::keys,
            Multimap::keySet,
            Multimap::asMap,
            each -> each.asMap().values(),
            each -> each.get("a"));
    for (Supplier<Multimap<String, String>> factory :
        List.<Supplier<Multimap<String, String>>>of(
            () -> EquivalenceMultimaps.listMultimap(anyCase),
            () -> EquivalenceMultimaps.setMultimap(anyCase, anyCase))) {
      Multimap<String, String> multimap = factory.get();
      multimap.put("a", "b");
      for (Function<Multimap<String, String>, Object> view : views) {
        new EqualsTester()
            .addEqualityGroup(view.apply(multimap), view.apply(multimap))
            .addEqualityGroup(view.apply(factory.get()))
            .testEquals();
      }
    }
  }
}
