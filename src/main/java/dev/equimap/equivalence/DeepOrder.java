package dev.equimap.equivalence;

import dev.equimap.table.key.Keys;
import java.util.Comparator;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Lexicographic order through arrays, lists and records. Its serial form is that of any enum.
 *
 * @serial include
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc reads it, to list the serial form.
enum DeepOrder implements Comparator<@Nullable Object> {
  INSTANCE;

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return compare(a, b, new Traversal());
  }

  private static int compare(@Nullable Object a, @Nullable Object b, Traversal traversal) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    Structure kind = Structure.of(a);
    long start = traversal.visit(a, kind);
    if (!kind.fits(a, b) || kind == Structure.SET || kind == Structure.MAP) {
      throw new ClassCastException(
          "no order holds between a "
              + a.getClass().getName()
              + " and a "
              + b.getClass().getName());
    } else if (!Traversal.isSmallLeaf(a, kind) && traversal.knownEqual(a, b)) {
      return 0;
    }
    int order =
        switch (kind) {
          case LEAF -> Keys.<Comparable<Object>>cast(a).compareTo(b);
          case PRIMITIVE_ARRAY -> PrimitiveArrays.compare(a, b);
          default -> compareChildren(kind, a, b, traversal);
        };
    if (order == 0 && traversal.isWorthRemembering(start)) {
      traversal.rememberEqual(a, b);
    }
    return order;
  }

  private static int compareChildren(Structure kind, Object a, Object b, Traversal traversal) {
    traversal.enter(a);
    Iterator<?> left = kind.children(a).iterator();
    Iterator<?> right = kind.children(b).iterator();
    int order = 0;
    while (order == 0 && left.hasNext() && right.hasNext()) {
      order = compare(left.next(), right.next(), traversal);
    }
    traversal.leave();
    return order != 0 ? order : Boolean.compare(left.hasNext(), right.hasNext());
  }

  @Override
  public String toString() {
    return "Equivalences.deepOrder()";
  }
}
