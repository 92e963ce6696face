package dev.equimap.table.view;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A view whose every write goes through the {@link Place} of its key. */
public abstract class WritableMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> {
  /** Hashes a key, and searches for it. */
  protected abstract Place<V> placeOf(K key);

  @Override
  public final @Nullable V put(K key, V value) {
    return placeOf(key).put(value);
  }

  @Override
  public final @Nullable V putIfAbsent(K key, V value) {
    return placeOf(key).putIfAbsent(value);
  }

  @Override
  public final @Nullable V replace(K key, V value) {
    Place<V> place = placeOf(key);
    return place.isPresent() ? place.put(value) : null;
  }

  @Override
  public final boolean replace(K key, V oldValue, V newValue) {
    Place<V> place = placeOf(key);
    boolean matches = place.isPresent() && Objects.equals(oldValue, place.value());
    if (matches) {
      place.put(newValue);
    }
    return matches;
  }

  @Override
  public final V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    requireNonNull(function);
    return placeOf(key).computeIfAbsent(() -> function.apply(key));
  }

  @Override
  public final @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    Place<V> place = placeOf(key);
    V old = place.value();
    return old == null ? null : place.remap(function.apply(key, old));
  }

  @Override
  public final @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return placeOf(key).compute(old -> function.apply(key, old));
  }

  @Override
  public final @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return placeOf(key).merge(value, function);
  }
}
