package dev.equimap.table.view;

import com.google.common.collect.ForwardingCollection;
import java.util.Collection;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A view that adds to another, and equals what that equals. */
public abstract class ForwardingView<E extends @Nullable Object> extends ForwardingCollection<E> {
  private final Collection<E> view;

  protected ForwardingView(Collection<E> view) {
    this.view = view;
  }

  @Override
  protected final Collection<E> delegate() {
    return view;
  }

  @Override
  public final void forEach(Consumer<? super E> action) {
    view.forEach(action);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return view.spliterator();
  }

  @Override
  @SuppressWarnings("UndefinedEquals") // The view defines it.
  public final boolean equals(@Nullable Object object) {
    return view.equals(object instanceof ForwardingView<?> other ? other.view : object);
  }

  @Override
  public final int hashCode() {
    return view.hashCode();
  }
}
