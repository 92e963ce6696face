package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets two threads make the same atomic call with one key. The outcome must be that of one call
 * after the other, so a correct map passes however the threads are scheduled.
 */
final class Races {
  /** The first value, and one for each thread. */
  static final int VALUES = 3;

  private static final int MAX_ROUNDS = 100;
  private static final int KEYS_PER_ROUND = 50;
  private static final long MAX_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** A call that gets the map, the key, and a value that belongs to its thread. */
  private interface Call {
    @Nullable Object apply(Map<Object, Object> map, Object key, Object own);
  }

  /**
   * @param startsPresent whether the key has the first value beforehand
   */
  record Race(String name, Effect effect, boolean startsPresent, Call call) {}

  /** A key that pauses whenever a map looks at it, which widens any gap between two steps. */
  private record SlowKey(int number) implements Comparable<SlowKey> {
    @Override
    public int hashCode() {
      pause();
      return number;
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof SlowKey other && number == other.number;
    }

    @Override
    public int compareTo(SlowKey other) {
      pause();
      return Integer.compare(number, other.number);
    }
  }

  private final Plan plan;
  private final Samples samples;
  private final List<Object> keys;
  private volatile @Nullable Thread partner;
  private volatile boolean abandoned;

  Races(Plan plan, boolean slowKeys) {
    this.plan = plan;
    this.samples = plan.samples();
    this.keys =
        slowKeys
            ? IntStream.range(0, Math.min(samples.size(), Samples.NEEDED))
                .<Object>mapToObj(SlowKey::new)
                .toList()
            : samples.forGuava(KEYS_PER_ROUND);
  }

  @SuppressWarnings("ThreadPriorityCheck") // It only makes a fault likelier to show.
  private static void pause() {
    Thread.yield();
  }

  List<Race> all() {
    Object first = samples.value(0);
    return List.of(
        new Race("putIfAbsent", Effect.ADDS, false, Map::putIfAbsent),
        new Race("put", Effect.ADDS, false, Map::put),
        new Race("replace", Effect.ADDS, true, (map, key, own) -> map.replace(key, own)),
        new Race(
            "replace(key, old, new)",
            Effect.ADDS,
            true,
            (map, key, own) -> map.replace(key, first, own)),
        new Race("remove", Effect.REMOVES, true, (map, key, own) -> map.remove(key)),
        new Race(
            "remove(key, value)", Effect.REMOVES, true, (map, key, own) -> map.remove(key, first)),
        new Race(
            "computeIfAbsent",
            Effect.ADDS,
            false,
            (map, key, own) -> map.computeIfAbsent(key, absent -> after(own))),
        new Race(
            "computeIfPresent",
            Effect.ADDS,
            true,
            (map, key, own) -> map.computeIfPresent(key, (present, old) -> after(old))),
        new Race(
            "compute",
            Effect.ADDS,
            true,
            (map, key, own) -> map.compute(key, (present, old) -> after(requireNonNull(old)))),
        new Race(
            "merge",
            Effect.ADDS,
            true,
            (map, key, own) -> map.merge(key, own, (old, given) -> after(old))));
  }

  private Object after(Object value) {
    pause();
    return samples.valueAfter(value);
  }

  void check(Race race) throws InterruptedException, ExecutionException {
    List<List<@Nullable Object>> allowed =
        List.of(oneAfterTheOther(race, true), oneAfterTheOther(race, false));
    Watchdog.explainHangsBy(
        hang -> {
          // Whichever thread is not stuck waits for the one that is.
          Thread other = partner;
          abandoned = true;
          return hang.isInCollection() || other == null
              ? hang
              : new Hang(other, hang.timeout, /* addition= */ null);
        });
    long start = System.nanoTime();
    for (int round = 0; round < MAX_ROUNDS && System.nanoTime() - start < MAX_NANOS; round++) {
      Map<Object, Object> map = plan.create(0, 0).map();
      keys.stream()
          .filter(key -> race.startsPresent)
          .forEach(key -> map.put(key, samples.value(0)));
      AtomicInteger arrivals = new AtomicInteger();
      Future<List<@Nullable Object>> theirs =
          Watchdog.DAEMONS.submit(
              () -> {
                partner = Thread.currentThread();
                return play(race, map, samples.value(2), arrivals);
              });
      List<@Nullable Object> ours = play(race, map, samples.value(1), arrivals);
      for (int i = 0; i < keys.size(); i++) {
        List<@Nullable Object> outcome =
            Arrays.asList(ours.get(i), theirs.get().get(i), map.get(keys.get(i)));
        if (!allowed.contains(outcome)) {
          throw notAtomic(race, keys.get(i), outcome);
        }
      }
    }
  }

  /** Returns the results of the two calls, and the value that they leave. */
  private List<@Nullable Object> oneAfterTheOther(Race race, boolean oursFirst) {
    Map<Object, Object> map =
        new HashMap<>(race.startsPresent ? Map.of(0, samples.value(0)) : Map.of());
    Object earlier = race.call.apply(map, 0, samples.value(oursFirst ? 1 : 2));
    Object later = race.call.apply(map, 0, samples.value(oursFirst ? 2 : 1));
    return oursFirst
        ? Arrays.asList(earlier, later, map.get(0))
        : Arrays.asList(later, earlier, map.get(0));
  }

  private List<@Nullable Object> play(
      Race race, Map<Object, Object> map, Object own, AtomicInteger arrivals) {
    List<@Nullable Object> results = new ArrayList<>();
    try {
      for (Object key : keys) {
        // Spinning starts the two calls closer together than any lock could.
        int both = 2 * (results.size() + 1);
        arrivals.incrementAndGet();
        for (int spins = 1; arrivals.get() < both && !abandoned; spins++) {
          if (spins % 1_000 == 0) {
            pause();
          }
        }
        Watchdog.tick();
        results.add(race.call.apply(map, key, own));
      }
      return results;
    } finally {
      // The other thread must not wait for one that threw.
      arrivals.addAndGet(2 * (keys.size() - results.size()));
    }
  }

  private AssertionError notAtomic(Race race, Object key, List<@Nullable Object> outcome) {
    return new AssertionError(
        race.name
            + " is not atomic: two threads called it at once with the key "
            + Text.of(key)
            + (race.startsPresent
                ? ", which had " + Text.of(samples.value(0))
                : ", which was absent")
            + "\n  they got "
            + Text.of(outcome.get(0))
            + " and "
            + Text.of(outcome.get(1))
            + ", and left "
            + Text.of(outcome.get(2))
            + ", which neither order of the calls gives"
            + "\n  Lincheck (org.jetbrains.lincheck:lincheck) tries many more interleavings");
  }
}
