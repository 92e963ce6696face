package dev.equimap.support;

import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;

/**
 * Stands behind every call of user code in one thread: counts it, makes it fail, or has it write.
 */
public final class UserCode {
  private static final ThreadLocal<UserCode> CURRENT = ThreadLocal.withInitial(UserCode::new);

  private final IdentityHashMap<Key, Integer> hashes = new IdentityHashMap<>();
  private boolean countsHashes;
  private int callsUntilFault = -1;
  private Runnable write;
  private int functionsUntilWrite = -1;

  private UserCode() {}

  /** Counts a call of an equivalence or of a key's own method. */
  static <R> R call(R result) {
    if (CURRENT.get().callsUntilFault-- == 0) {
      throw new Probe.Fault();
    }
    return result;
  }

  static int hash(Key key, int hash) {
    if (CURRENT.get().countsHashes) {
      CURRENT.get().hashes.merge(key, 1, Integer::sum);
    }
    return call(hash);
  }

  /** Counts a call of a function, a predicate or a comparator. */
  static <R> R function(R result) {
    if (CURRENT.get().functionsUntilWrite-- == 0) {
      CURRENT.get().write.run();
    }
    return call(result);
  }

  /** Makes one call fail, counted from 0. Returns false if the code makes fewer calls. */
  public static boolean failAtCall(int number, Runnable code) {
    CURRENT.get().callsUntilFault = number;
    try {
      code.run();
      return false;
    } catch (Probe.Fault expected) {
      return true;
    } finally {
      CURRENT.get().callsUntilFault = -1;
    }
  }

  /** Makes one call of a function write. Returns false if the code makes fewer calls. */
  public static boolean writeAtFunction(int number, Runnable write, Runnable code) {
    UserCode current = CURRENT.get();
    current.write = write;
    current.functionsUntilWrite = number;
    try {
      code.run();
      return current.functionsUntilWrite < 0;
    } finally {
      current.functionsUntilWrite = -1;
    }
  }

  /** Returns how often the code hashes each key object that it hashes at all. */
  public static IntSummaryStatistics countHashes(Runnable code) {
    UserCode current = CURRENT.get();
    current.countsHashes = true;
    try {
      code.run();
      return current.hashes.values().stream().mapToInt(count -> count).summaryStatistics();
    } finally {
      current.countsHashes = false;
      current.hashes.clear();
    }
  }
}
