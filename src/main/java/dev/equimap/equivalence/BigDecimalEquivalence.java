package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.collision.Secrets;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Decimals with the same value. They hash as that value modulo a prime, which takes linear time
 * where {@code stripTrailingZeros} takes quadratic time.
 */
@SuppressWarnings("serial")
final class BigDecimalEquivalence extends CatalogueEntry<BigDecimal> {
  static final BigDecimalEquivalence INSTANCE = new BigDecimalEquivalence();

  /**
   * Below 2^32, so that a product of two residues fits 64 bits. It is near 2^32 divided by the
   * golden ratio, which keeps apart the pairs of small ints that are packed into one long.
   */
  private static final long PRIME = 2_654_435_761L;

  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
  private static final long TENTH = BigInteger.TEN.modInverse(BIG_PRIME).longValue();
  private static final long HALF = (PRIME + 1) / 2;
  private static final int FRACTION_BITS = 52;

  /** Holds a prime that outsiders cannot know. It is computed when keys first collide. */
  private static final class Secret {
    static final BigInteger PRIME =
        BigInteger.valueOf(Secrets.next() >>> 2).setBit(62).nextProbablePrime();
  }

  private BigDecimalEquivalence() {
    super("bigDecimal");
  }

  @Override
  protected boolean doEquivalent(BigDecimal a, BigDecimal b) {
    return a.compareTo(b) == 0;
  }

  @Override
  protected int doHash(BigDecimal number) {
    BigInteger digits = number.unscaledValue();
    long residue =
        digits.bitLength() < Long.SIZE
            ? residue(digits.longValue())
            : digits.mod(BIG_PRIME).longValue();
    return scaled(residue, number.scale());
  }

  /** Returns the hash of the decimal with this value. */
  static int hashOf(DecimalText number) {
    return scaled(number.unscaledValueModulo(BIG_PRIME).longValue(), number.scale());
  }

  private static int scaled(long residue, long scale) {
    return timesPower(residue, scale > 0 ? TENTH : 10, Math.abs(scale));
  }

  /** Returns the hash of the decimal with this value. */
  static int hashOf(long number) {
    return (int) residue(number);
  }

  /** Returns the hash of the decimal with exactly this value, which must be finite. */
  static int hashOf(double number) {
    int exponent = Math.getExponent(number) - FRACTION_BITS;
    long significand = (long) Math.scalb(number, -exponent);
    return timesPower(residue(significand), exponent < 0 ? HALF : 2, Math.abs(exponent));
  }

  private static long residue(long number) {
    return Math.floorMod(number, PRIME);
  }

  private static int timesPower(long residue, long base, long exponent) {
    long product = residue;
    long factor = base;
    for (long bits = exponent; bits > 0; bits >>= 1) {
      product = (bits & 1) == 0 ? product : Long.remainderUnsigned(product * factor, PRIME);
      factor = Long.remainderUnsigned(factor * factor, PRIME);
    }
    return (int) product;
  }

  @Override
  public void hashInto(BigDecimal number, KeyedHasher hasher) {
    hasher.putLong(secretResidue(number.unscaledValue(), number.scale()));
  }

  /** Feeds the hasher what the decimal with this value would. */
  static void hashTextInto(DecimalText number, KeyedHasher hasher) {
    hasher.putLong(secretResidue(number.unscaledValueModulo(Secret.PRIME), number.scale()));
  }

  private static long secretResidue(BigInteger unscaledValue, long scale) {
    BigInteger unit = BigInteger.TEN.modPow(BigInteger.valueOf(-scale), Secret.PRIME);
    return unscaledValue.multiply(unit).mod(Secret.PRIME).longValue();
  }
}
