package dev.equimap.collect;

import com.google.common.base.Equivalence;
import java.io.Serial;
import java.util.Collection;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An {@link EquivalenceHashSet} that can replace a {@code LinkedHashSet}: it can add at the front,
 * and is a {@code SequencedSet} on Java 21 and later.
 *
 * <pre>{@code
 * LinkedEquivalenceHashSet<String> recent = new LinkedEquivalenceHashSet<>(Equivalences.caseInsensitive());
 * recent.add("Tea");
 * recent.addFirst("Milk");
 * recent.addFirst("TEA");  // [Tea, Milk]
 * }</pre>
 *
 * <p>If you need neither, {@link EquivalenceHashSet} keeps insertion order as well. Nulls, cost and
 * failures are as they are there.
 *
 * @since 1.2
 */
public class LinkedEquivalenceHashSet<E extends @Nullable Object> extends EquivalenceHashSet<E>
    implements SetSequence<E> {
  @Serial private static final long serialVersionUID = 1;

  /** Makes an empty set with natural equality. */
  public LinkedEquivalenceHashSet() {}

  /** As {@link EquivalenceHashSet#EquivalenceHashSet(int)}. */
  public LinkedEquivalenceHashSet(int expectedSize) {
    super(expectedSize);
  }

  /** As {@link EquivalenceHashSet#EquivalenceHashSet(int, float)}. */
  public LinkedEquivalenceHashSet(int expectedSize, float loadFactor) {
    super(expectedSize, loadFactor);
  }

  /** As {@link EquivalenceHashSet#EquivalenceHashSet(Collection)}. */
  public LinkedEquivalenceHashSet(Collection<? extends E> elements) {
    super(elements);
  }

  /** As {@link EquivalenceHashSet#EquivalenceHashSet(Equivalence)}. */
  public LinkedEquivalenceHashSet(Equivalence<? super @NonNull E> equivalence) {
    super(equivalence);
  }

  /** As {@link EquivalenceHashSet#EquivalenceHashSet(Equivalence, int)}. */
  public LinkedEquivalenceHashSet(Equivalence<? super @NonNull E> equivalence, int expectedSize) {
    super(equivalence, expectedSize);
  }

  /** As {@link EquivalenceHashSet#EquivalenceHashSet(Equivalence, Collection)}. */
  public LinkedEquivalenceHashSet(
      Equivalence<? super @NonNull E> equivalence, Collection<? extends E> elements) {
    super(equivalence, elements);
  }

  /**
   * Makes an element the first, in amortized constant time. One that is present is moved, and keeps
   * its spelling. Moving it fails open iterators.
   */
  @SuppressWarnings("MissingOverride") // From Java 21 on.
  public void addFirst(E element) {
    table().putFirst(element, element);
  }

  @Override
  public LinkedEquivalenceHashSet<E> clone() {
    return (LinkedEquivalenceHashSet<E>) super.clone();
  }
}
