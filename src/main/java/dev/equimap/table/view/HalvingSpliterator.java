package dev.equimap.table.view;

import static java.util.Objects.requireNonNull;

import dev.equimap.table.rows.FailFast;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams a collection through its iterator, and splits it by copying out the first half. It binds
 * at its first use, and fails fast as the iterator does.
 */
public final class HalvingSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private final Collection<T> source;
  private final int characteristics;
  private @Nullable Iterator<T> iterator;
  private int remaining;

  /** Covers a collection, with these characteristics beside the sized and ordered ones. */
  public HalvingSpliterator(Collection<T> source, int characteristics) {
    this.source = source;
    this.characteristics = characteristics | ORDERED | SIZED | SUBSIZED;
  }

  private Iterator<T> bind() {
    if (iterator == null) {
      remaining = source.size();
      iterator = source.iterator();
    }
    return iterator;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action);
    if (!bind().hasNext()) {
      return false;
    }
    remaining--;
    action.accept(bind().next());
    // The iterator is not called after the last element, so it cannot notice a change made there.
    if (!bind().hasNext()) {
      FailFastIterator.checkUnchanged(bind());
      // An iterator may pass over what has gone meanwhile, but a stream has promised its size.
      if (remaining != 0) {
        throw FailFast.inLoop();
      }
    }
    return true;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    @Nullable Object[] half = new Object[(int) estimateSize() / 2];
    for (int i = 0; i < half.length; i++) {
      half[i] = bind().next();
    }
    remaining -= half.length;
    return half.length == 0 ? null : Spliterators.spliterator(half, characteristics);
  }

  @Override
  public long estimateSize() {
    bind();
    return remaining;
  }

  @Override
  public int characteristics() {
    return characteristics;
  }
}
