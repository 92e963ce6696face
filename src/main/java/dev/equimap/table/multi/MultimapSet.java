package dev.equimap.table.multi;

import dev.equimap.table.view.Origin;
import dev.equimap.table.view.SetView;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The live set of the values of one key. */
final class MultimapSet<K extends @Nullable Object, V extends @Nullable Object> extends SetView<V> {
  private final AbstractMultimap<K, V> multimap;
  private final K key;
  private final ValuesOfKey<K, V> values;

  MultimapSet(AbstractMultimap<K, V> multimap, K key, int row) {
    super(multimap.valueEquivalence());
    this.multimap = multimap;
    this.key = key;
    this.values = new ValuesOfKey<>(multimap, key, row);
  }

  @Override
  protected Origin origin() {
    return multimap.origin().at(multimap.keyEquivalence(), key);
  }

  @Override
  public int size() {
    return values.get().size();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return values.get().contains(value);
  }

  @Override
  public boolean add(V value) {
    return values.change(set -> set.add(value));
  }

  @Override
  public boolean remove(@Nullable Object value) {
    return values.change(set -> set.remove(value));
  }

  @Override
  public void clear() {
    values.change(set -> set.removeIf(value -> true));
  }

  @Override
  public Iterator<V> iterator() {
    Iterator<V> iterator = values.get().iterator();
    return values.new ValueIterator(iterator);
  }

  /** The Kryo module writes this in its place, so that a copy of {@code asMap()} can be read. */
  @SuppressWarnings("unused")
  private Collection<V> snapshot() {
    return multimap.newValues(this);
  }
}
