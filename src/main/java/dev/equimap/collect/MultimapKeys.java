package dev.equimap.collect;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Equivalence;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.equimap.table.key.PairEquivalence;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of a multimap, each as often as it has values. They can be removed, and not added. */
final class MultimapKeys<K extends @Nullable Object, V extends @Nullable Object>
    extends MultimapCollection<K, V, K> implements Multiset<K> {
  MultimapKeys(EquivalenceMultimap<K, V> multimap) {
    super(multimap, multimap.keyEquivalence(), (key, value) -> key);
  }

  @Override
  public int count(@Nullable Object key) {
    Collection<V> values = multimap.table().get(key);
    return values == null ? 0 : values.size();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return multimap.containsKey(key);
  }

  @Override
  public int add(K key, int occurrences) {
    throw new UnsupportedOperationException("put values through the multimap");
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return remove(key, 1) > 0;
  }

  @Override
  public int remove(@Nullable Object key, int occurrences) {
    checkCount(occurrences);
    int row = multimap.table().rowOf(key);
    Collection<V> values = multimap.table().valueOr(row, null);
    int count = values == null ? 0 : values.size();
    if (values == null || occurrences >= count) {
      multimap.removeRow(row);
      return count;
    } else if (occurrences > 0 && values instanceof List<V> list) {
      list.subList(0, occurrences).clear();
    } else {
      for (int left = occurrences; left > 0; left--) {
        ((EquivalenceHashSet<V>) values).removeFirst();
      }
    }
    multimap.addToSize(-occurrences);
    return count;
  }

  @Override
  public int setCount(K key, int count) {
    int surplus = count(key) - checkCount(count);
    return surplus < 0 ? add(key, -surplus) : remove(key, surplus);
  }

  @Override
  public boolean setCount(K key, int oldCount, int newCount) {
    checkCount(newCount);
    return checkCount(oldCount) == count(key) && setCount(key, newCount) == oldCount;
  }

  private static int checkCount(int count) {
    checkArgument(count >= 0, "a count cannot be negative, but was %s", count);
    return count;
  }

  @Override
  public boolean removeAll(Collection<?> keys) {
    return elementSet().removeAll(distinct(keys));
  }

  @Override
  public boolean retainAll(Collection<?> keys) {
    return elementSet().retainAll(distinct(keys));
  }

  private static Collection<?> distinct(Collection<?> keys) {
    return keys instanceof Multiset<?> multiset ? multiset.elementSet() : keys;
  }

  @Override
  public Set<K> elementSet() {
    return multimap.keySet();
  }

  @Override
  public Set<Entry<K>> entrySet() {
    return new MultimapSet<>(
        new Counts(),
        PairEquivalence.<Entry<?>>of(
            Entry.class,
            Entry::getElement,
            multimap.keyEquivalence(),
            Entry::getCount,
            Equivalence.equals()),
        multimap.idOf("counts"));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Multiset<?> other && entrySet().equals(other.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    return entrySet().toString();
  }

  private final class Counts extends AbstractCollection<Entry<K>> {
    @Override
    public int size() {
      return multimap.table().size();
    }

    @Override
    public void clear() {
      multimap.clear();
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return object instanceof Entry<?> entry
          && entry.getCount() > 0
          && entry.getCount() == count(entry.getElement());
    }

    @Override
    public boolean remove(@Nullable Object object) {
      return object instanceof Entry<?> entry
          && contains(entry)
          && elementSet().remove(entry.getElement());
    }

    @Override
    public Iterator<Entry<K>> iterator() {
      return multimap.<Entry<K>>keyIterator(Count::new);
    }
  }

  /** Follows the number of its key's values. */
  private final class Count implements Entry<K> {
    private final K key;
    private final ValuesOfKey<K, V> values;

    Count(K key, int row) {
      this.key = key;
      this.values = new ValuesOfKey<>(multimap, key, row);
    }

    @Override
    public K getElement() {
      return key;
    }

    @Override
    public int getCount() {
      return values.get().size();
    }

    private Entry<K> snapshot() {
      return Multisets.immutableEntry(key, getCount());
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return snapshot().equals(object);
    }

    @Override
    public int hashCode() {
      return snapshot().hashCode();
    }

    @Override
    public String toString() {
      return snapshot().toString();
    }
  }
}
