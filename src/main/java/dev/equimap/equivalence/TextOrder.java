package dev.equimap.equivalence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Equivalences#textOrder} returns.
 *
 * @serial include
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc reads it, to list the serial form.
final class TextOrder implements Comparator<CharSequence>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** The equivalence that folds the text. */
  @SuppressWarnings("serial") // Each one that folds is serializable.
  private final Equivalence<CharSequence> equivalence;

  TextOrder(Equivalence<CharSequence> equivalence) {
    checkArgument(
        requireNonNull(equivalence) instanceof TextFolding,
        "no order is known for %s. Use charSequence(), normalized, caseInsensitive(),"
            + " asciiCaseInsensitive(), caseless(), or an equivalence from text()",
        equivalence);
    this.equivalence = equivalence;
  }

  @Override
  public int compare(CharSequence a, CharSequence b) {
    return ((TextFolding) equivalence).compare(a, b);
  }

  /** The Kryo module calls this. */
  @SuppressWarnings("unused")
  private Equivalence<CharSequence> equivalence() {
    return equivalence;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof TextOrder other && equivalence.equals(other.equivalence);
  }

  @Override
  public int hashCode() {
    return equivalence.hashCode();
  }

  @Override
  public String toString() {
    return "Equivalences.textOrder(" + equivalence + ")";
  }

  /**
   * Checks what was read.
   *
   * @return this order
   * @throws InvalidObjectException if the equivalence has no order
   */
  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (!(equivalence instanceof TextFolding)) {
      throw new InvalidObjectException("no order is known for " + equivalence);
    }
    return this;
  }
}
