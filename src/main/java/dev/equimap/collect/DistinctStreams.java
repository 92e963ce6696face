package dev.equimap.collect;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The two ways to drop repeats from a stream. */
final class DistinctStreams {
  private DistinctStreams() {}

  /**
   * Adds steps to the stream's own pipeline. Pulling from its spliterator instead would read each
   * inner stream of a {@code flatMap} to its end. A filter alone would keep the wrong elements if
   * the caller made the result parallel, so {@link Stream#distinct} chooses them.
   */
  static <E extends @Nullable Object> Stream<E> ofSequential(
      Equivalence<? super @NonNull E> equivalence, Stream<? extends E> stream) {
    KeyTable<E, E> seen = KeyTable.forSet(equivalence);
    return stream
        .map(
            element -> {
              synchronized (seen) {
                return new Numbered<E>(seen.addKey(element), element);
              }
            })
        .distinct()
        .map(Numbered::element);
  }

  /**
   * Pulls from the stream, because a parallel {@link Stream#distinct} never ends on an endless one.
   */
  static <E extends @Nullable Object> Stream<E> ofParallel(
      Equivalence<? super @NonNull E> equivalence, Stream<? extends E> stream) {
    Set<E> seen = new EquivalenceHashSet<E>(equivalence);
    // The spliterator of a parallel pipeline may run a whole stage before it yields anything.
    Spliterator<? extends E> source = stream.sequential().spliterator();
    return StreamSupport.stream(new Unseen<E>(source, seen), true).onClose(stream::close);
  }

  /** An element with a number that it shares with all equivalent ones. */
  private record Numbered<E extends @Nullable Object>(int number, E element) {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Numbered<?> other && number == other.number;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  /** The elements of a source that have not come before. */
  private static final class Unseen<E extends @Nullable Object>
      extends Spliterators.AbstractSpliterator<E> {
    private final Spliterator<? extends E> source;
    private final Set<E> seen;

    Unseen(Spliterator<? extends E> source, Set<E> seen) {
      super(Long.MAX_VALUE, ORDERED);
      this.source = source;
      this.seen = seen;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
      requireNonNull(action);
      int before = seen.size();
      Consumer<E> ifUnseen =
          element -> {
            if (seen.add(element)) {
              action.accept(element);
            }
          };
      while (source.tryAdvance(ifUnseen)) {
        if (seen.size() > before) {
          return true;
        }
      }
      return false;
    }
  }
}
