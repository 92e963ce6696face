package dev.equimap.nested;

import dev.equimap.table.HalvingSpliterator;
import dev.equimap.table.Keys;
import dev.equimap.table.SetView;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The live set of the parts that lead on from a place. Removing one removes its whole branch. */
final class NextKeys<K extends @Nullable Object> extends SetView<K> {
  private final Place place;

  NextKeys(Place place) {
    super(place.equivalencesBelow().get(0));
    this.place = place;
  }

  @Override
  public int size() {
    return place.slot() instanceof Node node ? node.size() : 0;
  }

  @Override
  public boolean contains(@Nullable Object part) {
    return !Slots.isNone(place.slot(part));
  }

  @Override
  public boolean remove(@Nullable Object part) {
    return place.cut(new @Nullable Object[] {part});
  }

  @Override
  public Iterator<K> iterator() {
    return Walk.overChildren(place, trail -> Keys.<K>cast(trail.parent().keyAt(trail.row())));
  }

  @Override
  public Spliterator<K> spliterator() {
    return new HalvingSpliterator<>(this, Keys.distinctFlag(equivalence));
  }
}
