package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import dev.equimap.table.Keys;
import dev.equimap.table.LiveEntry;
import dev.equimap.table.MapContract;
import dev.equimap.table.PartsEquivalence;
import dev.equimap.table.ViewableMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The live map of all values at a place and below it.
 *
 * @param <K> the type that a shape makes of the path from the place
 * @param <V> the type of values
 */
final class PathMap<K extends @Nullable Object, V extends @Nullable Object>
    implements ViewableMap<K, V> {
  private final Place place;
  private final PathShape shape;

  PathMap(Place place, PathShape shape) {
    this.place = place;
    this.shape = shape;
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    List<Equivalence<Object>> levels = place.equivalencesBelow();
    return shape == PathShape.SINGLE ? levels.get(0) : PartsEquivalence.of(shape, levels);
  }

  // Queries

  private @Nullable Object slotOf(@Nullable Object key) {
    int length = shape.length(key);
    boolean slow = shape == PathShape.LIST && length > 0 && !(key instanceof RandomAccess);
    Object path = slow ? new ArrayList<>(Keys.<List<?>>cast(key)) : key;
    Object slot = length < 0 ? NONE : place.slot();
    for (int level = 0; level < length; level++) {
      slot = place.child(slot, level, shape.part(Keys.cast(path), level));
    }
    return slot;
  }

  @Override
  public int size() {
    return place.size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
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

  @Override
  public boolean containsValue(@Nullable Object value) {
    return Iterators.contains(valueIterator(), value);
  }

  private static boolean holds(@Nullable Object slot, @Nullable Object value) {
    return Slots.hasValue(slot) && Objects.equals(value, Slots.ownValue(slot));
  }

  /** Returns the entry of the longest start of a path that has a value, or null. */
  @Nullable Entry<K, V> longestPrefix(List<?> path) {
    Trail trail = place.follow();
    boolean onPath = trail.length() == place.prefix.length();
    for (Iterator<?> parts = path.iterator(); onPath && parts.hasNext(); ) {
      onPath = place.step(trail, parts.next());
    }
    for (; trail.length() >= place.prefix.length(); trail.pop()) {
      if (Slots.hasValue(trail.slot())) {
        return new PathEntry(trail);
      }
    }
    return null;
  }

  // Writes

  private Mapping<V> mapping(K key) {
    return place.mapping(
        requireNonNull(shape.unpack(key), "a part may be null, but not the whole key"));
  }

  @Override
  public @Nullable V put(K key, V value) {
    return mapping(key).put(value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    // A view of the same tree could change while it is read.
    Map<? extends K, ? extends V> source =
        map instanceof PathMap<?, ?> view && view.place.anchor == place.anchor
            ? new PathMap<K, V>(view.place.copy(), view.shape)
            : map;
    source.forEach(this::put);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    Mapping<V> mapping = mapping(key);
    return mapping.value() == null ? mapping.put(value) : mapping.value();
  }

  @Override
  public @Nullable V replace(K key, V value) {
    Mapping<V> mapping = mapping(key);
    return mapping.isPresent() ? mapping.put(value) : null;
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    Mapping<V> mapping = mapping(key);
    boolean matches = mapping.isPresent() && Objects.equals(oldValue, mapping.value());
    if (matches) {
      mapping.put(newValue);
    }
    return matches;
  }

  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    requireNonNull(function);
    return mapping(key).computeIfAbsent(() -> function.apply(key));
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    Mapping<V> mapping = mapping(key);
    V old = mapping.value();
    return old == null ? null : mapping.remap(function.apply(key, old));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    Mapping<V> mapping = mapping(key);
    return mapping.remap(function.apply(key, mapping.value()));
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return mapping(key).merge(value, function);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    @Nullable Object[] parts = shape.unpack(key);
    return parts == null ? null : place.<V>remove(parts);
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
    Trail trail = parts == null ? null : place.find(parts);
    if (trail == null || !test.test(trail.slot())) {
      return false;
    }
    trail.removeValue();
    return true;
  }

  @Override
  public void clear() {
    place.cut();
  }

  // Traversal

  private K keyOf(Trail trail) {
    @Nullable Object[] parts = trail.partsFrom(place.prefix.length());
    return Keys.cast(shape.pack(parts, 0, parts.length));
  }

  private V valueOf(Trail trail) {
    return Keys.cast(Slots.ownValue(trail.slot()));
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    requireNonNull(action);
    Walk<Trail> walk = Walk.overValues(place, trail -> trail);
    while (walk.hasNext()) {
      Trail trail = walk.next();
      action.accept(keyOf(trail), valueOf(trail));
      walk.checkUnchanged();
    }
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireNonNull(function);
    Walk<Trail> walk = Walk.overValues(place, trail -> trail);
    while (walk.hasNext()) {
      Trail trail = walk.next();
      V value = function.apply(keyOf(trail), valueOf(trail));
      walk.checkUnchanged();
      Slots.replaceValue(trail.parent(), trail.row(), value);
    }
  }

  @Override
  public Iterator<K> keyIterator() {
    return Walk.overValues(place, this::keyOf);
  }

  @Override
  public Iterator<V> valueIterator() {
    return Walk.overValues(place, this::valueOf);
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return Walk.overValues(place, PathEntry::new);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object == this || MapContract.equal(this, object);
  }

  @Override
  public int hashCode() {
    return MapContract.hashCode(this);
  }

  @Override
  public String toString() {
    return MapContract.toString(this, this);
  }

  /** Searches for its key at each use. Holding its node would keep a removed branch reachable. */
  private final class PathEntry extends LiveEntry<K, V> {
    PathEntry(Trail trail) {
      super(keyOf(trail), valueOf(trail));
    }

    @Override
    protected V read(V fallback) {
      return Slots.valueOr(slotOf(getKey()), fallback);
    }

    @Override
    protected V write(V value, V fallback) {
      Mapping<V> mapping = mapping(getKey());
      return mapping.isPresent() ? Keys.<V>cast(mapping.put(value)) : fallback;
    }
  }
}
