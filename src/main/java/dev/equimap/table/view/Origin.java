package dev.equimap.table.view;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a view belongs to: a collection, and the path from that to the view. Views are made on each
 * call. HashMap caches its views, so that each equals itself whatever it holds, and ours do the
 * same by comparing their origins.
 */
public final class Origin {
  /** Makes an empty map for the use of a bulk operation. */
  public interface ScratchMaps extends Function<Equivalence<Object>, Map<@Nullable Object, ?>> {}

  private final List<Object> path;
  private final ScratchMaps scratchMaps;

  private Origin(List<Object> path, ScratchMaps scratchMaps) {
    this.path = path;
    this.scratchMaps = scratchMaps;
  }

  /** Returns the origin of a whole collection, which defends itself as its scratch maps do. */
  public static Origin of(Object collection, ScratchMaps scratchMaps) {
    return new Origin(List.of(Equivalence.identity().wrap(collection)), scratchMaps);
  }

  /** Returns the origin of a view of this one. Equal names stand for the same view. */
  public Origin view(Object name) {
    return new Origin(List.of(path, name), scratchMaps);
  }

  /** Returns the origin of the view that belongs to a key. */
  public Origin at(Equivalence<Object> equivalence, @Nullable Object key) {
    return view(new Key(equivalence, key));
  }

  /** As {@link #at}, for a path that may be too long to be compared by recursion. */
  public Origin at(
      int length,
      IntFunction<Equivalence<Object>> equivalenceAt,
      IntFunction<@Nullable Object> keyAt) {
    return view(
        IntStream.range(0, length)
            .mapToObj(i -> new Key(equivalenceAt.apply(i), keyAt.apply(i)))
            .toList());
  }

  /** Returns an empty map for the use of a bulk operation. */
  <T extends @Nullable Object> Map<@Nullable Object, T> newScratchMap(
      Equivalence<Object> equivalence) {
    return Keys.cast(scratchMaps.apply(equivalence));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Origin other && path.equals(other.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  /** A query may name a key that the equivalence cannot take. Such a key equals only itself. */
  private record Key(Equivalence<Object> equivalence, @Nullable Object key) {

    @Override
    public boolean equals(@Nullable Object object) {
      try {
        return object instanceof Key other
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
}
