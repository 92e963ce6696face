package dev.equimap.collect;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import dev.equimap.table.core.Rehashing;
import dev.equimap.table.key.Keys;
import dev.equimap.table.multi.AbstractMultimap;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import dev.equimap.table.serial.StreamRows;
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
    StreamRows<K> rows = new StreamRows<>(table());
    List<Runnable> repairs = new ArrayList<>();
    for (K key : SerialForm.<K>readList(in, 0)) {
      Collection<V> values = valuesAsRead(SerialForm.readList(in, 1), repairs);
      SerialForm.addUnchecked(table(), key, values);
      rows.added();
      addToSize(values.size());
    }
    GraphCompletion.whenComplete(
        in,
        () -> {
          rows.dropRepeats(this::removeRow);
          Rehashing.rehashIfMutated(table());
          repairs.forEach(Runnable::run);
        });
  }

  /**
   * As {@link #newValues}, for values from a stream, whose fields may not be set yet. It adds what
   * must run once they are.
   */
  abstract Collection<V> valuesAsRead(List<V> values, List<Runnable> repairs);
}
