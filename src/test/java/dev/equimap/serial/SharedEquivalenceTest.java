package dev.equimap.serial;

import static com.google.common.testing.SerializableTester.reserialize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.testing.EqualsTester;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.EquivalenceBuilder;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap;
import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Collections that share an equivalence whose function refers back to them. */
class SharedEquivalenceTest {
  private static final Path STORED = Path.of("test/resources/serial/1/shared-equivalence.ser");

  /** The stored stream names this class and its fields. */
  @SuppressWarnings("serial")
  private static final class Initial implements Function<String, Object>, Serializable {
    @Serial private static final long serialVersionUID = 1;

    final List<Object> users = new ArrayList<>();

    @SuppressWarnings("UnusedVariable") // The stream assigns it before the equivalence is complete.
    Equivalence<String> equivalence;

    @Override
    public Object apply(String text) {
      return text.charAt(0);
    }
  }

  /**
   * Returns a set, whose equivalence leads to one collection of each kind, and those collections.
   */
  private static List<Object> graph() {
    Initial initial = new Initial();
    Equivalence<String> shared = Equivalences.by(initial);
    initial.equivalence = shared;
    List<String> words = IntStream.range(0, 26).mapToObj(i -> (char) ('a' + i) + "1").toList();
    Map<String, String> map = new EquivalenceHashMap<>(shared);
    MultiKeyMap2<String, String, String> pairs = MultiKeyMap2.create(shared, shared);
    NestedKeyMap<String, String> nested = NestedKeyMap.create(shared);
    for (String word : words) {
      map.put(word, word);
      pairs.put(word, word, word);
      nested.put(word, word, word);
    }
    Set<String> first = new EquivalenceHashSet<>(shared, words);
    Set<String> second = new EquivalenceHashSet<>(shared, words);
    Set<List<String>> lists =
        new EquivalenceHashSet<>(Equivalences.sequence(shared), List.of(words));
    Collections.addAll(initial.users, second, map, pairs, nested, lists);
    return Lists.newArrayList(Lists.asList(first, initial.users.toArray()));
  }

  @SuppressWarnings("unchecked")
  private static void assertWhole(Object graph) {
    List<Object> read = (List<Object>) graph;
    assertEquals(graph(), read);
    var first = (EquivalenceHashSet<String>) read.get(0);
    var second = (EquivalenceHashSet<String>) read.get(1);
    assertTrue(first.contains("z2") && second.contains("z2"));
    assertEquals("z1", ((Map<?, ?>) read.get(2)).get("z2"));
    assertEquals("z1", ((MultiKeyMap2<String, String, ?>) read.get(3)).get("z2", "z3"));
    assertEquals("z1", ((NestedKeyMap<?, ?>) read.get(4)).get("z2", "z3"));
    new EqualsTester().addEqualityGroup(first.equivalence(), second.equivalence()).testEquals();
    assertEquals(first.equivalence().toString(), second.equivalence().toString());
  }

  @Test
  void aStreamOfVersion1OpensWhole() throws Exception {
    assertWhole(Streams.read(Files.readAllBytes(STORED)));
  }

  @Test
  void whatWasReadCanBeWrittenAgain() {
    assertWhole(reserialize(reserialize(graph())));
  }

  @Test
  void builtEquivalencesMayShareAField() {
    Initial initial = new Initial();
    EquivalenceBuilder<String> builder = Equivalences.<String>builder().add(initial);
    Set<String> first = new EquivalenceHashSet<>(builder.build(), List.of("a1"));
    initial.users.add(new EquivalenceHashSet<>(builder.build(), List.of("a1")));
    List<Object> read = reserialize(List.of(first, initial.users.get(0)));
    assertTrue(read.stream().allMatch(set -> ((Set<?>) set).contains("a2")));
  }

  /** Writes the stored stream, if it is run with the classes of 1.0.0. */
  public static void main(String[] arguments) throws IOException {
    Files.write(STORED, Streams.write(graph()), StandardOpenOption.CREATE_NEW);
  }
}
