package dev.equimap.table;

import static java.util.Objects.requireNonNull;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What key sets and entry sets share: bulk operations and equality that follow the map's
 * equivalence, and not that of the argument.
 */
abstract class SetView<K extends @Nullable Object, V extends @Nullable Object, E extends @Nullable Object>
    extends AbstractSet<E> {
  final ViewableMap<K, V> map;

  SetView(ViewableMap<K, V> map) {
    this.map = map;
  }

  /** Returns the key of an object that this set contains. */
  abstract @Nullable Object keyOf(@Nullable Object element);

  @Override
  public final int size() {
    return map.size();
  }

  @Override
  public final void clear() {
    map.clear();
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    if (actsAsHashSet(elements) && size() <= elements.size()) {
      return removeIf(elements::contains);
    }
    boolean changed = false;
    // A copy, because the argument may be another view of the same map.
    for (Object element : elements.toArray()) {
      changed |= remove(element);
    }
    return changed;
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    if (actsAsHashSet(elements)) {
      return super.retainAll(elements);
    }
    KeyTable<@Nullable Object, @Nullable Object> kept = KeyTable.forSet(map.keyEquivalence());
    for (Object element : elements) {
      if (contains(element)) {
        kept.addKey(keyOf(element));
      }
    }
    return removeIf(element -> !kept.containsKey(keyOf(element)));
  }

  private boolean actsAsHashSet(Collection<?> elements) {
    return requireNonNull(elements) instanceof Set && Keys.isNatural(map.keyEquivalence());
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    if (!(object instanceof Set<?> other) || other.size() != size()) {
      return false;
    }
    return MapContract.holds(
        () -> containsAll(other) && (Keys.isNatural(map.keyEquivalence()) || other.containsAll(this)));
  }

  @Override
  public abstract int hashCode();
}
