package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/** Numbers that stand for the same decimal. It finds that decimal, and then compares exactly. */
@SuppressWarnings("serial")
final class DecimalEquivalence extends CatalogueEntry<Number> {
  static final DecimalEquivalence INSTANCE = new DecimalEquivalence();

  /**
   * Two decimals with no more digits than this never read as one double, unless it is subnormal.
   */
  private static final int DISTINCT_DIGITS_OF_DOUBLE = 15;

  private static final int DISTINCT_DIGITS_OF_FLOAT = 6;

  /** Longer text stays text. Up to here a BigDecimal is quick to make, and quicker to use. */
  private static final int LONGEST_PARSED_TEXT = 200;

  private DecimalEquivalence() {
    super("decimal");
  }

  @Override
  protected boolean doEquivalent(Number a, Number b) {
    Object first = decimalOf(a);
    Object second = decimalOf(b);
    return (first instanceof Number one && second instanceof Number other)
        ? NumericEquivalence.INSTANCE.equivalent(one, other)
        : asText(first).equals(asText(second));
  }

  /** Returns a {@link DecimalText}, or the argument if it has no finite value. */
  private static Object asText(Object decimal) {
    BigDecimal exact =
        decimal instanceof Number number ? NumericEquivalence.exactValue(number) : null;
    return exact == null ? decimal : DecimalText.of(exact);
  }

  @Override
  protected int doHash(Number number) {
    Object decimal = decimalOf(number);
    return decimal instanceof DecimalText text
        ? BigDecimalEquivalence.hashOf(text)
        : NumericEquivalence.INSTANCE.hash((Number) decimal);
  }

  @Override
  public void hashInto(Number number, KeyedHasher hasher) {
    Object decimal = decimalOf(number);
    if (decimal instanceof DecimalText text) {
      BigDecimalEquivalence.hashTextInto(text, hasher);
    } else {
      NumericEquivalence.INSTANCE.hashInto((Number) decimal, hasher);
    }
  }

  /**
   * Returns a number whose exact value is the decimal, or a {@link DecimalText}, or the argument if
   * it has no decimal value.
   */
  static Object decimalOf(Number number) {
    if (number instanceof Double || number instanceof Float) {
      double value = number.doubleValue();
      // Below these limits no other whole number reads back as this one.
      boolean isSmall = Math.abs(value) < (number instanceof Double ? 0x1p53 : 0x1p24);
      return !Double.isFinite(value) || (isSmall && value == Math.rint(value))
          ? number
          : shortest(number);
    }
    return number instanceof Integer
            || number instanceof Long
            || number instanceof Short
            || number instanceof Byte
            || number instanceof BigInteger
            || number instanceof BigDecimal
        ? number
        : parse(number);
  }

  /** Of two that are equally short, it takes the nearer. Before Java 19, toString may be longer. */
  private static BigDecimal shortest(Number binary) {
    boolean isDouble = binary instanceof Double;
    int digits = isDouble ? DISTINCT_DIGITS_OF_DOUBLE : DISTINCT_DIGITS_OF_FLOAT;
    if (Math.abs(binary.doubleValue()) < (isDouble ? Double.MIN_NORMAL : Float.MIN_NORMAL)) {
      digits = 1;
    }
    BigDecimal printed = new BigDecimal(binary.toString());
    if (printed.precision() <= digits) {
      return printed;
    }
    BigDecimal exact = new BigDecimal(binary.doubleValue());
    for (; ; digits++) {
      // Just above a power of two the gaps are wider, so the farther neighbour may be the only one.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (readsBackAs(rounded.toString(), binary)) {
          return rounded;
        }
      }
    }
  }

  private static boolean readsBackAs(String text, Number binary) {
    return binary instanceof Double
        ? Double.parseDouble(text) == binary.doubleValue()
        : Float.parseFloat(text) == binary.floatValue();
  }

  private static Object parse(Number number) {
    String text = number.toString();
    if (text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity")) {
      return Double.valueOf(text);
    } else if (text.length() > LONGEST_PARSED_TEXT) {
      return Objects.requireNonNullElse(DecimalText.parse(text), number);
    }
    try {
      int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
      if (exponent >= 0) {
        // Some JDKs take an exponent beyond an int, and the answers must be the same on all.
        var unused = Integer.parseInt(text.substring(exponent + 1));
      }
      return new BigDecimal(text);
    } catch (NumberFormatException noDecimal) {
      return number;
    }
  }
}
