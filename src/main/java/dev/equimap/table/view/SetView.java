package dev.equimap.table.view;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

  /** As {@link ViewableMap#origin}, for two sets of one class. */
  protected abstract Origin origin();

  /** Returns an empty map that compares keys as this set does. */
  <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return origin().newScratchMap(equivalence);
  }

  /** As {@link ViewableMap#findsEveryKey}. */
  boolean findsEveryElement() {
    return false;
  }

  /** As {@link ViewableMap#checkWritable}. */
  void checkWritable() {}

  /**
   * Returns a test of whether an element of this set is in a collection, or of whether it is not.
   */
  Predicate<E> membershipTest(Collection<?> elements, boolean wanted) {
    return MembershipTest.of(this, newScratchMap(), elements, wanted);
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    checkWritable();
    return super.addAll(elements);
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    checkWritable();
    return super.removeIf(filter);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    checkWritable();
    Collection<?> distinct = MembershipTest.distinct(elements);
    if (size() <= distinct.size()) {
      return removeIf(presenceIn(elements, true));
    }
    boolean changed = false;
    // The loop reads a copy, because the argument may be another view of the same map.
    for (Object element : distinct.toArray()) {
      changed |= remove(element);
    }
    return changed;
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    checkWritable();
    return removeIf(presenceIn(elements, false));
  }

  /** As {@link #membershipTest}, but asks the argument itself where that gives the same answer. */
  private Predicate<E> presenceIn(Collection<?> elements, boolean wanted) {
    if (requireNonNull(elements) instanceof Set && Keys.isNatural(equivalence)) {
      return element -> elements.contains(element) == wanted;
    }
    Collection<?> distinct = MembershipTest.distinct(elements);
    SetView<?> other = OwnCollections.viewOf(distinct);
    return other != null && comparesAs(other)
        ? other.presenceTest(wanted)
        : membershipTest(distinct, wanted);
  }

  /** Returns a test of whether an object is in this set, or of whether it is not. */
  final <T extends @Nullable Object> Predicate<T> presenceTest(boolean wanted) {
    // The concurrent map refuses a query for null.
    return element ->
        (element == null ? MapContract.falseIfRefused(() -> contains(null)) : contains(element))
            == wanted;
  }

  /** The equivalence of an entry set compares the keys of its elements, and not the elements. */
  private boolean comparesAs(SetView<?> other) {
    return other.equivalence.equals(equivalence)
        && (other instanceof EntrySetView) == (this instanceof EntrySetView);
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    FailFastIterator.forEach(this, action);
  }

  @Override
  public Spliterator<E> spliterator() {
    return new HalvingSpliterator<>(this, Keys.distinctFlag(equivalence));
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    if (!(object instanceof Set<?> other) || other.size() != size()) {
      return false;
    } else if (other.getClass() == getClass() && ((SetView<?>) other).origin().equals(origin())) {
      return true;
    }
    if (other instanceof SetView<?> view && comparesAs(view)) {
      // If the elements of the other set are intact, one direction implies the other. Testing both
      // would double the work at each level of sets within sets.
      return MapContract.falseIfRefused(
          () -> containsAll(other) && (view.findsEveryElement() || other.containsAll(this)));
    }
    boolean oneDirection = Keys.isNatural(equivalence) && !OwnCollections.contains(other);
    return MapContract.falseIfRefused(
        () -> containsAll(other) && (oneDirection || other.containsAll(this)));
  }

  @Override
  public int hashCode() {
    int sum = 0;
    for (E key : this) {
      sum += equivalence.hash(key);
    }
    return sum;
  }
}
