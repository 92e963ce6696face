package shrunk;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.MultiKeyMap2;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Uses what a shrinker could break. Its argument is a stream that the plain library wrote. */
public final class Main {
  private record Shape(String name, int[] sides) {}

  private static final class Id implements Comparable<Id> {
    static int comparisons;
    final int number;

    Id(int number) {
      this.number = number;
    }

    @Override
    public boolean equals(Object object) {
      comparisons++;
      return object instanceof Id other && other.number == number;
    }

    @Override
    public int hashCode() {
      return 7;
    }

    @Override
    public int compareTo(Id other) {
      return Integer.compare(number, other.number);
    }
  }

  private static final class Rates extends TypeReference<MultiKeyMap2<String, Integer, Long>> {}

  private Main() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, Integer> anyCase =
        new EquivalenceHashMap<>(Equivalences.caseInsensitive(), Map.of("a", 1));
    Map<String, Integer> natural = new EquivalenceHashMap<>(Map.of("A", 1));
    check(!anyCase.equals(natural) && !natural.equals(anyCase), "equals");

    Set<Id> ids = new EquivalenceHashSet<>();
    for (int i = 0; i < 2_000; i++) {
      ids.add(new Id(i));
    }
    Id.comparisons = 0;
    check(ids.contains(new Id(1_999)) && Id.comparisons < 100, "colliding keys");

    Set<Shape> shapes =
        new EquivalenceHashSet<>(Equivalences.deep(), List.of(new Shape("a", new int[] {1})));
    for (int i = 0; i < 100_000; i++) {
      check(shapes.contains(new Shape("a", new int[] {1 + i % 2})) == (i % 2 == 0), "deep()");
    }

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(ImmutableEquivalenceMap.copyOf(Equivalences.searchText(), anyCase));
    }
    check(read(new ByteArrayInputStream(bytes.toByteArray())).containsKey(" Á"), "a stream");
    check(!read(new FileInputStream(arguments[0])).isEmpty(), "a stored stream");

    MultiKeyMap2<String, Integer, Long> rates = MultiKeyMap2.create();
    rates.put("EUR", 2026, 108L);
    ObjectMapper mapper = new ObjectMapper();
    check(rates.equals(mapper.readValue(mapper.writeValueAsString(rates), new Rates())), "Jackson");
  }

  private static Map<?, ?> read(InputStream stream) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(stream)) {
      return (Map<?, ?>) in.readObject();
    }
  }

  private static void check(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError(what + " is broken");
    }
  }
}
