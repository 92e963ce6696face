package dev.equimap.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.base.Functions;
import com.google.common.collect.Maps;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Colliding;
import dev.equimap.support.Digests;
import dev.equimap.support.Ranked;
import dev.equimap.table.core.TableState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares {@code deep()} with a naive model, on graphs with shared parts and colliding hashes. */
class DeepModelTest {
  private static final Equivalence<Object> DEEP = Equivalences.deep();
  private static final List<String> NAMES = Colliding.strings(40);

  private record Pair(Object left, Object right) {}

  private record Secret(String text) {
    @Override
    public String text() {
      return "***";
    }
  }

  @Test
  void aRecordIsReadByItsFields() {
    assertFalse(DEEP.equivalent(new Secret("a"), new Secret("b")));
    assertTrue(DEEP.equivalent(new Secret("a"), new Secret("a")));
    assertEquals("***", new Secret("a").text());
    assertTrue(Equivalences.deepOrder().compare(new Secret("a"), new Secret("b")) < 0);
  }

  private static Object board() {
    return IntStream.range(0, 10).mapToObj(row -> IntStream.range(0, 10).boxed().toList()).toList();
  }

  @Test
  void aValueWithASharedPartMatchesItsCopy() {
    Object board = board();
    Object shared =
        NAMES.stream().map(name -> List.of(name, List.of(board))).collect(Collectors.toSet());
    Object copied =
        NAMES.stream().map(name -> List.of(name, List.of(board()))).collect(Collectors.toSet());
    assertTrue(DEEP.equivalent(shared, copied) && DEEP.equivalent(copied, shared));
  }

  /** Builds the value that its seed stands for, and reuses the parts of equal seeds by chance. */
  private static final class Builder {
    private final Map<List<Integer>, Object> built = new HashMap<>();
    private final Random sharing;

    Builder(long seed) {
      sharing = new Random(seed);
    }

    Object value(int seed, int depth) {
      Object known = built.get(List.of(seed, depth));
      if (known != null && sharing.nextInt(4) > 0) {
        return known;
      }
      Object value = build(new Random(seed * 0x9E3779B97F4A7C15L + depth), depth);
      built.put(List.of(seed, depth), value);
      return value;
    }

    private Object build(Random random, int depth) {
      if (depth == 0) {
        return switch (random.nextInt(4)) {
          case 0 -> NAMES.get(random.nextInt(3));
          case 1 -> new Ranked(random.nextInt(3), sharing.nextInt());
          case 2 -> random.ints(300, 0, 2).toArray();
          default -> random.ints(70, 0, 2).boxed().toList();
        };
      }
      Supplier<Object> child = () -> value(random.nextInt(6), depth - 1);
      return switch (random.nextInt(depth == 2 ? 7 : 4)) {
        case 0 -> List.of(child.get(), child.get());
        case 1 -> new Object[] {child.get(), child.get()};
        case 2 -> new Pair(child.get(), child.get());
        case 3 -> Optional.of(child.get());
        case 4 -> Maps.toMap(shuffled(NAMES), Functions.constant(child.get()));
        default -> {
          int seed = random.nextInt(6);
          Set<Object> set = Collections.newSetFromMap(new LinkedHashMap<>());
          shuffled(NAMES).forEach(name -> set.add(new Object[] {name, value(seed, depth - 1)}));
          yield set;
        }
      };
    }

    private List<String> shuffled(List<String> names) {
      List<String> copy = new ArrayList<>(names);
      Collections.shuffle(copy, sharing);
      return copy;
    }
  }

  /** The model: two values are equivalent if they have the same text. */
  private static String text(Object value) {
    if (value instanceof int[] numbers) {
      return "ints" + Arrays.toString(numbers);
    } else if (value instanceof Object[] array) {
      return "array" + text(Arrays.asList(array));
    } else if (value instanceof List<?> list) {
      return list.stream().map(DeepModelTest::text).toList().toString();
    } else if (value instanceof Set<?> set) {
      return "set" + set.stream().map(DeepModelTest::text).sorted().toList();
    } else if (value instanceof Map<?, ?> map) {
      return "map" + text(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return "entry" + text(List.of(entry.getKey(), entry.getValue()));
    } else if (value instanceof Pair pair) {
      return "pair" + text(List.of(pair.left, pair.right));
    }
    return value instanceof Optional<?> optional
        ? "optional" + text(optional.orElseThrow())
        : value.toString();
  }

  @Test
  void agreesWithTheModel() {
    Random random = new Random(1);
    Set<Object> inTree = TableState.COLLISION_TREE.force(new EquivalenceHashSet<>(DEEP));
    Set<String> texts = new HashSet<>();
    int matches = 0;
    for (int round = 0; round < 150; round++) {
      int seed = random.nextInt(40);
      int depth = 1 + random.nextInt(3);
      Object a = new Builder(random.nextLong()).value(seed, depth);
      Object b = new Builder(random.nextLong()).value(seed + random.nextInt(2), depth);
      boolean same = text(a).equals(text(b));
      matches += same ? 1 : 0;
      assertEquals(same, DEEP.equivalent(a, b), "round " + round);
      assertEquals(same, DEEP.equivalent(b, a), "round " + round);
      assertTrue(!same || DEEP.hash(a) == DEEP.hash(b), "round " + round);
      assertEquals(texts.add(text(a)), inTree.add(a), "round " + round);
    }
    assertTrue(matches > 40 && matches < 110, matches + " matches");
  }

  /** Arrays, which only deep() can pair off. Those of names share one hash. */
  private static Set<Object> arraysOf(List<String> names) {
    Set<Object> set = new HashSet<>();
    names.forEach(name -> set.add(new Object[] {name}));
    IntStream.range(0, 20).forEach(i -> set.add(new Object[] {i % 2 == 0 ? "Aa" + i : "BB" + i}));
    return set;
  }

  @Test
  void oneOtherElementAmongManyWithOneHashIsNoticed() {
    for (int count : new int[] {3, 16, 17, 30}) {
      List<String> names = NAMES.subList(0, count);
      List<String> others = NAMES.subList(1, count + 1);
      assertTrue(DEEP.equivalent(arraysOf(names), arraysOf(names)));
      assertFalse(DEEP.equivalent(arraysOf(names), arraysOf(others)));
      assertFalse(DEEP.equivalent(Maps.toMap(names, name -> 1), Maps.toMap(others, name -> 1)));
    }
  }

  @Test
  void everyPartReachesTheHashAndTheKeyedHash() {
    List<Object> values = new ArrayList<>();
    for (Object part : List.of(1, 2, new int[300], new int[301], List.of(1), List.of(2))) {
      Collections.addAll(
          values,
          Arrays.asList(null, part),
          List.of("a", part),
          List.of(List.of("a"), part),
          Set.of("a", part),
          Map.of("a", part),
          Map.of(part, "a"),
          new Pair("a", part));
    }
    int[] late = new int[300];
    late[299] = 1;
    values.add(List.of("a", late));
    assertEquals(values.size(), values.stream().map(DEEP::hash).distinct().count());
    assertEquals(
        values.size(),
        values.stream()
            .map(value -> Digests.of(hasher -> hasher.put(value, DEEP)))
            .distinct()
            .count());
  }
}
