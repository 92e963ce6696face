package dev.equimap.table.view;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a key is, or would be, in a map whose search makes objects anyway. A table has the same
 * operations on a place that is a number, so that it allocates nothing.
 */
public abstract class Place<V extends @Nullable Object> {
  public abstract boolean isPresent();

  /** Returns the key's value, or null if it is absent. */
  public abstract @Nullable V value();

  /** Replaces the key's value, or adds the key. */
  protected abstract void store(V value);

  /** Removes the key, which is present. */
  protected abstract void remove();

  /** Searches again, or fails, if a function has changed the map since the search. */
  protected abstract void afterFunction();

  public final @Nullable V put(V value) {
    V old = value();
    store(value);
    return old;
  }

  public final @Nullable V putIfAbsent(V value) {
    return value() == null ? put(value) : value();
  }

  /** The result is null only if the supplier's was. */
  public final V computeIfAbsent(Supplier<? extends V> supplier) {
    requireNonNull(supplier);
    V old = value();
    if (old != null) {
      return old;
    }
    V value = supplier.get();
    afterFunction();
    if (value != null) {
      store(value);
    }
    return value;
  }

  public final @Nullable V compute(UnaryOperator<@Nullable V> operator) {
    return remap(operator.apply(value()));
  }

  public final @Nullable V merge(
      V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value);
    requireNonNull(function);
    V old = value();
    return remap(old == null ? value : function.apply(old, value));
  }

  /** Stores what a function returned: null removes the key. */
  public final @Nullable V remap(@Nullable V value) {
    afterFunction();
    if (value != null) {
      store(value);
    } else if (isPresent()) {
      remove();
    }
    return value;
  }
}
