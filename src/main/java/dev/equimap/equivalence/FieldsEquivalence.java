package dev.equimap.equivalence;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.Arrays;
import java.util.List;

/** Values that each of several equivalences, one for each field, finds equivalent. */
@SuppressWarnings("serial")
final class FieldsEquivalence<T> extends CatalogueEntry<T> {
  private final CatalogueEntry<T>[] fields;

  FieldsEquivalence(List<CatalogueEntry<T>> fields) {
    super("builder", fields.toArray());
    checkState(!fields.isEmpty(), "add a field first: with none, all values would be equivalent");
    this.fields = Keys.cast(fields.toArray(new CatalogueEntry<?>[0]));
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    for (CatalogueEntry<T> field : fields) {
      if (!field.equivalent(a, b)) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected int doHash(T value) {
    long state = Mix.START;
    for (CatalogueEntry<T> field : fields) {
      state = Mix.add(state, field.hash(value));
    }
    return Mix.finish(state);
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    for (CatalogueEntry<T> field : fields) {
      field.hashInto(value, hasher);
    }
  }

  @Override
  public String toString() {
    return Arrays.stream(fields)
        .map(field -> field.call().replaceFirst("^by", "add"))
        .collect(joining(".", "Equivalences.builder().", ".build()"));
  }
}
