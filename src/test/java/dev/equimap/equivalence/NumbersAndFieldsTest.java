package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.byteArray;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.charSequence;
import static dev.equimap.equivalence.Equivalences.intArray;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.Equivalence;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.NullPointerTester;
import dev.equimap.support.Allocation;
import dev.equimap.support.Probe;
import dev.equimap.testing.HashQuality;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Collator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnnecessaryStringBuilder") // Text of another type is under test.
class NumbersAndFieldsTest {
  private record Person(
      Long id, String name, int age, long salary, double height, boolean active) {}

  private static Person person(Random random) {
    return new Person(
        random.nextBoolean() ? null : 1L + random.nextInt(2),
        Arrays.asList("a", "A", null).get(random.nextInt(3)),
        1_000 + random.nextInt(2),
        (long) random.nextInt(2) << 32,
        List.of(0.0, -0.0, Double.NaN).get(random.nextInt(3)),
        random.nextBoolean());
  }

  private static String name(Person person) {
    return Ascii.toLowerCase(String.valueOf(person.name));
  }

  private static Equivalence<Person> allFields() {
    return Equivalences.<Person>builder()
        .add(Person::id)
        .add(Person::name, caseInsensitive())
        .addInt(Person::age)
        .addLong(Person::salary)
        .addDouble(Person::height)
        .addBoolean(Person::active)
        .build();
  }

  @Test
  void decimalsIgnoreScale() {
    new Laws<BigDecimal>(Equivalences.bigDecimal())
        .equivalents(new BigDecimal("1"), new BigDecimal("1.00"), new BigDecimal("0.1E1"))
        .equivalents(new BigDecimal("0"), new BigDecimal("0.00"), new BigDecimal("0E9"))
        .equivalents(new BigDecimal("-1"), new BigDecimal("-1.0"))
        .equivalents(new BigDecimal("1E999999999"), new BigDecimal("10E999999998"))
        .equivalents(
            new BigDecimal(BigInteger.TEN, Integer.MIN_VALUE),
            new BigDecimal(BigInteger.valueOf(100), Integer.MIN_VALUE + 1))
        .equivalents(new BigDecimal(BigInteger.TEN.pow(50_000)), new BigDecimal("1E50000"))
        .check();
    Laws.checkRandom(
        Equivalences.bigDecimal(),
        random -> BigDecimal.valueOf(random.nextInt(21) * 5L - 50, random.nextInt(3) - 1),
        BigDecimal::stripTrailingZeros);
    HashQuality.of(
            Equivalences.bigDecimal(),
            IntStream.range(0, 50_000).mapToObj(cents -> BigDecimal.valueOf(cents, 2)).toList())
        .assertGood();
  }

  @Test
  void doublesCompareByValue() {
    new Laws<Double>(Equivalences.doubleValue())
        .equivalents(0.0, -0.0)
        .equivalents(Double.NaN, Double.longBitsToDouble(-1))
        .equivalents(1.0)
        .equivalents(-1.0)
        .check();
    Laws.checkRandom(
        Equivalences.doubleValue(),
        random -> (random.nextInt(3) - 1.0) / (random.nextInt(3) - 1),
        number -> number + 0.0);
    HashQuality.of(
            Equivalences.doubleValue(), IntStream.range(0, 50_000).mapToObj(i -> i / 4.0).toList())
        .assertGood();
  }

  @Test
  void randomPeople() {
    Function<Random, Person> people = NumbersAndFieldsTest::person;
    Laws.checkRandom(
        allFields(),
        people,
        each -> new Person(each.id, name(each), each.age, each.salary, each.height, each.active));
    Laws.checkRandom(Equivalences.by(Person::id), people, each -> Optional.ofNullable(each.id));
    Laws.checkRandom(
        Equivalences.by(Person::name, caseInsensitive()), people, NumbersAndFieldsTest::name);
    Laws.checkRandom(
        Equivalences.<Person>of((a, b) -> a.age == b.age, Person::age), people, Person::age);
    Laws.checkRandom(
        Equivalences.byIdOrElse(Person::id, Equivalences.by(Person::age)),
        people,
        each -> each.id == null ? "age " + each.age : each.id);
  }

  @Test
  void forTypeLeavesOtherTypesToEquals() {
    new Laws<Object>(Equivalences.forType(String.class, caseInsensitive()))
        .equivalents("a", "A")
        .equivalents(new StringBuilder("a"))
        .equivalents(List.of("a"), List.of("a"))
        .equivalents(List.of("A"))
        .check();
    new Laws<Object>(Equivalences.forType(double.class, Equivalences.doubleValue()))
        .equivalents(0.0, -0.0)
        .equivalents(0)
        .check();
  }

  @Test
  void builtEquivalencesAllocateNothingAndReadEveryField() {
    Equivalence<Person> equivalence = allFields();
    Person a = new Person(1_000L, "a", 1_000, 1_000, 1.5, true);
    Person b = new Person(1_000L, "A", 1_000, 1_000, 1.5, true);
    Allocation.assertNone(
        () ->
            assertTrue(equivalence.equivalent(a, b) && equivalence.hash(a) == equivalence.hash(b)));
    Random random = new Random(1);
    assertEquals(
        0,
        HashQuality.of(equivalence, Stream.generate(() -> person(random)).limit(2_000).toList())
            .collisions());
    assertThrows(IllegalStateException.class, () -> Equivalences.builder().build());
  }

  @Test
  void entriesEqualThoseMadeFromEqualArgumentsAndPrintAsTheirFactories() {
    new EqualsTester()
        .addEqualityGroup(Equivalences.set(intArray()), Equivalences.set(intArray()))
        .addEqualityGroup(Equivalences.set(byteArray()))
        .addEqualityGroup(Equivalences.multiset(intArray()))
        .testEquals();
    assertEquals(
        "Equivalences.map(Equivalences.caseInsensitive(), Equivalences.intArray())",
        Equivalences.map(caseInsensitive(), intArray()).toString());
    assertEquals(
        "Equivalences.forType(String.class, Equivalences.deep())",
        Equivalences.forType(String.class, Equivalences.deep()).toString());
    assertEquals(
        "Equivalences.builder().addInt(lambda).build()",
        Equivalences.<Person>builder().addInt(Person::age).build().toString());
    assertEquals(
        "Equivalences.map(Equivalence.equals(), Equivalence.identity())",
        Equivalences.map(Equivalence.equals(), Equivalence.identity()).toString());
    new NullPointerTester()
        .setDefault(Collator.class, Collator.getInstance())
        .testAllPublicStaticMethods(Equivalences.class);
  }

  @Test
  void aHashedKeyHashesOnce() {
    Probe<String> probe = new Probe<>(caseInsensitive());
    HashedKey<String> key = HashedKey.of("Tea", probe);
    new EqualsTester()
        .addEqualityGroup(key, HashedKey.of("TEA", probe))
        .addEqualityGroup(HashedKey.of("Tea", caseInsensitive()))
        .addEqualityGroup(HashedKey.of(null, charSequence()), HashedKey.of(null, charSequence()))
        .testEquals();
    assertEquals(2, probe.hashes);
    assertEquals("Tea", key.get());
  }
}
