package dev.equimap.serial;

import static com.google.common.testing.SerializableTester.reserialize;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.table.core.Tables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("serial")
class CyclicGraphTest {
  /** Fields are read in the order of their names, so the name arrives after the collections. */
  private static final class Town implements Serializable {
    final Set<Town> asSet = new EquivalenceHashSet<>();
    final Map<Town, Integer> byTown = new EquivalenceHashMap<>();
    final MultiKeyMap2<Town, Town, Integer> distances = MultiKeyMap2.create();
    final NestedKeyMap<Town, Integer> lanes = NestedKeyMap.create();
    final boolean failsHalfBuilt;
    final String name;

    Town(String name, boolean failsHalfBuilt) {
      this.name = name;
      this.failsHalfBuilt = failsHalfBuilt;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Town other && Objects.equals(name, other.name);
    }

    @Override
    public int hashCode() {
      return failsHalfBuilt ? name.hashCode() : Objects.hashCode(name);
    }
  }

  @ParameterizedTest
  @CsvSource({"3, true", "3, false", "30, true", "30, false"})
  void everyCollectionOpensWhole(int count, boolean failsHalfBuilt) {
    List<Town> towns =
        IntStream.range(0, count).mapToObj(i -> new Town("t" + i, failsHalfBuilt)).toList();
    for (List<Town> pair : Lists.cartesianProduct(towns, towns)) {
      Town from = pair.get(0);
      Town to = pair.get(1);
      from.asSet.add(to);
      from.byTown.put(to, 1);
      from.distances.put(from, to, 2);
      from.lanes.put(to, from, 3);
    }
    Set<Town> read = reserialize(towns.get(0)).asSet;
    assertEquals(towns, List.copyOf(read));
    for (Town from : read) {
      for (Town to : towns) {
        assertTrue(from.asSet.contains(to));
        assertEquals(
            List.of(1, 2, 3),
            Arrays.asList(
                from.byTown.get(to), from.distances.get(from, to), from.lanes.get(to, from)));
      }
      Tables.checkInvariants(from.asSet);
    }
  }

  private static final class Eager implements Serializable {
    final Map<String, Integer> map = new EquivalenceHashMap<>(caseInsensitive(), Map.of("a", 1));
    transient Integer found;

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      found = map.get("A");
    }
  }

  @Test
  void outsideACycleAMapIsUsableAtOnce() {
    assertEquals(1, reserialize(new Eager()).found);
  }

  @Test
  void oneStreamCanHoldSeveralGraphs() throws Exception {
    Town town = new Town("a", true);
    town.asSet.add(town);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new Eager());
      out.writeObject(town);
    }
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    in.readObject();
    assertTrue(((Town) in.readObject()).asSet.contains(town));
  }

  @Test
  void aGraphOpensWholeAfterOneThatFailed() throws Exception {
    Town town = new Town("a", false);
    town.asSet.add(town);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new Object[] {new Eager(), new UUID(0, 0)});
      out.reset();
      out.writeObject(town);
    }
    ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            return type.getName().endsWith("UUID")
                ? Class.forName("Missing")
                : super.resolveClass(type);
          }
        };
    assertThrows(ClassNotFoundException.class, in::readObject);
    assertTrue(((Town) in.readObject()).asSet.contains(town));
  }

  @Test
  void aKeyThatContainsItselfIsRefused() throws IOException {
    List<Collection<Object>> collections =
        List.of(
            new EquivalenceHashSet<>(),
            new LinkedEquivalenceHashSet<>(),
            EquivalenceHashMultiset.create(Equivalence.equals()));
    for (Collection<Object> collection : collections) {
      List<Object> holder = new ArrayList<>();
      collection.add(holder);
      holder.add(collection);
      byte[] bytes = Streams.write(collection);
      assertTrue(
          assertThrows(InvalidObjectException.class, () -> Streams.read(bytes))
              .getMessage()
              .contains("contains itself"));
    }
  }
}
