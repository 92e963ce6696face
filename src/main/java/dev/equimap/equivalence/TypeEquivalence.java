package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import java.lang.invoke.MethodHandle;

/** One equivalence for the instances of a type, and {@code equals} among all other objects. */
@SuppressWarnings("serial")
final class TypeEquivalence extends ComposedEquivalence<Object> {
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
  boolean testPlainly(Object a, Object b) {
    return type.isInstance(a) == type.isInstance(b) && Keys.equivalent(of(a), a, b);
  }

  @Override
  int hashPlainly(Object value) {
    return Keys.portableHash(of(value), value);
  }

  @Override
  Handles compose() {
    Class<?> wanted = type;
    Handles either =
        Handles.of(instances)
            .when(Handles.predicate(wanted::isInstance), Handles.of(Equivalence.equals()));
    MethodHandle sameSide =
        Handles.biPredicate((a, b) -> wanted.isInstance(a) == wanted.isInstance(b));
    return new Handles(either.hash(), Handles.and(sameSide, either.test()));
  }

  @Override
  public void hashInto(Object value, KeyedHasher hasher) {
    hasher.put(value, of(value));
  }
}
