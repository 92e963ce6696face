package dev.equimap.table.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSetTest {
  private final RowSet rows = new RowSet(/* hasMembers= */ true);

  @ParameterizedTest
  @ValueSource(ints = {5, 200, 12_000})
  void agreesWithASortedListWhileItGrowsAndShrinks(int range) {
    Random random = new Random(range);
    List<Integer> model = new ArrayList<>();
    for (int step = 0; step < 120_000; step++) {
      int row = random.nextInt(range);
      int rank = Collections.binarySearch(model, row);
      assertEquals(rank < 0 ? ~rank : rank, rows.countBelow(row));
      if (random.nextInt(10) < (step / 30_000 % 2 == 0 ? 9 : 2)) {
        assertEquals(rank < 0, rows.add(row));
        if (rank < 0) {
          model.add(~rank, row);
          rows.setMember(row, -row);
        }
      } else if (!model.isEmpty()) {
        rank = random.nextInt(model.size());
        assertEquals(model.get(rank), rows.get(rank));
        assertEquals(-model.get(rank), rows.memberAt(rank));
        rows.remove(model.remove(/* index */ rank));
      }
      assertEquals(model.size(), rows.size());
      if (step % 25_000 == 0) {
        rows.trim();
      }
      if (step % 1_000 == 0) {
        assertEquals(model, leaves().stream().flatMap(List::stream).toList());
      }
    }
  }

  /** Each call visits one node on each level, so a low tree of narrow nodes bounds its cost. */
  @ParameterizedTest
  @ValueSource(strings = {"rising", "falling", "random", "inwards"})
  void aMillionRowsInAnyOrderMakeALowTree(String order) throws ReflectiveOperationException {
    int count = 1 << 20;
    int[] sequence =
        IntStream.range(0, count)
            .map(
                i ->
                    switch (order) {
                      case "rising" -> i;
                      case "falling" -> count - 1 - i;
                      case "inwards" -> i % 2 == 0 ? i / 2 : count - 1 - i / 2;
                      default -> i * 0x9E3779B9 & (count - 1);
                    })
            .toArray();
    Arrays.stream(sequence).forEach(rows::add);
    assertEquals(4, height(rows));
    assertTrue(leaves().size() <= count / 30, "a member takes a few bytes");
    for (int i = 0; i < count; i++) {
      assertEquals(i, rows.get(i));
    }
    Arrays.stream(sequence).filter(row -> row % 4_096 != 0).forEach(rows::remove);
    assertEquals(256, rows.size());
    assertTrue(leaves().size() <= 64, "the leaves have merged");
  }

  private static int height(RowSet node) throws ReflectiveOperationException {
    Field field = RowSet.class.getDeclaredField("children");
    field.setAccessible(true);
    RowSet[] children = (RowSet[]) field.get(node);
    int height = 1;
    for (int i = 0; children != null && i < children.length && children[i] != null; i++) {
      assertTrue(children.length <= 64);
      height = Math.max(height, 1 + height(children[i]));
    }
    return height;
  }

  private List<List<Integer>> leaves() {
    List<List<Integer>> leaves = new ArrayList<>();
    RowSet.Cursor cursor = new RowSet.Cursor();
    for (int rank = 0; rank < rows.size(); rank += cursor.end) {
      rows.seek(rank, cursor);
      leaves.add(Ints.asList(cursor.leaf).subList(cursor.index, cursor.end));
    }
    return leaves;
  }
}
