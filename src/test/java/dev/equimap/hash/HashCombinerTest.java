package dev.equimap.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.equimap.support.Allocation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HashCombinerTest {
  @Test
  void everyPrefixHashesAsItsBoxesDo() {
    List<Object> boxes =
        Arrays.asList(-1, Long.MIN_VALUE, 1.5f, -0.0, true, 'c', (byte) -2, (short) -3, "a", null);
    List<Consumer<HashCombiner>> steps =
        List.of(
            each -> each.add(-1),
            each -> each.add(Long.MIN_VALUE),
            each -> each.add(1.5f),
            each -> each.add(-0.0),
            each -> each.add(true),
            each -> each.add('c'),
            each -> each.add((byte) -2),
            each -> each.add((short) -3),
            each -> each.add("a"),
            each -> each.add(null));
    HashCombiner combiner = Hashes.combiner();

    for (int count = 1; count <= boxes.size(); count++) {
      steps.get(count - 1).accept(combiner);
      int[] hashes = boxes.stream().limit(count).mapToInt(Objects::hashCode).toArray();
      assertEquals(Hashes.combine(hashes), combiner.result());
      assertEquals(Hashes.ofAll(boxes.subList(0, count)), combiner.result());
    }
  }

  @Test
  void primitivesAreNotBoxed() {
    HashCombiner combiner = Hashes.combiner();

    Allocation.assertNone(() -> combiner.add(1_000).add(1_000L).add(0.5).add(0.5f));
  }
}
