package dev.equimap.table.key;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares whole composite keys, part by part. Its hash is the key's own formula over the parts'
 * hashes, which is what {@code hashCode} of a composite map is built from.
 *
 * @param <K> the type of a whole key
 */
public final class PartsEquivalence<K> extends Equivalence<K> implements KeyedHashing<K> {
  private static final List<Equivalence<?>[]> NATURAL_ARRAYS =
      IntStream.rangeClosed(2, 8)
          .mapToObj(arity -> Collections.nCopies(arity, Equivalence.equals()))
          .<Equivalence<?>[]>map(parts -> parts.toArray(new Equivalence<?>[0]))
          .toList();

  private final KeyShape<K> shape;
  private final List<Equivalence<Object>> parts;

  private PartsEquivalence(KeyShape<K> shape, List<Equivalence<Object>> parts) {
    this.shape = shape;
    this.parts = parts;
  }

  /**
   * Returns the equivalence of whole keys. The last equivalence in the list also compares any
   * further parts.
   */
  public static Equivalence<Object> of(KeyShape<?> shape, List<Equivalence<Object>> parts) {
    return parts.stream().allMatch(Keys::isNatural)
        ? Equivalence.equals()
        : Keys.erase(new PartsEquivalence<>(shape, parts));
  }

  /**
   * Returns an array that must not be changed. The commonest ones are shared, to keep maps small.
   */
  public static Equivalence<Object>[] toArray(List<Equivalence<Object>> parts) {
    Equivalence<?>[] array = parts.toArray(new Equivalence<?>[0]);
    return Keys.cast(
        NATURAL_ARRAYS.stream()
            .filter(shared -> Arrays.equals(shared, array))
            .findAny()
            .orElse(array));
  }

  private Equivalence<Object> at(int position) {
    return parts.get(Math.min(position, parts.size() - 1));
  }

  @Override
  protected boolean doEquivalent(K a, K b) {
    int length = shape.length(a);
    boolean same = length == shape.length(b);
    for (int i = 0; same && i < length; i++) {
      same = Keys.equivalent(at(i), shape.part(a, i), shape.part(b, i));
    }
    return same;
  }

  @Override
  protected int doHash(K key) {
    int length = shape.length(key);
    if (length < 0) {
      throw new ClassCastException("not a whole key: " + key.getClass().getName());
    }
    @Nullable Object[] hashes = new Object[length];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = at(i).hash(shape.part(key, i));
    }
    return shape.pack(hashes, 0, hashes.length).hashCode();
  }

  @Override
  public void hashInto(K key, KeyedHasher hasher) {
    for (int i = 0; i < shape.length(key); i++) {
      hasher.put(shape.part(key, i), at(i));
    }
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof PartsEquivalence<?> other
        && shape.equals(other.shape)
        && parts.equals(other.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }
}
