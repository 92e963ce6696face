package dev.equimap.collect;

import com.google.common.collect.ForwardingSet;
import dev.equimap.table.view.OwnCollection;
import dev.equimap.table.view.OwnSets;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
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

  /** A linked map, or its reversed view. The inherited view of the values serves as it is. */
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
  @OwnCollection
  private static final class View<E extends @Nullable Object> extends ForwardingSet<E>
      implements SequencedSet<E> {
    static {
      OwnSets.register(View.class, view -> ((View<?>) view).set);
    }

    private final Set<E> set;
    private final Supplier<SequencedSet<E>> reverse;

    View(Set<E> set, Supplier<SequencedSet<E>> reverse) {
      this.set = set;
      this.reverse = reverse;
    }

    @Override
    protected Set<E> delegate() {
      return set;
    }

    @Override
    public SequencedSet<E> reversed() {
      return reverse.get();
    }

    @Override
    public void forEach(Consumer<? super E> action) {
      set.forEach(action);
    }

    @Override
    public Spliterator<E> spliterator() {
      return set.spliterator();
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return set.equals(object instanceof View<?> other ? other.set : object);
    }

    @Override
    public int hashCode() {
      return set.hashCode();
    }
  }
}
