package dev.equimap.multikey;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.testing.EquivalenceTester;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Colliding;
import dev.equimap.support.Probe;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeyEquivalenceTest {
  private static final Equivalence<Object> PLAIN = Equivalence.equals();

  @Test
  void eachPartHasItsOwnEquivalence() {
    EquivalenceTester.of(Key2.<String, String>equivalence(caseInsensitive(), PLAIN))
        .addEquivalenceGroup(List.of(new Key2<>("a", "b"), new Key2<>("A", "b")))
        .addEquivalenceGroup(List.of(new Key2<>("a", "B")))
        .addEquivalenceGroup(List.of(new Key2<>(null, null)))
        .test();
    EquivalenceTester.of(Key3.<String, String, String>equivalence(PLAIN, PLAIN, caseInsensitive()))
        .addEquivalenceGroup(List.of(new Key3<>("a", "b", "c"), new Key3<>("a", "b", "C")))
        .addEquivalenceGroup(List.of(new Key3<>("a", "B", "c")))
        .test();
    EquivalenceTester.of(
            Key4.<String, String, String, String>equivalence(
                PLAIN, PLAIN, PLAIN, caseInsensitive()))
        .addEquivalenceGroup(
            List.of(new Key4<>("a", "b", "c", "d"), new Key4<>("a", "b", "c", "D")))
        .addEquivalenceGroup(List.of(new Key4<>("a", "b", "C", "d")))
        .test();
  }

  @Test
  void itIsAValueAndAKeyOfAnotherArityIsAbsent() {
    Equivalence<Key2<String, String>> equivalence = Key2.equivalence(caseInsensitive(), PLAIN);
    Set<?> set = new EquivalenceHashSet<>(equivalence, List.of(new Key2<>("a", "b")));

    assertEquals(Key2.equivalence(caseInsensitive(), PLAIN), equivalence);
    assertSame(PLAIN, Key2.equivalence(PLAIN, PLAIN));
    assertFalse(set.contains(new Key3<>("a", "b", "c")));
  }

  @Test
  void collidingKeysAreDefended() {
    Probe<Object> probe = new Probe<>(PLAIN);
    Set<Key2<String, String>> set =
        new EquivalenceHashSet<>(Key2.<String, String>equivalence(probe, PLAIN));

    Colliding.strings(4_000).forEach(word -> set.add(new Key2<>(word, "")));

    assertTrue(probe.comparisons < 20L * set.size(), "" + probe.comparisons);
  }
}
