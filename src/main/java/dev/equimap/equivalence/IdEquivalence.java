package dev.equimap.equivalence;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import java.lang.invoke.MethodHandle;
import java.util.Objects;
import java.util.function.Function;

/** Values with equal ids, or without ids and equivalent. Mixing the two would not be transitive. */
@SuppressWarnings("serial")
final class IdEquivalence<T> extends ComposedEquivalence<T> {
  private final Function<? super T, ?> idOf;
  private final Equivalence<Object> fallback;

  IdEquivalence(Function<? super T, ?> idOf, Equivalence<? super T> fallback) {
    super("byIdOrElse", idOf, fallback);
    this.idOf = idOf;
    this.fallback = Keys.erase(fallback);
  }

  @Override
  boolean testPlainly(T a, T b) {
    Object id = idOf.apply(a);
    return Objects.equals(id, idOf.apply(b)) && (id != null || fallback.equivalent(a, b));
  }

  @Override
  int hashPlainly(T value) {
    Object id = idOf.apply(value);
    return id != null
        ? Keys.portableHash(Equivalence.equals(), id)
        : Keys.portableHash(fallback, value);
  }

  @Override
  Handles compose() {
    MethodHandle id = Handles.function(idOf);
    MethodHandle hasNoId = Handles.predicate(Objects::isNull);
    Handles ids = Handles.of(Equivalence.equals());
    Handles others = Handles.of(fallback);
    // These take the id of the first value, and then the values.
    MethodHandle hash =
        guardWithTest(
            hasNoId,
            dropArguments(others.hash(), 0, Object.class),
            dropArguments(ids.hash(), 1, Object.class));
    MethodHandle sameId = dropArguments(filterArguments(ids.test(), 1, id), 1, Object.class);
    MethodHandle neitherHasId =
        Handles.and(dropArguments(filterArguments(hasNoId, 0, id), 0, Object.class), others.test());
    MethodHandle test =
        guardWithTest(hasNoId, dropArguments(neitherHasId, 0, Object.class), sameId);
    return new Handles(foldArguments(hash, id), foldArguments(test, id));
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    Object id = idOf.apply(value);
    hasher.put(id).put(id == null ? value : null, fallback);
  }
}
