package dev.equimap.keyed;

import dev.equimap.table.view.ForwardingView;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The items by their primary key. To be all or nothing, a bulk removal through one of its views
 * first runs on a map that only records which rows it would remove.
 */
final class PrimaryMap<K extends @Nullable Object, E> extends IndexMap<K, E> {

  private final IndexedStore<K, E> store;

  PrimaryMap(IndexedStore<K, E> store) {
    super(store.table, store::remove);
    this.store = store;
  }

  @Override
  public Set<K> keySet() {
    return new AtomicSet<>(super.keySet(), Map::keySet);
  }

  @Override
  public Collection<E> values() {
    return new Values(super.values());
  }

  @Override
  public Set<Entry<K, E>> entrySet() {
    return new AtomicSet<>(super.entrySet(), Map::entrySet);
  }

  abstract class AtomicView<T extends @Nullable Object> extends ForwardingView<T> {
    private final Function<Map<K, E>, Collection<T>> viewOf;

    AtomicView(Collection<T> view, Function<Map<K, E>, Collection<T>> viewOf) {
      super(view);
      this.viewOf = viewOf;
    }

    @Override
    public boolean removeIf(Predicate<? super T> filter) {
      return atomically(dryRun -> dryRun.removeIf(filter));
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
      return atomically(dryRun -> dryRun.removeAll(elements));
    }

    @Override
    public boolean retainAll(Collection<?> elements) {
      return atomically(dryRun -> dryRun.retainAll(elements));
    }

    private boolean atomically(Consumer<Collection<T>> removal) {
      int expectedVersion = store.version();
      IntStream.Builder rows = IntStream.builder();
      removal.accept(viewOf.apply(new IndexMap<K, E>(store.table, rows)));
      store.checkVersion(expectedVersion);
      return store.removeAll(rows.build().sorted().distinct().toArray());
    }
  }

  /** The items. Like a list, it finds one by scanning. */
  final class Values extends AtomicView<E> {
    Values(Collection<E> view) {
      super(view, Map::values);
    }

    @Override
    public boolean containsAll(Collection<?> items) {
      return Membership.containsAll(this, items);
    }

    @Override
    public boolean removeAll(Collection<?> items) {
      return super.removeAll(Membership.of(items));
    }

    @Override
    public boolean retainAll(Collection<?> items) {
      return super.retainAll(Membership.of(items));
    }
  }

  private final class AtomicSet<T extends @Nullable Object> extends AtomicView<T>
      implements Set<T> {
    AtomicSet(Set<T> view, Function<Map<K, E>, Collection<T>> viewOf) {
      super(view, viewOf);
    }
  }
}
