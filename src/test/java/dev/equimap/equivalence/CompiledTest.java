package dev.equimap.equivalence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.support.Allocation;
import dev.equimap.table.key.Keys;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A composed equivalence does the same before and after it has compiled itself. Nothing here
 * reaches into it: it is made hot by calls, and a stack trace shows which form ran.
 */
class CompiledTest {
  private static final ThreadLocal<List<String>> LOG = new ThreadLocal<>();

  /**
   * A field whose methods are logged, and which throws a checked exception for a negative number.
   */
  static final class Logged {
    private final int number;

    Logged(int number) {
      this.number = number;
    }

    @Override
    public String toString() {
      return "#" + number;
    }

    @Override
    public boolean equals(Object object) {
      return log("equals " + number, object instanceof Logged other && number == other.number);
    }

    @Override
    public int hashCode() {
      if (number < 0) {
        throw Handles.<RuntimeException>rethrow(new IOException("number " + number));
      }
      return log("hashCode " + number, number);
    }
  }

  record Person(Object id, String name, int year, double height, boolean active, Object tag) {}

  private static <R> R log(String call, R result) {
    if (LOG.get() != null) {
      LOG.get().add(call);
    }
    return result;
  }

  private static <R> Function<Person, R> logged(String name, Function<Person, R> getter) {
    return person ->
        LOG.get() == null
            ? getter.apply(person)
            : log(name + " of " + person, getter.apply(person));
  }

  private static Equivalence<Person> allKindsOfField() {
    return Equivalences.<Person>builder()
        .add(logged("name", Person::name), Equivalences.caseInsensitive())
        .addInt(logged("year", Person::year)::apply)
        .addLong(person -> log("long", (long) person.year << 33))
        .addDouble(logged("height", Person::height)::apply)
        .addBoolean(logged("active", Person::active)::apply)
        .add(logged("tag", Person::tag))
        .build();
  }

  static Stream<Named<Supplier<Equivalence<?>>>> equivalences() {
    Equivalence<CharSequence> anyCase = Equivalences.caseInsensitive();
    return Stream.of(
        Named.of("builder", CompiledTest::allKindsOfField),
        Named.of("by", () -> Equivalences.by(logged("tag", Person::tag))),
        Named.of(
            "by identity",
            () -> Equivalences.by(logged("tag", Person::tag), Equivalence.identity())),
        Named.of("by deep", () -> Equivalences.by(logged("tag", Person::tag), Equivalences.deep())),
        Named.of(
            "byIdOrElse",
            () -> Equivalences.byIdOrElse(logged("id", Person::id), allKindsOfField())),
        Named.of(
            "forType",
            () ->
                Equivalences.forType(
                    Person.class, Equivalences.by(logged("name", Person::name), anyCase))),
        Named.of("Key2", () -> Key2.equivalence(anyCase, allKindsOfField())),
        Named.of(
            "nested",
            () ->
                Equivalences.<Person>builder()
                    .add(logged("tag", Person::tag), Equivalences.forType(String.class, anyCase))
                    .add(
                        person -> person.active ? person : null,
                        Equivalences.byIdOrElse(logged("id", Person::id), Equivalence.equals()))
                    .build()));
  }

  private static Person person(Random random) {
    List<Object> objects =
        Arrays.asList(
            null,
            "x",
            "X",
            7L << 40,
            DayOfWeek.MONDAY,
            new Logged(1),
            new Logged(-1),
            List.of(new Logged(2)));
    return new Person(
        objects.get(random.nextBoolean() ? 0 : random.nextInt(objects.size())),
        Arrays.asList("Ann", "ANN", "ann", null).get(random.nextInt(4)),
        random.nextInt(8) == 0 ? -5 : 1990,
        new double[] {0.0, 0.0, 0.0, 0.0, -0.0, Double.NaN}[random.nextInt(6)],
        random.nextInt(8) > 0,
        objects.get(random.nextInt(objects.size())));
  }

  /** Returns keys for all the equivalences, so that each also meets some of the wrong type. */
  private static List<Object> keys() {
    Random random = new Random(1);
    List<Object> keys =
        Lists.newArrayList(
            null, "text", DayOfWeek.MONDAY, new Key2<>("a", null), new Key3<>(1, 2, 3));
    for (int i = 0; i < 50; i++) {
      keys.add(person(random));
      keys.add(new Key2<>(i % 2 == 0 ? "a" : "A", person(random)));
    }
    return keys;
  }

  /** Returns every answer, exception and call of user code. */
  static List<String> behaviour(Equivalence<Object> equivalence, List<?> left, List<?> right) {
    LOG.set(new ArrayList<>());
    try {
      for (Object a : left) {
        logOutcome(() -> equivalence.hash(a));
        right.forEach(b -> logOutcome(() -> equivalence.equivalent(a, b)));
      }
      return LOG.get();
    } finally {
      LOG.remove();
    }
  }

  private static void logOutcome(Callable<Object> call) {
    try {
      log("returns " + call.call(), null);
    } catch (Exception e) {
      // The JVM leaves out the message of a ClassCastException once that is frequent.
      log("throws " + (e instanceof ClassCastException ? e.getClass() : e), null);
    }
  }

  private static Object keyFor(Equivalence<?> equivalence, int number) {
    Person person = new Person(null, "n" + number, number, 1.5, true, ("t" + number).intern());
    return equivalence.toString().contains("FIRST_OF_2") ? new Key2<>("a", person) : person;
  }

  private static void makeHot(Equivalence<Object> equivalence) {
    Object key = keyFor(equivalence, 0);
    int hash = equivalence.hash(key);
    assertTrue(
        IntStream.range(0, ComposedEquivalence.CALLS_BEFORE_COMPILING)
            .allMatch(i -> equivalence.hash(key) == hash));
  }

  @ParameterizedTest
  @MethodSource("equivalences")
  void bothFormsDoTheSame(Supplier<Equivalence<?>> factory) {
    Equivalence<Object> equivalence = Keys.erase(factory.get());
    List<Object> keys = keys();
    String description = equivalence.toString();
    List<String> plain = behaviour(equivalence, keys, keys);
    assertFalse(runsCompiled(equivalence));
    makeHot(equivalence);
    assertTrue(runsCompiled(equivalence));
    assertIterableEquals(plain, behaviour(equivalence, keys, keys));
    assertEquals(description, equivalence.toString());
  }

  /** Looks at the stack from within user code. */
  @SuppressWarnings("serial")
  private static boolean runsCompiled(Equivalence<Object> equivalence) {
    AtomicBoolean compiled = new AtomicBoolean();
    LOG.set(
        new ArrayList<>() {
          @Override
          public boolean add(String call) {
            compiled.set(isWithinHandles());
            return true;
          }
        });
    try {
      var unused = equivalence.hash(keyFor(equivalence, 0));
      return compiled.get();
    } finally {
      LOG.remove();
    }
  }

  static boolean isWithinHandles() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(frame -> frame.getClassName().equals(Handles.class.getName())));
  }

  @ParameterizedTest
  @MethodSource("equivalences")
  void threadsFillOneMapAcrossTheSwitch(Supplier<Equivalence<?>> factory) {
    Equivalence<Object> equivalence = Keys.erase(factory.get());
    int size = 1_000;
    List<Object> keys = IntStream.range(0, size).mapToObj(i -> keyFor(equivalence, i)).toList();
    List<Object> twins = IntStream.range(0, size).mapToObj(i -> keyFor(equivalence, i)).toList();
    Set<Object> halfFull = new EquivalenceHashSet<>(equivalence, keys.subList(0, size / 2));
    Map<Object, Integer> counts = new ConcurrentEquivalenceHashMap<>(equivalence);
    AtomicInteger rounds = new AtomicInteger();
    Runnable work =
        () -> {
          // Some further rounds follow the switch.
          for (int left = 5; left > 0; left -= runsCompiled(equivalence) ? 1 : 0) {
            (rounds.incrementAndGet() % 2 == 0 ? keys : twins)
                .forEach(key -> counts.merge(key, 1, Integer::sum));
            assertEquals(size / 2, twins.stream().filter(halfFull::contains).count());
          }
        };
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(work, task -> new Thread(task).start());
    work.run();
    other.join();
    assertEquals(Collections.nCopies(size, rounds.get()), List.copyOf(counts.values()));
    halfFull.addAll(twins);
    assertEquals(keys, List.copyOf(halfFull));
  }

  @Test
  void aCompiledEquivalenceKeepsItsEqualsAndItsStoredForm() throws IOException {
    Equivalence<Object> hot =
        Keys.erase(Key2.equivalence(Equivalences.caseInsensitive(), Equivalence.equals()));
    Equivalence<Object> cold =
        Keys.erase(Key2.equivalence(Equivalences.caseInsensitive(), Equivalence.equals()));
    makeHot(hot);
    assertEquals(cold, hot);
    assertEquals(cold.hashCode(), hot.hashCode());
    assertArrayEquals(streamOf(cold), streamOf(hot));
    Key2<String, Integer> key = new Key2<>("a", 1);
    Key2<String, Integer> twin = new Key2<>("A", 1);
    Allocation.assertNone(
        () -> assertTrue(hot.hash(key) == cold.hash(twin) && hot.equivalent(key, twin)));
  }

  private static byte[] streamOf(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  @Test
  void aBuilderOfManyFieldsCompiles() {
    EquivalenceBuilder<Person> builder = Equivalences.builder();
    IntStream.range(0, 2_000).forEach(i -> builder.addInt(person -> person.year + i));
    ComposedEquivalence<Person> many = (ComposedEquivalence<Person>) builder.build();
    Person person = (Person) keyFor(many, 1);
    Handles handles = many.compose();
    assertEquals(many.hash(person), handles.hashOf(person));
    assertTrue(handles.matches(person, keyFor(many, 1)));
    assertFalse(handles.matches(person, keyFor(many, 2)));
  }
}
