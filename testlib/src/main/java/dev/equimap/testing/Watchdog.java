package dev.equimap.testing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the work of one suite on other threads, and gives up on work in which a call does not
 * return. Java cannot stop such a thread, so all are daemons, and a suite leaves only a few behind.
 */
final class Watchdog {
  /** A stuck thread may keep a core busy until the JVM ends. */
  static final int MAX_HANGS = 6;

  /** Counting short waits, unlike reading a clock, is not misled by a pause of the whole JVM. */
  private static final int WAITS_PER_TIMEOUT = 10;

  /** Such work calls the collection too, so it must end at some time. */
  private static final int PATIENCE_WITH_OWN_WORK = 10;

  static final ExecutorService DAEMONS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> {
            Thread thread = new Thread(work, "equimap-testlib");
            thread.setDaemon(true);
            return thread;
          });

  private static final ThreadLocal<@Nullable Progress> PROGRESS = new ThreadLocal<>();

  /** Code that calls the collection. */
  interface Work {
    void run() throws Exception;
  }

  /** Stands for the outcome of work that was not started. */
  @SuppressWarnings("serial") // It never leaves the kit.
  static final class NotRun extends AssertionError {
    NotRun(Collection<String> calls) {
      super(
          "not run, because "
              + MAX_HANGS
              + " calls did not return ("
              + String.join(", ", new TreeSet<>(calls))
              + "): skip their checks");
    }
  }

  /** Ends the thread of work that the kit has given up on. */
  @SuppressWarnings("serial") // It never leaves the kit.
  static final class Abandoned extends Error {}

  private static final class Progress {
    final AtomicLong calls = new AtomicLong();
    volatile @Nullable Thread thread;
    volatile boolean abandoned;
    volatile boolean isOwnWork;
    volatile Hang.@Nullable Addition addition;
    volatile Function<Hang, Throwable> explanation = hang -> hang;
  }

  private final Duration timeout;
  private final List<String> hungCalls = new CopyOnWriteArrayList<>();

  Watchdog(Duration timeout) {
    this.timeout = timeout;
  }

  /** Tells that the last call of the collection has returned. */
  static void tick() {
    Progress progress = PROGRESS.get();
    if (progress != null) {
      progress.calls.incrementAndGet();
      if (progress.abandoned) {
        throw new Abandoned();
      }
    }
  }

  /** Adds items to a new collection, so that a hang can say at which key it occurred. */
  static <T extends @Nullable Object> void fill(
      List<T> items, Function<T, @Nullable Object> keyOf, Consumer<T> add) {
    Progress progress = requireNonNullElseGet(PROGRESS.get(), Progress::new);
    int added = 0;
    try {
      for (T item : items) {
        tick();
        progress.addition = new Hang.Addition(keyOf.apply(item), added++);
        add.accept(item);
      }
    } finally {
      progress.addition = null;
    }
  }

  /** Says how to describe a hang from now on. The function runs on another thread. */
  static void explainHangsBy(Function<Hang, Throwable> explanation) {
    Progress progress = PROGRESS.get();
    if (progress != null) {
      progress.explanation = explanation;
    }
  }

  /** Runs long work of the kit's own, which a short timeout must not cut off. */
  static <T> T ownWork(Supplier<T> work) {
    Progress progress = requireNonNullElseGet(PROGRESS.get(), Progress::new);
    progress.isOwnWork = true;
    try {
      return work.get();
    } finally {
      progress.calls.incrementAndGet();
      progress.isOwnWork = false;
    }
  }

  /** Returns what the work threw, or its hang, or null. */
  @Nullable Throwable run(Work work) {
    if (hungCalls.size() >= MAX_HANGS) {
      return new NotRun(hungCalls);
    }
    Progress progress = new Progress();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Future<?> done =
        DAEMONS.submit(
            () -> {
              progress.thread = Thread.currentThread();
              Thread.currentThread().setContextClassLoader(loader);
              PROGRESS.set(progress);
              try {
                work.run();
              } finally {
                PROGRESS.remove();
              }
              return null;
            });
    try {
      return await(done, progress);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while a check ran", e);
    } finally {
      progress.abandoned = true;
      done.cancel(/* mayInterruptIfRunning= */ true);
    }
  }

  private @Nullable Throwable await(Future<?> done, Progress progress) throws InterruptedException {
    long wait = TimeUnit.NANOSECONDS.convert(timeout) / WAITS_PER_TIMEOUT;
    for (int idleWaits = 0;
        idleWaits < WAITS_PER_TIMEOUT * (progress.isOwnWork ? PATIENCE_WITH_OWN_WORK : 1)
            || progress.thread == null; ) {
      long calls = progress.calls.get();
      try {
        done.get(wait, TimeUnit.NANOSECONDS);
        return null;
      } catch (ExecutionException failed) {
        return failed.getCause();
      } catch (TimeoutException stillRunning) {
        idleWaits = progress.calls.get() == calls ? idleWaits + 1 : 0;
      }
    }
    Hang hang = new Hang(requireNonNull(progress.thread), timeout, progress.addition);
    hungCalls.add(Frames.callIn(hang));
    return progress.explanation.apply(hang);
  }
}
