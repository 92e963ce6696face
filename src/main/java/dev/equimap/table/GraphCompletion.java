package dev.equimap.table;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Settles the tables of a deserialized graph once all its objects are complete. */
public final class GraphCompletion {
  private GraphCompletion() {}

  /** Has keys that were half built filed again, and refuses keys that are still equivalent. */
  public static void register(ObjectInputStream in, Table<?> table) throws IOException {
    whenComplete(
        in,
        () -> {
          refile(table);
          Refiling.checkDistinct(table);
        });
  }

  /** Has a stored hash renewed when the graph that is being read is complete. */
  public static void whenComplete(ObjectInputStream in, Runnable refiling) throws IOException {
    ObjectInputValidation validation =
        () -> {
          try {
            refiling.run();
          } catch (RuntimeException e) {
            throw SerialForm.invalid("cannot file the keys", e);
          }
        };
    // First, so that the validations of users see working collections.
    in.registerValidation(validation, Integer.MAX_VALUE);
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
