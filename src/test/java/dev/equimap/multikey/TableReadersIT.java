package dev.equimap.multikey;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.google.common.collect.Table;
import dev.equimap.table.core.PartsTable;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Threads that only read a table race to build its indexes. Lincheck tries their interleavings. */
@Param(name = "line", gen = IntGen.class, conf = "0:2")
@Tag("one-jdk")
public class TableReadersIT {
  final MultiKeyMap2<Integer, Integer, Integer> map = MultiKeyMap2.create();
  final Table<Integer, Integer, Integer> table = map.asTable();

  public TableReadersIT() {
    table.put(0, 0, 1);
    table.put(0, 1, 2);
    table.put(1, 1, 4);
  }

  @Operation
  public int sumOfRow(@Param(name = "line") int row) {
    int sum = 0;
    for (int value : table.row(row).values()) {
      sum += value;
    }
    return sum;
  }

  @Operation
  public int sizeOfColumn(@Param(name = "line") int column) {
    return table.column(column).size();
  }

  @Operation
  public int sizeOfView(@Param(name = "line") int row) {
    return map.whereFirst(row).size();
  }

  /** An index that another thread had replaced or dropped would miss the writes that come later. */
  @Operation
  @SuppressWarnings("ReferenceEquality")
  public boolean keepsItsIndex(@Param(name = "line") int line) {
    PartsTable<?, ?> cells = (PartsTable<?, ?>) map.asMap();
    return cells.indexPart(line % 2) == cells.partIndex(line % 2);
  }

  @Test
  void everyReadGivesWhatItWouldAlone() {
    assertDoesNotThrow(
        () ->
            new ModelCheckingOptions()
                .iterations(12)
                .invocationsPerIteration(150)
                .threads(2)
                .actorsBefore(0)
                .actorsPerThread(2)
                .actorsAfter(1)
                .check(TableReadersIT.class));
  }
}
