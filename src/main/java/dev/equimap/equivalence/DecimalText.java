package dev.equimap.equivalence;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A decimal that keeps its digits as text, because making a {@code BigDecimal} of them takes
 * quadratic time. Its value is {@code signum * digits * 10^-scale}, and equal values are equal
 * records.
 *
 * @param digits ASCII digits, without a zero at either end
 */
record DecimalText(int signum, String digits, long scale) implements Comparable<DecimalText> {
  private static final int DIGITS_OF_LONG = 18;

  static DecimalText of(BigDecimal number) {
    return stripped(number.signum(), number.unscaledValue().abs().toString(), number.scale());
  }

  /**
   * Reads in linear time what {@code new BigDecimal(text)} reads, and returns null for other text.
   */
  static @Nullable DecimalText parse(String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = mark < 0 ? text.length() : mark;
    int point = text.indexOf('.');
    StringBuilder digits = new StringBuilder(end);
    for (int i = text.startsWith("-") || text.startsWith("+") ? 1 : 0; i < end; i++) {
      int digit = Character.digit(text.charAt(i), 10);
      if (digit >= 0) {
        digits.append(digit);
      } else if (i != point) {
        return null;
      }
    }
    try {
      long scale =
          (point < 0 ? 0L : end - point - 1L)
              - (mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1)));
      return digits.isEmpty() || scale != (int) scale
          ? null
          : stripped(text.startsWith("-") ? -1 : 1, digits.toString(), scale);
    } catch (NumberFormatException noExponent) {
      return null;
    }
  }

  private static DecimalText stripped(int sign, String digits, long scale) {
    CharMatcher zero = CharMatcher.is('0');
    String withoutTail = zero.trimTrailingFrom(digits);
    return withoutTail.isEmpty()
        ? new DecimalText(0, "", 0)
        : new DecimalText(
            sign,
            zero.trimLeadingFrom(withoutTail),
            scale - (digits.length() - withoutTail.length()));
  }

  /** Returns the signed digits modulo a number. */
  BigInteger unscaledValueModulo(BigInteger modulus) {
    BigInteger residue = BigInteger.ZERO;
    for (int from = 0; from < digits.length(); from += DIGITS_OF_LONG) {
      int to = Math.min(digits.length(), from + DIGITS_OF_LONG);
      BigInteger next = BigInteger.valueOf(Long.parseLong(digits, from, to, 10));
      residue = residue.multiply(BigInteger.TEN.pow(to - from)).add(next).mod(modulus);
    }
    return signum < 0 ? residue.negate().mod(modulus) : residue;
  }

  @Override
  public int compareTo(DecimalText other) {
    if (signum != other.signum) {
      return Integer.compare(signum, other.signum);
    }
    int magnitudes = Long.compare(digits.length() - scale, other.digits.length() - other.scale);
    return signum * (magnitudes != 0 ? magnitudes : digits.compareTo(other.digits));
  }
}
