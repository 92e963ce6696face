package dev.equimap.keyed;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.ElementTable;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.view.ValuesView;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Answers the repeated {@code contains} calls of a bulk operation. */
final class Membership {
  /** Up to this size, scanning a list is as quick as hashing. */
  private static final int SHORT_LIST = 8;

  private Membership() {}

  /**
   * Returns a collection with the same answers to {@code contains}. A view of a KeyedCollection can
   * only scan, so its items are hashed. Any other collection may have an equality of its own, and
   * is returned as it is.
   */
  static Collection<?> of(Collection<?> items) {
    boolean scans =
        requireNonNull(items) instanceof ItemList
            || items instanceof Group
            || items instanceof Group.Range
            || items instanceof PrimaryMap<?, ?>.Values
            || items instanceof ValuesView;
    if (!scans || items.size() <= SHORT_LIST) {
      return items;
    }
    KeyTable<@Nullable Object, @Nullable Object> hashed = ElementTable.forSet(Equivalence.equals());
    items.forEach(hashed::addKey);
    return hashed.keySet();
  }

  /** As {@link Collection#containsAll}, for a view of a KeyedCollection. */
  static boolean containsAll(Collection<?> view, Collection<?> items) {
    return items.stream().allMatch((items.size() <= SHORT_LIST ? view : of(view))::contains);
  }
}
