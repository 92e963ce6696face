package dev.equimap.table;

import com.google.common.collect.MapMaker;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settles the tables of a deserialized graph once all its objects are complete: files the keys that
 * were half built again, and refuses keys that are still equivalent.
 */
public final class GraphCompletion implements ObjectInputValidation {
  /** One for each stream, which takes linear time to queue a callback of a lower priority. */
  private static final Map<ObjectInputStream, GraphCompletion> PENDING =
      new MapMaker().weakKeys().weakValues().makeMap();

  private final ObjectInputStream stream;
  private final List<Runnable> refilings = new ArrayList<>();
  private final List<Table<?>> tables = new ArrayList<>();

  private GraphCompletion(ObjectInputStream stream) {
    this.stream = stream;
  }

  /** Has a table settled when the graph that is being read is complete. */
  public static void register(ObjectInputStream in, Table<?> table) throws IOException {
    whenComplete(in, () -> refile(table));
    of(in).tables.add(table);
  }

  /** Has a stored hash renewed when the graph that is being read is complete. */
  public static void whenComplete(ObjectInputStream in, Runnable refiling) throws IOException {
    of(in).refilings.add(refiling);
  }

  private static GraphCompletion of(ObjectInputStream in) throws IOException {
    GraphCompletion completion = PENDING.get(in);
    if (completion == null) {
      completion = new GraphCompletion(in);
      // First, so that the validations of users see working collections.
      in.registerValidation(completion, Integer.MAX_VALUE);
      PENDING.put(in, completion);
    }
    return completion;
  }

  // Two passes, because comparing two keys may search another of the tables.
  @Override
  public void validateObject() throws InvalidObjectException {
    PENDING.remove(stream);
    try {
      refilings.forEach(Runnable::run);
      tables.forEach(Refiling::checkDistinct);
    } catch (RuntimeException e) {
      throw SerialForm.invalid("cannot file the keys", e);
    }
  }

  private static <K extends @Nullable Object> void refile(Table<K> table) {
    // A search of piles that hold half-built keys could be slow, so they are not searched.
    if (table.piles() != null
        || Arrays.stream(table.rowNumbers())
            .anyMatch(row -> Refiling.isMisfiled(table, row, table.keyAt(row)))) {
      table.adopt(Refiling.refiled(table));
    }
  }
}
