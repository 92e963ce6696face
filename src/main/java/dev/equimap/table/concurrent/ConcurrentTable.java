package dev.equimap.table.concurrent;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterators;
import dev.equimap.table.collision.InnerKey;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.view.LiveEntry;
import dev.equimap.table.view.Origin;
import dev.equimap.table.view.ViewableMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * Each call turns the caller's key into an inner key and makes one call of the ConcurrentHashMap,
 * so whatever is atomic there is atomic here.
 *
 *   equivalence         key                  the ConcurrentHashMap holds
 *   caseInsensitive()   "Tea"                InnerKey("Tea")
 *   natural             "Tea", 7, an enum    the key itself
 *   natural             any other key        as for the first such key that was put:
 *                         a record           the key itself
 *                         a List, a Key2     InnerKey(key), since a tree bin could not order it
 *
 * Under natural equality most keys need no wrapper, which makes the map as fast and as small as a
 * plain one. But a wrapped key never equals a bare one, and keys of different classes may be equal.
 * So the choice is made once for the whole map, and not for each class.
 */

/** A ConcurrentHashMap whose keys are compared by an equivalence. */
public final class ConcurrentTable<K, V> implements ViewableMap<K, V> {
  /** What becomes of a key that may equal one of another class. */
  private enum Wrapping {
    UNDECIDED,
    BARE,
    WRAPPED
  }

  private final ConcurrentHashMap<Object, V> map;
  private final InnerKey.Context context;

  private volatile Wrapping wrapping = Wrapping.UNDECIDED;

  /** The first class seen that needs no wrapper. A thread that misses it only takes longer. */
  private @Nullable Class<?> bareClass;

  /** Makes an empty table with the JDK's default capacity. */
  public ConcurrentTable(Equivalence<?> equivalence) {
    this(equivalence, new ConcurrentHashMap<>());
  }

  /** Makes an empty table that takes this many keys without growing. */
  public ConcurrentTable(Equivalence<?> equivalence, int expectedSize) {
    this(equivalence, new ConcurrentHashMap<>(checkSize(expectedSize)));
  }

  private ConcurrentTable(Equivalence<?> equivalence, ConcurrentHashMap<Object, V> map) {
    this.context = new InnerKey.Context(Keys.erase(equivalence));
    this.map = map;
  }

  private static int checkSize(int expectedSize) {
    checkArgument(expectedSize >= 0, "the expected size is negative: %s", expectedSize);
    return expectedSize;
  }

  /** Returns what to search the ConcurrentHashMap for. */
  private Object inner(@Nullable Object key) {
    Class<?> type = requireNonNull(key, "the key is null").getClass();
    return type == bareClass || isBare(key, false) ? key : new InnerKey(key, context);
  }

  /** As {@link #inner}, for a call that may add the key. */
  private Object innerToAdd(K key) {
    Class<?> type = requireNonNull(key, "the key is null").getClass();
    return type == bareClass || isBare(key, true) ? key : new InnerKey(key, context);
  }

  private boolean isBare(Object key, boolean mayAdd) {
    Class<?> type = key.getClass();
    if (!Keys.isNatural(keyEquivalence())) {
      return false;
    } else if (!equalsOnlyItsOwnClass(key)) {
      Wrapping known = wrapping;
      if (known == Wrapping.UNDECIDED && mayAdd) {
        known = decideWrapping(type);
      }
      if (known != Wrapping.BARE) {
        // While nothing is decided the map has no such key, and a search finds none either way.
        return known == Wrapping.UNDECIDED;
      }
    }
    // The field is written once, or threads with keys of several classes would fight over the cache
    // line.
    if (bareClass == null) {
      bareClass = type;
    }
    return true;
  }

  private static boolean equalsOnlyItsOwnClass(Object key) {
    return key instanceof String
        || key instanceof Long
        || key instanceof Integer
        || key instanceof Enum;
  }

  private Wrapping decideWrapping(Class<?> type) {
    synchronized (context) {
      if (wrapping == Wrapping.UNDECIDED) {
        wrapping = InnerKey.isNeededFor(type) ? Wrapping.WRAPPED : Wrapping.BARE;
      }
      return wrapping;
    }
  }

  private K outer(Object innerKey) {
    return Keys.cast(innerKey instanceof InnerKey wrapper ? wrapper.key : innerKey);
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return context.equivalence();
  }

  @Override
  public Origin origin() {
    return Origin.of(this, KeyTable::new);
  }

  // Queries

  @Override
  public int size() {
    return map.size();
  }

  public long mappingCount() {
    return map.mappingCount();
  }

  @Override
  public boolean isEmpty() {
    return map.isEmpty();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    // Where the class is known, the compiler inlines hashCode and equals. In the benchmark that
    // pays for the step from the map to this table.
    if (bareClass == String.class && key instanceof String text) {
      return map.get(text);
    } else if (bareClass == Long.class && key instanceof Long number) {
      return map.get(number);
    }
    try {
      return map.get(inner(key));
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(keyEquivalence(), wrongType);
      return null;
    }
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return map.containsValue(requireNonNull(value));
  }

  @Override
  public boolean containsMapping(@Nullable Object key, @Nullable Object value) {
    return key != null && value != null && value.equals(get(key));
  }

  // Writes

  @Override
  public @Nullable V put(K key, V value) {
    return map.put(innerToAdd(key), value);
  }

  @Override
  public boolean addEntry(Entry<K, V> entry) {
    return put(entry.getKey(), entry.getValue()) == null;
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    entries.forEach(this::put);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return map.putIfAbsent(innerToAdd(key), value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    try {
      return map.remove(inner(key));
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(keyEquivalence(), wrongType);
      return null;
    }
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    try {
      Object innerKey = inner(key);
      return value != null && map.remove(innerKey, value);
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(keyEquivalence(), wrongType);
      return false;
    }
  }

  @Override
  public boolean removeKey(@Nullable Object key) {
    return remove(key) != null;
  }

  @Override
  public boolean removeMapping(@Nullable Object key, @Nullable Object value) {
    return key != null && remove(key, value);
  }

  @Override
  public boolean removeEntriesIf(Predicate<? super Entry<K, V>> filter) {
    requireNonNull(filter);
    return map.entrySet().removeIf(entry -> filter.test(outerEntry(entry)));
  }

  @Override
  public boolean removeValuesIf(Predicate<? super V> filter) {
    return map.values().removeIf(filter);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return map.replace(inner(key), value);
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return map.replace(inner(key), oldValue, newValue);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function);
    Object innerKey = innerToAdd(key);
    if (!(innerKey instanceof InnerKey)) {
      return map.computeIfAbsent(key, Keys.<Function<Object, V>>cast(function));
    }
    // A hit needs no function for the wrapper, which keeps its hash for the second search.
    V value = map.get(innerKey);
    return value != null ? value : map.computeIfAbsent(innerKey, absent -> function.apply(key));
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function);
    return map.computeIfPresent(inner(key), (innerKey, old) -> function.apply(key, old));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireNonNull(function);
    return map.compute(innerToAdd(key), (innerKey, old) -> function.apply(key, old));
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return map.merge(innerToAdd(key), value, function);
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    requireNonNull(function);
    map.replaceAll((innerKey, value) -> function.apply(outer(innerKey), value));
  }

  @Override
  public void clear() {
    map.clear();
  }

  // Traversal

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    requireNonNull(action);
    map.forEach((innerKey, value) -> action.accept(outer(innerKey), value));
  }

  @Override
  public Iterator<K> keyIterator() {
    return Iterators.transform(map.keySet().iterator(), this::outer);
  }

  @Override
  public Iterator<V> valueIterator() {
    return map.values().iterator();
  }

  @Override
  public Iterator<Entry<K, V>> entryIterator() {
    return Iterators.transform(map.entrySet().iterator(), this::outerEntry);
  }

  @Override
  public Spliterator<K> keySpliterator() {
    return new MappedSpliterator<>(
        map.keySet().spliterator(), this::outer, Keys.distinctFlag(keyEquivalence()));
  }

  @Override
  public Spliterator<V> valueSpliterator() {
    return map.values().spliterator();
  }

  @Override
  public Spliterator<Entry<K, V>> entrySpliterator() {
    return new MappedSpliterator<>(
        map.entrySet().spliterator(), this::outerEntry, Keys.distinctFlag(keyEquivalence()));
  }

  private Entry<K, V> outerEntry(Entry<Object, V> entry) {
    return new OuterEntry<>(outer(entry.getKey()), entry);
  }

  /** As in ConcurrentHashMap, an entry is a snapshot whose {@code setValue} writes through. */
  private static final class OuterEntry<K, V> extends LiveEntry<K, V> {
    private final Entry<Object, V> entry;

    OuterEntry(K key, Entry<Object, V> entry) {
      super(key, entry.getValue());
      this.entry = entry;
    }

    @Override
    protected V read(V lastSeen) {
      return lastSeen;
    }

    @Override
    protected V write(V value, V lastSeen) {
      return entry.setValue(value);
    }
  }
}
