package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import java.util.function.Function;

/** Values from which a function derives equivalent results. */
@SuppressWarnings("serial")
final class DerivedEquivalence<T> extends ComposedEquivalence<T> {
  private final Function<? super T, ?> function;
  private final Equivalence<Object> result;

  DerivedEquivalence(Function<? super T, ?> function, Equivalence<?> result) {
    super("by", function, result);
    this.function = function;
    this.result = Keys.erase(result);
  }

  @Override
  boolean testPlainly(T a, T b) {
    return Keys.equivalent(result, function.apply(a), function.apply(b));
  }

  @Override
  int hashPlainly(T value) {
    return Keys.portableHash(result, function.apply(value));
  }

  @Override
  Handles compose() {
    return Handles.of(result).on(Handles.function(function));
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    hasher.<Object>put(function.apply(value), result);
  }
}
