package dev.equimap.collect;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import dev.equimap.table.serial.Construction;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.function.Function;

/** Reads the immutable collections, whose serial form is that of the mutable ones. */
final class ImmutableSerialForm {
  private ImmutableSerialForm() {}

  /**
   * Reads a table into a collection's final field. Setting that field publishes only what was
   * written before, so it is set again once the table is complete.
   */
  static void read(
      ObjectInputStream in,
      Construction.FieldLookup tableField,
      Object collection,
      Function<Equivalence<?>, KeyTable<?, ?>> emptyTable)
      throws IOException, ClassNotFoundException {
    SerialForm.readVersion(in);
    KeyTable<?, ?> table = emptyTable.apply(SerialForm.readEquivalence(in));
    // Before the contents, which may refer back to the collection.
    Construction.setFinalField(tableField, collection, table);
    // Registered before the table's own rehashing, so that it runs after that.
    GraphCompletion.whenComplete(
        in,
        () -> {
          table.trimToSize();
          Construction.setFinalField(tableField, collection, table);
        });
    SerialForm.readRows(in, table);
  }
}
