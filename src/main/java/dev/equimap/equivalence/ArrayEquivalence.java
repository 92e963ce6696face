package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Arrays of objects whose elements are equivalent, in order. */
@SuppressWarnings("serial")
final class ArrayEquivalence extends CatalogueEntry<@Nullable Object[]> {
  private final Equivalence<Object> element;

  ArrayEquivalence(Equivalence<?> element) {
    super("array", element);
    this.element = Keys.erase(element);
  }

  @Override
  protected boolean doEquivalent(@Nullable Object[] a, @Nullable Object[] b) {
    boolean same = a.length == b.length;
    for (int i = 0; same && i < a.length; i++) {
      same = Keys.equivalent(element, a[i], b[i]);
    }
    return same;
  }

  @Override
  protected int doHash(@Nullable Object[] array) {
    long state = Mix.start(array.length);
    for (Object each : array) {
      state = Mix.add(state, Keys.portableHash(element, each));
    }
    return Mix.finish(state);
  }

  @Override
  public void hashInto(@Nullable Object[] array, KeyedHasher hasher) {
    Elements.sequenceInto(Arrays.asList(array), element, hasher);
  }
}
