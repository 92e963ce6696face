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

  /** The largest prime below 2^32, so that a product of two residues fits 64 bits. */
  private static final long PRIME = 4_294_967_291L;

  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
  private static final long TENTH = BigInteger.TEN.modInverse(BIG_PRIME).longValue();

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
            ? Math.floorMod(digits.longValue(), PRIME)
            : digits.mod(BIG_PRIME).longValue();
    long factor = number.scale() > 0 ? TENTH : 10;
    for (long power = Math.abs((long) number.scale()); power > 0; power >>= 1) {
      residue = (power & 1) == 0 ? residue : Long.remainderUnsigned(residue * factor, PRIME);
      factor = Long.remainderUnsigned(factor * factor, PRIME);
    }
    return (int) residue;
  }

  @Override
  public void hashInto(BigDecimal number, KeyedHasher hasher) {
    BigInteger unit =
        BigInteger.TEN.modPow(BigInteger.valueOf(-(long) number.scale()), Secret.PRIME);
    hasher.putLong(number.unscaledValue().multiply(unit).mod(Secret.PRIME).longValue());
  }
}
