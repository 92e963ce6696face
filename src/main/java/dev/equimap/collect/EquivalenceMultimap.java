package dev.equimap.collect;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.key.Keys;
import dev.equimap.table.multi.AbstractMultimap;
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
import org.jspecify.annotations.Nullable;

/** What the two multimaps share of their serial and JSON forms. */
abstract class EquivalenceMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMultimap<K, V> {
  /** Not transient, so that a framework that only sees fields still gets the contents. */
  private @Nullable EquivalenceHashMap<K, Collection<V>> map;

  /** Starts empty. The constructors and {@code readObject} call this. */
  final void initialize(Equivalence<?> keyEquivalence) {
    map = new EquivalenceHashMap<K, Collection<V>>(Keys.erase(keyEquivalence));
    initialize(map.table());
  }

  // With plain lists, Jackson keeps the declared type of the values.
  @JsonValue
  final Map<K, List<V>> toJson() {
    return Collections.unmodifiableMap(
        Maps.<K, Collection<V>, List<V>>transformValues(asMap(), ArrayList::new));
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
    for (K key : keys) {
      Collection<V> values = valuesAsRead(SerialForm.readList(in, 1));
      SerialForm.addUnchecked(table(), key, values);
      addToSize(values.size());
    }
    GraphCompletion.whenComplete(in, this::rehashIfMutated);
  }

  private void rehashIfMutated() {
    Rehashing.rehashIfMutated(table());
    for (Collection<V> values : table().values()) {
      if (values instanceof EquivalenceHashSet<V> set) {
        Rehashing.rehashIfMutated(set.table());
      }
    }
  }

  /** As {@link #newValues}, for values from a stream, whose fields may not be set yet. */
  abstract Collection<V> valuesAsRead(List<V> values);
}
