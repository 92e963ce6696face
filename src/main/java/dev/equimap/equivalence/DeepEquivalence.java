package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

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
    CompiledRecord record = compiledClassOf(a);
    return record != null
        ? a.getClass() == b.getClass() && record.handles().matches(a, b)
        : DeepComparison.startingAt(0, a, b, leaves);
  }

  @Override
  protected int doHash(Object value) {
    CompiledRecord record = compiledClassOf(value);
    return record != null ? record.handles().hashOf(value) : DeepHash.startingAt(0, value, leaves);
  }

  private @Nullable CompiledRecord compiledClassOf(Object value) {
    return value instanceof Record && Keys.isNatural(leaves)
        ? RecordClass.of(value.getClass()).compiled()
        : null;
  }

  @Override
  public void hashInto(Object value, KeyedHasher hasher) {
    DeepDigest.hashInto(value, leaves, hasher);
  }
}
