package dev.equimap.equivalence;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.Arrays;
import java.util.List;

/** Values that each of several equivalences, one for each field, finds equivalent. */
@SuppressWarnings("serial")
final class FieldsEquivalence<T> extends CatalogueEntry<T> {
  private final Equivalence<T>[] fields;

  FieldsEquivalence(List<? extends Equivalence<T>> fields) {
    super("builder", fields.toArray());
    checkState(!fields.isEmpty(), "add a field first: with none, all values would be equivalent");
    this.fields = Keys.cast(fields.toArray(new Equivalence<?>[0]));
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    for (Equivalence<T> field : fields) {
      if (!field.equivalent(a, b)) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected int doHash(T value) {
    long state = Mix.START;
    for (Equivalence<T> field : fields) {
      state = Mix.add(state, field.hash(value));
    }
    return Mix.finish(state);
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    for (Equivalence<T> field : fields) {
      hasher.put(value, field);
    }
  }

  @Override
  public String toString() {
    return Arrays.stream(fields)
        .map(
            field -> field.toString().replaceFirst("^Equivalences.", "").replaceFirst("^by", "add"))
        .collect(joining(".", "Equivalences.builder().", ".build()"));
  }
}
