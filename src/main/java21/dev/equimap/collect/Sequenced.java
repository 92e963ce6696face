package dev.equimap.collect;

import dev.equimap.table.view.ForwardingView;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The methods whose signatures only Java 21 knows. Reflection calls a method only through a public
 * type, and a multi-release jar may add no public class. So the two interfaces are public, and
 * nested in a class that is not.
 */
@NullMarked
final class Sequenced {
  private Sequenced() {}

  /** A linked map, or its reversed view. */
  public interface OfMap<K extends @Nullable Object, V extends @Nullable Object>
      extends SequencedMap<K, V> {
    @Override
    default SequencedMap<K, V> reversed() {
      return ReversedMap.of(this);
    }

    @Override
    default SequencedSet<Entry<K, V>> sequencedEntrySet() {
      return new View<>(entrySet(), () -> reversed().sequencedEntrySet());
    }

    @Override
    default SequencedSet<K> sequencedKeySet() {
      return new View<>(keySet(), () -> reversed().sequencedKeySet());
    }

    @Override
    default SequencedCollection<V> sequencedValues() {
      return new Values<>(this);
    }
  }

  /** A linked set, or its reversed view. */
  public interface OfSet<E extends @Nullable Object> extends SequencedSet<E> {
    @Override
    default SequencedSet<E> reversed() {
      return ReversedSet.of(this);
    }
  }

  /**
   * The keys or the entries. Unlike the inherited views, our other sets know it for one of theirs,
   * and it gives live entries from its ends too, as LinkedHashMap's does.
   */
  private static final class View<E extends @Nullable Object> extends ForwardingView<E>
      implements SequencedSet<E> {
    private final Supplier<SequencedSet<E>> reverse;

    View(Set<E> set, Supplier<SequencedSet<E>> reverse) {
      super(set);
      this.reverse = reverse;
    }

    @Override
    public SequencedSet<E> reversed() {
      return reverse.get();
    }
  }

  /** The values. Unlike the inherited view, it is one of ours, which the Kryo module refuses. */
  private static final class Values<V extends @Nullable Object> extends ForwardingView<V>
      implements SequencedCollection<V> {
    private final OfMap<?, V> map;

    Values(OfMap<?, V> map) {
      super(map.values());
      this.map = map;
    }

    @Override
    public SequencedCollection<V> reversed() {
      return map.reversed().sequencedValues();
    }
  }
}
