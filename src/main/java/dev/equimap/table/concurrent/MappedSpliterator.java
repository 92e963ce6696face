package dev.equimap.table.concurrent;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts the elements of a ConcurrentHashMap's spliterator, and splits as that does. */
record MappedSpliterator<S, T>(Spliterator<S> source, Function<S, T> function, int distinctFlag)
    implements Spliterator<T> {
  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action);
    return source.tryAdvance(element -> action.accept(function.apply(element)));
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    Spliterator<S> half = source.trySplit();
    return half == null ? null : new MappedSpliterator<>(half, function, distinctFlag);
  }

  @Override
  public long estimateSize() {
    return source.estimateSize();
  }

  @Override
  public int characteristics() {
    return CONCURRENT | NONNULL | distinctFlag;
  }
}
