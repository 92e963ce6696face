package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.support.SecondJvm;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OutOfMemoryTest {
  @Test
  void growthThatRunsOutOfMemoryLeavesTheCollectionWhole() throws Exception {
    assertEquals(List.of("whole", "whole", "whole"), SecondJvm.run(OutOfMemoryTest.class));
  }

  public static void main(String[] arguments) {
    // The keys are made first, so that only growth is left to fail.
    Integer[] keys = IntStream.range(0, 1_000).boxed().toArray(Integer[]::new);
    fillAMap(keys);
    fillAList();
    fillASet();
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

  private static void fillASet() {
    Set<Integer> set = new EquivalenceHashSet<>();
    byte[][] reserve = {new byte[1 << 20]};
    int count = fill(set::add);
    reserve[0] = null;
    report(set.size() == count, count, set::contains);
  }

  private static void fillAList() {
    KeyedCollection<Integer, Integer> list = KeyedCollection.create(item -> item);
    Map<Integer, Integer> index = list.addUniqueIndex(item -> item);
    byte[][] reserve = {new byte[1 << 20]};
    int count = fill(list::add);
    reserve[0] = null;
    report(
        list.size() == count && index.size() == count,
        count,
        i -> list.indexOfKey(i) == i && index.containsKey(i));
  }

  private static int fill(IntConsumer add) {
    for (int count = 0; ; count++) {
      try {
        add.accept(count);
      } catch (OutOfMemoryError expected) {
        return count;
      }
    }
  }

  private static void report(boolean sizesAgree, int count, IntPredicate found) {
    System.out.println(
        sizesAgree && IntStream.range(0, count).allMatch(found) ? "whole" : "damaged");
  }
}
