package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.support.SecondJvm;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class OutOfMemoryTest {
  // One JVM each, because a JVM gives a stack trace only to its first few such errors.
  @ParameterizedTest
  @ValueSource(strings = {"map", "list", "set"})
  void growthThatRunsOutOfMemoryLeavesTheCollectionWhole(String collection) throws Exception {
    assertEquals(List.of("whole"), SecondJvm.run(OutOfMemoryTest.class, collection));
  }

  @Test
  void aChangeThatRunsOutOfMemoryAtAnyPointLeavesEveryIndexAsItWas() throws Exception {
    assertEquals(List.of("whole"), SecondJvm.run(StarvedList.class));
  }

  public static void main(String[] arguments) {
    // The keys are made first, so that only growth is left to fail.
    Integer[] keys = IntStream.range(0, 850_000).boxed().toArray(Integer[]::new);
    switch (arguments[0]) {
      case "map" -> fillAMap(keys);
      case "list" -> fillAList(keys);
      default -> fillASet(keys);
    }
  }

  private static void fillAMap(Integer[] keys) {
    MultiKeyMap<Integer, Integer> map = MultiKeyMap.withArity(3);
    int count =
        fill(i -> map.put(keys[i % 1_000], keys[i / 1_000 % 1_000], keys[i / 1_000_000], keys[0]));
    report(
        map.size() == count,
        count,
        i -> map.containsKey(keys[i % 1_000], keys[i / 1_000 % 1_000], keys[i / 1_000_000]));
  }

  private static void fillASet(Integer[] keys) {
    Set<Integer> set = new EquivalenceHashSet<>();
    int count = fill(i -> set.add(keys[i]));
    report(set.size() == count, count, set::contains);
  }

  private static void fillAList(Integer[] keys) {
    KeyedCollection<Integer, Integer> list = KeyedCollection.create(item -> item);
    Map<Integer, Integer> index = list.addUniqueIndex(item -> item);
    int count = fill(i -> list.add(keys[i]));
    report(
        list.size() == count && index.size() == count,
        count,
        i -> list.indexOfKey(i) == i && index.containsKey(i));
  }

  /** Adds until memory runs out, which must happen while a table grows. Returns the count. */
  private static int fill(IntConsumer add) {
    byte[][] reserve = {new byte[1 << 20]};
    for (int count = 0; ; count++) {
      try {
        add.accept(count);
      } catch (OutOfMemoryError error) {
        reserve[0] = null;
        if (Arrays.stream(error.getStackTrace())
            .noneMatch(frame -> frame.getMethodName().equals("resize"))) {
          throw error;
        }
        return count;
      }
    }
  }

  private static void report(boolean sizesAgree, int count, IntPredicate found) {
    System.out.println(
        sizesAgree && IntStream.range(0, count).allMatch(found) ? "whole" : "damaged");
  }
}
