package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Builds an equivalence from chosen fields, so that equality and hash cannot disagree. Get one from
 * {@link Equivalences#builder}.
 *
 * <pre>{@code
 * Equivalence<Person> samePerson =
 *     Equivalences.<Person>builder()
 *         .add(Person::email, Equivalences.caseInsensitive())
 *         .addInt(Person::birthYear)
 *         .build();
 * }</pre>
 *
 * <p>Fields are compared in the order of adding, and may be null. A builder is not thread-safe;
 * what it builds is, and allocates nothing itself. After about a million calls it compiles itself
 * and gets faster, so keep it in a constant. Its answers and hashes stay the same.
 *
 * @param <T> the type that is compared
 */
public final class EquivalenceBuilder<T> {
  private final List<CatalogueEntry<T>> fields = new ArrayList<>();

  EquivalenceBuilder() {}

  /**
   * Adds a field that is compared by {@code equals}.
   *
   * @param getter reads the field
   * @return this builder
   */
  public EquivalenceBuilder<T> add(Function<? super T, ? extends @Nullable Object> getter) {
    return with(new DerivedEquivalence<T>(getter, Equivalence.equals()));
  }

  /**
   * Adds a field that is compared by an equivalence.
   *
   * @param <F> the type of the field
   * @param getter reads the field
   * @param equivalence what compares it
   * @return this builder
   */
  public <F> EquivalenceBuilder<T> add(
      Function<? super T, ? extends @Nullable F> getter, Equivalence<? super F> equivalence) {
    return with(new DerivedEquivalence<T>(getter, equivalence));
  }

  /**
   * Adds an {@code int}, {@code char}, {@code short} or {@code byte} field.
   *
   * @param getter reads the field
   * @return this builder
   */
  public EquivalenceBuilder<T> addInt(ToIntFunction<? super T> getter) {
    return with(PrimitiveField.ofInt(getter));
  }

  /**
   * Adds a {@code long} field.
   *
   * @param getter reads the field
   * @return this builder
   */
  public EquivalenceBuilder<T> addLong(ToLongFunction<? super T> getter) {
    return with(PrimitiveField.ofLong(getter));
  }

  /**
   * Adds a {@code double} or {@code float} field. As in a record, NaN is NaN and 0.0 is not -0.0.
   *
   * @param getter reads the field
   * @return this builder
   */
  public EquivalenceBuilder<T> addDouble(ToDoubleFunction<? super T> getter) {
    return with(PrimitiveField.ofDouble(getter));
  }

  /**
   * Adds a {@code boolean} field.
   *
   * @param getter reads the field
   * @return this builder
   */
  public EquivalenceBuilder<T> addBoolean(Predicate<? super T> getter) {
    return with(PrimitiveField.ofBoolean(getter));
  }

  /**
   * {@return the equivalence of the fields added so far}
   *
   * @throws IllegalStateException if there are none
   */
  public Equivalence<T> build() {
    return new FieldsEquivalence<>(fields);
  }

  private EquivalenceBuilder<T> with(CatalogueEntry<T> field) {
    fields.add(field);
    return this;
  }
}
