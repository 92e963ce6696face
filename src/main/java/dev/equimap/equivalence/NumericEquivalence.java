package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Numbers with exactly the same value. Each hashes as the decimal with that value does. */
@SuppressWarnings("serial")
final class NumericEquivalence extends CatalogueEntry<Number> {
  static final NumericEquivalence INSTANCE = new NumericEquivalence();

  /** Every number of up to this many digits fits a long. */
  private static final int DIGITS_OF_LONG = 18;

  private enum Kind {
    /** A whole number that {@code longValue} gives exactly. */
    LONG,
    /** Any other finite float or double. */
    BINARY,
    /** Any other big number, and a decimal whose value would take work to tell. */
    BIG,
    /** An infinity or NaN. */
    NOT_FINITE,
    /** Of an unknown class. */
    OTHER
  }

  private NumericEquivalence() {
    super("numeric");
  }

  private static Kind kindOf(Number number) {
    if (number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte) {
      return Kind.LONG;
    } else if (number instanceof Double || number instanceof Float) {
      return kindOf(number.doubleValue());
    } else if (number instanceof BigInteger whole) {
      return whole.bitLength() < Long.SIZE ? Kind.LONG : Kind.BIG;
    } else if (number instanceof BigDecimal decimal) {
      return decimal.scale() == 0 && decimal.precision() <= DIGITS_OF_LONG ? Kind.LONG : Kind.BIG;
    }
    return Kind.OTHER;
  }

  private static Kind kindOf(double number) {
    // 2^63 is cast to the largest long, which rounds back to 2^63.
    if (number == (double) (long) number && number != 0x1p63) {
      return Kind.LONG;
    }
    return Double.isFinite(number) ? Kind.BINARY : Kind.NOT_FINITE;
  }

  @Override
  protected boolean doEquivalent(Number a, Number b) {
    Kind kind = kindOf(a);
    Kind other = kindOf(b);
    if (kind == Kind.BIG || other == Kind.BIG) {
      // compareTo looks at the magnitudes first, so it never writes out a huge exponent.
      return isFinite(kind)
          && isFinite(other)
          && decimal(a, kind).compareTo(decimal(b, other)) == 0;
    }
    return kind == other
        && switch (kind) {
          case LONG -> a.longValue() == b.longValue();
          case OTHER -> a.equals(b);
          default -> Double.compare(a.doubleValue(), b.doubleValue()) == 0;
        };
  }

  @Override
  protected int doHash(Number number) {
    return switch (kindOf(number)) {
      case LONG -> BigDecimalEquivalence.hashOf(number.longValue());
      case BINARY -> BigDecimalEquivalence.hashOf(number.doubleValue());
      case BIG -> BigDecimalEquivalence.INSTANCE.hash(decimal(number, Kind.BIG));
      case NOT_FINITE -> Double.hashCode(number.doubleValue());
      case OTHER -> number.hashCode();
    };
  }

  @Override
  public void hashInto(Number number, KeyedHasher hasher) {
    Kind kind = kindOf(number);
    if (isFinite(kind)) {
      BigDecimalEquivalence.INSTANCE.hashInto(decimal(number, kind), hasher);
    } else {
      hasher.put(kind == Kind.OTHER ? number : Double.valueOf(number.doubleValue()));
    }
  }

  private static boolean isFinite(Kind kind) {
    return kind != Kind.NOT_FINITE && kind != Kind.OTHER;
  }

  /** Returns the exact value of a number, or null if it is not finite or of an unknown class. */
  static @Nullable BigDecimal exactValue(Number number) {
    Kind kind = kindOf(number);
    return isFinite(kind) ? decimal(number, kind) : null;
  }

  private static BigDecimal decimal(Number number, Kind kind) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    return kind == Kind.LONG
        ? BigDecimal.valueOf(number.longValue())
        : new BigDecimal(number.doubleValue());
  }
}
