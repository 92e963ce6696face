package dev.equimap.collect;

import dev.equimap.table.concurrent.ConcurrentTable;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;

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
    List<K> keys = new ArrayList<>();
    List<V> values = new ArrayList<>();
    for (int left = SerialForm.readInt(in, "the count", 0, Integer.MAX_VALUE); left > 0; left--) {
      keys.add(Keys.cast(in.readObject()));
      values.add(Keys.cast(in.readObject()));
    }
    GraphCompletion.fill(
        in,
        () -> {
          table.clear();
          for (int i = 0; i < keys.size(); i++) {
            if (table.put(keys.get(i), values.get(i)) != null) {
              throw new IllegalStateException(Keys.duplicate(keys.get(i), keys.get(i)));
            }
          }
        },
        () -> Keys.hashAll(table.keyEquivalence(), keys));
  }
}
