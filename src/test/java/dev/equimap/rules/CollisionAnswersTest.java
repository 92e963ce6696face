package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.support.Colliding;
import dev.equimap.support.Ranked;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The collision tree changes no answer, whatever order the keys have. */
@SuppressWarnings({"JavaUtilDate", "UndefinedEquals", "serial"}) // Dates are under test.
class CollisionAnswersTest {
  private static final int COUNT = 100;

  /** Declares its own order, which HashMap would trust for a whole key and for nothing else. */
  private static final class Task implements Comparable<Task> {
    private final int id;
    private final int rank;

    Task(int id, int rank) {
      this.id = id;
      this.rank = rank;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Task other && id == other.id;
    }

    @Override
    public int hashCode() {
      return 7;
    }

    @Override
    public int compareTo(Task other) {
      return Integer.compare(rank, other.rank);
    }
  }

  private static <K> void assertAllFound(
      Map<K, Integer> map, IntFunction<K> stored, IntFunction<K> equal) {
    IntStream.range(0, COUNT).forEach(id -> map.put(stored.apply(id), id));
    IntStream.range(0, COUNT).forEach(id -> assertEquals(id, map.put(equal.apply(id), id)));
    assertEquals(COUNT, map.size());
    assertFalse(map.keySet().retainAll(IntStream.range(0, COUNT).mapToObj(equal).toList()));
  }

  private static <K> void assertTasksFound(Map<K, Integer> map, Function<Task, K> key) {
    assertAllFound(map, id -> key.apply(new Task(id, id)), id -> key.apply(new Task(id, -id)));
  }

  @Test
  void anInheritedOrderIsNotUsed() {
    assertAllFound(new EquivalenceHashMap<>(), id -> new Ranked(id, id), id -> new Ranked(id, -id));
    assertAllFound(
        new EquivalenceHashMap<>(), id -> new Ranked(id, null), id -> new Ranked(id, null));
  }

  @Test
  void theOrderOfAnElementIsNotUsed() {
    List<Function<Task, Object>> holders =
        List.of(
            List::of,
            Optional::of,
            task -> Map.entry(1, task),
            task -> new Key2<>(task, 1),
            task -> HashedKey.of(task, Equivalence.equals()));
    for (Function<Task, Object> holder : holders) {
      assertTasksFound(new EquivalenceHashMap<>(), holder);
      assertTasksFound(new EquivalenceHashMap<>(Equivalences.deep()), holder);
    }
  }

  @Test
  void theOrderOfADerivedValueIsNotUsed() {
    Equivalence<Object> plain = Equivalence.equals();
    for (Equivalence<? super Task> equivalence :
        List.<Equivalence<? super Task>>of(
            Equivalences.by(task -> task),
            Equivalences.<Task>builder().add(task -> task).build(),
            Equivalences.byIdOrElse(task -> task, plain),
            Equivalences.forType(String.class, plain))) {
      assertTasksFound(new EquivalenceHashMap<Task, Integer>(equivalence), task -> task);
    }
  }

  @Test
  void theOrderOfAPartIsNotUsed() {
    assertTasksFound(MultiKeyMap.<Task, Integer>withArity(2).asMap(), task -> List.of(task, task));
    assertTasksFound(
        MultiKeyMap2.<Task, Integer, Integer>create().asMap(), task -> new Key2<>(task, 1));
    assertTasksFound(NestedKeyMap.<Task, Integer>create().asMap(), List::of);
    assertTasksFound(NestedKeyMap2.<Integer, Task, Integer>create().at(1), task -> task);
  }

  @Test
  void unorderedEquivalencesUseNoOrder() {
    List<Task> tasks = IntStream.range(0, COUNT).mapToObj(id -> new Task(id, id)).toList();
    List<Task> equal = Lists.transform(tasks, task -> new Task(task.id, -task.id));
    assertTrue(Equivalences.set(Equivalence.equals()).equivalent(tasks, equal));
    assertTrue(Equivalences.multiset(Equivalence.equals()).equivalent(tasks, equal));
  }

  @Test
  void subclassesOfValueClassesKeepTheirOwnEquality() {
    class Day extends Date {
      Day(long time) {
        super(time);
      }

      @Override
      public boolean equals(Object object) {
        return object instanceof Day other && getTime() / 1_000 == other.getTime() / 1_000;
      }

      @Override
      public int hashCode() {
        return -1;
      }
    }
    assertAllFound(
        new EquivalenceHashMap<>(), id -> new Day(1_000L * id), id -> new Day(1_000L * id + 1));

    class Header extends ArrayList<Integer> {
      Header(int id, int rest) {
        super(List.of(id, rest));
      }

      @Override
      public boolean equals(Object object) {
        return object instanceof Header other && get(0).equals(other.get(0));
      }

      @Override
      public int hashCode() {
        return -1;
      }
    }
    assertAllFound(new EquivalenceHashMap<>(), id -> new Header(id, 1), id -> new Header(id, 2));
  }

  @Test
  void valuesOfDifferentClassesThatAreEqualFindEachOther() {
    // Equal halves make every hash zero.
    IntFunction<Date> plain = id -> new Date((long) id << 32 | id);
    IntFunction<Date> precise =
        id -> {
          Timestamp time = new Timestamp(plain.apply(id).getTime());
          time.setNanos(time.getNanos() + 1);
          return time;
        };
    Map<Date, Integer> map = new EquivalenceHashMap<>();
    IntStream.range(0, COUNT).forEach(id -> map.put(precise.apply(id), id));
    IntStream.range(0, COUNT).forEach(id -> assertEquals(id, map.get(plain.apply(id))));
    assertAllFound(new EquivalenceHashMap<>(), plain, id -> new Date(plain.apply(id).getTime()) {});
    assertAllFound(
        new EquivalenceHashMap<List<Integer>, Integer>(),
        id -> ImmutableList.of(id, -31 * id),
        id -> List.of(id, -31 * id));
  }

  /** Its hash is sometimes the one of a plain list, although its equality is not. */
  @SuppressWarnings("serial")
  private static final class Unordered extends ArrayList<String> {
    Unordered(String... elements) {
      super(List.of(elements));
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof List<?> other && Set.copyOf(this).equals(Set.copyOf(other));
    }

    @Override
    public int hashCode() {
      return stream().sorted().toList().hashCode();
    }
  }

  @Test
  void subclassesThatHashACanonicalFormKeepTheirOwnEquality() {
    List<String> texts = Colliding.strings(1_000);
    for (String other : List.of("z", texts.get(999))) {
      assertAllFound(
          new EquivalenceHashMap<>(),
          id -> new Unordered(texts.get(id), other),
          id -> new Unordered(other, texts.get(id)));
      assertAllFound(
          new EquivalenceHashMap<>(Equivalences.set(Equivalence.equals())),
          id -> Set.of(new Unordered(texts.get(id), other)),
          id -> Set.of(new Unordered(other, texts.get(id))));
    }
  }

  @Test
  void aListWithItsOwnEqualsAndAPlainOneFindEachOther() {
    List<String> texts = Colliding.strings(1_000);
    IntFunction<List<String>> plain = id -> List.of(texts.get(id));
    IntFunction<List<String>> own = id -> new Unordered(texts.get(id));
    assertAllFound(new EquivalenceHashMap<>(), plain, own);
    assertAllFound(new EquivalenceHashMap<>(), own, plain);
  }
}
