package dev.equimap.table.core;

import static java.util.Objects.requireNonNull;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** The collector behind those of all maps. */
public final class TableCollectors {
  private TableCollectors() {}

  /** Collects in encounter order. Without a merge function, a repeated key is an error. */
  public static <
          T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object, M>
      Collector<T, ?, M> toMap(
          Supplier<M> factory,
          Function<M, MapTable<K, V>> tableOf,
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value,
          @Nullable BinaryOperator<V> merge) {
    requireNonNull(key);
    requireNonNull(value);
    return Collector.of(
        factory,
        (map, item) -> tableOf.apply(map).accumulate(key.apply(item), value.apply(item), merge),
        (earlier, later) -> {
          MapTable<K, V> table = tableOf.apply(earlier);
          tableOf.apply(later).forEach((k, v) -> table.accumulate(k, v, merge));
          return earlier;
        });
  }
}
