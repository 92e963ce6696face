package dev.equimap.collect;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.LinkedTable;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.util.Map;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An {@link EquivalenceHashMap} that can replace a {@code LinkedHashMap}: it offers access order,
 * calls {@link #removeEldestEntry}, and is a {@code SequencedMap} on Java 21 and later.
 *
 * <pre>{@code
 * Map<String, Page> pages = LinkedEquivalenceHashMap.lru(Equivalences.caseInsensitive(), 1_000);
 * pages.computeIfAbsent("/Home", this::render);  // drops the least recently used page if full
 * }</pre>
 *
 * <p><b>Access order.</b> As in {@code LinkedHashMap}, these move a key that is present to the end:
 * {@code get}, {@code getOrDefault}, {@code put}, {@code putAll} and {@code putIfAbsent}; {@code
 * replace} if it replaces; and {@code merge} and the {@code compute} methods if they return a
 * value. No other method does, and no view; {@link #getQuietly} reads without a move. A move takes
 * amortized constant time, and fails open iterators. So in access order <b>a read writes</b>, and
 * threads that only call {@code get} need a lock too.
 *
 * <p><b>Pauses.</b> A full cache does not pause, unless many of its keys share a hash, as those of
 * {@code record Tile(int x, int y)} do on a wide grid. Then a rare {@code put} rebuilds the index,
 * in time that grows with the cache. A {@code hashCode} from {@link dev.equimap.hash.Hashes Hashes}
 * avoids that.
 *
 * <p><b>On Java 21,</b> {@code reversed()} and the sequenced views are live and writable. {@code
 * keySet()}, {@code values()} and {@code entrySet()} cannot be cast to the sequenced interfaces:
 * call {@code sequencedKeySet()} and its kin.
 *
 * <p>If you need none of this, {@link EquivalenceHashMap} keeps insertion order as well. Nulls,
 * cost, entries and failures are as they are there.
 *
 * @since 1.2
 */
@SuppressWarnings("this-escape") // The table calls removeEldestEntry only after the next insertion.
public class LinkedEquivalenceHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends EquivalenceHashMap<K, V> implements MapSequence<K, V> {
  @Serial private static final long serialVersionUID = 1;

  // This runs after the constructor of the superclass, whose copying must evict nothing.
  {
    configure(/* accessOrder= */ false, 0);
  }

  /** Makes an empty map with natural equality, in insertion order. */
  public LinkedEquivalenceHashMap() {}

  /** As {@link EquivalenceHashMap#EquivalenceHashMap(int)}, in insertion order. */
  public LinkedEquivalenceHashMap(int expectedSize) {
    super(expectedSize);
  }

  /** As {@link EquivalenceHashMap#EquivalenceHashMap(int, float)}, in insertion order. */
  public LinkedEquivalenceHashMap(int expectedSize, float loadFactor) {
    super(expectedSize, loadFactor);
  }

  /**
   * Makes an empty map with natural equality, from the arguments that {@code LinkedHashMap} takes.
   *
   * @param expectedSize how many keys it takes without growing
   * @param loadFactor checked, and otherwise ignored
   * @param accessOrder true for access order, and false for insertion order
   * @throws IllegalArgumentException if the size is out of range or the factor is not positive
   */
  public LinkedEquivalenceHashMap(int expectedSize, float loadFactor, boolean accessOrder) {
    super(expectedSize, loadFactor);
    configure(accessOrder, 0);
  }

  /**
   * As {@link EquivalenceHashMap#EquivalenceHashMap(Map)}, in insertion order. It evicts nothing.
   */
  public LinkedEquivalenceHashMap(Map<? extends K, ? extends V> map) {
    super(map);
  }

  /** Makes an empty map in insertion order. */
  public LinkedEquivalenceHashMap(Equivalence<? super @NonNull K> equivalence) {
    super(equivalence);
  }

  /** As {@link EquivalenceHashMap#EquivalenceHashMap(Equivalence, int)}, in insertion order. */
  public LinkedEquivalenceHashMap(Equivalence<? super @NonNull K> equivalence, int expectedSize) {
    super(equivalence, expectedSize);
  }

  /**
   * Makes an empty map.
   *
   * @param equivalence what compares keys
   * @param expectedSize how many keys it takes without growing
   * @param accessOrder true for access order, and false for insertion order
   * @throws IllegalArgumentException if the size is negative or above 2<sup>29</sup>
   */
  public LinkedEquivalenceHashMap(
      Equivalence<? super @NonNull K> equivalence, int expectedSize, boolean accessOrder) {
    super(equivalence, expectedSize);
    configure(accessOrder, 0);
  }

  /**
   * As {@link EquivalenceHashMap#EquivalenceHashMap(Equivalence, Map)}, in insertion order. It
   * evicts nothing.
   */
  public LinkedEquivalenceHashMap(
      Equivalence<? super @NonNull K> equivalence, Map<? extends K, ? extends V> map) {
    super(equivalence, map);
  }

  /** As {@link #lru(Equivalence, int)}, with natural equality. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      LinkedEquivalenceHashMap<K, V> lru(int maximumSize) {
    return LinkedEquivalenceHashMap.<K, V>lru(Equivalence.equals(), maximumSize);
  }

  /**
   * Makes an empty cache in access order, which drops the least recently used key when it would
   * hold too many. It takes memory only as it fills. Its clones and its serialized copies keep the
   * bound.
   *
   * @param equivalence what compares keys
   * @param maximumSize the most keys that it holds
   * @return the cache
   * @throws IllegalArgumentException if that size is below 1
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      LinkedEquivalenceHashMap<K, V> lru(
          Equivalence<? super @NonNull K> equivalence, int maximumSize) {
    checkArgument(maximumSize >= 1, "the maximum size must be at least 1, but was %s", maximumSize);
    LinkedEquivalenceHashMap<K, V> cache = new LinkedEquivalenceHashMap<K, V>(equivalence);
    cache.configure(/* accessOrder= */ true, maximumSize);
    return cache;
  }

  /**
   * Says whether to remove the first entry. It is called after each new key has been added, but not
   * by a constructor, by {@code clone} or by deserialization. It may remove entries itself, and
   * should then return false. If it throws, the new key stays.
   *
   * @param eldest the first entry, which is live. It is the new one if the map was empty, or if
   *     that came through {@link #putFirst}.
   * @return whether the map should remove that key; unless overridden, only in a full {@link #lru}
   */
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return linkedTable().isOverfull();
  }

  private void configure(boolean accessOrder, int maximumSize) {
    // Only a subclass needs to be asked, which takes an entry.
    linkedTable()
        .configure(
            accessOrder,
            maximumSize,
            getClass() == LinkedEquivalenceHashMap.class ? null : this::removeEldestEntry);
  }

  @Override
  final KeyTable<K, V> newTable(Equivalence<?> equivalence) {
    return new LinkedTable<>(equivalence);
  }

  private LinkedTable<K, V> linkedTable() {
    return (LinkedTable<K, V>) table();
  }

  // The ends

  /**
   * Maps a key to a value and makes it the first, in amortized constant time. A key that is present
   * keeps its spelling. As in {@code LinkedHashMap}, a full cache evicts a new key at once.
   *
   * @return the old value, or null
   */
  @SuppressWarnings("MissingOverride") // From Java 21 on.
  public @Nullable V putFirst(K key, V value) {
    return table().putFirst(key, value);
  }

  /** {@return an unmodifiable snapshot of the first entry, or null if the map is empty} */
  @Override
  public @Nullable Entry<K, V> firstEntry() {
    return snapshot(super.firstEntry());
  }

  /** {@return an unmodifiable snapshot of the last entry, or null if the map is empty} */
  @Override
  public @Nullable Entry<K, V> lastEntry() {
    return snapshot(super.lastEntry());
  }

  /** Removes the first entry, and returns an unmodifiable snapshot of it, or null. */
  @Override
  public @Nullable Entry<K, V> pollFirstEntry() {
    return snapshot(super.pollFirstEntry());
  }

  /** Removes the last entry, and returns an unmodifiable snapshot of it, or null. */
  @Override
  public @Nullable Entry<K, V> pollLastEntry() {
    return snapshot(super.pollLastEntry());
  }

  private @Nullable Entry<K, V> snapshot(@Nullable Entry<K, V> entry) {
    return entry == null ? null : new SimpleImmutableEntry<>(entry);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return linkedTable().getAndAccess(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    return linkedTable().getAndAccess(key, defaultValue);
  }

  /**
   * As {@link #get}, but is no access. So it moves no key, and fails no iterator. Use it to inspect
   * a cache without keeping its keys alive.
   *
   * @param key the key to look up, which may be null
   * @return the value, or null if the key is absent
   * @since 1.3
   */
  public @Nullable V getQuietly(@Nullable Object key) {
    return table().get(key);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    // In access order, asking its own reversed view for each key would move them.
    return super.equals(
        object instanceof ReversedMap<?, ?> view && view.isViewOf(this) ? this : object);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** {@return a copy with the same equivalence, entries, kind of order and bound} */
  @Override
  public LinkedEquivalenceHashMap<K, V> clone() {
    LinkedEquivalenceHashMap<K, V> clone = (LinkedEquivalenceHashMap<K, V>) super.clone();
    clone.configure(linkedTable().hasAccessOrder(), linkedTable().maximumSize());
    return clone;
  }

  /**
   * Writes what this class adds to the form of its superclass.
   *
   * @throws IOException if the stream fails
   * @serialData the format version (int 1), 1 for access order or else 0 (int), and the maximum
   *     size (int), which is 0 if there is none
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeInt(linkedTable().hasAccessOrder() ? 1 : 0);
    out.writeInt(linkedTable().maximumSize());
  }

  /**
   * Reads what {@code writeObject} wrote.
   *
   * @throws IOException if the stream is damaged or of an unknown version
   * @throws ClassNotFoundException never
   */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.readVersion(in);
    boolean accessOrder = SerialForm.readInt(in, "the kind of order", 0, 1) == 1;
    int maximumSize = SerialForm.readInt(in, "the maximum size", 0, Integer.MAX_VALUE);
    int entriesInStream = linkedTable().maximumSize();
    configure(accessOrder, maximumSize);
    if (maximumSize > 0 && entriesInStream > maximumSize) {
      throw new InvalidObjectException(
          "a cache of at most " + maximumSize + " keys has " + entriesInStream);
    }
    // The readObject of a value may have added keys before the bound was known.
    while (linkedTable().isOverfull()) {
      table().removeRow(table().firstRow());
    }
  }

  /**
   * Until the bound has been read, the count stands in its place, which saves every map a field.
   */
  @Override
  final void afterReading(int count) {
    configure(/* accessOrder= */ false, count);
  }

  /** Sets up a subclass that was stored before it extended this class. */
  @Serial
  private void readObjectNoData() {
    configure(/* accessOrder= */ false, 0);
  }
}
