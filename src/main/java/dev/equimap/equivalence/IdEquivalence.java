package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import java.util.Objects;
import java.util.function.Function;

/** Values with equal ids, or without ids and equivalent. Mixing the two would not be transitive. */
@SuppressWarnings("serial")
final class IdEquivalence<T> extends CatalogueEntry<T> {
  private final Function<? super T, ?> idOf;
  private final Equivalence<Object> fallback;

  IdEquivalence(Function<? super T, ?> idOf, Equivalence<? super T> fallback) {
    super("byIdOrElse", idOf, fallback);
    this.idOf = idOf;
    this.fallback = Keys.erase(fallback);
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    Object id = idOf.apply(a);
    return Objects.equals(id, idOf.apply(b)) && (id != null || fallback.equivalent(a, b));
  }

  @Override
  protected int doHash(T value) {
    Object id = idOf.apply(value);
    return id != null
        ? Keys.portableHash(Equivalence.equals(), id)
        : Keys.portableHash(fallback, value);
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    Object id = idOf.apply(value);
    hasher.put(id).put(id == null ? value : null, fallback);
  }
}
