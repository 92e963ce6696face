package dev.equimap.collect;

import com.google.common.collect.ForwardingSet;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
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

  /**
   * A linked map, or its reversed view. The inherited views of keys and values serve as they are.
   */
  public interface OfMap<K extends @Nullable Object, V extends @Nullable Object>
      extends SequencedMap<K, V> {
    @Override
    default SequencedMap<K, V> reversed() {
      return ReversedMap.of(this);
    }

    @Override
    default SequencedSet<Entry<K, V>> sequencedEntrySet() {
      return new Entries<>(this);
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
   * Unlike the inherited view, it gives live entries from its ends too, as LinkedHashMap's does.
   */
  private static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends ForwardingSet<Map.Entry<K, V>> implements SequencedSet<Map.Entry<K, V>> {
    private final SequencedMap<K, V> map;

    Entries(SequencedMap<K, V> map) {
      this.map = map;
    }

    @Override
    protected Set<Map.Entry<K, V>> delegate() {
      return map.entrySet();
    }

    @Override
    public SequencedSet<Map.Entry<K, V>> reversed() {
      return map.reversed().sequencedEntrySet();
    }

    @Override
    public void forEach(Consumer<? super Map.Entry<K, V>> action) {
      delegate().forEach(action);
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
      return delegate().spliterator();
    }
  }
}
