package dev.equimap.equivalence;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Values that each of several equivalences, one for each field, finds equivalent. */
@SuppressWarnings("serial")
final class FieldsEquivalence<T> extends ComposedEquivalence<T> {
  private final Equivalence<T>[] fields;

  FieldsEquivalence(List<? extends Equivalence<T>> fields) {
    super("builder", fields.toArray());
    checkState(!fields.isEmpty(), "add a field first: with none, all values would be equivalent");
    this.fields = Keys.cast(fields.toArray(new Equivalence<?>[0]));
  }

  // A field is called plainly, so that it does not count these calls and compile itself as well.
  // One that was read from a cyclic graph may be a stand-in.

  @Override
  boolean testPlainly(T a, T b) {
    for (Equivalence<T> field : fields) {
      if (!(field instanceof ComposedEquivalence<T> composed
          ? composed.testPlainly(a, b)
          : field.equivalent(a, b))) {
        return false;
      }
    }
    return true;
  }

  @Override
  int hashPlainly(T value) {
    long sum = 0;
    for (int i = 0; i < fields.length; i++) {
      Equivalence<T> field = fields[i];
      sum +=
          Mix.partFactor(i)
              * (field instanceof ComposedEquivalence<T> composed
                  ? composed.hashPlainly(value)
                  : field.hash(value));
    }
    return Mix.finishParts(sum);
  }

  @Override
  Handles compose() {
    return Handles.all(Stream.of(fields).map(FieldsEquivalence::composeField).toList());
  }

  private static Handles composeField(Equivalence<?> field) {
    return field instanceof ComposedEquivalence<?> composed
        ? composed.compose()
        : Handles.of(Keys.erase(field));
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
