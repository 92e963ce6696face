package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Mix;

/** Doubles that are the same number, or both NaN. */
@SuppressWarnings("serial")
final class DoubleEquivalence extends CatalogueEntry<Double> {
  static final DoubleEquivalence INSTANCE = new DoubleEquivalence();

  private DoubleEquivalence() {
    super("doubleValue");
  }

  @Override
  protected boolean doEquivalent(Double a, Double b) {
    return bits(a) == bits(b);
  }

  @Override
  protected int doHash(Double number) {
    return Mix.hash(bits(number));
  }

  @Override
  public void hashInto(Double number, KeyedHasher hasher) {
    hasher.putLong(bits(number));
  }

  private static long bits(double number) {
    return number == 0 ? 0 : Double.doubleToLongBits(number);
  }
}
