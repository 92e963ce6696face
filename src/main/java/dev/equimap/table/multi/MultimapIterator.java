package dev.equimap.table.multi;

import static java.util.Objects.requireNonNull;

import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.FailFastIterator;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Walks the entries of a multimap. It fails if a key comes or goes, or if the values of the key
 * that it is at change.
 */
final class MultimapIterator<
        K extends @Nullable Object, V extends @Nullable Object, E extends @Nullable Object>
    implements FailFastIterator<E> {
  private final AbstractMultimap<K, V> multimap;
  private final BiFunction<K, V, E> element;
  private final Iterator<Map.Entry<K, Collection<V>>> keys;
  private Map.@Nullable Entry<K, Collection<V>> current;
  private Collection<V> source = List.of();
  private Iterator<V> values = Collections.emptyIterator();

  /** The number of the current key's values. A list's iterator may just end if that falls. */
  private int expectedCount;

  MultimapIterator(AbstractMultimap<K, V> multimap, BiFunction<K, V, E> element) {
    this.multimap = multimap;
    this.element = element;
    this.keys = multimap.table().entryIterator();
  }

  @Override
  public void checkUnchanged() {
    FailFastIterator.checkUnchanged(keys);
    if (source.size() != expectedCount) {
      throw FailFast.inLoop();
    }
  }

  @Override
  public boolean hasNext() {
    return values.hasNext() || keys.hasNext() || source.size() < expectedCount;
  }

  @Override
  public E next() {
    checkUnchanged();
    if (!values.hasNext()) {
      current = keys.next();
      source = current.getValue();
      values = source.iterator();
      expectedCount = source.size();
    }
    return element.apply(requireNonNull(current).getKey(), values.next());
  }

  @Override
  public void remove() {
    checkUnchanged();
    values.remove();
    multimap.addToSize(-1);
    if (--expectedCount == 0) {
      keys.remove();
    }
  }
}
