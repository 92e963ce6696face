package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;

/** One equivalence for the instances of a type, and {@code equals} among all other objects. */
@SuppressWarnings("serial")
final class TypeEquivalence extends CatalogueEntry<Object> {
  private final Class<?> type;
  private final Equivalence<Object> instances;

  TypeEquivalence(Class<?> type, Equivalence<?> instances) {
    super("forType", type, instances);
    this.type = type;
    this.instances = Keys.erase(instances);
  }

  private Equivalence<Object> of(Object value) {
    return type.isInstance(value) ? instances : Equivalence.equals();
  }

  @Override
  protected boolean doEquivalent(Object a, Object b) {
    return type.isInstance(a) == type.isInstance(b) && Keys.equivalent(of(a), a, b);
  }

  @Override
  protected int doHash(Object value) {
    return Keys.portableHash(of(value), value);
  }

  @Override
  public void hashInto(Object value, KeyedHasher hasher) {
    hasher.put(value, of(value));
  }
}
