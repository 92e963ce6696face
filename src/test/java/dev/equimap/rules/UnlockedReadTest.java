package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.support.Colliding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader without a lock gets its key's own value, or none. */
class UnlockedReadTest {
  private static final int LEAST_HITS = 10_000;

  private final Deque<Runnable> writes = new ArrayDeque<>();

  /** Runs a write just after a search has found its key, as another thread might. */
  private final Equivalence<String> interrupted =
      Equivalences.of(
          (a, b) -> {
            boolean same = a.equalsIgnoreCase(b);
            if (same && !writes.isEmpty()) {
              writes.remove().run();
            }
            return same;
          },
          String::length);

  @Test
  void aWriteBetweenTheSearchAndTheRead() {
    List<Consumer<EquivalenceHashMap<String, String>>> changes =
        List.of(
            map -> map.put("e", "value of " + map.remove("c")),
            map -> {
              map.remove("a");
              map.trimToSize();
            },
            map -> {
              map.clear();
              List.of("w", "x", "y", "z").forEach(key -> map.put(key, key));
            });
    for (var change : changes) {
      EquivalenceHashMap<String, String> map = new EquivalenceHashMap<>(interrupted);
      List.of("a", "b", "c", "d").forEach(key -> map.put(key, "value of " + key));
      writes.add(() -> change.accept(map));

      String raced = map.getOrDefault("C", "absent");
      assertEquals(map.getOrDefault("C", "absent"), raced);
    }
  }

  @Test
  void aFailedComparisonIsTriedAgainOnlyIfItMetAWrite() {
    EquivalenceHashMap<String, String> map = new EquivalenceHashMap<>(interrupted);
    List.of("a", "b").forEach(key -> map.put(key, "value of " + key));

    writes.add(
        () -> {
          map.remove("b");
          throw new ArithmeticException();
        });
    assertEquals("value of a", map.getOrDefault("A", "absent"));

    writes.add(
        () -> {
          throw new ArithmeticException();
        });
    assertThrows(ArithmeticException.class, () -> map.get("A"));

    writes.add(
        () -> {
          throw new ClassCastException();
        });
    assertEquals("absent", map.getOrDefault("A", "absent"));
  }

  @Test
  void aRowThatPassesToAnotherKeyInAMultiKeyMap() {
    MultiKeyMap2<String, Integer, String> map =
        MultiKeyMap2.create(interrupted, Equivalence.equals());
    List.of("a", "b", "c", "d").forEach(key -> map.put(key, 1, key));
    writes.add(() -> map.put("e", 1, "not " + map.remove("c", 1)));

    assertNull(map.get("C", 1));
  }

  /**
   * Runs a writer beside a reader that returns whether it found its key. A reader that never finds
   * one would prove nothing, so the writer goes on until many were found.
   */
  private static void race(int rounds, IntConsumer write, IntPredicate read) {
    AtomicInteger hits = new AtomicInteger();
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int round = 0;
                  round < rounds || (hits.get() < LEAST_HITS && round < 20 * rounds);
                  round++) {
                write.accept(round);
              }
            });
    for (int step = 0; !writer.isDone(); step = (step + 1) & Integer.MAX_VALUE) {
      if (read.test(step) && hits.get() < LEAST_HITS) {
        hits.incrementAndGet();
      }
    }
    writer.join();
    assertEquals(LEAST_HITS, hits.get());
  }

  private static boolean isOwnValue(Object key, Object value) {
    assertEquals(key, value == null ? key : value);
    return value != null;
  }

  @Test
  @Tag("slow")
  void oneWriterThatShrinksTheMapAgainAndAgain() {
    EquivalenceHashMap<Integer, Integer> map = new EquivalenceHashMap<>();
    race(
        100_000,
        round -> {
          IntStream.range(0, 24).forEach(key -> map.put(key, key));
          IntStream.range(0, 21).forEach(map::remove);
          map.trimToSize();
        },
        step -> isOwnValue(step % 24, map.get(step % 24)));
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"6, false", "64, false", "64, true", "5000, false"})
  void oneWriterThatRemovesPutsAndTrims(int count, boolean colliding) {
    List<String> keys =
        colliding
            ? Colliding.strings(count)
            : IntStream.range(0, count).mapToObj(i -> "key" + i).toList();
    EquivalenceHashMap<String, String> map = new EquivalenceHashMap<>();
    MultiKeyMap2<String, String, String> parts = MultiKeyMap2.create();
    Random random = new Random(1);
    race(
        colliding ? 100_000 : 1_000_000,
        step -> {
          String leaving = keys.get(random.nextInt(count));
          String coming = keys.get(random.nextInt(count));
          map.remove(leaving);
          map.put(coming, coming);
          parts.remove(leaving, "");
          parts.put(coming, "", coming);
          if (step % 10_000 == 0) {
            map.clear();
            parts.clear();
          }
          if (step % 1_000 == 0) {
            map.trimToSize();
            parts.trimToSize();
          }
        },
        step -> {
          String key = keys.get(step % count);
          assertFalse(map.containsKey(null));
          boolean inMap = isOwnValue(key, map.get(key));
          return isOwnValue(key, parts.get(key, "")) && inMap;
        });
  }
}
