package dev.equimap.table.serial;

import static dev.equimap.table.core.Rows.ABSENT;

import com.google.common.base.Equivalence;
import dev.equimap.table.collision.Placement;
import dev.equimap.table.core.BiTable;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.core.MapTable;
import dev.equimap.table.core.Rows;
import dev.equimap.table.core.Table;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.Capacity;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of every serial form: a version, equivalences, a count and the contents. No number in
 * a stream decides how much is allocated; tables grow as rows really arrive.
 */
public final class SerialForm {
  private static final int VERSION = 1;

  private SerialForm() {}

  /** Writes the format version. */
  public static void writeVersion(ObjectOutputStream out) throws IOException {
    out.writeInt(VERSION);
  }

  /** Reads the format version, and refuses one that this release does not know. */
  public static void readVersion(ObjectInputStream in) throws IOException {
    int version = in.readInt();
    if (version != VERSION) {
      throw new InvalidObjectException(
          "unknown format version " + version + ": this release reads version " + VERSION);
    }
  }

  /** Writes a number of equivalences, then each. */
  public static void writeEquivalences(ObjectOutputStream out, List<Equivalence<Object>> list)
      throws IOException {
    out.writeInt(list.size());
    for (Equivalence<Object> equivalence : list) {
      out.writeObject(equivalence);
    }
  }

  /** Reads what {@link #writeEquivalences} wrote, and refuses a number outside the bounds. */
  public static List<Equivalence<Object>> readEquivalences(ObjectInputStream in, int min, int max)
      throws IOException, ClassNotFoundException {
    List<Equivalence<Object>> list = new ArrayList<>();
    for (int left = readInt(in, "the number of equivalences", min, max); left > 0; left--) {
      list.add(readEquivalence(in));
    }
    return list;
  }

  /** Reads one equivalence. */
  public static Equivalence<Object> readEquivalence(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    if (in.readObject() instanceof Equivalence<?> equivalence) {
      return Keys.erase(equivalence);
    }
    throw new InvalidObjectException("the stream has no Equivalence where one belongs");
  }

  /** Reads a number, and refuses one outside the bounds. */
  public static int readInt(ObjectInputStream in, String name, int min, int max)
      throws IOException {
    int number = in.readInt();
    if (number < min || number > max) {
      throw new InvalidObjectException(
          name + " must be from " + min + " to " + max + ", but was " + number);
    }
    return number;
  }

  /** Reports that a stream's contents made code fail. */
  public static InvalidObjectException invalid(String problem, RuntimeException cause) {
    InvalidObjectException invalid =
        new InvalidObjectException(problem + ": " + cause.getMessage());
    invalid.initCause(cause);
    return invalid;
  }

  /** Writes the number of objects, then each. */
  public static void writeList(ObjectOutputStream out, Collection<?> objects) throws IOException {
    out.writeInt(objects.size());
    for (Object object : objects) {
      out.writeObject(object);
    }
  }

  /** Reads what {@link #writeList} wrote, and refuses fewer objects than the least. */
  public static <T extends @Nullable Object> List<T> readList(ObjectInputStream in, int least)
      throws IOException, ClassNotFoundException {
    List<T> objects = new ArrayList<>();
    for (int left = readInt(in, "the count", least, Integer.MAX_VALUE); left > 0; left--) {
      objects.add(Keys.cast(in.readObject()));
    }
    return objects;
  }

  /** Writes the whole form of a map or a set: the version, the equivalence and the rows. */
  public static void writeTable(ObjectOutputStream out, KeyTable<?, ?> table) throws IOException {
    writeVersion(out);
    out.writeObject(table.keyEquivalence());
    writeRows(out, table);
  }

  /** Writes the number of rows, then the cells of each. */
  public static void writeRows(ObjectOutputStream out, Rows rows) throws IOException {
    int expectedModCount = rows.modCount();
    out.writeInt(rows.size());
    for (int row = rows.firstRow(); row != ABSENT; row = rows.rowAfter(row)) {
      for (int column = 0; column < rows.width(); column++) {
        out.writeObject(rows.cellAt(row, column));
        rows.checkUnchanged(expectedModCount);
      }
    }
  }

  /** Reads what {@link #writeRows} wrote into an empty table, and returns the count. */
  public static int readRows(ObjectInputStream in, MapTable<?, ?> table)
      throws IOException, ClassNotFoundException {
    @Nullable Object[] row = new Object[table.width()];
    int count = readInt(in, "the count", 0, Capacity.maxRows(table.width()));
    StreamRows<?> rows = new StreamRows<>(table);
    for (int left = count; left > 0; left--) {
      for (int column = 0; column < row.length; column++) {
        row[column] = in.readObject();
      }
      addUnchecked(table, row);
      rows.added();
    }
    rows.completeWith(in);
    return count;
  }

  /** As {@link #readRows}, and leaves no spare room. */
  public static void readImmutableRows(ObjectInputStream in, MapTable<?, ?> table)
      throws IOException, ClassNotFoundException {
    // Registered before the table's own rehashing, so that it runs after that.
    GraphCompletion.whenComplete(in, table::trimToSize);
    readRows(in, table);
    Construction.freeze();
  }

  /** Adds a row at its {@link #provisionalPlacement}, without asking whether its key is present. */
  public static <K extends @Nullable Object> void addUnchecked(
      Table<K> table, @Nullable Object... row) {
    K key = table.keyIn(row, 0);
    Placement placement = provisionalPlacement(table, key);
    table.addRow(key, placement.hash(), placement.insertionPoint(), row[row.length - 1]);
  }

  /**
   * Finds a place for a key that is being read. In a cyclic graph its fields may not be set yet, so
   * that it looks like another key or cannot be hashed. {@link GraphCompletion} rehashes it later.
   */
  public static <K extends @Nullable Object> Placement provisionalPlacement(Table<K> table, K key) {
    Placement placement = placementIfHashable(table, key);
    return placement == null ? new Placement(arbitraryHash(), null) : placement;
  }

  private static <K extends @Nullable Object> @Nullable Placement placementIfHashable(
      Table<K> table, K key) {
    try {
      return table.placementFor(key, table.hash(key));
    } catch (RuntimeException | StackOverflowError incomplete) {
      return null;
    }
  }

  /**
   * As {@link #addUnchecked}. If one half cannot be found yet, neither is, or it would seem taken.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> void addToBoth(
      BiTable<K, V> table, K key, V value) {
    Placement ofKey = placementIfHashable(table, key);
    Placement ofValue = placementIfHashable(table.inverse(), value);
    if (ofKey == null || ofValue == null) {
      ofKey = new Placement(arbitraryHash(), null);
      ofValue = ofKey;
    }
    table.addToBoth(key, ofKey, value, ofValue);
  }

  /**
   * Returns the hash of a key whose fields may not be set yet, or any number if it has none yet.
   */
  public static int provisionalHash(IntSupplier hash) {
    try {
      return hash.getAsInt();
    } catch (RuntimeException | StackOverflowError incomplete) {
      return arbitraryHash();
    }
  }

  // A constant would send all such rows to the collision tree.
  private static int arbitraryHash() {
    return ThreadLocalRandom.current().nextInt();
  }
}
