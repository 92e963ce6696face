package dev.equimap.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that code allocates, before the compiler has had time to remove any. */
public final class Allocation {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  public static void assertNone(Runnable code) {
    assertEquals(0, bytesOf(code), "bytes allocated");
  }

  /** Returns the least of several runs. */
  public static long bytesOf(Runnable code) {
    long least = Long.MAX_VALUE;
    // The first runs load and link classes.
    for (int run = 0; run < 5; run++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      code.run();
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
