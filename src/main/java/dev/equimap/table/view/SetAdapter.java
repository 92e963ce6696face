package dev.equimap.table.view;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.PairEquivalence;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a view without repeated elements a set, with the bulk operations and the equality of all
 * our sets.
 */
public class SetAdapter<E extends @Nullable Object> extends SetView<E> {
  private final Collection<E> elements;
  private final Origin origin;

  public SetAdapter(Collection<E> elements, Equivalence<Object> equivalence, Origin origin) {
    super(equivalence);
    this.elements = elements;
    this.origin = origin;
  }

  /**
   * Makes a set of Guava's cells or counts. The collision tree cannot read those under natural
   * equality, so a scratch map always compares them by their halves.
   */
  public static <E> Set<E> ofPairs(Collection<E> pairs, PairEquivalence<?> halves, Origin origin) {
    return new SetAdapter<>(pairs, halves.orNatural(), origin) {
      @Override
      <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
        return origin.newScratchMap(Keys.erase(halves));
      }
    };
  }

  @Override
  protected Origin origin() {
    return origin;
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return elements.contains(element);
  }

  @Override
  public boolean add(E element) {
    return elements.add(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return elements.remove(element);
  }

  @Override
  public void clear() {
    elements.clear();
  }

  @Override
  public Iterator<E> iterator() {
    return elements.iterator();
  }
}
