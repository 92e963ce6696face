package dev.equimap.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.testing.EquivalenceTester;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.table.core.TableState;
import dev.equimap.testing.EquivalenceLaws;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks an equivalence on classes of values, with Guava's tester and in the collision fallback.
 */
final class Laws<T> {
  private final Equivalence<? super T> equivalence;
  private final EquivalenceTester<T> tester;
  private final Set<T> inTree;

  Laws(Equivalence<? super T> equivalence) {
    this.equivalence = equivalence;
    this.tester = EquivalenceTester.of(equivalence);
    this.inTree = TableState.COLLISION_TREE.force(new EquivalenceHashSet<>(equivalence));
  }

  @SafeVarargs
  final Laws<T> equivalents(T... values) {
    List<T> equivalents = new ArrayList<>();
    for (T value : values) {
      assertEquals(equivalents.isEmpty(), inTree.add(value), () -> equivalence + " on " + value);
      equivalents.add(value);
    }
    tester.addEquivalenceGroup(equivalents);
    return this;
  }

  void check() {
    tester.test();
  }

  /** Checks random values against the laws, and against a canonical form. */
  static <T> void checkRandom(
      Equivalence<? super T> equivalence,
      Function<Random, T> values,
      Function<T, Object> canonical) {
    Random random = new Random(1);
    List<T> samples = Stream.generate(() -> values.apply(random)).limit(150).toList();
    EquivalenceLaws.check(equivalence, samples);
    Laws<T> laws = new Laws<>(equivalence);
    List<Object> forms = samples.stream().map(canonical).toList();
    for (int a = 0; a < samples.size(); a++) {
      assertEquals(forms.indexOf(forms.get(a)) == a, laws.inTree.add(samples.get(a)));
      for (int b = 0; b < a; b++) {
        assertEquals(
            forms.get(a).equals(forms.get(b)),
            equivalence.equivalent(samples.get(a), samples.get(b)),
            forms.get(a) + " and " + forms.get(b));
      }
    }
    assertTrue(
        laws.inTree.size() > 1 && laws.inTree.size() < samples.size(),
        "the samples must both match and differ");
  }
}
