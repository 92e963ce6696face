package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import com.google.common.primitives.Primitives;
import dev.equimap.hash.KeyedHasher;

/** Arrays of one primitive type that have the same content. */
@SuppressWarnings("serial")
final class PrimitiveArrayEquivalence<T> extends CatalogueEntry<T> {
  private final Class<T> type;

  PrimitiveArrayEquivalence(Class<T> type) {
    super(nameOf(type));
    this.type = type;
  }

  /** Returns the entry with a name such as "intArray". */
  static Equivalence<?> named(String name) {
    for (Class<?> element : Primitives.allPrimitiveTypes()) {
      if (element != void.class && nameOf(element.arrayType()).equals(name)) {
        return new PrimitiveArrayEquivalence<>(element.arrayType());
      }
    }
    throw new IllegalArgumentException("no equivalence has this name");
  }

  private static String nameOf(Class<?> type) {
    return type.getComponentType() + "Array";
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    return PrimitiveArrays.equal(checked(a), checked(b));
  }

  @Override
  protected int doHash(T array) {
    return PrimitiveArrays.hash(checked(array));
  }

  @Override
  public void hashInto(T array, KeyedHasher hasher) {
    PrimitiveArrays.hashInto(checked(array), hasher);
  }

  // instanceof is quicker than comparing classes, and that is quicker than a cast. So the commonest
  // keys take the first, and the cast runs only to throw its exception.
  private T checked(T array) {
    boolean hasType =
        (array instanceof int[] && type == int[].class)
            || (array instanceof byte[] && type == byte[].class)
            || array.getClass() == type;
    return hasType ? array : type.cast(array);
  }
}
