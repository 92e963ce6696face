package dev.equimap.table.serial;

import dev.equimap.table.core.MapTable;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.core.TableWithoutCompareTo;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells the rows that a stream supplied from those that {@code readObject} methods added. In a
 * cycle, a key is stored before its fields are set. A method that adds it again then misses it, and
 * the table holds it twice until the graph is complete.
 */
public final class StreamRows<K extends @Nullable Object> {
  private final MapTable<K, ?> table;

  /** Counted from the first id. There are hardly ever any. */
  private final BitSet idsOfOthers = new BitSet();

  private final int firstId;
  private int nextId;

  public StreamRows(MapTable<K, ?> table) {
    this.table = table;
    firstId = table.nextId();
    nextId = firstId;
  }

  /** Says that the last row came from the stream. */
  public void added() {
    int id = table.nextId() - 1;
    if (id != nextId) {
      idsOfOthers.set(nextId - firstId, id - firstId);
    }
    nextId = id + 1;
  }

  private boolean isFromStream(int row) {
    int id = table.idAt(row) - firstId;
    return id >= 0 && id < nextId - firstId && !idsOfOthers.get(id);
  }

  /** Removes each added row whose key the stream has too, so that the stored value stays. */
  public void dropRepeats(IntConsumer remover) {
    if (idsOfOthers.isEmpty() && table.nextId() == nextId) {
      return;
    }
    Map<K, Integer> added = new TableWithoutCompareTo<>(table.keyEquivalence());
    int[] rows = table.rowNumbers();
    Arrays.stream(rows)
        .filter(row -> !isFromStream(row))
        .forEach(row -> added.put(table.keyAt(row), row));
    for (int row : Arrays.stream(rows).filter(this::isFromStream).toArray()) {
      Integer repeat = added.remove(table.keyAt(row));
      if (repeat != null) {
        remover.accept(repeat);
      }
    }
  }

  /** Drops those rows and rehashes the rest, once the graph is complete. */
  public void completeWith(ObjectInputStream in) throws IOException {
    GraphCompletion.whenComplete(
        in,
        () -> {
          dropRepeats(table::removeRow);
          Rehashing.rehashIfMutated(table);
        });
  }
}
