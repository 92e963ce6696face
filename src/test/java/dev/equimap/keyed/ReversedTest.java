package dev.equimap.keyed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.equimap.support.Probe;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Calls {@code reversed} through List where that has it, as a program for Java 21 does. */
class ReversedTest {
  private final KeyedCollection<Integer, Integer> items = KeyedCollection.create(item -> item);

  @SuppressWarnings("unchecked")
  private static List<Integer> reversed(List<Integer> list) throws ReflectiveOperationException {
    Class<?> owner = Runtime.version().feature() >= 21 ? List.class : list.getClass();
    return (List<Integer>) owner.getMethod("reversed").invoke(list);
  }

  @Test
  void aBulkCallThatFailsChangesNothing() throws ReflectiveOperationException {
    Collection<Integer> failsAtThree =
        new ArrayList<>() {
          @Override
          public boolean contains(Object item) {
            if (item.equals(3)) {
              throw new Probe.Fault();
            }
            return item.equals(4) || item.equals(2);
          }
        };
    List<Consumer<List<Integer>>> calls =
        List.of(
            view -> view.removeAll(failsAtThree),
            view -> view.retainAll(failsAtThree),
            view -> view.removeIf(failsAtThree::contains),
            view -> view.addAll(List.of(8, 1, 9)),
            view -> view.addAll(1, List.of(8, 1, 9)),
            view -> view.replaceAll(item -> item == 3 ? null : item + 10),
            view -> view.sort(Comparator.comparing(failsAtThree::contains)));
    items.addAll(List.of(1, 2, 3, 4, 5, 6));
    for (var call : calls) {
      for (List<Integer> view :
          List.of(reversed(items), reversed(items).subList(1, 6), reversed(items.subList(0, 5)))) {
        assertThrows(RuntimeException.class, () -> call.accept(view));
        assertEquals(List.of(1, 2, 3, 4, 5, 6), items);
      }
    }
  }

  @Test
  void writesGoThroughInReverse() throws ReflectiveOperationException {
    List<Integer> view = reversed(items);
    view.addAll(List.of(1, 2, 5));
    view.addAll(2, List.of(3, 4));
    assertEquals(List.of(5, 4, 3, 2, 1), items);
    view.replaceAll(item -> item + 1);
    view.sort(Comparator.comparingInt(item -> item % 2));
    assertEquals(List.of(2, 4, 6, 3, 5), view);
    view.subList(0, 2).clear();
    view.sort(null);
    assertEquals(List.of(6, 5, 3), items);
    assertSame(items, reversed(view));
  }
}
