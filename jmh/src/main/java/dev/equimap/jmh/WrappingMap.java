package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A map whose keys are wrapped by {@link Equivalence#wrap} at each call. */
final class WrappingMap extends ForwardingMap<Object, Integer> {
  private final Map<Object, Integer> map;
  private final Equivalence<Object> equivalence;

  WrappingMap(Map<Object, Integer> map, Equivalence<Object> equivalence) {
    this.map = map;
    this.equivalence = equivalence;
  }

  @Override
  protected Map<Object, Integer> delegate() {
    return map;
  }

  @Override
  public @Nullable Integer get(@Nullable Object key) {
    return map.get(equivalence.wrap(key));
  }

  @Override
  public @Nullable Integer put(Object key, Integer value) {
    return map.put(equivalence.wrap(key), value);
  }

  @Override
  public @Nullable Integer remove(@Nullable Object key) {
    return map.remove(equivalence.wrap(key));
  }

  @Override
  public @Nullable Integer merge(
      Object key,
      Integer value,
      BiFunction<? super Integer, ? super Integer, ? extends @Nullable Integer> function) {
    return map.merge(equivalence.wrap(key), value, function);
  }
}
