package dev.equimap.collect;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.PairEquivalence;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Guava's multimap over an {@link EquivalenceHashMap}. That alone finds single keys by the
 * equivalence, but its views leave bulk operations to their argument's {@code contains}, and hash
 * by {@code hashCode}. So each view is wrapped.
 */
abstract class EquivalenceMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends ForwardingMultimap<K, V> {
  /** Not transient, so that a framework that only sees fields still gets the contents. */
  private @Nullable EquivalenceHashMap<K, Collection<V>> map;

  private transient @Nullable Multimap<K, V> delegate;

  /** Starts empty. The constructors and {@code readObject} call this. */
  final void initialize(
      Equivalence<?> keyEquivalence, Function<Map<K, Collection<V>>, Multimap<K, V>> multimapOver) {
    map = new EquivalenceHashMap<K, Collection<V>>(Keys.erase(keyEquivalence));
    delegate = multimapOver.apply(map);
  }

  /** Returns what users get for a collection that Guava keeps for a key. */
  abstract Collection<V> viewOf(K key, Collection<V> values);

  abstract Equivalence<Object> valueEquivalence();

  final Equivalence<Object> keyEquivalence() {
    return Construction.checked(map).table().keyEquivalence();
  }

  final Equivalence<Object> entryEquivalence() {
    return PairEquivalence.<Map.Entry<?, ?>>of(
        Map.Entry::getKey, keyEquivalence(), Map.Entry::getValue, valueEquivalence());
  }

  /** Returns the {@linkplain ViewableMap#viewId id} of one of this multimap's views. */
  final Object idOf(Object view) {
    return List.of(Equivalence.identity().wrap(this), view);
  }

  @Override
  protected final Multimap<K, V> delegate() {
    return Construction.checked(delegate);
  }

  /**
   * Throws ClassCastException for a key of the wrong type. Guava would take it for absent, and
   * count its value before the map refused it.
   */
  final K checkType(K key) {
    if (!Keys.isNatural(keyEquivalence())) {
      var unused = keyEquivalence().hash(key);
    }
    return key;
  }

  /** Returns Guava's live collection for a key, through which a value can also be added. */
  final Collection<V> valuesOf(K key) {
    Collection<V> values = delegate().get(key);
    if (values.isEmpty()) {
      checkType(key);
    }
    return values;
  }

  @Override
  public final boolean put(K key, V value) {
    return delegate().put(checkType(key), value);
  }

  @Override
  public final boolean putAll(K key, Iterable<? extends V> values) {
    // One by one, because Guava loses count of the values if an addAll fails halfway. They are
    // copied first, since they may be a view of this multimap.
    boolean changed = false;
    for (V value : Lists.newArrayList(values)) {
      changed |= put(key, value);
    }
    return changed;
  }

  @Override
  public final boolean putAll(Multimap<? extends K, ? extends V> multimap) {
    boolean changed = false;
    for (Map.Entry<? extends K, ? extends V> entry : List.copyOf(multimap.entries())) {
      changed |= put(entry.getKey(), entry.getValue());
    }
    return changed;
  }

  @Override
  public final Set<K> keySet() {
    return asMap().keySet();
  }

  @Override
  public final Multiset<K> keys() {
    return new MultimapKeys<>(this);
  }

  @Override
  public final Collection<V> values() {
    return new MultimapCollection<>(delegate().values(), valueEquivalence(), idOf("all values"));
  }

  @Override
  public final Map<K, Collection<V>> asMap() {
    return new MultimapAsMap<>(this);
  }

  // Jackson 2 loses the declared type of the values in Guava's collections, which are inner
  // classes.
  @JsonValue
  final Map<K, List<V>> toJson() {
    return Collections.unmodifiableMap(
        Maps.<K, Collection<V>, List<V>>transformValues(asMap(), ArrayList::new));
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    return object instanceof Multimap<?, ?> other && asMap().equals(other.asMap());
  }

  @Override
  public final int hashCode() {
    return asMap().hashCode();
  }

  /** Writes the number of keys, each key, and then the number and the values of each. */
  final void writeContents(ObjectOutputStream out) throws IOException {
    SerialForm.writeList(out, keySet());
    for (Collection<V> values : asMap().values()) {
      SerialForm.writeList(out, values);
    }
  }

  final void readContents(ObjectInputStream in) throws IOException, ClassNotFoundException {
    List<K> keys = SerialForm.readList(in, 0);
    List<List<V>> values = new ArrayList<>();
    while (values.size() < keys.size()) {
      values.add(SerialForm.readList(in, 1));
    }
    Iterable<V> hashedValues = this instanceof SetMultimap ? Iterables.concat(values) : List.of();
    GraphCompletion.fill(
        in,
        () -> refill(keys, values),
        () ->
            Keys.hashAll(keyEquivalence(), keys) + Keys.hashAll(valueEquivalence(), hashedValues));
  }

  private void refill(List<K> keys, List<List<V>> values) {
    clear();
    for (int i = 0; i < keys.size(); i++) {
      K key = keys.get(i);
      if (containsKey(key)) {
        throw new IllegalStateException(Keys.duplicate(key, key));
      }
      for (V value : values.get(i)) {
        if (!put(key, value)) {
          throw new IllegalStateException("duplicate value " + Keys.describe(value));
        }
      }
    }
  }
}
