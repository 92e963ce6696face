package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class EquivalenceLawsTest {
  private static <T> Equivalence<T> equivalence(BiPredicate<T, T> test, ToIntFunction<T> hash) {
    return new Equivalence<>() {
      @Override
      protected boolean doEquivalent(T a, T b) {
        return test.test(a, b);
      }

      @Override
      protected int doHash(T value) {
        return hash.applyAsInt(value);
      }
    };
  }

  private static String violation(Executable check) {
    return assertThrows(AssertionError.class, check).getMessage();
  }

  @Test
  void lawfulOnesPass() {
    assertDoesNotThrow(
        () -> EquivalenceLaws.check(Runs.IGNORING_CASE, Arrays.asList("a", "A", "b", null)));
    assertDoesNotThrow(() -> EquivalenceLaws.check(List.of(1, 1L, "1", List.of(1))));
    assertThrows(IllegalArgumentException.class, () -> EquivalenceLaws.check(List.of()));
  }

  @Test
  void nearnessIsNotTransitive() {
    Equivalence<Double> near = equivalence((a, b) -> Math.abs(a - b) <= 0.5, value -> 0);
    assertEquals(
        "not transitive: 0.0 matches 0.4, and 0.4 matches 0.8, but 0.0 does not match 0.8",
        violation(
            () -> EquivalenceLaws.check(near, List.of(10.25, 10.75, 11.25, 0.0, 0.4, 0.8, 5.0))));
  }

  @Test
  void aHashMayNotReadWhatEqualityIgnores() {
    Equivalence<String> firstLetter =
        equivalence((a, b) -> a.charAt(0) == b.charAt(0), String::hashCode);
    assertEquals(
        "hash disagrees: \"ab\" matches \"ac\", but their hashes differ",
        violation(() -> EquivalenceLaws.check(firstLetter, List.of("along", "x", "ab", "ac"))));
  }

  @Test
  void aPrefixTestIsNotSymmetric() {
    Equivalence<String> prefix = equivalence(String::startsWith, value -> 0);
    assertEquals(
        "not symmetric: \"ab\" matches \"a\", but not the other way round",
        violation(() -> EquivalenceLaws.check(prefix, List.of("abc", "ab", "a"))));
  }

  @Test
  void aCounterIsNoHash() {
    AtomicInteger calls = new AtomicInteger();
    Equivalence<String> drifting = equivalence(String::equals, value -> calls.incrementAndGet());
    Runs.assertContains(
        "unstable hash: \"a\"", violation(() -> EquivalenceLaws.check(drifting, List.of("a"))));
  }

  @Test
  void equalsMustBeReflexive() {
    record Reading(double value) {
      @Override
      public boolean equals(Object object) {
        return object instanceof Reading other && value == other.value;
      }

      @Override
      public int hashCode() {
        return (int) value;
      }
    }
    assertEquals(
        "not reflexive: Reading[value=NaN] does not match itself",
        violation(() -> EquivalenceLaws.check(List.of(new Reading(1), new Reading(Double.NaN)))));
  }

  @Test
  void exceptionsNameTheSample() {
    Equivalence<String> hashing = equivalence(String::equals, text -> text.charAt(0));
    Runs.assertContains(
        "hashing \"\" threw", violation(() -> EquivalenceLaws.check(hashing, List.of(""))));
    Equivalence<String> comparing = equivalence((a, b) -> a.charAt(0) == b.charAt(0), text -> 0);
    Runs.assertContains(
        "comparing \"\" with \"a\"",
        violation(() -> EquivalenceLaws.check(comparing, List.of("", "a"))));
  }

  @Test
  void equalsMustRefuseNullAndForeignObjects() {
    record Agreeable() {
      @Override
      public boolean equals(Object object) {
        return true;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    assertEquals(
        "Agreeable[] equals null\nnot symmetric: Agreeable[] equals a plain Object",
        violation(() -> EquivalenceLaws.check(List.of(new Agreeable()))));
  }
}
