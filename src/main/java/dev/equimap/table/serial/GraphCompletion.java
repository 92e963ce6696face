package dev.equimap.table.serial;

import dev.equimap.table.core.Rehashing;
import dev.equimap.table.core.Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;

/** Rehashes the tables of a deserialized graph once all its objects are complete. */
public final class GraphCompletion {
  private GraphCompletion() {}

  /**
   * Rehashes the keys whose fields were not yet set, and refuses keys that are still equivalent.
   */
  public static void register(ObjectInputStream in, Table<?> table) throws IOException {
    whenComplete(in, () -> Rehashing.rehashIfMutated(table));
  }

  /** Runs code that renews stored hashes when the graph that is being read is complete. */
  public static void whenComplete(ObjectInputStream in, Runnable rehashing) throws IOException {
    ObjectInputValidation validation =
        () -> {
          try {
            rehashing.run();
          } catch (RuntimeException e) {
            throw SerialForm.invalid("cannot hash the keys", e);
          }
        };
    // The highest priority, so that users' own validations see working collections.
    in.registerValidation(validation, Integer.MAX_VALUE);
  }
}
