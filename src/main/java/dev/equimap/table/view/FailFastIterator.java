package dev.equimap.table.view;

import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An iterator that can be asked whether its collection has changed. A loop calls nothing after its
 * last step, so a change in that step would otherwise go unnoticed.
 */
public interface FailFastIterator<T extends @Nullable Object> extends Iterator<T> {
  /** Throws ConcurrentModificationException if the collection changed other than through this. */
  void checkUnchanged();

  /** As {@link Iterable#forEach}, and also fails if the last step changed the collection. */
  static <T extends @Nullable Object> void forEach(Iterable<T> source, Consumer<? super T> action) {
    Iterator<T> iterator = source.iterator();
    iterator.forEachRemaining(action);
    checkUnchanged(iterator);
  }

  /** Checks an iterator that may be of this type. */
  static void checkUnchanged(Iterator<?> iterator) {
    if (iterator instanceof FailFastIterator<?> failFast) {
      failFast.checkUnchanged();
    }
  }
}
