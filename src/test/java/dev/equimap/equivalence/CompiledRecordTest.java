package dev.equimap.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.CompiledTest.Logged;
import dev.equimap.support.Allocation;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code deep()} does the same before and after it has compiled a class of record. */
@SuppressWarnings("ArrayRecordComponent") // Their content is compared.
class CompiledRecordTest {
  private static final Equivalence<Object> DEEP = Equivalences.deep();

  // Each of these classes belongs to one test, since a class stays compiled.

  private record Primitives(boolean z, byte b, char c, short s, int i, long l, float f, double d) {}

  private record Inner(Logged leaf, int[] numbers) {}

  private record Mixed(String text, DayOfWeek day, Inner inner, Object any, Object other) {}

  private record Chain(Logged leaf, Chain next) {}

  private record Empty() {}

  private record Pair(Object getKey, Object getValue) implements Map.Entry<Object, Object> {
    @Override
    public Object setValue(Object value) {
      throw new UnsupportedOperationException();
    }
  }

  private static <T> T any(Random random, T first, T second) {
    return random.nextInt(6) > 0 ? first : second;
  }

  private static Object value(Random random, int depth) {
    return switch (random.nextInt(depth > 1 ? 3 : 9)) {
      case 0 -> any(random, new Logged(1), new Logged(-1));
      case 1 -> any(random, null, new Empty());
      case 2 ->
          new Primitives(
              any(random, true, false),
              any(random, (byte) -1, (byte) 1),
              any(random, '\uFFFF', 'a'),
              (short) -2,
              -3,
              any(random, -4L << 35, 4L),
              any(random, -0f, Float.NaN),
              any(random, Double.NaN, Double.longBitsToDouble(-1)));
      case 3 -> Arrays.asList(value(random, depth + 1), value(random, depth + 1));
      case 4 -> any(random, new Pair(1, 2), Map.entry(1, 2));
      case 5 -> chain(random.nextInt(6));
      default ->
          new Mixed(
              any(random, "a", any(random, "a".repeat(300), null)),
              any(random, DayOfWeek.MONDAY, null),
              any(
                  random,
                  new Inner(
                      new Logged(2), any(random, new int[] {1}, any(random, new int[300], null))),
                  null),
              value(random, depth + 1),
              any(random, "b", List.of(new Logged(3))));
    };
  }

  private static Chain chain(int length) {
    Chain chain = null;
    for (int i = 0; i < length; i++) {
      chain = new Chain(new Logged(0), chain);
    }
    return chain;
  }

  private static List<Object> values() {
    Random random = new Random(1);
    List<Object> values =
        Lists.newArrayList(chain(256), chain(257), List.of(chain(255)), List.of(chain(256)));
    Stream.generate(() -> value(random, 0)).limit(150).forEach(values::add);
    List<Logged> shared = Collections.nCopies(100, new Logged(4));
    values.add(new Mixed("a", null, null, shared, shared));
    return values;
  }

  private static void makeHot(Object record) {
    int hash = DEEP.hash(record);
    assertTrue(
        IntStream.range(0, RecordClass.CALLS_BEFORE_COMPILING)
            .allMatch(i -> DEEP.hash(record) == hash));
  }

  @Test
  void bothFormsDoTheSame() {
    List<Object> records =
        List.of(
            new Primitives(true, (byte) 0, 'a', (short) 0, 0, 0, 0, 0),
            new Inner(null, null),
            new Mixed("", null, null, 1, 2),
            chain(1));
    List<String> plain = CompiledTest.behaviour(DEEP, values(), values());
    records.forEach(record -> assertNull(RecordClass.of(record.getClass()).compiled()));
    Stream.concat(records.stream(), Stream.of(new Empty(), new Pair(1, 2)))
        .forEach(CompiledRecordTest::makeHot);
    records.forEach(record -> assertNotNull(RecordClass.of(record.getClass()).compiled()));
    assertIterableEquals(plain, CompiledTest.behaviour(DEEP, values(), values()));
  }

  private record Version(String name, int[] numbers, long build, BigDecimal size) {
    static Version of(int number) {
      return new Version("v" + number, new int[] {number, 1, 2}, number, BigDecimal.TEN);
    }
  }

  @Test
  void threadsReadAHalfFullTableAcrossTheSwitchAndThenAllocateNothing() {
    List<Version> keys = IntStream.range(0, 1_000).mapToObj(Version::of).toList();
    Set<Object> set =
        new EquivalenceHashSet<>(DEEP, IntStream.range(0, 500).mapToObj(Version::of).toList());
    Runnable work =
        () -> {
          for (int left = 5;
              left > 0;
              left -= RecordClass.of(Version.class).compiled() == null ? 0 : 1) {
            assertEquals(500, keys.stream().filter(set::contains).count());
          }
        };
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(work, task -> new Thread(task).start());
    work.run();
    other.join();
    set.addAll(keys);
    assertEquals(1_000, set.size());
    Version asked = Version.of(7);
    Allocation.assertNone(() -> assertTrue(set.contains(asked)));
  }
}
