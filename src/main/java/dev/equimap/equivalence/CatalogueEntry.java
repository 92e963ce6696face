package dev.equimap.equivalence;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Equivalence;
import dev.equimap.hash.Hashes;
import dev.equimap.hash.KeyedHashing;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.text.Collator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An equivalence that {@link Equivalences} makes. It is identified by the name and the arguments of
 * its factory, which give it {@code equals}, {@code hashCode}, {@code toString} and a serial form.
 * It is sealed so that the Kryo module can list its subclasses.
 */
@SuppressWarnings("serial") // Subclasses are never in a stream, so they need no serial form.
abstract sealed class CatalogueEntry<T> extends Equivalence<T>
    implements KeyedHashing<T>, Serializable
    permits ArrayEquivalence,
        BigDecimalEquivalence,
        CaselessEquivalence,
        CollatedEquivalence,
        ComposedEquivalence,
        DecimalEquivalence,
        DeepEquivalence,
        DoubleEquivalence,
        FunctionalEquivalence,
        LooseTextEquivalence,
        MapEquivalence,
        MultisetEquivalence,
        NormalizedEquivalence,
        NumericEquivalence,
        PrimitiveArrayEquivalence,
        SequenceEquivalence,
        SetEquivalence,
        TextEquivalence {
  private final String name;
  private final List<Object> arguments;

  CatalogueEntry(String name, Object... arguments) {
    this.name = name;
    this.arguments = List.of(arguments);
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    return SerializedEquivalence.unwrap(object) instanceof CatalogueEntry<?> other
        && name.equals(other.name)
        && arguments.equals(other.arguments);
  }

  @Override
  public final int hashCode() {
    return Hashes.of(name, arguments);
  }

  @Override
  public String toString() {
    return "Equivalences." + call();
  }

  /** Prints the name and the arguments. */
  private String call() {
    return arguments.stream().map(CatalogueEntry::print).collect(joining(", ", name + "(", ")"));
  }

  private static String print(Object argument) {
    if (argument instanceof Class<?> type) {
      return type.getSimpleName() + ".class";
    } else if (argument.equals(Equivalence.equals())) {
      return "Equivalence.equals()";
    } else if (argument.equals(Equivalence.identity())) {
      return "Equivalence.identity()";
    } else if (argument instanceof Collator collator) {
      return "collator of strength " + collator.getStrength();
    }
    return argument.getClass().isSynthetic() ? "lambda" : argument.toString();
  }

  @Serial
  final Object writeReplace() {
    return new SerializedEquivalence(name, arguments);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    readObjectNoData();
  }

  @Serial
  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("an equivalence must be read through its serial form");
  }
}
