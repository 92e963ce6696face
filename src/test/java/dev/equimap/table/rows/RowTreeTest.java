package dev.equimap.table.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.equimap.table.rows.RowTree.Node;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowTreeTest {
  @Test
  void agreesWithAList() {
    Random random = new Random(1);
    RowTree<String> tree = new RowTree<>();
    List<Node<String>> model = new ArrayList<>();
    for (int step = 0; step < 6_000; step++) {
      int position = random.nextInt(model.size() + 1);
      if (position < model.size() && random.nextInt(10) < (step < 3_000 ? 3 : 7)) {
        tree.remove(model.remove(position));
      } else {
        Node<String> node = new Node<>(step, "");
        tree.addBefore(position == model.size() ? null : model.get(position), node);
        model.add(position, node);
        assertSame(node, tree.get(position));
      }
      assertEquals(model.size(), tree.size());
      if (step % 50 == 0) {
        assertEquals(model, Stream.iterate(tree.first(), Objects::nonNull, Node::next).toList());
        IntStream.range(0, model.size()).forEach(rank -> model.get(rank).row = rank);
        assertBalanced(tree, 0, model.size());
      }
    }
  }

  /** Checks the subtree that holds this range of rows. Each row must be its node's rank. */
  private static void assertBalanced(RowTree<String> tree, int from, int to) {
    if (from == to) {
      return;
    }
    List<Integer> path = new ArrayList<>();
    tree.ceiling(
        node -> {
          path.add(node.row);
          return node.row - from;
        });
    int top = path.stream().filter(row -> row >= from && row < to).findFirst().orElseThrow();
    int leftWeight = top - from + 1;
    int rightWeight = to - top;
    assertTrue(leftWeight <= 3 * rightWeight && rightWeight <= 3 * leftWeight);
    assertBalanced(tree, from, top);
    assertBalanced(tree, top + 1, to);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rising", "falling", "inward", "thinned"})
  void staysShallow(String order) {
    int size = 4_096;
    RowTree<String> tree = new RowTree<>();
    for (int i = 0; i < size; i++) {
      int row =
          switch (order) {
            case "falling" -> -i;
            case "inward" -> i % 2 == 0 ? i : 2 * size - i;
            default -> i;
          };
      tree.addBefore(tree.ceiling(node -> node.row - row), new Node<>(row, ""));
    }
    for (int rank = size - 1; order.equals("thinned") && rank > 0; rank--) {
      if (Integer.bitCount(rank + 1) > 1) {
        tree.remove(tree.get(rank));
      }
    }
    for (int rank = 0; rank < tree.size(); rank++) {
      int row = tree.get(rank).row;
      AtomicInteger depth = new AtomicInteger();
      tree.ceiling(
          node -> {
            depth.incrementAndGet();
            return node.row - row;
          });
      assertTrue(depth.get() <= 2 * Math.log(tree.size() + 1) / Math.log(2), "depth " + depth);
    }
  }

  @Test
  void aCycleLeftByADataRaceEndsASearch() throws ReflectiveOperationException {
    RowTree<String> tree = new RowTree<>();
    Node<String> node = new Node<>(0, "");
    tree.addBefore(null, node);
    Field left = Node.class.getDeclaredField("left");
    left.setAccessible(true);
    left.set(node, node);

    assertThrows(ConcurrentModificationException.class, tree::first);
    assertThrows(ConcurrentModificationException.class, () -> tree.ceiling(each -> 1));
  }
}
