package dev.equimap.nested;

import dev.equimap.table.view.Origin;
import dev.equimap.table.view.SetView;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The live set of the parts that lead on from a subtree's root. Removing one removes its whole
 * branch.
 */
final class NextKeys<K extends @Nullable Object> extends SetView<K> {
  private final Subtree subtree;

  NextKeys(Subtree subtree) {
    super(subtree.equivalencesBelow().get(0));
    this.subtree = subtree;
  }

  @Override
  protected Origin origin() {
    return subtree.origin();
  }

  @Override
  public int size() {
    return subtree.slot() instanceof Node node ? node.size() : 0;
  }

  @Override
  public boolean contains(@Nullable Object part) {
    return !Slots.isNone(subtree.slot(part));
  }

  @Override
  public boolean remove(@Nullable Object part) {
    return subtree.removeKey(part);
  }

  @Override
  public Iterator<K> iterator() {
    return new ChildIterator<>(subtree);
  }
}
