package dev.equimap.collect;

import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingMultiset;
import com.google.common.collect.Multiset;
import dev.equimap.table.key.PairEquivalence;
import dev.equimap.table.view.HalvingSpliterator;
import java.util.Collection;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** The keys of a multimap, each as often as it has values. */
final class MultimapKeys<K extends @Nullable Object> extends ForwardingMultiset<K> {
  private final EquivalenceMultimap<K, ?> multimap;

  MultimapKeys(EquivalenceMultimap<K, ?> multimap) {
    this.multimap = multimap;
  }

  @Override
  protected Multiset<K> delegate() {
    return multimap.delegate().keys();
  }

  @Override
  public Set<K> elementSet() {
    return multimap.keySet();
  }

  @Override
  public Set<Multiset.Entry<K>> entrySet() {
    return new MultimapSet<>(
        delegate().entrySet(),
        PairEquivalence.<Multiset.Entry<?>>of(
            Multiset.Entry::getElement,
            multimap.keyEquivalence(),
            Multiset.Entry::getCount,
            Equivalence.equals()),
        multimap.idOf("counts"));
  }

  @Override
  public boolean removeAll(Collection<?> keys) {
    return elementSet().removeAll(keys);
  }

  @Override
  public boolean retainAll(Collection<?> keys) {
    return elementSet().retainAll(keys);
  }

  @Override
  public Spliterator<K> spliterator() {
    return new HalvingSpliterator<>(this, 0);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Multiset<?> other && entrySet().equals(other.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }
}
