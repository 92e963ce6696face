package dev.equimap.table.multi;

import static dev.equimap.table.core.Rows.ABSENT;
import static dev.equimap.table.multi.MultisetEntries.checkCount;

import com.google.common.collect.Iterators;
import com.google.common.collect.Multiset;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of a multimap, each as often as it has values. They can be removed, and not added. */
final class MultimapKeys<K extends @Nullable Object, V extends @Nullable Object>
    extends MultimapCollection<K, V, K> implements Multiset<K> {
  MultimapKeys(AbstractMultimap<K, V> multimap) {
    super(multimap, multimap.keyEquivalence(), (key, value) -> key);
  }

  @Override
  public int count(@Nullable Object key) {
    return countAt(multimap.table().rowOf(key));
  }

  private int countAt(int row) {
    return row == ABSENT ? 0 : multimap.table().valueAt(row).size();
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
    return removeAt(multimap.table().rowOf(key), occurrences);
  }

  /** Removes the first values of a row, which may be ABSENT, and returns how many it had. */
  private int removeAt(int row, int occurrences) {
    Collection<V> values = multimap.table().valueOr(row, null);
    int count = countAt(row);
    if (values == null || occurrences >= count) {
      multimap.removeRow(row);
      return count;
    } else if (occurrences > 0 && values instanceof List<V> list) {
      list.subList(0, occurrences).clear();
    } else {
      Iterators.removeIf(Iterators.limit(values.iterator(), occurrences), value -> true);
    }
    multimap.addToSize(-occurrences);
    return count;
  }

  @Override
  public int setCount(K key, int count) {
    return setCountAt(multimap.table().rowOf(key), key, checkCount(count));
  }

  private int setCountAt(int row, K key, int count) {
    int surplus = countAt(row) - count;
    return surplus < 0 ? add(key, -surplus) : removeAt(row, surplus);
  }

  @Override
  public boolean setCount(K key, int oldCount, int newCount) {
    checkCount(newCount);
    int row = multimap.table().rowOf(key);
    return checkCount(oldCount) == countAt(row) && setCountAt(row, key, newCount) == oldCount;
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
  public Set<K> elementSet() {
    return multimap.keySet();
  }

  @Override
  public Set<Entry<K>> entrySet() {
    return new MultisetEntries<K>(multimap.table()) {
      @Override
      protected int countAt(int row) {
        return MultimapKeys.this.countAt(row);
      }

      @Override
      protected void removeRow(int row) {
        multimap.removeRow(row);
      }

      @Override
      public void clear() {
        multimap.clear();
      }

      @Override
      public Iterator<Entry<K>> iterator() {
        return new MultimapAsMap<>(multimap).<Entry<K>>iterator(MultimapKeys.this::entryAt);
      }
    }.asSet(multimap.origin().view("counts"));
  }

  private Entry<K> entryAt(int row) {
    K key = multimap.table().keyAt(row);
    ValuesOfKey<K, V> values = new ValuesOfKey<>(multimap, key, row);
    return MultisetEntries.<K>liveEntry(key, () -> values.get().size());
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
}
