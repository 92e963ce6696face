package dev.equimap.table.view;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The key that a view belongs to, as a part of its {@linkplain ViewableMap#viewId id}. A query may
 * ask for the view of a key that the equivalence cannot take, and such a key equals only itself.
 */
public record ViewKey(Equivalence<Object> equivalence, @Nullable Object key) {
  @Override
  public boolean equals(@Nullable Object object) {
    try {
      return object instanceof ViewKey other
          && equivalence.equals(other.equivalence)
          && equivalence.equivalent(key, other.key);
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(equivalence, wrongType);
      return false;
    }
  }

  @Override
  public int hashCode() {
    try {
      return equivalence.hash(key);
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(equivalence, wrongType);
      return 0;
    }
  }
}
