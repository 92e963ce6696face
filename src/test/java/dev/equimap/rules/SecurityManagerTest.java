package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import com.google.common.testing.SerializableTester;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import dev.equimap.support.Colliding;
import dev.equimap.support.SecondJvm;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;

@Tag("slow")
@EnabledOnJre(JRE.JAVA_17)
public class SecurityManagerTest {
  public record Point(int x, int y) {}

  @Test
  void theDefaultPolicyIsEnough() throws Exception {
    assertEquals(
        List.of("100 true", "true", "true", "[[a], {a=1}, [a], {a=1}, a]"),
        SecondJvm.run(SecurityManagerTest.class));
  }

  @SuppressWarnings("removal")
  public static void main(String[] arguments) throws Exception {
    System.setSecurityManager(new SecurityManager());
    EquivalenceHashSet<String> set = new EquivalenceHashSet<>(Colliding.strings(100));
    System.out.println(set.size() + " " + set.stats().fallbackActive());
    System.out.println(Equivalences.deep().equivalent(new Point(1, 2), new Point(1, 2)));
    // So many calls make both equivalences try to compile themselves.
    Equivalence<Point> fields =
        Equivalences.<Point>builder()
            .addInt(Point::x)
            .add(point -> point, Equivalences.deep())
            .build();
    Set<Point> points = new EquivalenceHashSet<>(fields, List.of(new Point(1, 2)));
    System.out.println(
        IntStream.range(0, 1_100_000)
            .allMatch(i -> points.contains(new Point(1, 2 + i % 2)) == (i % 2 == 0)));

    // Setting a final field would need a permission here, and JDK 26 warns of it.
    Equivalence<CharSequence> anyCase = Equivalences.caseInsensitive();
    Set<String> keys = ConcurrentEquivalenceHashMap.newKeySet(anyCase);
    keys.add("a");
    System.out.println(
        SerializableTester.reserialize(
            List.of(
                keys,
                new ConcurrentEquivalenceHashMap<>(anyCase, Map.of("a", 1)),
                ImmutableEquivalenceSet.copyOf(anyCase, keys),
                ImmutableEquivalenceMap.copyOf(anyCase, Map.of("a", 1)),
                HashedKey.of("a", anyCase))));
  }
}
