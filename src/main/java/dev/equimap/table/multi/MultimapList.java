package dev.equimap.table.multi;

import static com.google.common.base.Preconditions.checkPositionIndex;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ForwardingList;
import dev.equimap.table.rows.FailFast;
import dev.equimap.table.view.HalvingSpliterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The live list of a key's values in a multimap, or a sublist of it. */
final class MultimapList<K extends @Nullable Object, V extends @Nullable Object>
    extends ForwardingList<V> implements RandomAccess {
  /** A sublist, and the list that it belongs to. */
  private record Range<V extends @Nullable Object>(Collection<V> whole, List<V> part) {}

  private final ValuesOfKey<K, V> values;
  private final @Nullable Range<V> range;

  MultimapList(ValuesOfKey<K, V> values) {
    this(values, null);
  }

  private MultimapList(ValuesOfKey<K, V> values, @Nullable Range<V> range) {
    this.values = values;
    this.range = range;
  }

  @Override
  protected List<V> delegate() {
    return partOf(values.get());
  }

  private List<V> partOf(Collection<V> whole) {
    if (range == null) {
      return (List<V>) whole;
    }
    ValuesOfKey.checkSame(range.whole, whole);
    return range.part;
  }

  private <R extends @Nullable Object> R change(Function<List<V>, R> change) {
    return values.<R>change(whole -> change.apply(partOf(whole)));
  }

  @Override
  public boolean add(V value) {
    return change(list -> list.add(value));
  }

  @Override
  public void add(int index, V value) {
    addAll(index, Collections.singletonList(value));
  }

  @Override
  public boolean addAll(Collection<? extends V> added) {
    List<V> copy = new ArrayList<>(added);
    return change(list -> insert(list, list.size(), copy));
  }

  @Override
  public boolean addAll(int index, Collection<? extends V> added) {
    List<V> copy = new ArrayList<>(added);
    return change(list -> insert(list, index, copy));
  }

  private boolean insert(List<V> list, int index, List<V> added) {
    checkPositionIndex(index, list.size());
    // ArrayList would fail open iterators even if it added nothing.
    return !added.isEmpty() && list.addAll(index, added);
  }

  @Override
  public V remove(int index) {
    return this.<V>change(list -> list.remove(index));
  }

  @Override
  public boolean remove(@Nullable Object value) {
    return change(list -> list.remove(value));
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    return removeIf(others::contains);
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    requireNonNull(others);
    return removeIf(value -> !others.contains(value));
  }

  @Override
  public boolean removeIf(Predicate<? super V> filter) {
    requireNonNull(filter);
    // The filter may fail or write to the multimap, so it runs before the change.
    BitSet chosen = new BitSet();
    int[] position = {0};
    forEach(value -> chosen.set(position[0]++, filter.test(value)));
    position[0] = 0;
    return !chosen.isEmpty() && change(list -> list.removeIf(value -> chosen.get(position[0]++)));
  }

  @Override
  public void clear() {
    removeIf(value -> true);
  }

  // These two work on a copy, so that they change nothing if they fail.

  @Override
  public void replaceAll(UnaryOperator<V> operator) {
    rewrite(copy -> copy.replaceAll(operator));
  }

  @Override
  public void sort(@Nullable Comparator<? super V> order) {
    rewrite(copy -> copy.sort(order));
  }

  private void rewrite(Consumer<List<V>> change) {
    List<V> present = delegate();
    ListIterator<V> target = new TwoWayIterator(present.listIterator());
    List<V> copy = new ArrayList<>(present);
    Runnable checkUnchanged = watch(present);
    change.accept(copy);
    checkUnchanged.run();
    for (V value : copy) {
      target.next();
      target.set(value);
    }
  }

  @Override
  public List<V> subList(int from, int to) {
    Collection<V> whole = values.get();
    return new MultimapList<>(values, new Range<>(whole, partOf(whole).subList(from, to)));
  }

  @Override
  public void forEach(Consumer<? super V> action) {
    requireNonNull(action);
    List<V> present = delegate();
    Runnable checkUnchanged = watch(present);
    for (int i = 0; i < present.size(); i++) {
      action.accept(present.get(i));
      checkUnchanged.run();
    }
  }

  /** Returns a check that fails, with a message, once an ArrayList or its sublist has changed. */
  private static Runnable watch(List<?> list) {
    List<?> empty = list.subList(0, 0);
    return () -> {
      try {
        var unused = empty.size();
      } catch (ConcurrentModificationException stale) {
        throw FailFast.inLoop();
      }
    };
  }

  @Override
  public Spliterator<V> spliterator() {
    return new HalvingSpliterator<>(this, 0);
  }

  @Override
  public Iterator<V> iterator() {
    return listIterator();
  }

  @Override
  public ListIterator<V> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<V> listIterator(int index) {
    return new TwoWayIterator(delegate().listIterator(index));
  }

  private final class TwoWayIterator extends ValuesOfKey<K, V>.ValueIterator
      implements ListIterator<V> {
    private final ListIterator<V> iterator;

    TwoWayIterator(ListIterator<V> iterator) {
      values.super(iterator);
      this.iterator = iterator;
    }

    @Override
    public boolean hasPrevious() {
      return iterator.hasPrevious();
    }

    @Override
    public V previous() {
      checkUnchanged();
      return iterator.previous();
    }

    @Override
    public int nextIndex() {
      return iterator.nextIndex();
    }

    @Override
    public int previousIndex() {
      return iterator.previousIndex();
    }

    @Override
    public void set(V value) {
      checkUnchanged();
      iterator.set(value);
    }

    @Override
    public void add(V value) {
      write(() -> iterator.add(value));
    }
  }
}
