package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.decimal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Allocation;
import dev.equimap.support.Digests;
import dev.equimap.support.Probe;
import dev.equimap.table.core.TableState;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class DecimalTest {
  /** A number that only has its text, as Gson's has. */
  @SuppressWarnings("serial")
  private static final class Unparsed extends AtomicInteger {
    private final String text;

    Unparsed(String text) {
      this.text = text;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  @Test
  void numbersMatchAsTheyWereWritten() {
    new Laws<Number>(decimal())
        .equivalents(new BigDecimal("19.90"), 19.9, 19.9f, new Unparsed("1.99e1"))
        .equivalents(
            12,
            12L,
            (short) 12,
            (byte) 12,
            12.0,
            12f,
            BigInteger.valueOf(12),
            new Unparsed("12.0"),
            new AtomicLong(12))
        .equivalents(0.1f, 0.1)
        .equivalents((double) 0.1f)
        .equivalents(0.1 + 0.2)
        .equivalents(0.3)
        .equivalents(2e23, 2e23f, new BigDecimal("2E+23"))
        .equivalents(0x1p60, 1_152_921_504_606_847_000L)
        .equivalents(1L << 60)
        .equivalents(0x1p53, 1L << 53)
        .equivalents(Double.MIN_VALUE, new BigDecimal("5E-324"))
        .equivalents(0, -0.0, -0f, new Unparsed("-0.00"))
        .equivalents(Double.NaN, Float.NaN, new Unparsed("NaN"))
        .equivalents(Double.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY, new Unparsed("-Infinity"))
        .equivalents(Double.POSITIVE_INFINITY, new Unparsed("Infinity"))
        .equivalents(new BigDecimal("1E+999999999"), new Unparsed("10E+999999998"))
        .equivalents(new Unparsed("1E+2147483648"))
        .equivalents(new Unparsed("1E+2147483648"))
        .equivalents(new Unparsed("1/2"))
        .check();
  }

  /** Random bits, and the powers of two with their neighbours. */
  private static List<Number> binaries() {
    Random random = new Random(1);
    DoubleStream edges =
        IntStream.rangeClosed(-1_060, 1_023)
            .mapToDouble(exponent -> Math.scalb(1.0, exponent))
            .flatMap(power -> DoubleStream.of(Math.nextDown(power), -power, Math.nextUp(power)));
    return Stream.<Stream<? extends Number>>of(
            edges.boxed(),
            IntStream.rangeClosed(-140, 127).mapToObj(exponent -> Math.scalb(1f, exponent)),
            random.longs(5_000).mapToObj(Double::longBitsToDouble),
            random.ints(5_000).mapToObj(Float::intBitsToFloat))
        .<Number>flatMap(numbers -> numbers)
        .filter(number -> Double.isFinite(number.doubleValue()))
        .toList();
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_19)
  void theDecimalIsTheOneThatANewJdkPrints() {
    for (Number number : binaries()) {
      assertTrue(decimal().equivalent(number, new BigDecimal(number.toString())), number::toString);
    }
  }

  /** The other test shows that these are the right decimals. */
  @Test
  void everyJdkFindsTheSameDecimals() {
    assertEquals(1_117_777_454, Lists.transform(binaries(), decimal()::hash).hashCode());
  }

  @Test
  void collidingNumbersAreToldApartByTheirDecimals() {
    Probe<Number> probe = new Probe<>(decimal());
    Set<Number> set = TableState.COLLISION_TREE.force(new EquivalenceHashSet<>(probe));
    IntStream.range(0, 2_000).forEach(i -> set.add(i / 10.0));
    probe.comparisons = 0;
    assertTrue(set.containsAll(List.of(199.9f, new BigDecimal("19.90"), new Unparsed("1e2"), 7)));
    assertTrue(probe.comparisons < 100, probe.comparisons + " comparisons");
  }

  @Test
  void wholeNumbersAllocateNothing() {
    Map<Number, Integer> map = new EquivalenceHashMap<>(decimal(), Map.of((1L << 53) - 1, 1, 7, 2));
    Number large = 0x1p53 - 1;
    Number small = 7L;
    Allocation.assertNone(() -> assertTrue(map.containsKey(large) && map.containsKey(small)));
  }

  /** A number of a class that only its text explains. */
  @SuppressWarnings("serial")
  private static Number withText(String text) {
    return new AtomicInteger() {
      @Override
      public String toString() {
        return text;
      }
    };
  }

  @Test
  void longTextIsReadAsABigDecimalWouldReadIt() {
    Equivalence<Number> decimal = Equivalences.decimal();
    Random random = new Random(1);
    String zeros = "0".repeat(250);
    List<String> pieces =
        List.of(
            "-",
            "+",
            ".",
            "e",
            "E-",
            "7",
            "12",
            "\u0663",
            zeros,
            "93".repeat(130),
            "2147483647",
            "x");
    int numbers = 0;
    for (int trial = 0; trial < 4_000; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(5), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      DecimalText parsed = DecimalText.parse(text);
      try {
        BigDecimal exact = new BigDecimal(text);
        if (parsed == null) {
          // Some JDKs take an exponent beyond an int.
          assertThrows(
              NumberFormatException.class, () -> Integer.parseInt(text.replaceFirst(".*[eE]", "")));
          continue;
        }
        numbers++;
        assertEquals(DecimalText.of(exact), parsed, text);
        assertTrue(decimal.equivalent(exact, withText(text)), text);
        assertFalse(decimal.equivalent(withText(text), Double.NaN), text);
        assertEquals(exact.signum() == 0, decimal.equivalent(withText(text), exact.negate()), text);
        assertEquals(decimal.hash(exact), decimal.hash(withText(text)), text);
        assertEquals(
            Digests.of(hasher -> hasher.put(exact, decimal)),
            Digests.of(hasher -> hasher.put(withText(text), decimal)));
      } catch (NumberFormatException noNumber) {
        assertNull(parsed, text);
      }
    }
    assertTrue(numbers > 500);
  }

  /** Parsing that is quadratic would make a number of all the digits, and this makes none. */
  @Test
  void textOfManyDigitsIsNeverMadeABigDecimal() {
    String digits = "1234567891".repeat(40_000);
    Equivalence<Number> decimal = Equivalences.decimal();
    assertEquals(new DecimalText(1, digits, 0), DecimalEquivalence.decimalOf(withText(digits)));
    assertEquals(decimal.hash(withText(digits)), decimal.hash(withText("0" + digits + ".0")));
    assertTrue(decimal.equivalent(withText(digits), withText(digits + "0e-1")));
    assertFalse(decimal.equivalent(withText(digits), withText(digits + "1")));
  }
}
