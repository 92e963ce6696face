package dev.equimap.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AssertionsTest {
  private static final Equivalence<CharSequence> ANY_CASE = Equivalences.caseInsensitive();

  @Test
  void assertJComparesElementsItselfUnlessItGetsTheOrder() {
    Set<String> drinks = new EquivalenceHashSet<>(ANY_CASE, List.of("Tea"));
    assertThat(drinks).doesNotContain("TEA");
    assertThat(drinks.contains("TEA")).isTrue();
    assertThrows(
        AssertionError.class,
        () ->
            assertThat(drinks)
                .usingElementComparator(Equivalences.textOrder(ANY_CASE))
                .doesNotContain("TEA"));
  }

  @Test
  void assertEqualsWithAPlainMapDependsOnItsOrderOfArguments() {
    Map<String, Integer> ours = new EquivalenceHashMap<>(ANY_CASE, Map.of("Tea", 1));
    Map<String, Integer> plain = Map.of("TEA", 1);
    assertEquals(plain, ours);
    assertNotEquals(ours, plain);

    assertNotEquals(plain, new HashMap<>(ours));
    assertEquals(new EquivalenceHashMap<>(ANY_CASE, plain), ours);
    assertEquals(ours, new EquivalenceHashMap<>(ANY_CASE, plain));
  }
}
