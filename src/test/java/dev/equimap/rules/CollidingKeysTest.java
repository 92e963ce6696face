package dev.equimap.rules;

import static dev.equimap.equivalence.Equivalences.asciiCaseInsensitive;
import static dev.equimap.equivalence.Equivalences.byteArray;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.charSequence;
import static dev.equimap.equivalence.Equivalences.intArray;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Booleans;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import dev.equimap.hash.HashStats;
import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.Key4;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.support.Colliding;
import dev.equimap.support.Kind;
import dev.equimap.support.Probe;
import dev.equimap.support.SubjectMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Collator;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Counts calls to show that colliding keys cost n log n at most. */
@SuppressWarnings("ArrayRecordComponent") // Such records are under test.
class CollidingKeysTest {
  private static final int COUNT = 512;

  /** For three calls a key: the sixteen rows in the index, and a few descents of the tree. */
  private static final int BUDGET = COUNT * 3 * (16 + 2 * 9);

  private static final List<String> STRINGS = Colliding.strings(COUNT);

  /** Gives every value one hash, as crafted input would, and keeps the keyed hash. */
  private static final class Flooded<T> extends Equivalence<T> implements KeyedHashing<T> {
    private final Equivalence<? super T> real;
    private int comparisons;

    Flooded(Equivalence<? super T> real) {
      this.real = real;
    }

    @Override
    protected boolean doEquivalent(T a, T b) {
      comparisons++;
      return real.equivalent(a, b);
    }

    @Override
    protected int doHash(T value) {
      return 0;
    }

    @Override
    public void hashInto(T value, KeyedHasher hasher) {
      hasher.put(value, real);
    }
  }

  private static <T> void assertDefended(Equivalence<? super T> equivalence, IntFunction<T> key) {
    Flooded<T> flooded = new Flooded<>(equivalence);
    fillSearchAndEmpty(new EquivalenceHashSet<>(flooded), key);
    assertTrue(flooded.comparisons < BUDGET, equivalence + " took " + flooded.comparisons);
  }

  private static <T> void fillSearchAndEmpty(EquivalenceHashSet<T> set, IntFunction<T> key) {
    IntStream.range(0, COUNT).forEach(i -> assertTrue(set.add(key.apply(i))));
    assertEquals(new HashStats(COUNT, 1, COUNT, true), set.stats());
    IntStream.range(0, COUNT).forEach(i -> assertTrue(set.contains(key.apply(i))));
    IntStream.range(0, COUNT).forEach(i -> assertTrue(set.remove(key.apply(i))));
    assertFalse(set.stats().fallbackActive());
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void everyMap(Kind kind) {
    Probe<String> probe = new Probe<>(Equivalence.equals());
    SubjectMap<?> map = kind.create(probe).with(STRINGS.toArray(String[]::new));
    assertEquals(STRINGS, map.values());
    assertFalse(map.map().keySet().retainAll(List.copyOf(map.map().keySet())));
    Colliding.strings(COUNT).forEach(text -> assertEquals(text, map.remove(text)));
    assertTrue(probe.comparisons < 2 * BUDGET, "took " + probe.comparisons);
  }

  @Test
  void everyIndex() {
    Probe<String> probe = new Probe<>(Equivalence.equals());
    KeyedCollection<String, String> items = KeyedCollection.create(item -> item, probe);
    items.addUniqueIndex(item -> item, probe);
    items.addIndex(item -> item, probe);
    items.addAll(STRINGS);
    items.sort(Comparator.reverseOrder());
    STRINGS.forEach(text -> assertEquals(text, items.removeByKey(text)));
    assertTrue(probe.comparisons < BUDGET, "took " + probe.comparisons);
  }

  private record Ticket(int number, AtomicInteger calls) implements Comparable<Ticket> {
    @Override
    public boolean equals(Object object) {
      calls.incrementAndGet();
      return object instanceof Ticket other && number == other.number;
    }

    @Override
    public int hashCode() {
      return 1;
    }

    @Override
    public int compareTo(Ticket other) {
      calls.incrementAndGet();
      return Integer.compare(number, other.number);
    }
  }

  @Test
  void aWholeKeyThatIsComparable() {
    AtomicInteger calls = new AtomicInteger();
    fillSearchAndEmpty(new EquivalenceHashSet<>(), i -> new Ticket(i, calls));
    assertTrue(calls.get() < BUDGET, "took " + calls);
  }

  @Test
  void equalKeysOfDifferentClassesFindEachOther() {
    class Label {
      final int number;

      Label(int number) {
        this.number = number;
      }

      @Override
      public final boolean equals(Object object) {
        return object instanceof Label other && number == other.number;
      }

      @Override
      public final int hashCode() {
        return 1;
      }
    }
    class OrderedLabel extends Label implements Comparable<OrderedLabel> {
      OrderedLabel(int number) {
        super(number);
      }

      @Override
      public int compareTo(OrderedLabel other) {
        return Integer.compare(number, other.number);
      }
    }
    Set<Label> set = new EquivalenceHashSet<>();
    IntStream.range(0, 60).forEach(i -> set.add(i % 2 == 0 ? new Label(i) : new OrderedLabel(i)));
    IntStream.range(0, 60)
        .forEach(i -> assertTrue(set.contains(new Label(i)) && set.contains(new OrderedLabel(i))));
  }

  @Test
  void naturalValuesInsideOtherKeys() {
    List<IntFunction<Object>> values =
        List.of(
            STRINGS::get,
            i -> i,
            i -> (long) i << 32 | i,
            i -> Double.longBitsToDouble((long) i << 32 | i),
            i -> (float) i,
            i -> (short) i,
            i -> new UUID(i, i),
            i -> BigInteger.valueOf(i).shiftLeft(32).subtract(BigInteger.valueOf(31L * i)),
            i -> new BigDecimal(BigInteger.valueOf(i), -31 * i),
            i -> Optional.of(STRINGS.get(i)),
            i -> Map.entry(i, i),
            i -> List.of(i, -31 * i),
            i -> new Key2<>(1, STRINGS.get(i)),
            i -> new Key3<>(1, 2, STRINGS.get(i)),
            i -> new Key4<>(1, 2, 3, STRINGS.get(i)),
            i -> HashedKey.of(STRINGS.get(i), Equivalence.equals()));
    for (IntFunction<Object> value : values) {
      // A set drops the order of Comparable elements, so only their content can tell them apart.
      assertDefended(Equivalences.set(Equivalence.equals()), i -> List.of(value.apply(i)));
    }
  }

  private record Login(String user, int[] codes) {}

  @Test
  void everyCatalogueEntry() {
    Equivalence<Object> plain = Equivalence.equals();
    for (Equivalence<CharSequence> text :
        List.of(
            caseInsensitive(),
            asciiCaseInsensitive(),
            Equivalences.caseless(),
            charSequence(),
            Equivalences.normalized(Normalizer.Form.NFC),
            Equivalences.collated(Collator.getInstance(Locale.ROOT)))) {
      assertDefended(text, i -> "k" + i);
    }
    assertDefended(intArray(), i -> new int[] {1, i});
    assertDefended(Equivalences.longArray(), i -> new long[] {i});
    assertDefended(Equivalences.shortArray(), i -> new short[] {(short) i});
    assertDefended(Equivalences.charArray(), i -> new char[] {(char) i});
    assertDefended(Equivalences.floatArray(), i -> new float[] {i});
    assertDefended(Equivalences.doubleArray(), i -> new double[] {i});
    assertDefended(
        Equivalences.booleanArray(),
        i -> Booleans.toArray(IntStream.range(0, 9).mapToObj(bit -> (i >> bit & 1) == 1).toList()));
    assertDefended(
        Equivalences.deep(Equivalences.forType(String.class, caseInsensitive())),
        i -> List.of(STRINGS.get(i)));
    assertDefended(Equivalences.numeric(), i -> i);
    assertDefended(byteArray(), i -> STRINGS.get(i).getBytes(UTF_8));
    assertDefended(Equivalences.array(plain), i -> new Object[] {STRINGS.get(i)});
    assertDefended(Equivalences.sequence(plain), i -> List.of(STRINGS.get(i)));
    assertDefended(Equivalences.multiset(plain), i -> List.of(STRINGS.get(i)));
    assertDefended(
        Equivalences.map(plain, plain), i -> Map.of(STRINGS.get(i % 64), STRINGS.get(i / 64)));
    assertDefended(
        Equivalences.deep(),
        i -> Map.of(1, Set.of(new Login(STRINGS.get(i % 64), new int[] {i / 64}))));
    assertDefended(Equivalences.bigDecimal(), i -> BigDecimal.valueOf(i + 1, 2));
    assertDefended(Equivalences.doubleValue(), i -> (double) i);
    assertDefended(Equivalences.by(Login::user), i -> new Login(STRINGS.get(i), null));
    assertDefended(
        Equivalences.forType(String.class, caseInsensitive()),
        i -> i % 2 == 0 ? STRINGS.get(i) : new UUID(i, i));
    assertDefended(
        Equivalences.<Login>builder().add(Login::user).addInt(login -> login.codes[0]).build(),
        i -> new Login(STRINGS.get(i % 64), new int[] {i / 64}));
    assertDefended(
        Equivalences.byIdOrElse(Login::user, Equivalences.by(Login::codes, intArray())),
        i -> new Login(i % 2 == 0 ? STRINGS.get(i) : null, new int[] {i}));
  }

  @Test
  void collidingElementsInsideOneKey() {
    Probe<String> probe = new Probe<>(Equivalence.equals());
    List<String> reversed = Lists.reverse(Colliding.strings(COUNT));
    assertTrue(Equivalences.set(probe).equivalent(STRINGS, reversed));
    assertTrue(Equivalences.multiset(probe).equivalent(STRINGS, reversed));
    assertTrue(
        Equivalences.map(probe, Equivalence.equals())
            .equivalent(Maps.toMap(STRINGS, text -> 1), Maps.toMap(reversed, text -> 1)));
    assertTrue(probe.comparisons < 2 * BUDGET, "took " + probe.comparisons);
  }

  @Test
  @Tag("slow")
  void keysWithWellSpreadHashesStayOutOfTheCollisionTree() {
    EquivalenceHashSet<Object> set = new EquivalenceHashSet<>();
    IntStream.range(0, 100_000)
        .forEach(i -> Collections.addAll(set, i, "k" + i, (long) i << 20, i / 8.0));
    assertFalse(set.stats().fallbackActive(), set.stats().toString());
  }

  @Test
  void twoIntsInALongDoNotCollide() {
    List<Long> grid =
        LongStream.range(0, 40_000).map(i -> (i / 200) << 32 | (i % 200)).boxed().toList();
    MultiKeyMap2<Long, String, Integer> parts = MultiKeyMap2.create();
    grid.forEach(key -> parts.put(key, "", 0));
    EquivalenceHashSet<Long> natural = new EquivalenceHashSet<>(grid);

    for (HashStats stats :
        List.of(
            natural.stats(),
            parts.stats(),
            new EquivalenceHashSet<>(Equivalences.numeric(), grid).stats(),
            new EquivalenceHashSet<>(Equivalences.<Long>by(key -> key), grid).stats())) {
      assertTrue(stats.distinctHashes() > 39_990, stats.toString());
    }
    assertEquals(grid.stream().mapToInt(Object::hashCode).sum(), natural.hashCode());
    assertEquals(
        Map.of(1L << 32, 0).hashCode(), new EquivalenceHashMap<>(Map.of(1L << 32, 0)).hashCode());
  }

  @Test
  void aGridOfListsReachesTheCollisionTree() {
    List<List<Integer>> grid =
        Lists.cartesianProduct(
            IntStream.range(0, 20).boxed().toList(), IntStream.range(0, 600).boxed().toList());
    EquivalenceHashSet<List<Integer>> set = new EquivalenceHashSet<>();
    grid.forEach(point -> set.add(List.copyOf(point)));

    assertTrue(set.stats().fallbackActive());
    assertTrue(set.size() == grid.size() && set.containsAll(grid));
  }

  @Test
  void aListWithItsOwnEqualsCanOptIn() {
    class Word extends AbstractList<String> implements KeyedHashable {
      final String text;

      Word(String text) {
        this.text = text;
      }

      @Override
      public String get(int index) {
        return List.of(text).get(index);
      }

      @Override
      public int size() {
        return 1;
      }

      @Override
      public boolean equals(Object object) {
        return object instanceof Word other && text.equals(other.text);
      }

      @Override
      public int hashCode() {
        return text.hashCode();
      }

      @Override
      public void hashInto(KeyedHasher hasher) {
        hasher.putChars(text);
      }
    }
    assertDefended(Equivalence.equals(), i -> new Word(STRINGS.get(i)));
  }
}
