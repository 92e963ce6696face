package dev.equimap.equivalence;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An equivalence that is made of getters and other equivalences. It starts with plain calls, and
 * switches to {@link Handles} once it has proved hot. Both forms give the same answers and hashes,
 * by the same calls of user code, so a table does not notice the switch.
 */
@SuppressWarnings("serial")
abstract sealed class ComposedEquivalence<T> extends CatalogueEntry<T>
    permits DerivedEquivalence, FieldsEquivalence, IdEquivalence, PrimitiveField, TypeEquivalence {
  /**
   * New handles run slowly for some milliseconds, until the JVM has compiled them. After this many
   * calls, that adds about a tenth to a job that ends at once.
   */
  static final int CALLS_BEFORE_COMPILING = 1 << 20;

  /** Threads may race to set it, but with handles that are alike and whose fields are final. */
  private transient @Nullable Handles handles;

  /** Threads may lose each other's counts, which only delays the switch. */
  private transient int calls;

  ComposedEquivalence(String name, Object... arguments) {
    super(name, arguments);
  }

  /** As {@link #doEquivalent}, by plain calls. */
  abstract boolean testPlainly(T a, T b);

  /** As {@link #doHash}, by plain calls. */
  abstract int hashPlainly(T value);

  /** Returns handles that do the same, for values that are not null. */
  abstract Handles compose();

  @Override
  protected final boolean doEquivalent(T a, T b) {
    Handles compiled = handles;
    if (compiled != null) {
      return compiled.matches(a, b);
    }
    countCall();
    return testPlainly(a, b);
  }

  @Override
  protected final int doHash(T value) {
    Handles compiled = handles;
    if (compiled != null) {
      return compiled.hashOf(value);
    }
    countCall();
    return hashPlainly(value);
  }

  private void countCall() {
    if (calls < CALLS_BEFORE_COMPILING && ++calls == CALLS_BEFORE_COMPILING) {
      handles = orNullIfUnavailable(this::compose);
    }
  }

  /** On a platform that refuses method handles, the plain calls stay. */
  static <R> @Nullable R orNullIfUnavailable(Supplier<R> composition) {
    try {
      return composition.get();
    } catch (SecurityException | UnsupportedOperationException | LinkageError unavailable) {
      return null;
    }
  }
}
