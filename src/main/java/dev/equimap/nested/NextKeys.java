package dev.equimap.nested;

import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.HalvingSpliterator;
import dev.equimap.table.view.SetView;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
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
  protected <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap() {
    return new KeyTable<>(equivalence);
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
    return subtree.removeBranch(new @Nullable Object[] {part});
  }

  @Override
  public Iterator<K> iterator() {
    return SubtreeIterator.overChildren(
        subtree, nodePath -> Keys.<K>cast(nodePath.parent().keyAt(nodePath.row())));
  }

  @Override
  public Spliterator<K> spliterator() {
    return new HalvingSpliterator<>(this, Keys.distinctFlag(equivalence));
  }
}
