package dev.equimap.collect;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.Rows;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rowview.ImmutableView;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.view.MapContract;
import dev.equimap.table.view.OwnCollections;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An {@link EquivalenceHashMap} that can never change.
 *
 * <pre>{@code
 * static final Map<String, Integer> PORTS =
 *     ImmutableEquivalenceMap.<String, Integer>builder(Equivalences.caseInsensitive())
 *         .put("HTTP", 80)
 *         .put("HTTPS", 443)
 *         .buildOrThrow();
 * }</pre>
 *
 * <p>It keeps insertion order, takes null keys and values, and has no spare room. Every method that
 * would change it throws {@code UnsupportedOperationException}, in its views and entries too, and
 * even if the call would change nothing. Threads may share it without any synchronization. The keys
 * and values themselves are not copied.
 *
 * @since 1.1
 */
public final class ImmutableEquivalenceMap<K extends @Nullable Object, V extends @Nullable Object>
    implements Map<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    OwnCollections.registerMap(ImmutableEquivalenceMap.class);
  }

  private final transient KeyTable<K, V> table;

  /** Takes the place of the table in a collection that was read from a stream. */
  private transient @Nullable KeyTable<K, V> readTable;

  private ImmutableEquivalenceMap(KeyTable<K, V> source) {
    table = source.copy();
  }

  /**
   * {@return a copy of a map, with its equivalence} To copy a concurrent map, pass its equivalence
   * too.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableEquivalenceMap<K, V> copyOf(EquivalenceHashMap<K, ? extends V> map) {
    return new ImmutableEquivalenceMap<>(Keys.<KeyTable<K, V>>cast(map.table()));
  }

  /**
   * {@return a copy of a map, with the given equivalence}
   *
   * @throws IllegalArgumentException if two keys are equivalent; it names them
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableEquivalenceMap<K, V> copyOf(
          Equivalence<? super @NonNull K> equivalence, Map<? extends K, ? extends V> map) {
    return new Builder<K, V>(equivalence).putAll(map).buildOrThrow();
  }

  /**
   * {@return an empty builder}
   *
   * @param equivalence what compares keys
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder(
      Equivalence<? super @NonNull K> equivalence) {
    return new Builder<K, V>(equivalence);
  }

  /**
   * Collects entries for a map. It can go on after a build, and never affects a map that it built.
   */
  public static final class Builder<K extends @Nullable Object, V extends @Nullable Object> {
    private final KeyTable<K, V> table;

    /** Describes the first key that was put twice. */
    private @Nullable String duplicate;

    private Builder(Equivalence<?> equivalence) {
      table = new KeyTable<>(equivalence);
    }

    /**
     * Adds an entry.
     *
     * @return this builder
     */
    public Builder<K, V> put(K key, V value) {
      int size = table.size();
      table.put(key, value);
      if (table.size() == size && duplicate == null) {
        duplicate = Keys.duplicate(key, table.keyAt(table.rowOf(key)));
      }
      return this;
    }

    /**
     * Adds the entries of a map, in its order.
     *
     * @return this builder
     */
    public Builder<K, V> putAll(Map<? extends K, ? extends V> map) {
      table.expect(map.size());
      map.forEach(this::put);
      return this;
    }

    /**
     * {@return a map of the entries so far}
     *
     * @throws IllegalArgumentException if two keys are equivalent; it names them
     */
    public ImmutableEquivalenceMap<K, V> buildOrThrow() {
      if (duplicate != null) {
        throw new IllegalArgumentException(duplicate);
      }
      return buildKeepingLast();
    }

    /**
     * Builds a map of the entries so far. Of equivalent keys, it has the place and the spelling of
     * the first, and the value of the last.
     *
     * @return the map
     */
    public ImmutableEquivalenceMap<K, V> buildKeepingLast() {
      return new ImmutableEquivalenceMap<>(table);
    }
  }

  /** {@return what compares the keys} */
  public Equivalence<? super @NonNull K> equivalence() {
    return table().keyEquivalence();
  }

  /**
   * {@return the stored spelling of a key, or null if it is absent}
   *
   * @param key any spelling of the key
   */
  public @Nullable K getKey(@Nullable Object key) {
    int row = table().rowOf(key);
    return row == Rows.ABSENT ? null : table().keyAt(row);
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean isEmpty() {
    return table().isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table().containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return table().containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return table().get(key);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    return table().getOrDefault(key, defaultValue);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table().forEach(action);
  }

  @Override
  public Set<K> keySet() {
    return view().keySet();
  }

  @Override
  public Collection<V> values() {
    return view().values();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return view().entrySet();
  }

  /** Compares with another map, as {@link EquivalenceHashMap#equals} does. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object == this || MapContract.equal(view(), object);
  }

  /** Returns what {@link EquivalenceHashMap#hashCode} would for these entries. */
  @Override
  public int hashCode() {
    return MapContract.hashCode(view());
  }

  @Override
  public String toString() {
    return MapContract.toString(view(), this);
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V put(K key, V value) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V remove(@Nullable Object key) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V replace(K key, V value) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw refused();
  }

  /**
   * Always throws {@code UnsupportedOperationException}.
   *
   * @deprecated The map cannot change.
   */
  @Deprecated
  @Override
  public void clear() {
    throw refused();
  }

  // A framework that builds the collection without its constructor goes on to fill it, and so gets
  // the message that names the remedy.
  private UnsupportedOperationException refused() {
    Construction.readOrConstructed(readTable, table);
    return ImmutableView.refused();
  }

  KeyTable<K, V> table() {
    return Construction.readOrConstructed(readTable, table);
  }

  private ImmutableView<K, V> view() {
    return new ImmutableView<>(table());
  }

  @ReadsWholeForm
  static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableEquivalenceMap<K, V> fromJson(Map<K, V> map) {
    return ImmutableEquivalenceMap.<K, V>copyOf(Equivalence.equals(), map);
  }

  /**
   * Writes the map.
   *
   * @throws IOException if an equivalence or the contents cannot be written
   * @serialData the format version (int 1), the equivalence, the number of entries (int), then each
   *     key and its value, in order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeTable(out, table());
  }

  /**
   * Reads what {@code writeObject} wrote.
   *
   * @throws IOException if the stream is damaged or of an unknown version
   * @throws ClassNotFoundException if a class of the contents is missing
   */
  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    SerialForm.readVersion(in);
    // The table is set before the contents, which may refer back to the collection.
    readTable = new KeyTable<>(SerialForm.readEquivalence(in));
    SerialForm.readImmutableRows(in, readTable);
  }
}
