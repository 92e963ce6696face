package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.PartsEquivalence;
import dev.equimap.table.view.Accumulator;
import dev.equimap.table.view.LiveEntry;
import dev.equimap.table.view.Origin;
import dev.equimap.table.view.WritableMapView;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The live map of all values in a subtree.
 *
 * @param <K> the type of a whole path, as the {@link PathShape} makes it
 */
final class PathMap<K extends @Nullable Object, V extends @Nullable Object>
    extends WritableMapView<K, V> implements Accumulator<K, V> {
  private final Subtree subtree;
  private final PathShape shape;

  PathMap(Subtree subtree, PathShape shape) {
    this.subtree = subtree;
    this.shape = shape;
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    List<Equivalence<Object>> levels = subtree.equivalencesBelow();
    return shape == PathShape.SINGLE ? levels.get(0) : PartsEquivalence.of(shape, levels);
  }

  @Override
  public Origin origin() {
    return subtree.origin().view(shape);
  }

  // Queries

  private @Nullable Object slotOf(@Nullable Object key) {
    int length = shape.length(key);
    boolean slow = shape == PathShape.LIST && length > 0 && !(key instanceof RandomAccess);
    Object path = slow ? new ArrayList<>(Keys.<List<?>>cast(key)) : key;
    Object slot = length < 0 ? NONE : subtree.slot();
    for (int level = 0; level < length; level++) {
      slot = subtree.child(slot, level, shape.part(Keys.cast(path), level));
    }
    return slot;
  }

  @Override
  public int size() {
    return subtree.size();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return Slots.<@Nullable V>valueOr(slotOf(key), fallback);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return Slots.hasValue(slotOf(key));
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return holds(slotOf(key), value);
  }

  private static boolean holds(@Nullable Object slot, @Nullable Object value) {
    return Slots.hasValue(slot) && Objects.equals(value, Slots.ownValue(slot));
  }

  /** Returns the entry of the longest start of a path that has a value, or null. */
  @Nullable Entry<K, V> longestPrefix(List<?> path) {
    NodePath nodePath = subtree.follow();
    boolean onPath = nodePath.length() == subtree.prefix.length();
    for (Iterator<?> parts = path.iterator(); onPath && parts.hasNext(); ) {
      onPath = subtree.step(nodePath, parts.next());
    }
    for (; nodePath.length() >= subtree.prefix.length(); nodePath.pop()) {
      if (Slots.hasValue(nodePath.slot())) {
        return new PathEntry(nodePath);
      }
    }
    return null;
  }

  // Writes

  @Override
  protected PathUpdate<V> placeOf(K key) {
    return subtree.update(
        requireNonNull(shape.unpack(key), "a part may be null, but not the whole key"));
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    // A view of the same tree could change while it is read.
    Map<? extends K, ? extends V> source =
        map instanceof PathMap<?, ?> view && view.subtree.sentinel == subtree.sentinel
            ? new PathMap<K, V>(view.subtree.copy(), view.shape)
            : map;
    source.forEach(this::put);
  }

  @Override
  public void accumulate(K key, V value, @Nullable BinaryOperator<V> function) {
    PathUpdate<V> update = placeOf(key);
    if (!update.isPresent()) {
      update.put(value);
    } else if (function != null) {
      update.remap(function.apply(Keys.<V>cast(update.value()), value));
    } else {
      throw new IllegalStateException(Keys.duplicate(key, keyOf(update.nodePath)));
    }
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    @Nullable Object[] parts = shape.unpack(key);
    return parts == null ? null : subtree.<V>remove(parts);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return removeIf(key, slot -> holds(slot, value));
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return removeIf(key, Slots::hasValue);
  }

  private boolean removeIf(@Nullable Object key, Predicate<@Nullable Object> test) {
    @Nullable Object[] parts = shape.unpack(key);
    NodePath nodePath = parts == null ? null : subtree.find(parts);
    if (nodePath == null || !test.test(nodePath.slot())) {
      return false;
    }
    nodePath.removeValue();
    return true;
  }

  @Override
  public void clear() {
    subtree.clear();
  }

  // Traversal

  private K keyOf(NodePath nodePath) {
    @Nullable Object[] parts = nodePath.partsFrom(subtree.prefix.length());
    return Keys.cast(shape.pack(parts, 0, parts.length));
  }

  private V valueOf(NodePath nodePath) {
    return Keys.cast(Slots.ownValue(nodePath.slot()));
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    requireNonNull(action);
    SubtreeIterator<NodePath> iterator = new SubtreeIterator<>(subtree, nodePath -> nodePath);
    while (iterator.hasNext()) {
      NodePath nodePath = iterator.next();
      action.accept(keyOf(nodePath), valueOf(nodePath));
      iterator.checkUnchanged();
    }
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireNonNull(function);
    SubtreeIterator<NodePath> iterator = new SubtreeIterator<>(subtree, nodePath -> nodePath);
    while (iterator.hasNext()) {
      NodePath nodePath = iterator.next();
      V value = function.apply(keyOf(nodePath), valueOf(nodePath));
      iterator.checkUnchanged();
      Slots.replaceValue(nodePath.parent(), nodePath.row(), value);
    }
  }

  @Override
  public Iterator<K> keyIterator() {
    return new SubtreeIterator<>(subtree, this::keyOf);
  }

  @Override
  public Iterator<V> valueIterator() {
    return new SubtreeIterator<>(subtree, this::valueOf);
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return new SubtreeIterator<>(subtree, PathEntry::new);
  }

  /** Searches for its key at each use. Holding its node would keep a removed branch reachable. */
  private final class PathEntry extends LiveEntry<K, V> {
    private final long mappingId;

    PathEntry(NodePath nodePath) {
      super(keyOf(nodePath), valueOf(nodePath));
      mappingId = nodePath.mappingId();
    }

    private @Nullable NodePath findMapping() {
      NodePath nodePath = subtree.find(requireNonNull(shape.unpack(getKey())));
      return nodePath != null
              && nodePath.mappingId() == mappingId
              && Slots.hasValue(nodePath.slot())
          ? nodePath
          : null;
    }

    @Override
    protected V read(V fallback) {
      NodePath nodePath = findMapping();
      return nodePath == null ? fallback : valueOf(nodePath);
    }

    @Override
    protected V write(V value, V fallback) {
      NodePath nodePath = findMapping();
      if (nodePath == null) {
        return fallback;
      }
      V old = valueOf(nodePath);
      Slots.replaceValue(nodePath.parent(), nodePath.row(), value);
      return old;
    }
  }
}
