package dev.equimap.collect;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.equimap.table.concurrent.ConcurrentTable;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** The serial form of the concurrent map, which is that of {@link EquivalenceHashMap}. */
final class ConcurrentSerialForm {
  private ConcurrentSerialForm() {}

  static <K, V> void write(ObjectOutputStream out, ConcurrentTable<K, V> table) throws IOException {
    // A snapshot, so that the count holds. It is a map because a key that another thread removes
    // and puts again can be met twice.
    KeyTable<K, V> snapshot = new KeyTable<>(table.keyEquivalence());
    table.forEach(snapshot::put);
    SerialForm.writeTable(out, snapshot);
  }

  /** Reads up to the contents, so that the map has a table before anything can refer back to it. */
  static <K, V> ConcurrentTable<K, V> readEmptyTable(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    SerialForm.readVersion(in);
    return new ConcurrentTable<>(SerialForm.readEquivalence(in));
  }

  static <K, V> void readContents(ObjectInputStream in, ConcurrentTable<K, V> table)
      throws IOException, ClassNotFoundException {
    List<Map.Entry<K, V>> entries = new ArrayList<>();
    for (int left = SerialForm.readInt(in, "the count", 0, Integer.MAX_VALUE); left > 0; left--) {
      entries.add(
          Maps.immutableEntry(Keys.<K>cast(in.readObject()), Keys.<V>cast(in.readObject())));
    }
    // In a cyclic graph the fields of a key may not be set yet, so that it looks like another key
    // or cannot be hashed. Such a key waits until the graph is complete.
    List<Map.Entry<K, V>> waiting = new ArrayList<>();
    for (Map.Entry<K, V> entry : entries) {
      if (!tryToAdd(table, entry)) {
        waiting.add(entry);
      }
    }
    IntSupplier hashOfKeys =
        () -> Keys.hashAll(table.keyEquivalence(), Lists.transform(entries, Map.Entry::getKey));
    int hash = SerialForm.provisionalHash(hashOfKeys);
    GraphCompletion.whenComplete(
        in,
        () -> {
          // A tree bin also orders a key by its content, which can change while its hash does not.
          if (!waiting.isEmpty()
              || hashOfKeys.getAsInt() != hash
              || !table.keySet().stream().allMatch(table::containsKey)) {
            refill(table, entries, waiting);
          }
        });
    Construction.freeze();
  }

  private static <K, V> boolean tryToAdd(ConcurrentTable<K, V> table, Map.Entry<K, V> entry) {
    try {
      return table.putIfAbsent(entry.getKey(), entry.getValue()) == null;
    } catch (RuntimeException | StackOverflowError incomplete) {
      return false;
    }
  }

  /** If a {@code readObject} has added a key of the stream again, the stored value stays. */
  private static <K, V> void refill(
      ConcurrentTable<K, V> table, List<Map.Entry<K, V>> entries, List<Map.Entry<K, V>> waiting) {
    KeyTable<K, V> stored = new KeyTable<>(table.keyEquivalence());
    entries.forEach(entry -> stored.accumulate(entry.getKey(), entry.getValue(), null));
    List<Map.Entry<K, V>> present = List.copyOf(table.entrySet());
    table.clear();
    for (Map.Entry<K, V> entry : Iterables.concat(present, waiting)) {
      K key = entry.getKey();
      table.merge(key, entry.getValue(), (first, second) -> stored.getOrDefault(key, first));
    }
  }
}
