package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.caseless;
import static dev.equimap.equivalence.Equivalences.decimalOrder;
import static dev.equimap.equivalence.Equivalences.textOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.SerializableTester;
import dev.equimap.keyed.KeyedCollection;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrdersTest {
  private static List<Equivalence<CharSequence>> textEquivalences() {
    List<Equivalence<CharSequence>> all = new ArrayList<>(LooseTextTest.ALL);
    Collections.addAll(
        all,
        Equivalences.charSequence(),
        Equivalences.caseInsensitive(),
        Equivalences.asciiCaseInsensitive(),
        caseless());
    Stream.of(Normalizer.Form.values()).map(Equivalences::normalized).forEach(all::add);
    return all;
  }

  /**
   * Sorted values get ranks by the equivalence alone, and each pair must compare as its ranks do.
   */
  private static <T> void assertTotalAndAgrees(
      Comparator<? super T> order, Equivalence<? super T> equivalence, List<T> values) {
    List<T> sorted = values.stream().sorted(order).toList();
    int[] ranks = new int[sorted.size()];
    for (int i = 1; i < ranks.length; i++) {
      ranks[i] = ranks[i - 1] + (equivalence.equivalent(sorted.get(i - 1), sorted.get(i)) ? 0 : 1);
    }
    for (int i = 0; i < ranks.length; i++) {
      for (int j = 0; j < ranks.length; j++) {
        T a = sorted.get(i);
        T b = sorted.get(j);
        Supplier<String> pair = () -> order + ": " + a + " and " + b;
        assertEquals(
            Integer.compare(ranks[i], ranks[j]), Integer.signum(order.compare(a, b)), pair);
        assertEquals(ranks[i] == ranks[j], equivalence.equivalent(a, b), pair);
      }
    }
  }

  private static List<String> texts(Random random, List<String> pieces) {
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(5), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining()))
        .limit(40)
        .toList();
  }

  @Test
  void eachTextOrderIsTotalAndAgreesWithItsEquivalence() {
    Random random = new Random(1);
    for (Equivalence<CharSequence> equivalence : textEquivalences()) {
      for (List<String> texts :
          List.of(
              LooseTextTest.awkward(random, 40),
              texts(random, List.of("k", "K", "\u212a", " ", " ", "\n", "\u001c", "_", "\u200b")),
              texts(random, List.of("\ud801", "\udc00", "\udc28", "\u200d", "\ue000", "a")))) {
        assertTotalAndAgrees(textOrder(equivalence), equivalence, texts);
      }
    }
  }

  @Test
  void asciiIsOrderedAsOtherTextIs() {
    Random random = new Random(1);
    for (Equivalence<CharSequence> equivalence : LooseTextTest.ALL) {
      Comparator<CharSequence> order = textOrder(equivalence);
      List<String> texts = texts(random, List.of("k", "K", " ", "\n", "\u001c", "_"));
      for (List<String> pair : Lists.cartesianProduct(texts, texts)) {
        assertEquals(
            Integer.signum(order.compare(pair.get(0).replace('K', '\u212a'), pair.get(1))),
            Integer.signum(order.compare(CharBuffer.wrap(pair.get(0)), pair.get(1))));
      }
    }
  }

  @Test
  void aPrefixIsARange() {
    for (Equivalence<CharSequence> equivalence : textEquivalences()) {
      NavigableSet<String> names = new TreeSet<>(textOrder(equivalence));
      Collections.addAll(names, "bom", "bon", "bonn", "bon😀", "bon\ue000", "boo", "bo");
      assertEquals(
          List.of("bon", "bonn", "bon😀", "bon\ue000"),
          List.copyOf(names.subSet("bon", "bon" + Character.MAX_VALUE)));
    }
  }

  @Test
  void aSortedIndexFindsWhatAHashIndexDoes() {
    KeyedCollection<String, String> towns = KeyedCollection.create(town -> town);
    Collections.addAll(towns, "Gießen", "GIESSEN", "Bonn");
    assertEquals(
        List.of(List.of("Gießen", "GIESSEN")),
        List.copyOf(
            towns
                .<String>addSortedIndex(town -> town, textOrder(caseless()))
                .subMap("gies", "giet")
                .values()));

    KeyedCollection<Number, Number> numbers = KeyedCollection.create(number -> number);
    Collections.addAll(numbers, 7, 2.5, 3_000_000_000L, -0.0);
    assertEquals(
        List.of(-0.0, 2.5, 7),
        List.copyOf(
            numbers
                .<Number>addSortedIndex(number -> number, decimalOrder())
                .subMap(0.0, 10)
                .keySet()));
  }

  @Test
  void otherEquivalencesAreRefused() {
    List<Equivalence<CharSequence>> others =
        List.of(
            Equivalences.collated(Collator.getInstance()), Equivalences.by(CharSequence::length));
    for (Equivalence<CharSequence> other : others) {
      assertTrue(
          assertThrows(IllegalArgumentException.class, () -> textOrder(other))
              .getMessage()
              .contains("caseless()"));
    }
    assertThrows(NullPointerException.class, () -> textOrder(null));
    textEquivalences()
        .forEach(
            each ->
                assertThrows(NullPointerException.class, () -> textOrder(each).compare("a", null)));
    assertThrows(NullPointerException.class, () -> decimalOrder().compare(1, null));
  }

  @Test
  void anOrderIsAValue() {
    EqualsTester tester = new EqualsTester();
    for (Equivalence<CharSequence> each : textEquivalences()) {
      tester.addEqualityGroup(textOrder(each), SerializableTester.reserialize(textOrder(each)));
    }
    tester
        .addEqualityGroup(decimalOrder(), SerializableTester.reserialize(decimalOrder()))
        .testEquals();
    assertEquals(
        "Equivalences.textOrder(Equivalences.caseless())", textOrder(caseless()).toString());
  }

  /** A parser's own class of number. */
  private static final class Printed extends Number {
    private static final long serialVersionUID = 1;
    private final String text;

    Printed(String text) {
      this.text = text;
    }

    @Override
    public int intValue() {
      return (int) doubleValue();
    }

    @Override
    public long longValue() {
      return (long) doubleValue();
    }

    @Override
    public float floatValue() {
      return (float) doubleValue();
    }

    @Override
    public double doubleValue() {
      return Double.parseDouble(text);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  @Test
  void theDecimalOrderIsTotalAndAgreesWithDecimal() {
    List<String> texts =
        Lists.newArrayList(
            "0",
            "-0.0",
            "0.1",
            "1E+999999999",
            "-1E+999999999",
            "1E-999999999",
            "2e23",
            "9007199254740993",
            "16777217",
            "4.9e-324",
            "9223372036854775807");
    Random random = new Random(1);
    for (int i = 0; i < 15; i++) {
      texts.add(random.nextInt(-300, 300) + "." + random.nextInt(30) + "e" + random.nextInt(-2, 3));
    }
    List<Number> numbers =
        Lists.newArrayList(
            Double.NaN,
            Float.NaN,
            new Printed("NaN"),
            new Printed("-Infinity"),
            (byte) 1,
            (short) -3,
            16_777_217,
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            BigInteger.TEN.pow(300));
    for (String text : texts) {
      String padded = text.replaceFirst("^-?", "$0" + "0".repeat(250));
      Collections.addAll(
          numbers,
          new BigDecimal(text),
          Double.valueOf(text),
          Float.valueOf(text),
          new Printed(text),
          new Printed(padded),
          Double.valueOf(text).longValue());
    }
    assertTotalAndAgrees(decimalOrder(), Equivalences.decimal(), numbers);
  }

  @Test
  void numbersAreInTheOrderOfTheirValues() {
    List<Number> rising =
        List.of(
            Float.NEGATIVE_INFINITY,
            new BigDecimal("-1E+999999999"),
            new Printed("-" + "9".repeat(300)),
            -7,
            -0.0,
            0.1f,
            0.10000001,
            3L,
            new Printed("9".repeat(300)),
            new BigDecimal("1E+999999999"),
            Double.POSITIVE_INFINITY,
            Double.NaN);
    assertTrue(Comparators.isInStrictOrder(rising, decimalOrder()));
  }

  @Test
  void aNumberWithoutADecimalValueIsRefused() {
    Number third = new Printed("1/3");
    for (Number other : List.of(third, 1, Double.NaN)) {
      assertTrue(
          assertThrows(IllegalArgumentException.class, () -> decimalOrder().compare(other, third))
              .getMessage()
              .contains("1/3"));
    }
  }

  @Test
  void deepOrderFollowsCompareToWhereDeepFollowsEquals() {
    List<BigDecimal> shorter = List.of(new BigDecimal("1.0"));
    List<BigDecimal> longer = List.of(new BigDecimal("1.00"));
    assertEquals(0, Equivalences.deepOrder().compare(shorter, longer));
    assertFalse(Equivalences.deep().equivalent(shorter, longer));
  }

  @Test
  void decimalDiffersFromValueOfJustWhereThatIsNotTheShortest() {
    assertTrue(Equivalences.decimal().equivalent(2e23, new BigDecimal("2e23")));
    assertEquals(
        Runtime.version().feature() >= 19,
        Equivalences.decimal().equivalent(2e23, BigDecimal.valueOf(2e23)));
  }

  @Test
  void numbersWithVeryLongTextAreOrderedBySignAndSize() {
    String zeros = "0".repeat(300);
    List<Number> rising =
        List.of(
            new Printed("-2" + zeros),
            new Printed("-1" + zeros),
            -1,
            new Printed("0." + zeros),
            1,
            new Printed("1" + zeros),
            new Printed("2" + zeros));
    assertTrue(Comparators.isInStrictOrder(rising, decimalOrder()));
    assertTrue(Comparators.isInStrictOrder(Lists.reverse(rising), decimalOrder().reversed()));
  }

  @Test
  void aNumberThatIsNoDecimalIsRefusedByName() {
    Exception e =
        assertThrows(
            IllegalArgumentException.class, () -> decimalOrder().compare(new Printed("1/3"), 1));
    assertTrue(e.getMessage().endsWith("Printed 1/3 has no decimal value"), e.getMessage());
    assertEquals("Equivalences.decimalOrder()", decimalOrder().toString());
  }
}
