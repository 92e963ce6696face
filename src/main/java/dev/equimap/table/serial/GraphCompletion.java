package dev.equimap.table.serial;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;

/**
 * Rehashes the tables of a deserialized graph once all its objects are complete. It works on what a
 * table holds by then, because the {@code readObject} of its owner may have changed it.
 */
public final class GraphCompletion {
  /** So high that users' own validations see working collections. */
  private static final int TABLE_PRIORITY = Integer.MAX_VALUE - 1;

  private GraphCompletion() {}

  /** Runs code that renews stored hashes when the graph that is being read is complete. */
  public static void whenComplete(ObjectInputStream in, Runnable rehashing) throws IOException {
    register(in, rehashing, TABLE_PRIORITY);
  }

  /**
   * As {@link #whenComplete}, for a hash that a key caches and that tables then read. Of two such
   * calls the later runs first, so a key must call this before it reads the keys inside it.
   */
  public static void beforeTables(ObjectInputStream in, Runnable rehashing) throws IOException {
    register(in, rehashing, TABLE_PRIORITY + 1);
  }

  private static void register(ObjectInputStream in, Runnable rehashing, int priority)
      throws IOException {
    ObjectInputValidation validation =
        () -> {
          try {
            rehashing.run();
          } catch (RuntimeException e) {
            throw SerialForm.invalid("cannot hash the keys", e);
          } catch (StackOverflowError e) {
            throw SerialForm.invalid(
                "cannot hash the keys",
                new IllegalStateException("a key contains itself, or is nested too deeply", e));
          }
          Construction.freeze();
        };
    in.registerValidation(validation, priority);
  }
}
