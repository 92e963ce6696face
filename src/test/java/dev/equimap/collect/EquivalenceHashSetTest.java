package dev.equimap.collect;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.Tables;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UndefinedEquals") // The equivalence defines equality for these keys.
class EquivalenceHashSetTest {
  private static EquivalenceHashSet<String> ignoringCase(String... elements) {
    return new EquivalenceHashSet<>(caseInsensitive(), List.of(elements));
  }

  @Test
  void constructors() {
    assertEquals(Set.of("a", "A"), new EquivalenceHashSet<>(List.of("a", "A", "a")));
    assertEquals(Equivalence.equals(), new EquivalenceHashSet<>().equivalence());
    assertEquals(Equivalence.equals(), new EquivalenceHashSet<>(4, 0.5f).equivalence());
    assertEquals(caseInsensitive(), new EquivalenceHashSet<>(caseInsensitive(), 4).equivalence());
  }

  @Test
  void getAndInternReturnTheStoredElement() {
    EquivalenceHashSet<String> set = ignoringCase("Ab");
    assertEquals("Ab", set.get("AB"));
    assertNull(set.get("c"));
    assertEquals("Ab", set.intern("ab"));
    assertEquals("c", set.intern("c"));
    assertEquals("[Ab, c]", set.toString());
  }

  @Test
  void bulkRemovalFollowsTheEquivalenceAtEverySize() {
    for (Collection<String> doomed : List.of(List.of("A", "B"), Set.of("A", "B"))) {
      Set<String> two = ignoringCase("a", "b");
      Set<String> three = ignoringCase("a", "b", "c");
      assertTrue(two.removeAll(doomed) && three.removeAll(doomed));
      assertEquals("[] [c]", two + " " + three);
    }
  }

  @Test
  void underNaturalEqualityASetArgumentActsAsWithHashSet() {
    for (List<String> start : List.of(List.of("a"), List.of("a", "b", "c"))) {
      Set<String> ours = new EquivalenceHashSet<>(start);
      Set<String> theirs = new HashSet<>(start);
      assertEquals(theirs.removeAll(ignoringCase("A")), ours.removeAll(ignoringCase("A")));
      assertEquals(theirs.retainAll(ignoringCase("B")), ours.retainAll(ignoringCase("B")));
      assertEquals(theirs, ours);
    }
  }

  @Test
  @SuppressWarnings({"CollectionIncompatibleType", "unchecked"})
  void aForeignElementIsAbsentButCannotBeAdded() {
    Set<?> set = ignoringCase("a");
    assertFalse(set.contains(1) || set.remove(1) || set.equals(Set.of(1)));
    assertThrows(ClassCastException.class, () -> ((Set<Object>) set).add(1));
  }

  @Test
  @SuppressWarnings("ModifyCollectionInEnhancedForLoop")
  void removalInALoopFailsFast() {
    Set<String> set = ignoringCase("a", "b");
    assertThrows(
        ConcurrentModificationException.class,
        () -> {
          for (String each : set) {
            set.remove(each);
          }
        });
  }

  @Test
  void aCloneIsIndependent() {
    EquivalenceHashSet<String> set = ignoringCase("a", "b");
    Set<String> clone = set.clone();
    clone.remove("A");
    assertEquals("[a, b] [b]", set + " " + clone);
  }

  @Test
  void capacityCanBeRaisedAndGivenBack() {
    EquivalenceHashSet<String> set = ignoringCase("a");
    set.ensureCapacity(100);
    assertEquals(100, ((Object[]) Tables.storage(set).get(0)).length, "a set stores no values");
    set.trimToSize();
    assertEquals(1, ((Object[]) Tables.storage(set).get(0)).length);
  }
}
