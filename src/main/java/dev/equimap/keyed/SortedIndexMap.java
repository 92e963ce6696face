package dev.equimap.keyed;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Collections2;
import com.google.common.collect.ForwardingNavigableMap;
import com.google.common.collect.Sets;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.FailFastIterator;
import dev.equimap.table.view.HalvingSpliterator;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A live, read-only range of a {@link SortedIndex}. Each call turns the bounds into ranks in the
 * index's tree, and works with those.
 */
final class SortedIndexMap<K, E> extends AbstractMap<K, List<E>>
    implements NavigableMap<K, List<E>> {
  private record Bound<K>(K key, boolean inclusive) {}

  private final SortedIndex<K, E> index;

  /** The bounds in the order of the index, whatever that of this view. Null stands for none. */
  private final @Nullable Bound<K> low;

  private final @Nullable Bound<K> high;
  private final boolean descending;

  SortedIndexMap(SortedIndex<K, E> index) {
    this(index, null, null, /* descending= */ false);
  }

  private SortedIndexMap(
      SortedIndex<K, E> index,
      @Nullable Bound<K> low,
      @Nullable Bound<K> high,
      boolean descending) {
    this.index = index;
    this.low = low;
    this.high = high;
    this.descending = descending;
  }

  /** Returns the rank of the lowest group in the range. */
  private int from() {
    return low == null ? 0 : index.countBelow(low.key, !low.inclusive);
  }

  /** Returns the rank after that of the highest group in the range. */
  private int to() {
    return high == null ? index.groupCount() : index.countBelow(high.key, high.inclusive);
  }

  /** Returns whether a key is in the range. An exclusive bound may also lie on its edge. */
  private boolean isInRange(K key, boolean inclusive) {
    return (low == null || index.compare(key, low.key) >= (inclusive && !low.inclusive ? 1 : 0))
        && (high == null || index.compare(high.key, key) >= (inclusive && !high.inclusive ? 1 : 0));
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return descending ? Collections.reverseOrder(index.comparator) : index.comparator;
  }

  @Override
  public int size() {
    return Math.max(0, to() - from());
  }

  @Override
  public @Nullable List<E> get(@Nullable Object key) {
    return key != null && isInRange(Keys.<K>cast(key), true) ? index.get(Keys.<K>cast(key)) : null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  // Neighbours

  private @Nullable Group<K, E> groupAt(int rank) {
    return rank >= from() && rank < to() ? index.groupAt(rank) : null;
  }

  /** Returns the first or the last group in this view's order, or null. */
  private @Nullable Group<K, E> end(boolean first) {
    return groupAt(first == descending ? to() - 1 : from());
  }

  private @Nullable Entry<K, List<E>> entryOrNull(@Nullable Group<K, E> group) {
    return group == null ? null : group.asEntry();
  }

  /** Returns the nearest group to a key, looking forwards or backwards in this view's order. */
  private @Nullable Group<K, E> nearest(K key, boolean forwards, boolean inclusive) {
    requireNonNull(key);
    return forwards == descending
        ? groupAt(Math.min(to(), index.countBelow(key, inclusive)) - 1)
        : groupAt(Math.max(from(), index.countBelow(key, !inclusive)));
  }

  @Override
  public @Nullable Entry<K, List<E>> lowerEntry(K key) {
    return entryOrNull(nearest(key, /* forwards= */ false, /* inclusive= */ false));
  }

  @Override
  public @Nullable K lowerKey(K key) {
    return keyOrNull(nearest(key, /* forwards= */ false, /* inclusive= */ false));
  }

  @Override
  public @Nullable Entry<K, List<E>> floorEntry(K key) {
    return entryOrNull(nearest(key, /* forwards= */ false, /* inclusive= */ true));
  }

  @Override
  public @Nullable K floorKey(K key) {
    return keyOrNull(nearest(key, /* forwards= */ false, /* inclusive= */ true));
  }

  @Override
  public @Nullable Entry<K, List<E>> ceilingEntry(K key) {
    return entryOrNull(nearest(key, /* forwards= */ true, /* inclusive= */ true));
  }

  @Override
  public @Nullable K ceilingKey(K key) {
    return keyOrNull(nearest(key, /* forwards= */ true, /* inclusive= */ true));
  }

  @Override
  public @Nullable Entry<K, List<E>> higherEntry(K key) {
    return entryOrNull(nearest(key, /* forwards= */ true, /* inclusive= */ false));
  }

  @Override
  public @Nullable K higherKey(K key) {
    return keyOrNull(nearest(key, /* forwards= */ true, /* inclusive= */ false));
  }

  @Override
  public @Nullable Entry<K, List<E>> firstEntry() {
    return entryOrNull(end(/* first= */ true));
  }

  @Override
  public K firstKey() {
    return keyOf(end(/* first= */ true));
  }

  @Override
  public @Nullable Entry<K, List<E>> lastEntry() {
    return entryOrNull(end(/* first= */ false));
  }

  @Override
  public K lastKey() {
    return keyOf(end(/* first= */ false));
  }

  private @Nullable K keyOrNull(@Nullable Group<K, E> group) {
    return group == null ? null : group.key();
  }

  private K keyOf(@Nullable Group<K, E> group) {
    if (group == null) {
      throw new NoSuchElementException();
    }
    return group.key();
  }

  // Ranges

  private Bound<K> bound(K key, boolean inclusive) {
    checkArgument(isInRange(requireNonNull(key), inclusive), "%s is outside the range", key);
    return new Bound<>(key, inclusive);
  }

  /** Takes the bounds in this view's order. Null keeps the present one. */
  private NavigableMap<K, List<E>> range(@Nullable Bound<K> first, @Nullable Bound<K> last) {
    Bound<K> newLow = descending ? last : first;
    Bound<K> newHigh = descending ? first : last;
    if (newLow != null && newHigh != null) {
      checkArgument(index.compare(newLow.key, newHigh.key) <= 0, "the range ends before it starts");
    }
    return new SortedIndexMap<>(
        index, newLow == null ? low : newLow, newHigh == null ? high : newHigh, descending);
  }

  @Override
  public NavigableMap<K, List<E>> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    return range(bound(from, fromInclusive), bound(to, toInclusive));
  }

  @Override
  public SortedMap<K, List<E>> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  @Override
  public NavigableMap<K, List<E>> headMap(K to, boolean inclusive) {
    return range(null, bound(to, inclusive));
  }

  @Override
  public SortedMap<K, List<E>> headMap(K to) {
    return headMap(to, false);
  }

  @Override
  public NavigableMap<K, List<E>> tailMap(K from, boolean inclusive) {
    return range(bound(from, inclusive), null);
  }

  @Override
  public SortedMap<K, List<E>> tailMap(K from) {
    return tailMap(from, true);
  }

  @Override
  public NavigableMap<K, List<E>> descendingMap() {
    return new SortedIndexMap<>(index, low, high, !descending);
  }

  // Views

  @Override
  public Set<K> keySet() {
    return navigableKeySet();
  }

  @Override
  public NavigableSet<K> navigableKeySet() {
    return Sets.unmodifiableNavigableSet(new KeySetSource().newKeySet());
  }

  @Override
  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  // AbstractMap's would not keep the order in a parallel stream.
  @Override
  public Collection<List<E>> values() {
    return Collections.unmodifiableCollection(Collections2.transform(entrySet(), Entry::getValue));
  }

  @Override
  public Set<Entry<K, List<E>>> entrySet() {
    return new Entries();
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super List<E>> action) {
    requireNonNull(action);
    entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  @Override
  public Entry<K, List<E>> pollFirstEntry() {
    throw IndexMap.refused();
  }

  @Override
  public Entry<K, List<E>> pollLastEntry() {
    throw IndexMap.refused();
  }

  /** Guava offers a key set for any NavigableMap, but only to a subclass of this one. */
  private final class KeySetSource extends ForwardingNavigableMap<K, List<E>> {
    @Override
    protected NavigableMap<K, List<E>> delegate() {
      return SortedIndexMap.this;
    }

    NavigableSet<K> newKeySet() {
      return new StandardNavigableKeySet();
    }
  }

  private final class Entries extends AbstractSet<Entry<K, List<E>>> {
    @Override
    public int size() {
      return SortedIndexMap.this.size();
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return object instanceof Entry<?, ?> entry
          && entry.getValue() != null
          && entry.getValue().equals(get(entry.getKey()));
    }

    @Override
    public Iterator<Entry<K, List<E>>> iterator() {
      return index.entries(from(), to(), descending);
    }

    @Override
    public void forEach(Consumer<? super Entry<K, List<E>>> action) {
      FailFastIterator.forEach(this, action);
    }

    @Override
    public Spliterator<Entry<K, List<E>>> spliterator() {
      return new HalvingSpliterator<>(this, Spliterator.NONNULL);
    }
  }
}
