package dev.equimap.equivalence;

import dev.equimap.table.key.Keys;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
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

  /** Two containers, and the parts of each that have not been compared yet. */
  private record Level(Object a, Object b, long start, Iterator<?> left, Iterator<?> right) {}

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    Traversal traversal = new Traversal(0);
    Deque<Level> levels = new ArrayDeque<>(2);
    int order = compareOrEnter(a, b, levels, traversal);
    while (order == 0 && !levels.isEmpty()) {
      Level level = levels.element();
      if (level.left.hasNext() && level.right.hasNext()) {
        order = compareOrEnter(level.left.next(), level.right.next(), levels, traversal);
      } else if (level.left.hasNext() || level.right.hasNext()) {
        order = level.left.hasNext() ? 1 : -1;
      } else {
        levels.pop();
        traversal.leave();
        traversal.rememberEqual(level.a, level.b, level.start);
      }
    }
    return order;
  }

  /**
   * Returns the order if that is known without a look inside, and else starts a level and returns
   * 0.
   */
  private static int compareOrEnter(
      @Nullable Object a, @Nullable Object b, Deque<Level> levels, Traversal traversal) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    Structure kind = Structure.of(a);
    long start = traversal.visit(a, kind);
    if (!kind.fits(a, b) || kind.isUnordered()) {
      throw new ClassCastException(
          "no order holds between a "
              + a.getClass().getName()
              + " and a "
              + b.getClass().getName());
    } else if (!Traversal.isSmallLeaf(a, kind) && traversal.knownEqual(a, b)) {
      return 0;
    } else if (kind.isContainer()) {
      traversal.enter(a);
      levels.push(new Level(a, b, start, kind.partIterator(a), kind.partIterator(b)));
      return 0;
    }
    int order =
        kind == Structure.LEAF
            ? Keys.<Comparable<Object>>cast(a).compareTo(b)
            : PrimitiveArrays.compare(a, b);
    if (order == 0) {
      traversal.rememberEqual(a, b, start);
    }
    return order;
  }

  @Override
  public String toString() {
    return "Equivalences.deepOrder()";
  }
}
