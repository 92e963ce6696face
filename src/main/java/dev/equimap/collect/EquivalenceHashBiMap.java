package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.BiMap;
import dev.equimap.table.core.BiTable;
import dev.equimap.table.jackson.ReadsWholeForm;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.PairEquivalence;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.serial.StreamRows;
import dev.equimap.table.view.OwnCollections;
import dev.equimap.table.view.SetAdapter;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A {@link BiMap} with an {@link Equivalence} for its keys and another for its values.
 *
 * <pre>{@code
 * BiMap<String, Integer> ids =
 *     EquivalenceHashBiMap.create(Equivalences.caseInsensitive(), Equivalence.equals());
 * ids.put("Tea", 7);
 * ids.get("TEA");        // 7
 * ids.inverse().get(7);  // Tea
 * }</pre>
 *
 * <p>A call that would give a value a second key is an {@code IllegalArgumentException} that names
 * the first, and changes nothing. Every method and view compares values by their equivalence. A
 * {@code put} keeps the spelling of a key that is present, and always stores the value it is given.
 * So a {@code put} into the inverse may respell a key. {@code forcePut} removes the other key
 * instead of failing, and from either side leaves a key of the forward map in its place. A mapping
 * also keeps its place if either side gives it a new value, whereas {@code HashBiMap} moves it to
 * the end if the inverse gives a value a new key.
 *
 * <p>Both directions have insertion order, and take null. Cost, failures and threads are as in
 * {@link EquivalenceHashMap}.
 *
 * @since 1.2
 */
public final class EquivalenceHashBiMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements BiMap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  static {
    OwnCollections.registerMap(EquivalenceHashBiMap.class);
  }

  private transient BiTable<K, V> table;
  private transient EquivalenceHashBiMap<V, K> inverse;

  /** Of the two directions, one writes the contents, and the other writes a reference to it. */
  private transient boolean isInverse;

  private EquivalenceHashBiMap(Equivalence<?> keys, Equivalence<?> values) {
    table = new BiTable<>(keys, values);
    inverse = new EquivalenceHashBiMap<>(this);
  }

  private EquivalenceHashBiMap(EquivalenceHashBiMap<V, K> forward) {
    table = forward.table().inverse();
    inverse = forward;
    isInverse = true;
  }

  /**
   * {@return an empty map}
   *
   * @param keyEquivalence what compares the keys
   * @param valueEquivalence what compares the values
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      EquivalenceHashBiMap<K, V> create(
          Equivalence<? super @NonNull K> keyEquivalence,
          Equivalence<? super @NonNull V> valueEquivalence) {
    return new EquivalenceHashBiMap<>(keyEquivalence, valueEquivalence);
  }

  /** {@return what compares the keys} That of the values is the one of the {@link #inverse}. */
  public Equivalence<? super @NonNull K> equivalence() {
    return table().keyEquivalence();
  }

  @Override
  public EquivalenceHashBiMap<V, K> inverse() {
    return Construction.checked(inverse);
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table().containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return inverse().containsKey(value);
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
  public @Nullable V put(K key, V value) {
    return table().put(key, value);
  }

  @Override
  public @Nullable V forcePut(K key, V value) {
    return table().forcePut(key, value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    // Making room in one direction only would take the two out of step.
    map.forEach(this::put);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return table().putIfAbsent(key, value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return table().remove(key);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return table().remove(key, value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return table().replace(key, value);
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return table().replace(key, oldValue, newValue);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    return table().computeIfAbsent(key, function);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    return table().computeIfPresent(key, function);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return table().compute(key, function);
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return table().merge(key, value, function);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table().forEach(action);
  }

  /** Replaces the values together, so that keys may exchange them. If it fails, nothing changes. */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    table().replaceValuesTogether(function);
  }

  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public Set<K> keySet() {
    return table().keySet();
  }

  @Override
  public Set<V> values() {
    return inverse().keySet();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    Equivalence<Object> values = table().inverse().keyEquivalence();
    return Keys.isNatural(values)
        ? table().entrySet()
        : new SetAdapter<>(
            table().entrySet(),
            PairEquivalence.<Entry<?, ?>>of(
                Entry.class, Entry::getKey, table().keyEquivalence(), Entry::getValue, values),
            table().origin());
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Map<?, ?> other && entrySet().equals(other.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  private BiTable<K, V> table() {
    return Construction.checked(table);
  }

  @ReadsWholeForm
  static <K extends @Nullable Object, V extends @Nullable Object>
      EquivalenceHashBiMap<K, V> fromJson(Map<K, V> entries) {
    EquivalenceHashBiMap<K, V> map = create(Equivalence.equals(), Equivalence.equals());
    map.putAll(entries);
    return map;
  }

  /**
   * Writes the map.
   *
   * @throws IOException if an equivalence or the contents cannot be written
   * @serialData the format version (int 1), then either int 1 and the inverse, or int 0, the
   *     equivalences of the keys and the values, the number of keys (int), each key, that number
   *     again, and each value
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeVersion(out);
    out.writeInt(isInverse ? 1 : 0);
    if (isInverse) {
      out.writeObject(inverse);
    } else {
      out.writeObject(equivalence());
      out.writeObject(inverse.equivalence());
      SerialForm.writeList(out, keySet());
      SerialForm.writeList(out, values());
    }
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
    isInverse = SerialForm.readInt(in, "the direction", 0, 1) == 1;
    if (!isInverse) {
      readContents(in);
    } else if (in.readObject() instanceof EquivalenceHashBiMap<?, ?> forward
        && !forward.isInverse) {
      inverse = Keys.cast(forward);
      inverse.inverse = this;
      // In a cyclic graph the forward map may have no table yet. It then sets ours later.
      if (inverse.table != null) {
        table = inverse.table.inverse();
      }
    } else {
      throw new InvalidObjectException("the stream has no map where the inverse belongs");
    }
  }

  private void readContents(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Equivalence<Object> keyEquivalence = SerialForm.readEquivalence(in);
    Equivalence<Object> valueEquivalence = SerialForm.readEquivalence(in);
    table = new BiTable<>(keyEquivalence, valueEquivalence);
    if (inverse == null) {
      inverse = new EquivalenceHashBiMap<>(this);
    }
    inverse.table = table.inverse();
    List<K> keys = SerialForm.readList(in, 0);
    List<V> values = SerialForm.readList(in, 0);
    if (values.size() != keys.size()) {
      throw new InvalidObjectException(keys.size() + " keys have " + values.size() + " values");
    }
    BiTable<K, V> read = table;
    StreamRows<K> rows = new StreamRows<>(read);
    for (int i = 0; i < keys.size(); i++) {
      SerialForm.<K, V>addToBoth(read, keys.get(i), values.get(i));
      rows.added();
    }
    GraphCompletion.whenComplete(
        in,
        () -> {
          rows.dropRepeats(read::removeRow);
          read.rehashIfMutated();
        });
  }
}
