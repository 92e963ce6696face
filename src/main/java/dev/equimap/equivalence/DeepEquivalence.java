package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;

/** Values with the same structure. */
@SuppressWarnings("serial")
final class DeepEquivalence extends CatalogueEntry<Object> {
  static final DeepEquivalence INSTANCE = new DeepEquivalence();

  private final Equivalence<Object> leaves;

  private DeepEquivalence() {
    super("deep");
    leaves = Equivalence.equals();
  }

  DeepEquivalence(Equivalence<Object> leaves) {
    super("deep", leaves);
    this.leaves = leaves;
  }

  @Override
  protected boolean doEquivalent(Object a, Object b) {
    return DeepComparison.equivalent(a, b, leaves, new Traversal());
  }

  @Override
  protected int doHash(Object value) {
    return DeepHash.of(value, leaves, new Traversal());
  }

  @Override
  public void hashInto(Object value, KeyedHasher hasher) {
    DeepDigest.hashInto(value, leaves, hasher);
  }
}
