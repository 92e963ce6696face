package dev.equimap.equivalence;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.Comparator;

/**
 * What {@link Equivalences#decimalOrder} returns. Its serial form is that of any enum.
 *
 * @serial include
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc reads it, to list the serial form.
enum DecimalOrder implements Comparator<Number> {
  INSTANCE;

  @Override
  public int compare(Number a, Number b) {
    if (isWhole(a) && isWhole(b)) {
      return Long.compare(a.longValue(), b.longValue());
    } else if (a instanceof Double first && b instanceof Double second) {
      // Adding zero turns -0.0 into 0.0.
      return Double.compare(first + 0.0, second + 0.0);
    }
    Object first = valueOf(a);
    Object second = valueOf(b);
    if (first instanceof Double || second instanceof Double) {
      return Double.compare(
          first instanceof Double one ? one : 0, second instanceof Double other ? other : 0);
    }
    return first instanceof BigDecimal one && second instanceof BigDecimal other
        ? one.compareTo(other)
        : asText(first).compareTo(asText(second));
  }

  private static boolean isWhole(Number number) {
    return number instanceof Integer || number instanceof Long;
  }

  /** Returns a BigDecimal, a DecimalText, or a Double that is not finite. */
  private static Object valueOf(Number number) {
    Object decimal = DecimalEquivalence.decimalOf(number);
    if (!(decimal instanceof Number value)) {
      return decimal;
    }
    BigDecimal exact = NumericEquivalence.exactValue(value);
    if (exact != null) {
      return exact;
    }
    checkArgument(
        value instanceof Double || value instanceof Float,
        "the %s %s has no decimal value",
        number.getClass().getName(),
        number);
    return value.doubleValue();
  }

  private static DecimalText asText(Object value) {
    return value instanceof BigDecimal decimal ? DecimalText.of(decimal) : (DecimalText) value;
  }

  @Override
  public String toString() {
    return "Equivalences.decimalOrder()";
  }
}
