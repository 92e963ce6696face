package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text that has the same collation key. {@code Collator.compare} can disagree with the keys. */
@SuppressWarnings("serial")
final class CollatedEquivalence extends CatalogueEntry<CharSequence> {
  private final Collator collator;
  private final @Nullable NormalizedEquivalence decomposer;

  /** Takes a collator that nobody else holds. */
  CollatedEquivalence(Collator collator) {
    super("collated", collator);
    this.collator = collator;
    decomposer =
        switch (collator.getDecomposition()) {
          case Collator.CANONICAL_DECOMPOSITION -> new NormalizedEquivalence(Normalizer.Form.NFD);
          case Collator.FULL_DECOMPOSITION -> new NormalizedEquivalence(Normalizer.Form.NFKD);
          default -> null;
        };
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
    // The collator would put a long run of marks in order itself, but in quadratic time.
    String string = decomposer == null ? text.toString() : decomposer.decompose(text);
    synchronized (collator) {
      return collator.getCollationKey(string).toByteArray();
    }
  }
}
