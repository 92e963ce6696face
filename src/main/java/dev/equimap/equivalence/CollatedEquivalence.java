package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import java.text.Collator;
import java.util.Arrays;

/** Text that has the same collation key. {@code Collator.compare} can disagree with the keys. */
@SuppressWarnings("serial")
final class CollatedEquivalence extends CatalogueEntry<CharSequence> {
  private final Collator collator;

  /** Takes a collator that nobody else holds. */
  CollatedEquivalence(Collator collator) {
    super("collated", collator);
    this.collator = collator;
  }

  @Override
  protected boolean doEquivalent(CharSequence a, CharSequence b) {
    return Arrays.equals(key(a), key(b));
  }

  @Override
  protected int doHash(CharSequence text) {
    return PrimitiveArrays.hash(key(text));
  }

  @Override
  public void hashInto(CharSequence text, KeyedHasher hasher) {
    PrimitiveArrays.hashInto(key(text), hasher);
  }

  private byte[] key(CharSequence text) {
    String string = text.toString();
    synchronized (collator) {
      return collator.getCollationKey(string).toByteArray();
    }
  }
}
