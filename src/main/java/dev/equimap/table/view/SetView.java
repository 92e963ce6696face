package dev.equimap.table.view;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all set views share: bulk operations and equality that follow the view's equivalence, and
 * not that of the argument.
 */
public abstract class SetView<E extends @Nullable Object> extends AbstractSet<E> {
  /** Compares the keys of elements. */
  protected final Equivalence<Object> equivalence;

  /** Makes a view whose keys are compared by this equivalence. */
  protected SetView(Equivalence<Object> equivalence) {
    this.equivalence = equivalence;
  }

  /** As {@link ViewableMap#newScratchMap}. */
  protected abstract <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap();

  /** Returns the key of an object that this set contains. */
  @Nullable Object keyOf(@Nullable Object element) {
    return element;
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
    Map<@Nullable Object, @Nullable Object> kept = newScratchMap();
    for (Object element : elements) {
      if (contains(element)) {
        kept.put(keyOf(element), null);
      }
    }
    return removeIf(element -> !kept.containsKey(keyOf(element)));
  }

  private boolean actsAsHashSet(Collection<?> elements) {
    return requireNonNull(elements) instanceof Set && Keys.isNatural(equivalence);
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    if (!(object instanceof Set<?> other) || other.size() != size()) {
      return false;
    }
    return MapContract.holds(
        () -> containsAll(other) && (Keys.isNatural(equivalence) || other.containsAll(this)));
  }

  @Override
  public int hashCode() {
    int sum = 0;
    for (E key : this) {
      sum += Keys.hash(equivalence, key);
    }
    return sum;
  }
}
